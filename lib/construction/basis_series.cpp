#include "construction/basis_series.hpp"

#include <utility>

#include "algebra/series.hpp"

namespace keyvote {

BasisSeries::BasisSeries(ModulesAt& modules, const Divisor& divisor, int precision)
    : field_(modules.positions().cover().field()),
      module_(modules.outline(divisor)),
      xi_(modules.shift_series(precision)) {
  const Matrix series = modules.series(divisor, precision);
  for (std::size_t c = 0; c < series.rows(); ++c) {
    known_[module_.degrees[c]].assign(series.row(c).begin(), series.row(c).end());
  }
}

const Vector& BasisSeries::of_degree(int degree) {
  if (const auto found = known_.find(degree); found != known_.end()) return found->second;
  Vector series =
      module_.has_degree(degree)
          ? multiply_series(field_, xi_, of_degree(degree - module_.gamma()), xi_.size())
          : divide_series(field_, of_degree(degree + module_.gamma()), xi_, xi_.size());
  return known_.emplace(degree, std::move(series)).first->second;
}

}  // namespace keyvote
