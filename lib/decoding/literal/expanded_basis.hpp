#pragma once

#include <optional>
#include <span>

#include "code/module.hpp"

namespace keyvote::literal {

/// A function of a module by its expansion at P_inf: terms[k] stands at the degree top - k. The
/// terms down to degree 0 determine the function, and a product of functions is one of series.
struct Expansion {
  int top = 0;
  Vector terms;
};

/// The basis functions of a module up to some degree, by their expansions. No two have the same
/// degree, so the basis is triangular.
class ExpandedBasis {
 public:
  ExpandedBasis(Field field, const Shift& xi, const Module& module, int top, int precision);

  bool has_degree(int degree) const {
    return degree >= 0 && degree <= top_ && series_(degree, 0) != 0;
  }
  /// The expansion of one basis function, from its leading 1 on.
  std::span<const Element> operator[](int degree) const { return series_.row(degree); }

  /// The function with these coordinates, from the degree of the last one on.
  Expansion expand(std::span<const Element> coordinates, int precision) const;
  /// None unless every term that is given agrees with a function that the basis spans.
  std::optional<Vector> coordinates(Expansion function) const;

 private:
  Field field_;
  int top_;
  /// By degree; 0 at the gaps.
  Matrix series_;
};

/// Coordinates by degree, from the coefficients of the basis functions of the given degrees. They
/// end at the degree of the function; those of 0 are {0}.
Vector by_degree(std::span<const Element> coefficients, std::span<const int> degrees);

}  // namespace keyvote::literal
