#include "construction/product_table.hpp"

#include <algorithm>
#include <utility>

#include "algebra/kernels.hpp"
#include "algebra/series.hpp"
#include "algebra/univariate.hpp"
#include "construction/basis_series.hpp"
#include "keyvote/error.hpp"

namespace keyvote {
namespace {

/// Terms past degree 0, which no basis function can cancel: they check the result.
constexpr int checking_terms = 8;

/// The coordinates, from `degree` down, of the function of that degree with this series.
Vector descending_coordinates(const Field& field, BasisSeries& basis, int degree, Vector series) {
  Vector coordinates(degree + 1);
  for (int k = 0; std::cmp_less(k, series.size()); ++k) {
    if (series[k] == 0) continue;
    if (!basis.module().has_degree(degree - k)) {
      throw Error("internal check failed: a product lies outside its module");
    }
    coordinates[k] = series[k];
    field.kernels().add_multiple(&series[k], field.negate(series[k]),
                                 basis.of_degree(degree - k).data(), series.size() - k);
  }
  univariate::trim(coordinates);
  return coordinates;
}

}  // namespace

std::vector<Vector> product_table(ModulesAt& modules, const Divisor& left, const Divisor& right) {
  const Field& field = modules.positions().cover().field();
  const std::vector<int> left_degrees = modules.outline(left).degrees;
  const std::vector<int> right_degrees = modules.outline(right).degrees;
  const int precision =
      std::ranges::max(left_degrees) + std::ranges::max(right_degrees) + 1 + checking_terms;
  const Matrix left_series = modules.series(left, precision);
  const Matrix right_series = modules.series(right, precision);
  BasisSeries basis(modules, left + right, precision);

  std::vector<Vector> products;
  for (int a = 0; a < modules.gamma(); ++a) {
    for (int b = 0; b < modules.gamma(); ++b) {
      const int degree = left_degrees[a] + right_degrees[b];
      products.push_back(
          descending_coordinates(field, basis, degree,
                                 multiply_series(field, left_series.row(a), right_series.row(b),
                                                 degree + 1 + checking_terms)));
    }
  }
  return products;
}

}  // namespace keyvote
