#pragma once

#include <vector>

#include "code/built_code.hpp"
#include "decoding/literal/expanded_basis.hpp"

namespace keyvote::literal {

/// Bases for the key equations of F + i*P_inf, up to the given degree of that divisor.
struct KeyEquationBases {
  KeyEquationBases(const ParentCode& code, const KeyEquationTables& tables, int locator_degree);

  /// deg(K + F + D - G*).
  int top;
  ExpandedBasis locators;    ///< of L(F)
  ExpandedBasis products;    ///< of L(K + F + D - G*)
  ExpandedBasis remainders;  ///< of L(K + F - G*); as products, their degrees are n higher
};

/// L(K + F + D - G*) = L(K + F + D - H) + L(K + F - G*) + W, a direct sum if L(K + F - H) = 0.
///
/// W is spanned by the basis functions of the degrees that the other two parts lack. The first part
/// is all that lies below some degree, so the projections read only the `window` terms above it.
struct Split {
  Split(const ParentCode& code, const KeyEquationBases& bases, int check_degree,
        int locator_degree);

  /// deg(K + F + D - G*), where the window starts.
  int top;
  int window;
  Matrix onto_w;           ///< pi_W
  Matrix onto_remainders;  ///< pi*
  /// In `remainders`, for each column of pi*.
  std::vector<int> remainder_degrees;
};

}  // namespace keyvote::literal
