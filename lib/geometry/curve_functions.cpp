// The members of Curve that find zeros and poles.
#include <algorithm>
#include <utility>

#include "geometry/curve.hpp"
#include "keyvote/error.hpp"

namespace keyvote {
namespace {

bool vanishes_on(const Curve& curve, const Polynomial& polynomial) {
  return !curve.leading_term(curve.places_at_infinity().front(), polynomial);
}

void check_denominator(const Curve& curve, const Fraction& function) {
  if (vanishes_on(curve, function.denominator)) {
    throw InputError("expected a function, but its denominator is 0 on the whole curve");
  }
}

/// Of a function that is neither 0 nor infinite.
int order_of_function(const Curve& curve, Place place, const Fraction& function) {
  return curve.leading_term(place, function.numerator).value().order -
         curve.leading_term(place, function.denominator).value().order;
}

/// Least for the polynomial whose zeros are the cheapest to find.
std::pair<bool, int> elimination_cost(const Fraction& function) {
  const Polynomial& u = function.numerator;
  return {std::ranges::any_of(u, [](const auto& term) { return term.first.second > 0; }),
          total_degree(u)};
}

}  // namespace

std::optional<LeadingTerm> Curve::leading_term(Place place, const Polynomial& polynomial) const {
  if (polynomial.empty()) return std::nullopt;
  // By Bezout's theorem, no more terms than this can cancel.
  const int bound = total_degree(equation()) * total_degree(polynomial);
  for (int precision = 2;; precision *= 2) {
    const auto [x, y] = branch(place, precision);
    const LocalSeries value = evaluate(polynomial, x, y);
    const int order = value.valuation();
    if (order < value.end()) return LeadingTerm{order, value.coefficient(order)};
    if (precision > bound) return std::nullopt;
  }
}

Divisor Curve::divisor_of(const Fraction& function) const {
  check_denominator(*this, function);
  if (vanishes_on(*this, function.numerator)) {
    throw InputError("expected a function with a divisor, but it is 0 on the whole curve");
  }
  Divisor divisor;
  for (const auto& places : {affine_zeros({function.numerator}),
                             affine_zeros({function.denominator}), places_at_infinity()}) {
    for (const Place place : places) {
      if (const int order = order_of_function(*this, place, function)) divisor[place] = order;
    }
  }
  if (degree(divisor) != 0) throw Error("the zeros and poles of a function do not balance");
  return divisor;
}

std::vector<Place> Curve::common_zeros(const std::vector<Fraction>& functions) const {
  std::vector<Fraction> conditions;
  for (const Fraction& function : functions) {
    check_denominator(*this, function);
    if (!vanishes_on(*this, function.numerator)) conditions.push_back(function);
  }
  if (conditions.empty()) {
    throw InputError("expected functions with a few common zeros, but they are 0 on the whole curve");
  }
  std::ranges::sort(conditions, {}, elimination_cost);
  std::vector<Polynomial> numerators;
  numerators.reserve(conditions.size());
  for (const Fraction& function : conditions) numerators.push_back(function.numerator);

  std::vector<Place> places = affine_zeros(numerators);
  places.insert(places.end(), places_at_infinity().begin(), places_at_infinity().end());
  for (const Fraction& function : conditions) {
    std::erase_if(places, [&](Place place) { return order_of_function(*this, place, function) <= 0; });
  }
  return sorted(std::move(places));
}

}  // namespace keyvote
