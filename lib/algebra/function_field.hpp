#pragma once

#include <string>
#include <vector>

#include "algebra/polynomial.hpp"

namespace keyvote {

/// A function on a curve in its one normal form: the sum of numerator[j](x) * y^j over a monic
/// denominator(x), with j below the curve's degree in y and no common factor. On a vertical line
/// x and y change roles.
struct Function {
  std::vector<Vector> numerator;
  Vector denominator{1};

  bool operator==(const Function&) const = default;
};

/// Arithmetic modulo the equation of a plane curve.
class FunctionField {
 public:
  FunctionField(Field field, Polynomial curve);

  Function add(const Function& u, const Function& v) const;
  Function scale(Element c, const Function& u) const;
  Function multiply(const Function& u, const Function& v) const;
  Fraction to_fraction(const Function& u) const;
  /// In the syntax of descriptions.
  std::string to_string(const Function& u) const;

 private:
  Field field_;
  Polynomial curve_;
};

}  // namespace keyvote
