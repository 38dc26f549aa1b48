#include "geometry/resolution.hpp"

#include <fmt/core.h>

#include "algebra/univariate.hpp"
#include "geometry/singular.hpp"
#include "keyvote/error.hpp"

namespace keyvote {
namespace {

/// The rows of a branch, as singular-scripts/bridge.sing writes them.
enum BranchRow { adjoint_row, orders_row, vertical_row = 3, modulus_row, generator_row, point_row };

std::vector<int> curve_as_integers(const Field& field, const Polynomial& equation) {
  std::vector<int> numbers{static_cast<int>(field.characteristic()), field.degree()};
  numbers.insert(numbers.end(), field.modulus().begin(), field.modulus().end());
  for (const auto& [exponents, c] : equation) {
    numbers.insert(numbers.end(), {exponents.first, exponents.second, c});
  }
  return numbers;
}

ResolvedBranch read_branch(const Field& field, const std::vector<std::vector<int>>& rows) {
  const auto polynomial = [&](std::size_t row) {
    Vector result;
    for (const int digit : rows.at(row)) result.push_back(field.from_integer(digit));
    univariate::trim(result);
    return result;
  };
  // Singular's field is GF(p)[z]/(modulus). Over GF(q) it is cut out by generator(z) = a too.
  ResidueField residues{field, polynomial(modulus_row)};
  if (residues.modulus.empty()) residues.modulus = {0, 1};
  if (field.degree() > 1) {
    residues.modulus = univariate::gcd(
        field, residues.modulus,
        univariate::subtract(field, polynomial(generator_row), {field.generator()}));
  }
  std::vector<Vector> values;
  for (std::size_t row = point_row; row < rows.size(); ++row) {
    values.push_back(residues.reduce(polynomial(row)));
  }
  // Of (X, Y, Z), the last that is not 0 is 1, and the other two are u and v.
  const int unit = !values.at(2).empty() ? 2 : (!values[1].empty() ? 1 : 0);
  values.erase(values.begin() + unit);
  const auto patch = static_cast<Patch>(2 - unit);
  return {make_germ(patch, generated_field(residues, values), rows[vertical_row]),
          rows[adjoint_row].at(0), rows[orders_row]};
}

}  // namespace

std::vector<ResolvedBranch> resolve_singularities(const Field& field, const Polynomial& equation) {
  if (total_degree(equation) < 1) throw InputError("expected a curve, but found a constant");
  const auto reply = singular::call("resolveCurve", curve_as_integers(field, equation));
  if (!reply.remark.empty()) {
    throw InputError(fmt::format("expected an absolutely irreducible curve over GF({}), but it {}",
                                 field.order(), reply.remark));
  }
  std::vector<ResolvedBranch> branches;
  branches.reserve(reply.tables.size());
  for (const auto& rows : reply.tables) branches.push_back(read_branch(field, rows));
  return branches;
}

}  // namespace keyvote
