#include "decoding/literal/split.hpp"

#include <algorithm>

#include "algebra/kernels.hpp"
#include "decoding/literal/word_space.hpp"

namespace keyvote::literal {
namespace {

int product_degree(const ParentCode& code, int locator_degree) {
  return 2 * code.genus - 2 + locator_degree + code.length() - empty_divisor_degree(code);
}

}  // namespace

KeyEquationBases::KeyEquationBases(const ParentCode& code, const KeyEquationTables& tables,
                                   int locator_degree)
    : top(product_degree(code, locator_degree)),
      locators(code.field, code.xi, tables.locators, locator_degree, top + 1),
      products(code.field, code.xi, tables.products, top, top + 1),
      remainders(code.field, code.xi, tables.remainders, top - code.length(), top + 1) {}

Split::Split(const ParentCode& code, const KeyEquationBases& bases, int check_degree,
             int locator_degree)
    : top(product_degree(code, locator_degree)),
      window(std::min(check_degree - empty_divisor_degree(code), top + 1)) {
  const auto& kernels = code.field.kernels();
  std::vector<std::size_t> w_columns;
  std::vector<std::size_t> remainder_columns;
  // Row k is the k-th term of the window in the triangular basis, by back substitution.
  Matrix coordinates(window, window);
  for (int k = window - 1; k >= 0; --k) {
    const int degree = top - k;
    const int remainder_degree = degree - code.length();
    std::span<const Element> function;
    if (bases.remainders.has_degree(remainder_degree)) {
      function = bases.remainders[remainder_degree];
      remainder_columns.push_back(k);
      remainder_degrees.push_back(remainder_degree);
    } else if (bases.products.has_degree(degree)) {
      function = bases.products[degree];
      w_columns.push_back(k);
    } else {
      continue;
    }
    Element* const diagonal = &coordinates(k, k);
    if (const int below = window - 1 - k; below > 0) {
      kernels.add_combination(diagonal + 1, &function[1], below, &coordinates(k + 1, k + 1), window,
                              below);
      kernels.scale(diagonal + 1, code.field.negate(1), below);
    }
    *diagonal = 1;
  }
  onto_w = select_columns(coordinates, w_columns);
  onto_remainders = select_columns(coordinates, remainder_columns);
}

}  // namespace keyvote::literal
