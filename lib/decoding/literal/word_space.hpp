#pragma once

#include <optional>
#include <span>

#include "code/built_code.hpp"
#include "decoding/literal/expanded_basis.hpp"

namespace keyvote::literal {

/// deg G*, for G* = G - m*P_inf with the least m that makes l(G*) = 0.
int empty_divisor_degree(const ParentCode& code);

/// The space U of Remark 1: L(K + D - G) <= U <= L(K + D - G*), and h -> res_D(h*eta) maps U
/// one-to-one onto the words. It serves every G + r*P_inf. Needs deg G > 2g - 2.
class WordSpace {
 public:
  explicit WordSpace(const ParentCode& code);

  /// h_y.
  Expansion function_of(std::span<const Element> word) const;
  /// res_D(h*eta), or none if h is not in L(K + D - G*).
  std::optional<Vector> residues(Expansion function) const;

 private:
  Field field_;
  /// deg(K + D - G*).
  int top_;
  /// Of L(K + D - G*), and the residues of its functions by degree.
  ExpandedBasis basis_;
  Matrix residues_;
  /// Row j is h_y for the j-th unit word.
  Matrix unit_functions_;
};

}  // namespace keyvote::literal
