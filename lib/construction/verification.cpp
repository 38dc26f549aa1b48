#include "construction/verification.hpp"

#include <algorithm>
#include <string>

#include "algebra/kernels.hpp"
#include "code/parameters.hpp"
#include "keyvote/error.hpp"

namespace keyvote {
namespace {

/// The products are tested at this many positions, spread over the code.
constexpr int product_samples = 8;

void require_identity(bool holds, const std::string& identity) {
  if (!holds) throw Error("internal check failed: " + identity);
}

/// Each generator of the checks meets the word of the complementary degree, and no lower word.
void verify_orthogonality(const ParentCode& code) {
  for (const int degree : code.checks.degrees) {
    const std::optional<int> partner = partner_degree(code, degree);
    if (!partner) continue;
    std::vector<int> degrees;
    for (const int lower : {*partner - code.gamma(), *partner - 1, *partner}) {
      if (code.words.has_degree(lower)) degrees.push_back(lower);
    }
    const Matrix words = basis_values(code.field, code.xi, code.words, degrees);
    for (std::size_t i = 0; i < degrees.size(); ++i) {
      const Element sum = code.field.kernels().dot(
          words.row(i).data(), code.checks.values.row(degree % code.gamma()).data(), code.length());
      require_identity((sum != 0) == (degrees[i] == *partner), "the residue theorem");
    }
  }
}

void verify_products(const ParentCode& code, const VotingTables& tables, int position) {
  const Field& field = code.field;
  const int gamma = code.gamma();
  // The values of the basis functions of the checks, from the highest degree of a product down.
  const int top =
      std::ranges::max(tables.locators.degrees) + std::ranges::max(tables.tests.degrees);
  Vector values(top + 1);
  for (int c = 0; c < gamma; ++c) {
    Element value = code.checks.values(c, position);
    for (int degree = code.checks.degrees[c]; degree <= top; degree += gamma) {
      values[top - degree] = value;
      value = field.multiply(value, code.xi.values[position]);
    }
  }
  for (int a = 0; a < gamma; ++a) {
    for (int b = 0; b < gamma; ++b) {
      const Vector& product = tables.products[a * gamma + b];
      const int degree = tables.locators.degrees[a] + tables.tests.degrees[b];
      require_identity(
          field.kernels().dot(product.data(), &values[top - degree], product.size()) ==
              field.multiply(tables.locators.values(a, position), tables.tests.values(b, position)),
          "a product of generators has the product of their values");
    }
  }
}

void verify_duals(const ParentCode& code, const VotingTables& tables) {
  Vector sum(code.length());
  for (int b = 0; b < code.gamma(); ++b) {
    code.field.kernels().add_product(sum.data(), tables.tests.values.row(b).data(),
                                     tables.dual_values.row(b).data(), sum.size());
  }
  require_identity(sum == tables.xi_slopes, "generators times their trace duals sum to 1");
}

}  // namespace

void verify_parent_code(const ParentCode& code) {
  verify_orthogonality(code);
  for (const VotingTables& tables : code.voting) {
    const int step = std::max(code.length() / product_samples, 1);
    for (int position = code.length() - 1; position >= 0; position -= step) {
      verify_products(code, tables, position);
    }
    verify_duals(code, tables);
  }
}

}  // namespace keyvote
