#include "algebra/univariate.hpp"

#include <algorithm>
#include <bit>
#include <optional>

#include "algebra/flint.hpp"
#include "algebra/kernels.hpp"
#include "algebra/point_set.hpp"
#include "algebra/series.hpp"
#include "keyvote/error.hpp"

namespace keyvote::univariate {
namespace {

Vector add_scaled(const Field& field, Vector u, Element c, const Vector& v) {
  u.resize(std::max(u.size(), v.size()));
  field.kernels().add_multiple(u.data(), c, v.data(), v.size());
  trim(u);
  return u;
}

/// The power of x that divides a nonzero polynomial.
std::size_t order_at_zero(const Vector& u) {
  return nonzero_range(u.data(), u.size()).first;
}

/// Leaves the remainder in `u`, and returns the quotient.
Vector divide_in_place(const Field& field, Vector& u, const Vector& nonzero) {
  if (nonzero.empty()) {
    throw Error("division by the zero polynomial");
  }
  const auto& kernels = field.kernels();
  const std::size_t degree = nonzero.size() - 1;
  Vector quotient(u.size() - std::min(u.size(), degree));
  // Denominators are often high powers of x, and to divide by one is a shift.
  if (quotient.size() > 1 && order_at_zero(nonzero) == degree) {
    kernels.add_multiple(quotient.data(), field.inverse(nonzero.back()), &u[degree],
                         quotient.size());
  } else {
    for (std::size_t i = quotient.size(); i-- > 0;) {
      quotient[i] = field.divide(u[i + degree], nonzero.back());
      if (quotient[i] != 0) {
        kernels.add_multiple(&u[i], field.negate(quotient[i]), nonzero.data(), degree);
      }
    }
  }
  u.resize(u.size() - quotient.size());
  trim(u);
  return quotient;
}

Vector multiply_modulo(const Field& field, const Vector& u, const Vector& v,
                       const Vector& modulus) {
  Vector product = multiply(field, u, v);
  divide_in_place(field, product, modulus);
  return product;
}

Vector power_modulo(const Field& field, const Vector& base, std::uint32_t exponent,
                    const Vector& modulus) {
  Vector power{1};
  for (std::uint32_t bit = std::bit_floor(exponent); bit != 0; bit /= 2) {
    power = multiply_modulo(field, power, power, modulus);
    if ((exponent & bit) != 0) {
      power = multiply_modulo(field, power, base, modulus);
    }
  }
  return power;
}

/// Vanishes at half of the field: where the trace of c*x is 0, or where x + c is a square.
Vector half_of_field(const Field& field, Element c, const Vector& modulus) {
  if (field.characteristic() != 2) {
    return subtract(field, power_modulo(field, {c, 1}, field.order() / 2, modulus), {1});
  }
  Vector trace;
  for (int i = 0; i < field.degree(); ++i) {
    trace = add(field, multiply_modulo(field, trace, trace, modulus), {0, c});
  }
  return trace;
}

/// Cantor and Zassenhaus's splitting of a monic product of distinct linear factors.
void add_roots(const Field& field, const Vector& u, std::uint32_t attempt, Vector& roots) {
  if (u.size() == 2) {
    roots.push_back(field.negate(u[0]));
  } else if (u.size() > 2) {
    const Vector part =
        gcd(field, u, half_of_field(field, field.power(field.primitive(), attempt), u));
    add_roots(field, part, attempt + 1, roots);
    add_roots(field, divide(field, u, part).first, attempt + 1, roots);
  }
}

/// Yun's algorithm, which sees multiplicities modulo p, and so misses the multiples of p.
std::map<int, Vector> parts_modulo_characteristic(const Field& field, const Vector& monic) {
  const Vector repeated = gcd(field, monic, derivative(field, monic));
  Vector rest = divide(field, monic, repeated).first;
  Vector weighted = divide(field, derivative(field, monic), repeated).first;
  std::map<int, Vector> parts;
  for (int multiplicity = 1; rest.size() > 1; ++multiplicity) {
    weighted = subtract(field, weighted, derivative(field, rest));
    Vector part = gcd(field, rest, weighted);
    if (part.size() == 1) continue;
    rest = divide(field, rest, part).first;
    weighted = divide(field, weighted, part).first;
    parts[multiplicity] = std::move(part);
  }
  return parts;
}

Vector gcd_with_all(const Field& field, Vector common, std::span<const Vector> others) {
  for (const Vector& other : others) {
    if (common.size() > 1) common = gcd(field, std::move(common), other);
  }
  return gcd(field, std::move(common), {});
}

}  // namespace

void trim(Vector& u) {
  while (!u.empty() && u.back() == 0) {
    u.pop_back();
  }
}

Vector add(const Field& field, const Vector& u, const Vector& v) {
  return add_scaled(field, u, 1, v);
}

Vector subtract(const Field& field, const Vector& u, const Vector& v) {
  return add_scaled(field, u, field.negate(1), v);
}

Vector multiply(const Field& field, const Vector& u, const Vector& v) {
  return u.empty() || v.empty() ? Vector() : multiply_series(field, u, v, u.size() + v.size() - 1);
}

Vector product(const Field& field, std::span<const Vector> factors) {
  if (factors.size() < 2) {
    return factors.empty() ? Vector{1} : factors.front();
  }
  const std::size_t half = factors.size() / 2;
  return multiply(field, product(field, factors.first(half)),
                  product(field, factors.subspan(half)));
}

Vector power(const Field& field, const Vector& base, int exponent) {
  if (exponent == 0) return {1};
  const Vector half = power(field, base, exponent / 2);
  Vector square = multiply(field, half, half);
  return exponent % 2 == 0 ? square : multiply(field, base, square);
}

std::pair<Vector, Vector> divide(const Field& field, const Vector& u, const Vector& nonzero) {
  Vector remainder = u;
  Vector quotient = divide_in_place(field, remainder, nonzero);
  return {std::move(quotient), std::move(remainder)};
}

Vector gcd(const Field& field, Vector u, Vector v) {
  while (!v.empty()) {
    divide_in_place(field, u, v);
    std::swap(u, v);
  }
  if (!u.empty()) {
    field.kernels().scale(u.data(), field.inverse(u.back()), u.size());
  }
  return u;
}

Vector common_factor(const Field& field, const Vector& denominator,
                     std::span<const Vector> numerators) {
  constexpr std::size_t long_size = 512;
  const auto is_long = [](const Vector& u) { return u.size() > long_size; };
  if (!is_long(denominator) || std::ranges::none_of(numerators, is_long)) {
    return gcd_with_all(field, denominator, numerators);
  }
  // The shared power of x is counted, where the search below would divide for it.
  if (const std::size_t order = order_at_zero(denominator); order > 0) {
    std::size_t shared = order;
    for (const Vector& u : numerators) {
      if (!u.empty()) shared = std::min(shared, order_at_zero(u));
    }
    Vector common =
        common_factor(field, {&denominator[order], &denominator.back() + 1}, numerators);
    common.insert(common.begin(), shared, 0);
    return common;
  }
  // Low powers of the denominator's factors, for as long as a higher one finds more.
  const auto parts = squarefree_parts(field, gcd(field, denominator, {}));
  Vector common{1};
  for (int cap = 1;; cap *= 2) {
    Vector probe{1};
    for (const auto& [multiplicity, part] : parts) {
      probe = multiply(field, probe, power(field, part, std::min(multiplicity, cap)));
    }
    const bool is_whole = probe.size() == denominator.size();
    const std::size_t before = common.size();
    common = gcd_with_all(field, std::move(probe), numerators);
    if (is_whole || common.size() == before) return common;
  }
}

Vector derivative(const Field& field, const Vector& u) {
  Vector result;
  for (std::size_t i = 1; i < u.size(); ++i) {
    result.push_back(field.multiply(field.from_integer(static_cast<std::int64_t>(i)), u[i]));
  }
  trim(result);
  return result;
}

Element evaluate(const Field& field, const Vector& u, Element point) {
  Element value = 0;
  for (std::size_t i = u.size(); i-- > 0;) {
    value = field.add(field.multiply(value, point), u[i]);
  }
  return value;
}

std::vector<std::pair<Vector, int>> factor(const Field& field, const Vector& nonzero) {
  if (nonzero.size() < 2) {
    return {};
  }
  auto factors = flint::factor(field, nonzero);
  std::ranges::sort(factors, [](const auto& u, const auto& v) {
    return u.first.size() != v.first.size() ? u.first.size() < v.first.size() : u.first < v.first;
  });
  return factors;
}

std::map<int, Vector> squarefree_parts(const Field& field, const Vector& monic) {
  const int prime = static_cast<int>(field.characteristic());
  std::map<int, Vector> parts = parts_modulo_characteristic(field, monic);
  auto unseen = std::ssize(monic) - 1;
  for (const auto& [multiplicity, part] : parts) unseen -= multiplicity * (std::ssize(part) - 1);
  if (unseen == 0) return parts;

  // What is left is a p-th power, whose root gives the higher digits of the multiplicities.
  Vector rest = monic;
  for (const auto& [multiplicity, part] : parts) {
    rest = divide(field, rest, power(field, part, multiplicity)).first;
  }
  Vector root;
  for (std::size_t i = 0; i < rest.size(); i += prime) {
    root.push_back(field.power(rest[i], field.order() / field.characteristic()));
  }
  std::map<int, Vector> merged;
  for (auto [high, high_part] : squarefree_parts(field, root)) {
    for (auto& [low, low_part] : parts) {
      const Vector& both = merged[high * prime + low] = gcd(field, low_part, high_part);
      low_part = divide(field, low_part, both).first;
      high_part = divide(field, high_part, both).first;
    }
    merged[high * prime] = std::move(high_part);
  }
  merged.merge(parts);
  std::erase_if(merged, [](const auto& entry) { return entry.second.size() == 1; });
  return merged;
}

// Ben-Or's test, which stops at the degree of the least factor.
bool is_irreducible(const Field& field, const Vector& nonconstant) {
  Vector frobenius{0, 1};
  for (std::size_t degree = 1; 2 * degree < nonconstant.size(); ++degree) {
    frobenius = power_modulo(field, frobenius, field.order(), nonconstant);
    if (gcd(field, nonconstant, subtract(field, frobenius, {0, 1})).size() > 1) return false;
  }
  return true;
}

Vector roots(const Field& field, const Vector& nonzero) {
  if (nonzero.size() == 1) return {};
  if (nonzero.size() == 2) return {field.negate(field.divide(nonzero[0], nonzero[1]))};
  Vector result;
  const std::size_t terms = nonzero.size() - std::ranges::count(nonzero, 0);
  if (field.order() * terms > (512 + 32 * nonzero.size()) * nonzero.size()) {
    const Vector frobenius = power_modulo(field, {0, 1}, field.order(), nonzero);
    add_roots(field, gcd(field, nonzero, subtract(field, frobenius, {0, 1})), 0, result);
  } else {
    // Callers come with one fibre after another, so the table of the last field is kept.
    thread_local std::optional<PointSet> elements;
    if (!elements || elements->field() != field) elements.emplace(field);
    result = elements->zeros_in_field(nonzero);
  }
  std::ranges::sort(result);
  return result;
}

}  // namespace keyvote::univariate
