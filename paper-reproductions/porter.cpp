#include "porter.hpp"

#include <algorithm>

#include "algebra/series.hpp"
#include "algebra/univariate.hpp"

namespace keyvote::reproduction {
namespace {

constexpr int order_of_x = 4;
constexpr int order_of_y = 5;
constexpr int porter_mu = 1;

/// A basis of L(order*P), by growing pole order.
std::vector<Function> monomials_up_to(int order) {
  std::vector<Function> monomials;
  for (int pole = 0; pole <= order; ++pole) {
    const int j = pole % order_of_x;
    if (pole >= order_of_y * j) {
      Function& monomial = monomials.emplace_back();
      monomial.numerator.resize(j + 1);
      monomial.numerator[j].resize((pole - order_of_y * j) / order_of_x + 1);
      monomial.numerator[j].back() = 1;
    }
  }
  return monomials;
}

/// The coefficients of the monomials of pole order above `bound` and below `end`.
Vector terms_between(const Function& function, int bound, int end) {
  Vector terms(end);
  for (std::size_t j = 0; j < function.numerator.size(); ++j) {
    for (std::size_t i = 0; i < function.numerator[j].size(); ++i) {
      terms.at(order_of_x * i + order_of_y * j) = function.numerator[j][i];
    }
  }
  return {terms.begin() + bound + 1, terms.end()};
}

}  // namespace

PorterDecoder::PorterDecoder(const Example& example)
    : code_(example.code), functions_(code_.field, code_.curve), points_(example.points()) {
  const Function factor{{{example.element("a^3"), 1, 1}}};
  h_ = functions_.multiply(factor, functions_.multiply(factor, factor));

  // Omega(-mu*P - D) is u*eta/(x^16 + x) for u in L(top*P), with the residue u(P_j) at P_j, and
  // Omega(G - D) is where h divides u. V takes those first, then what else it needs of the rest.
  const int top = code_.length() + 2 * code_.genus - 2 + porter_mu;
  std::vector<Function> numerators = monomials_up_to(top - pole_order(h_));
  for (Function& numerator : numerators) {
    numerator = functions_.multiply(numerator, h_);
  }
  std::ranges::move(monomials_up_to(top), std::back_inserter(numerators));
  Matrix residues(points_.size(), numerators.size() + points_.size());
  for (std::size_t j = 0; j < points_.size(); ++j) {
    for (std::size_t k = 0; k < numerators.size(); ++k) {
      residues(j, k) = value(numerators[k], j);
    }
    residues(j, numerators.size() + j) = 1;
  }
  const std::vector<std::size_t> basis_of_v = echelonize(code_.field, residues);

  Vector vanishing(code_.field.order() + 1);
  vanishing[1] = vanishing.back() = 1;
  for (std::size_t j = 0; j < points_.size(); ++j) {
    Vector coefficients(numerators.size());
    for (std::size_t k = 0; k < basis_of_v.size(); ++k) {
      coefficients.at(basis_of_v[k]) = residues(k, numerators.size() + j);
    }
    const Function epsilon =
        functions_.quotient(combination(coefficients, numerators).numerator, vanishing);
    const Element ratio = code_.field.negate(code_.field.inverse(value(h_, j)));
    unit_syndromes_.push_back(
        functions_.add(epsilon, functions_.scale(ratio, functions_.multiply(h_, epsilon))));
  }
}

Function PorterDecoder::syndrome_function(const Vector& word) const {
  return combination(word, unit_syndromes_);
}

std::optional<Vector> PorterDecoder::find_error(const Function& syndrome) const {
  const int t = code_.key_equation_degree;
  const int r_bound = t + 2 * code_.genus - 2 + porter_mu;
  const int end = pole_order(h_) + order_of_y * (order_of_x - 1);
  const std::vector<Function> locators = monomials_up_to(t);
  // The bound on r is below the pole order of h, so r is the remainder of f*S_y modulo h.
  Matrix excess;
  for (const Function& locator : locators) {
    excess.append_row(
        terms_between(remainder(functions_.multiply(locator, syndrome)), r_bound, end));
  }
  const Matrix solutions = kernel(code_.field, transpose(excess));
  if (solutions.rows() == 0) {
    return std::nullopt;
  }
  const Function f = combination(solutions.row(0), locators);
  const Function r = remainder(functions_.multiply(f, syndrome));
  Vector error(points_.size());
  for (std::size_t j = 0; j < error.size(); ++j) {
    error[j] = value(f, j) == 0 ? residue(r, f, j) : 0;
  }
  return error;
}

int PorterDecoder::pole_order(const Function& function) {
  int order = 0;
  for (int j = 0; j < std::ssize(function.numerator); ++j) {
    if (const int size = static_cast<int>(function.numerator[j].size()); size > 0) {
      order = std::max(order, order_of_x * (size - 1) + order_of_y * j);
    }
  }
  return order;
}

int PorterDecoder::syndrome_bound() const {
  return pole_order(h_) + 2 * code_.genus - 1;
}

Function PorterDecoder::remainder(const Function& function) const {
  std::vector<Vector> numerator = function.numerator;
  for (Vector& coefficient : numerator) {
    coefficient = univariate::divide(code_.field, coefficient, h_.numerator[0]).second;
  }
  return functions_.quotient(numerator, {1});
}

// In the local parameter x - x(P_j).
Vector PorterDecoder::expand(const Function& function, std::size_t position,
                             std::size_t precision) const {
  const Field& field = code_.field;
  const auto times_plus = [&](const Vector& u, const Vector& v, const Vector& w) {
    return univariate::add(field, multiply_series(field, u, v, precision), w);
  };
  const auto fourth_power = [&](const Vector& u) {
    const Vector square = times_plus(u, u, {});
    return times_plus(square, square, {});
  };
  const Vector x{points_[position].first, 1};
  Vector y{points_[position].second};
  for (std::size_t known = 1; known < precision; known *= 4) {
    y = times_plus(fourth_power(x), x, fourth_power(y));
  }
  Vector sum;
  for (std::size_t j = function.numerator.size(); j-- > 0;) {
    const Vector& row = function.numerator[j];
    Vector coefficient;
    for (std::size_t i = row.size(); i-- > 0;) {
      coefficient = times_plus(coefficient, x, {row[i]});
    }
    sum = times_plus(sum, y, coefficient);
  }
  sum.resize(precision);
  return sum;
}

Element PorterDecoder::value(const Function& function, std::size_t position) const {
  return expand(function, position, 1).front();
}

// At a zero of f, whose order is at most the pole order of f.
Element PorterDecoder::residue(const Function& r, const Function& f, std::size_t position) const {
  const std::size_t precision = 2 * static_cast<std::size_t>(pole_order(f));
  const Vector denominator = expand(f, position, precision);
  const auto leading = std::ranges::find_if(denominator, [](Element term) { return term != 0; });
  return divide_series(code_.field, expand(r, position, precision),
                       Vector(leading, denominator.end()), leading - denominator.begin())
      .back();
}

Function PorterDecoder::combination(std::span<const Element> coefficients,
                                    const std::vector<Function>& functions) const {
  Function sum;
  for (std::size_t k = 0; k < coefficients.size(); ++k) {
    sum = functions_.add(sum, functions_.scale(coefficients[k], functions[k]));
  }
  return sum;
}

}  // namespace keyvote::reproduction
