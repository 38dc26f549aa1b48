#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "algebra/location.hpp"
#include "algebra/polynomial.hpp"

namespace keyvote {

/// The syntax tree of an element, a function, a place or a divisor.
struct Expression {
  enum class Kind {
    integer,           ///< `text` is its digits
    name,              ///< `text`
    call,              ///< `text`(operands)
    sum,               ///< of all operands
    product,           ///< of all operands, written with or without `*`
    negation,          ///< of one operand
    reciprocal,        ///< of one operand
    power,             ///< the base and the exponent
    affine_point,      ///< (u, v)
    projective_point,  ///< (U:V:W)
    equation,          ///< the two sides
  };

  Kind kind = Kind::integer;
  std::string text;
  std::vector<Expression> operands;
  Location where;
};

// All of these throw InputError, with the place of the fault.
Expression parse_expression(const LocatedText& source);
std::int64_t to_integer(const Expression& expression);
/// Integers are multiples of 1.
Element to_element(const Field& field, const Expression& expression);
/// From x and y, or from a quotient of forms of one degree in X, Y and Z.
Fraction to_fraction(const Field& field, const Expression& expression);
/// The affine equation of a curve, from a polynomial or an equation, affine or homogeneous.
Polynomial to_curve(const Field& field, const Expression& expression);

}  // namespace keyvote
