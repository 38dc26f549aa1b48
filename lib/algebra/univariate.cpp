#include "algebra/univariate.hpp"

#include <algorithm>

#include "algebra/flint.hpp"
#include "algebra/kernels.hpp"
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

/// Leaves the remainder in `u`, and returns the quotient.
Vector divide_in_place(const Field& field, Vector& u, const Vector& nonzero) {
  if (nonzero.empty()) {
    throw Error("division by the zero polynomial");
  }
  const auto& kernels = field.kernels();
  const std::size_t degree = nonzero.size() - 1;
  Vector quotient(u.size() - std::min(u.size(), degree));
  for (std::size_t i = quotient.size(); i-- > 0;) {
    quotient[i] = field.divide(u[i + degree], nonzero.back());
    if (quotient[i] != 0) {
      kernels.add_multiple(&u[i], field.negate(quotient[i]), nonzero.data(), degree);
    }
  }
  u.resize(u.size() - quotient.size());
  trim(u);
  return quotient;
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

Vector roots(const Field& field, const Vector& nonzero) {
  Vector result;
  for (std::uint32_t point = 0; point < field.order(); ++point) {
    if (evaluate(field, nonzero, static_cast<Element>(point)) == 0) {
      result.push_back(static_cast<Element>(point));
    }
  }
  return result;
}

}  // namespace keyvote::univariate
