#pragma once

#include <string>
#include <vector>

#include "algebra/function_field.hpp"
#include "algebra/matrix.hpp"

namespace keyvote {

/// M(A), the union over i of the spaces L(A + i*P_inf).
///
/// The *degree* of f in M(A) is the least deg(A + i*P_inf) with f in L(A + i*P_inf). Degrees add
/// under products, and all of 0, 1, 2, ... occur but for g gaps below 2g.
///
/// Let xi have its only pole at P_inf, of the least order gamma. M(A) is free over GF(q)[xi], with
/// a generator for each class of degrees modulo gamma. So each degree that occurs has one *basis
/// function* xi^k * generator, and the *coordinates* of a function are a Vector indexed by degree,
/// 0 at the gaps. Xi and the generators have leading coefficient 1 in one local parameter at P_inf.
struct Module {
  /// A, as the user would write it.
  std::string divisor;
  /// L(A + i*P_inf) is spanned by the basis functions of degree at most divisor_degree + i.
  int divisor_degree = 0;
  /// degrees[c] is c modulo gamma.
  std::vector<int> degrees;
  std::vector<Function> generators;
  /// gamma x n, or empty. The value of f at a position P is that of f*t^(A_P), for the local
  /// parameter t of P, so values multiply even where A meets D.
  Matrix values;
  /// gamma x precision, or empty. The expansion of each generator at P_inf, from its leading 1 on.
  Matrix series;

  int gamma() const { return static_cast<int>(degrees.size()); }
  bool has_degree(int degree) const { return degree >= 0 && degree >= degrees[degree % gamma()]; }
  /// The number of basis functions of degree at most `degree`.
  int dimension(int degree) const;
  /// Their degrees, in increasing order.
  std::vector<int> degrees_up_to(int degree) const;

  bool operator==(const Module&) const = default;
};

/// Xi, by which every module at one place is shifted.
struct Shift {
  Function function;
  /// At the positions.
  Vector values;
  /// From its leading 1 on; empty unless some module has series.
  Vector series;

  bool operator==(const Shift&) const = default;
};

/// The values at the positions of the basis functions of the given degrees, as rows.
Matrix basis_values(const Field& field, const Shift& xi, const Module& module,
                    const std::vector<int>& degrees);

/// The function with these coordinates.
Function to_function(const FunctionField& functions, const Shift& xi, const Module& module,
                     std::span<const Element> coordinates);

}  // namespace keyvote
