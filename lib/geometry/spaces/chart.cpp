#include "geometry/spaces/chart.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <span>
#include <utility>

#include "algebra/kernels.hpp"
#include "algebra/series.hpp"
#include "algebra/univariate.hpp"
#include "base/progress.hpp"
#include "keyvote/error.hpp"

namespace keyvote {
namespace {

LocalSeries leading_terms(const LocalSeries& series, int terms) {
  const int order = series.valuation();
  return known_terms(series, order, order + terms);
}

/// The coefficients of z^degree * polynomial(1/z).
Vector reflected(Vector polynomial, int degree) {
  if (polynomial.empty()) return polynomial;
  polynomial.resize(degree + 1);
  std::ranges::reverse(polynomial);
  univariate::trim(polynomial);
  return polynomial;
}

/// The polynomial in z that one numerator has at one monomial of the basis.
struct NumeratorPart {
  std::size_t numerator = 0;
  Vector polynomial;
};

/// Adds each part times `monomial` to its sum, with one product for each power of z.
void add_by_powers(const std::vector<NumeratorPart>& parts, LocalSeries monomial,
                   const SeriesMultiplier& times_z, std::vector<LocalSeries>& sums) {
  const auto& kernels = monomial.residue_field->base.kernels();
  std::size_t longest = 0;
  for (const NumeratorPart& part : parts) longest = std::max(longest, part.polynomial.size());
  for (std::size_t k = 0; k < longest; ++k) {
    allow_interruption();
    const std::size_t first = monomial.valuation() - monomial.start;
    const std::size_t count = monomial.end() - monomial.valuation();
    if (count == 0) return;
    for (const auto& [i, polynomial] : parts) {
      if (k >= polynomial.size() || polynomial[k] == 0) continue;
      for (std::size_t c = 0; c < monomial.components.size(); ++c) {
        kernels.add_multiple(&sums[i].components[c][first], polynomial[k],
                             &monomial.components[c][first], count);
      }
    }
    times_z.apply(monomial.components, first);
  }
}

}  // namespace

LocalSeries known_terms(const LocalSeries& series, int start, int end) {
  if (series.end() < end) throw Error("internal check failed: a series is too short");
  if (series.valuation() < start) {
    throw Error("internal check failed: a function has a pole beyond its bound");
  }
  LocalSeries result{series.residue_field, start, {}};
  const int first = std::max(start, series.start);
  for (const Vector& component : series.components) {
    Vector& terms = result.components.emplace_back(end - start);
    if (first >= end) continue;
    std::copy_n(&component[first - series.start], end - first, &terms[first - start]);
  }
  return result;
}

SeriesMultiplier::SeriesMultiplier(LocalSeries factor)
    : factor_(std::move(factor)), trimmed_(factor_.components[0]) {
  univariate::trim(trimmed_);
}

void SeriesMultiplier::apply(std::vector<Vector>& components, std::size_t first) const {
  if (components.size() > 1) {
    const LocalSeries before{factor_.residue_field, 0, std::move(components)};
    components = known_terms(factor_ * before, 0, before.end()).components;
    return;
  }
  const std::span<Element> terms = std::span(components[0]).subspan(first);
  std::ranges::copy(multiply_series(factor_.residue_field->base, trimmed_, terms, terms.size()),
                    terms.begin());
}

Chart::Chart(const Cover& cover, Place place) : cover_(cover), place_(place) {
  const std::optional<Vector> below = cover.curve().below(place);
  at_infinity_ = !below;
  if (below) prime_ = *below;
  // Most places are not ramified, and a long series at one of high degree is costly.
  for (const int end : {2, cover.sheets() + 1}) {
    const LocalSeries z = coordinate(end);
    LocalSeries value = constant_series(z.residue_field, 1, end);
    for (std::size_t i = prime_.size() - 1; i-- > 0;) {
      value = z * value + constant_series(z.residue_field, prime_[i], end);
    }
    ramification_ = value.valuation();
    if (ramification_ < end) break;
  }
  if (cover.curve().germ(place).patch == Patch::affine) return;
  const Branch leads = cover.curve().branch(place, 1);
  for (int j = 0; j < cover.sheets(); ++j) {
    const int scale = at_infinity_ ? cover.curve().weights()[j] * ramification_ : 0;
    lowest_order_ =
        std::min(lowest_order_, order_of(cover.functions().basis_monomial(j), leads) + scale);
  }
}

LocalSeries Chart::coordinate(int end) const {
  const LocalSeries x = cover_.curve().branch(place_, end)[cover_.base()];
  if (!at_infinity_) return known_terms(x, 0, end);
  return known_terms(power(leading_terms(x, end), -1), 0, end);
}

std::vector<LocalSeries> Chart::basis(std::vector<bool> wanted, int terms) const {
  const FunctionField& functions = cover_.functions();
  // Each monomial is an earlier one times the variable of its first step.
  const auto first_step = [&](std::size_t j) {
    std::size_t step = 0;
    while (j % functions.stride(step + 1) == 0) ++step;
    return step;
  };
  for (std::size_t j = wanted.size(); j-- > 1;) {
    if (wanted[j]) wanted[j - functions.stride(first_step(j))] = true;
  }
  const Branch branch = cover_.curve().branch(place_, terms);
  const std::vector<int>& weights = cover_.curve().weights();
  std::map<std::pair<std::size_t, int>, LocalSeries> factors;
  std::vector<LocalSeries> monomials(wanted.size());
  monomials[0] = constant_series(branch[0].residue_field, 1, terms);
  for (std::size_t j = 1; j < wanted.size(); ++j) {
    if (!wanted[j]) continue;
    const std::size_t step = first_step(j);
    const std::size_t earlier = j - functions.stride(step);
    const int rise = at_infinity_ ? weights[j] - weights[earlier] : 0;
    const auto [factor, is_new] = factors.try_emplace({step, rise});
    if (is_new) {
      factor->second = branch[cover_.curve().steps()[step].variable];
      if (rise != 0) factor->second = factor->second * power(branch[cover_.base()], -rise);
    }
    monomials[j] = factor->second * monomials[earlier];
  }
  return monomials;
}

std::vector<LocalSeries> Chart::substitute(std::vector<Vector> polynomials, int end) const {
  const Field& field = cover_.field();
  const Vector negligible = univariate::power(field, prime_, (end - 1) / ramification_ + 1);
  const bool is_zero_of_z = prime_ == Vector{0, 1};
  std::size_t longest = 0;
  for (Vector& polynomial : polynomials) {
    if (is_zero_of_z) {
      polynomial.resize(std::min(polynomial.size(), negligible.size() - 1));
      univariate::trim(polynomial);
    } else if (polynomial.size() >= negligible.size()) {
      polynomial = univariate::divide(field, polynomial, negligible).second;
    }
    longest = std::max(longest, polynomial.size());
  }
  const LocalSeries z = coordinate(end);
  std::vector<LocalSeries> sums(polynomials.size(), constant_series(z.residue_field, 0, end));
  LocalSeries power = constant_series(z.residue_field, 1, end);
  const SeriesMultiplier times_z(z);
  const auto order = [&](std::size_t exponent) {
    return is_zero_of_z ? exponent * ramification_ : 0;
  };
  // A few powers at a time, so that they and each sum stay in the cache.
  constexpr std::size_t block = 32;
  std::vector<Matrix> powers(power.components.size(), Matrix(std::min(block, longest), end));
  for (std::size_t low = 0; low < longest; low += block) {
    for (std::size_t k = low; k < std::min(low + block, longest); ++k) {
      if (k > 0) times_z.apply(power.components, order(k - 1));
      for (std::size_t c = 0; c < powers.size(); ++c) {
        std::ranges::copy(power.components[c], powers[c].row(k - low).begin());
      }
    }
    for (std::size_t i = 0; i < polynomials.size(); ++i) {
      if (polynomials[i].size() <= low) continue;
      const auto [first, last] =
          nonzero_range(&polynomials[i][low], std::min(block, polynomials[i].size() - low));
      const std::size_t from = order(low + first);
      for (std::size_t c = 0; first < last && c < powers.size(); ++c) {
        field.kernels().add_combination(&sums[i].components[c][from], &polynomials[i][low + first],
                                        last - first, &powers[c](first, from), end, end - from);
      }
    }
  }
  return sums;
}

std::vector<LocalSeries> Chart::expand_numerators(const std::vector<Vector>& numerators,
                                                  const std::vector<int>& degrees, int end) const {
  const int terms = end - lowest_order_;
  std::vector<std::vector<NumeratorPart>> parts(cover_.sheets());
  std::vector<bool> wanted(cover_.sheets());
  for (std::size_t i = 0; i < numerators.size(); ++i) {
    std::vector<Vector> coefficients = cover_.unpack(numerators[i]);
    for (int j = 0; j < cover_.sheets(); ++j) {
      Vector& c = coefficients[j];
      if (c.empty()) continue;
      if (at_infinity_) c = reflected(std::move(c), degrees[i] - cover_.curve().weights()[j]);
      parts[j].push_back({i, std::move(c)});
      wanted[j] = true;
    }
  }
  const LocalSeries z = coordinate(terms);
  const SeriesMultiplier times_z(z);
  const std::vector<LocalSeries> monomials = basis(std::move(wanted), terms);
  std::vector<LocalSeries> sums(
      numerators.size(),
      known_terms(constant_series(z.residue_field, 0, terms), lowest_order_, end));

  // A monomial costs a product for each power of z, or else one for each of its parts.
  std::vector<Vector> polynomials;
  std::vector<std::pair<std::size_t, int>> origins;
  for (int j = 0; j < cover_.sheets(); ++j) {
    const auto is_short = [&](const NumeratorPart& part) {
      return part.polynomial.size() <= parts[j].size();
    };
    if (!parts[j].empty() && std::ranges::all_of(parts[j], is_short)) {
      add_by_powers(parts[j], known_terms(monomials[j], lowest_order_, end), times_z, sums);
      continue;
    }
    for (auto& [i, polynomial] : parts[j]) {
      polynomials.push_back(std::move(polynomial));
      origins.emplace_back(i, j);
    }
  }
  const std::vector<LocalSeries> series = substitute(std::move(polynomials), terms);
  for (std::size_t k = 0; k < origins.size(); ++k) {
    const auto [i, j] = origins[k];
    allow_interruption();
    sums[i] = known_terms(sums[i] + monomials[j] * series[k], lowest_order_, end);
  }
  return sums;
}

LocalSeries Chart::reciprocal(Vector denominator, int degree, int terms) const {
  // The result is prime(z)^exponent / unit(z).
  int exponent = 0;
  if (at_infinity_) {
    exponent = static_cast<int>(denominator.size()) - 1 - degree;
    std::ranges::reverse(denominator);
    univariate::trim(denominator);
  }
  if (prime_ == Vector{0, 1}) {
    const auto zeros = std::ranges::find_if(denominator, std::identity()) - denominator.begin();
    denominator.erase(denominator.begin(), denominator.begin() + zeros);
    exponent -= static_cast<int>(zeros);
  }
  // By ever higher powers of the prime, and then by ever lower ones.
  for (int step = 1, growth = 2; step > 0;) {
    auto [quotient, remainder] = univariate::divide(
        cover_.field(), denominator, univariate::power(cover_.field(), prime_, step));
    if (remainder.empty()) {
      denominator = std::move(quotient);
      exponent -= step;
      step *= growth;
    } else {
      step /= 2;
      growth = 1;
    }
  }
  const auto series = substitute({prime_, std::move(denominator)}, terms + ramification_);
  return power(leading_terms(series[0], terms), exponent) / leading_terms(series[1], terms);
}

LocalSeries Chart::expand(const Multiplier& multiplier, int terms) const {
  LocalSeries product = constant_series(coordinate(1).residue_field, 1, terms);
  for (const auto& [function, divisor] : multiplier.factors) {
    const int order = multiplicity(divisor, place_);
    product = product * product * expand(function, order, order + terms)[0];
  }
  return product;
}

std::vector<LocalSeries> Chart::expand(const Factored& functions, int start, int end) const {
  const LocalSeries factor = expand(*functions.multiplier, end - start);
  std::vector<LocalSeries> result =
      expand(functions.cofactors, start - factor.start, end - factor.start);
  for (LocalSeries& series : result) series = known_terms(factor * series, start, end);
  return result;
}

std::vector<LocalSeries> Chart::expand(const Quotients& functions, int start, int end) const {
  if (functions.factored) return expand(*functions.factored, start, end);
  int degree = 0;
  for (const Vector& numerator : functions.numerators) {
    degree = std::max(degree, (static_cast<int>(numerator.size()) - 1) / cover_.sheets());
  }
  const LocalSeries factor = reciprocal(functions.denominator, degree, end - start);
  const int shift = factor.valuation();
  std::vector<LocalSeries> result =
      expand_numerators(functions.numerators, std::vector<int>(functions.numerators.size(), degree),
                        std::max(end - shift, lowest_order_ + 1));
  for (LocalSeries& series : result) {
    series = known_terms(factor * known_terms(series, start - shift, end - shift), start, end);
  }
  return result;
}

}  // namespace keyvote
