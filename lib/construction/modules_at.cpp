#include "construction/modules_at.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "geometry/spaces/riemann_roch.hpp"
#include "keyvote/error.hpp"

namespace keyvote {

ModulesAt::ModulesAt(const Positions& positions, Place place)
    : positions_(positions), cover_(positions.cover()), chart_(cover_, place) {
  // L((g + 1)P) holds more than the constants.
  const GradedBasis basis = graded_basis(cover_, {{place, cover_.curve().genus() + 1}}, place);
  gamma_ = -basis.orders.at(1);
  xi_ = basis.functions.select({1});
}

ModulesAt& ModulesAt::at(Place other) {
  if (other == place()) return *this;
  if (!elsewhere_.contains(other)) keep(std::make_unique<ModulesAt>(positions_, other));
  return *elsewhere_.at(other);
}

void ModulesAt::keep(std::unique_ptr<ModulesAt> others) {
  const Place other = others->place();
  elsewhere_[other] = std::move(others);
}

Shift ModulesAt::shift(int precision) const {
  const Matrix values = positions_.values(xi_, {});
  return {cover_.to_functions(xi_).front(), Vector(values.row(0).begin(), values.row(0).end()),
          shift_series(precision)};
}

Vector ModulesAt::shift_series(int precision) const {
  if (precision == 0) return {};
  return chart_.expand(xi_, -gamma_, precision - gamma_)[0].components[0];
}

Vector ModulesAt::shift_slopes() const {
  const Matrix slopes = positions_.slopes(xi_, {});
  return {slopes.row(0).begin(), slopes.row(0).end()};
}

Vector ModulesAt::shift_series_at(Place other, int precision) const {
  return Chart(cover_, other).expand(xi_, 0, precision)[0].components[0];
}

ModulesAt::Generators& ModulesAt::find(Divisor divisor) {
  divisor.erase(place());
  if (const auto found = modules_.find(divisor); found != modules_.end()) return found->second;

  // Every degree from 2g on occurs, so each class modulo gamma has one below 2g + gamma.
  const int rest_degree = cover_.curve().degree(divisor);
  const int top_degree = 2 * cover_.curve().genus() - 1 + gamma_;
  const GradedBasis basis =
      graded_basis(cover_, divisor + (top_degree - rest_degree) * Divisor{{place(), 1}}, place());
  Generators generators;
  generators.degrees.assign(gamma_, -1);
  generators.orders.resize(gamma_);
  std::vector<std::size_t> chosen(gamma_);
  for (std::size_t i = 0; i < basis.orders.size(); ++i) {
    const int degree = rest_degree - basis.orders[i];
    const int c = degree % gamma_;
    if (generators.degrees[c] >= 0) continue;
    generators.degrees[c] = degree;
    generators.orders[c] = basis.orders[i];
    chosen[c] = i;
  }
  generators.functions = basis.functions.select(chosen);
  int gaps = 0;
  for (const int degree : generators.degrees) gaps += degree / gamma_;
  if (gaps != cover_.curve().genus() || std::ranges::min(generators.degrees) < 0) {
    throw Error("internal check failed: a module does not have g gaps");
  }
  return modules_.emplace(std::move(divisor), std::move(generators)).first->second;
}

Module ModulesAt::outline(const Divisor& divisor) {
  Module module;
  module.divisor_degree = cover_.curve().degree(divisor);
  module.degrees = find(divisor).degrees;
  return module;
}

const std::vector<Function>& ModulesAt::generators(const Divisor& divisor) {
  Generators& found = find(divisor);
  if (!found.normal_forms) found.normal_forms = cover_.to_functions(found.functions);
  return *found.normal_forms;
}

const Matrix& ModulesAt::values(const Divisor& divisor) {
  Generators& found = find(divisor);
  if (!found.values) found.values = positions_.values(found.functions, divisor);
  return *found.values;
}

Matrix ModulesAt::slopes(const Divisor& divisor) {
  return positions_.slopes(find(divisor).functions, divisor);
}

Matrix ModulesAt::series(const Divisor& divisor, int precision) {
  Generators& found = find(divisor);
  if (std::cmp_less(found.series.columns(), precision)) {
    found.series = expand(found.functions, found.orders, precision);
  }
  Matrix result(0, precision);
  for (int c = 0; c < gamma_; ++c) result.append_row(found.series.row(c).first(precision));
  return result;
}

Matrix ModulesAt::series_at(const Divisor& divisor, Place other, int precision) {
  const int start = -multiplicity(divisor, other);
  Matrix result(0, precision);
  for (const LocalSeries& series :
       Chart(cover_, other).expand(find(divisor).functions, start, start + precision)) {
    result.append_row(known_terms(series, start, start + precision).components[0]);
  }
  return result;
}

Matrix ModulesAt::expand(const Quotients& functions, const std::vector<int>& orders,
                         int precision) const {
  const auto [lowest, highest] = std::ranges::minmax(orders);
  const std::vector<LocalSeries> series = chart_.expand(functions, lowest, highest + precision);
  Matrix result(0, precision);
  for (std::size_t i = 0; i < orders.size(); ++i) {
    result.append_row(known_terms(series[i], orders[i], orders[i] + precision).components[0]);
  }
  return result;
}

}  // namespace keyvote
