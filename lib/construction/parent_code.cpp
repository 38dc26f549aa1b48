#include "construction/parent_code.hpp"

#include <memory>
#include <utility>

#include "base/progress.hpp"
#include "code/parameters.hpp"
#include "construction/bounds/chain_tables.hpp"
#include "construction/extra_place.hpp"
#include "construction/one_point.hpp"
#include "construction/product_table.hpp"
#include "construction/trace_duals.hpp"
#include "construction/units.hpp"
#include "geometry/limits.hpp"
#include "geometry/spaces/differential.hpp"

namespace keyvote {
namespace {

/// The peak, with the tables once in the code and once in its file, and the products dense.
double memory_estimate(const ParentCode& code, int literal_precision) {
  constexpr double matrices_of_values = 24;
  constexpr double matrices_of_series = 24;
  const double gamma = code.gamma();
  const double product_terms = 4.0 * code.genus + 2 * gamma;
  return sizeof(Element) *
         (gamma * (matrices_of_values * code.length() + matrices_of_series * literal_precision) +
          product_terms * (gamma * gamma + product_terms));
}

class ParentBuilder {
 public:
  ParentBuilder(ModulesAt& modules, const Layout& layout, const DivisorReader* names)
      : modules_(modules),
        cover_(modules.positions().cover()),
        curve_(cover_.curve()),
        layout_(layout),
        names_(names),
        divisors_(curve_, layout),
        voting_(voting_divisor(layout, divisors_, modules.place())),
        key_equation_(layout.key_equation_divisor.value_or(
            voting_ + (divisors_.key_equation_degree - divisors_.designed_radius) *
                          Divisor{{modules.place(), 1}})),
        units_(modules.positions(), layout) {}

  ParentCode build(const BuildOptions& options) {
    report_progress("Riemann-Roch spaces", 0.2);
    ParentCode code = outline();
    const int precision = has_literal_tables(code, options) ? code.literal_precision() : 0;
    report_progress("values at the positions", 0.5);
    add_values(code, precision);
    report_progress("tables for voting", 0.6);
    add_voting_tables(code);
    code.one_point = one_point_tables();
    add_improved_checks(code);
    report_progress("bounds on the distance", 0.7);
    add_bounds(code);

    if (precision > 0) {
      report_progress("tables for the literal algorithms", 0.8);
      code.words.series = modules_.series(divisors_.words, precision);
      code.literal = literal_tables(code);
    }
    return code;
  }

  ParentCode build_for_voting() {
    ParentCode code = outline();
    add_values(code, 0);
    add_voting_tables(code);
    add_bounds(code);
    return code;
  }

 private:
  ParentCode outline() {
    ParentCode code = outline_code(modules_, layout_);
    describe(code);
    return code;
  }

  void add_values(ParentCode& code, int precision) {
    require_memory(memory_estimate(code, precision), "building this code");
    code.xi = modules_.shift(precision);
    code.checks = with_values(divisors_.checks, units_.checks);
    code.words = with_values(divisors_.words, units_.words);
  }

  void add_voting_tables(ParentCode& code) {
    code.voting[0] = voting_tables(code.xi, voting_);
    if (code.voting.size() > 1) code.voting[1] = voting_tables(code.xi, {});
  }

  /// The checks on which a vote would have too few pairs.
  void add_improved_checks(ParentCode& code) const {
    code.improved_distance = layout_.improved_distance;
    if (code.improved_distance == 0) return;
    for (int degree = code.divisor_degree() + 1; degree <= pairing_degree(code); ++degree) {
      if (partner_degree(code, degree) &&
          pairs_of_degree(code.voting[0], degree) < code.improved_distance) {
        code.improved_checks.push_back(degree);
      }
    }
  }

  void add_bounds(ParentCode& code) {
    const VotingTables& tables = order_tables(code);
    BoundSearch search(modules_, layout_);
    const int distance =
        code.bounds.emplace(search.bounds(layout_, order_bound(code, tables))).beelen;
    int steps = 0;
    while (order_bound(code, tables, code.divisor_degree() + steps) < distance) ++steps;
    if (steps == 0) return;
    try {
      code.chain = chain_tables(modules_, layout_, search.chain(distance, steps),
                                [this](const Divisor& divisor) { return spelt_out(divisor); });
    } catch (const TooLarge&) {
      return;  // The bound holds, and the decoders stay with the order bound.
    }
  }

  static bool has_literal_tables(const ParentCode& code, const BuildOptions& options) {
    if (code.designed_distance() < 1) return false;
    return options.literal_tables || (code.length() <= literal_length_limit &&
                                      code.divisor_degree() < code.length() + 2 * code.genus);
  }

  std::string name(Place place) const {
    return names_ != nullptr ? names_->to_string(place) : curve_.to_string(place);
  }

  std::string spelt_out(const Divisor& divisor) const {
    return names_ != nullptr ? names_->to_string(divisor) : curve_.to_string(divisor);
  }

  /// With the letter D for the sum of the positions, where that is shorter.
  std::string name(const Divisor& divisor) const {
    if (2 * divisor.size() <= divisors_.positions.size()) return spelt_out(divisor);
    for (const int sign : {1, -1}) {
      const Divisor rest = divisor - sign * divisors_.positions;
      if (rest.size() >= divisor.size()) continue;
      if (rest.empty()) return sign > 0 ? "D" : "-D";
      return spelt_out(rest) + (sign > 0 ? " + D" : " - D");
    }
    return spelt_out(divisor);
  }

  void describe(ParentCode& code) const {
    code.field = curve_.field();
    code.curve = curve_.model();
    code.extra_place = name(modules_.place());
    code.differential = differential_name(cover_);
    code.canonical_divisor = spelt_out(curve_.canonical_divisor());
    code.key_equation_divisor = name(key_equation_);
    code.key_equation_degree = curve_.degree(key_equation_);
    Divisor difference = key_equation_ - voting_;
    difference.erase(modules_.place());
    code.key_equation_shares_locators = difference.empty();
  }

  Module with_generators(const Divisor& divisor) {
    Module module = modules_.outline(divisor);
    module.divisor = name(divisor);
    module.generators = modules_.generators(divisor);
    return module;
  }

  Module with_values(const Divisor& divisor, const Vector& units) {
    Module module = with_generators(divisor);
    module.values = scale_columns(curve_.field(), modules_.values(divisor), units);
    return module;
  }

  Module with_series(const Divisor& divisor, int precision) {
    Module module = with_generators(divisor);
    module.series = modules_.series(divisor, precision);
    return module;
  }

  VotingTables voting_tables(const Shift& xi, const Divisor& locators) {
    const Divisor tests = divisors_.checks - locators;
    VotingTables tables;
    tables.locators = with_generators(locators);
    tables.locators.values = modules_.values(locators);
    tables.tests = with_values(tests, units_.checks);
    tables.products = product_table(modules_, locators, tests);
    tables.locator_slopes = modules_.slopes(locators);
    tables.xi_slopes = modules_.shift_slopes();
    // The unit of eta, over that of the checks, is the unit of the words.
    tables.dual_values =
        scale_columns(curve_.field(), trace_dual_values(modules_, xi, tests), units_.words);
    return tables;
  }

  std::optional<OnePointTables> one_point_tables() {
    const std::optional<OnePointForm> form = one_point_form(modules_, layout_, divisors_.checks);
    if (!form) return std::nullopt;
    OnePointTables tables = ring_tables(modules_.at(form->place));
    tables.place = name(form->place);
    const Matrix scales = scale_columns(curve_.field(), form->values, units_.checks);
    tables.scales.assign(scales.row(0).begin(), scales.row(0).end());
    return tables;
  }

  KeyEquationTables key_equation_tables(const Divisor& locators, int precision) {
    const Divisor products = divisors_.words + locators;
    return {with_series(locators, precision), with_series(products, precision),
            with_series(products - divisors_.positions, precision)};
  }

  LiteralTables literal_tables(const ParentCode& code) {
    const int precision = code.literal_precision();
    LiteralTables tables;
    if (!failed_hypothesis(code)) {
      tables.rounds = key_equation_tables(voting_, precision);
      tables.complement = key_equation_tables(divisors_.checks - voting_, precision);
    }
    tables.alone = key_equation_tables(key_equation_, precision);
    return tables;
  }

  ModulesAt& modules_;
  const Cover& cover_;
  const Curve& curve_;
  const Layout& layout_;
  const DivisorReader* names_;
  CodeDivisors divisors_;
  Divisor voting_;        ///< F0
  Divisor key_equation_;  ///< F
  CodeUnits units_;
};

}  // namespace

ParentCode build_parent_code(const Cover& cover, const Layout& layout, const DivisorReader* names,
                             const BuildOptions& options) {
  report_progress("the place P_inf", 0.1);
  const Positions positions(cover, layout.positions);
  const std::unique_ptr<ModulesAt> modules = choose_extra_place(positions, layout);
  return ParentBuilder(*modules, layout, names).build(options);
}

ParentCode build_voting_code(const Cover& cover, const Layout& layout, const DivisorReader* names) {
  const Positions positions(cover, layout.positions);
  const std::unique_ptr<ModulesAt> modules = choose_extra_place(positions, layout);
  return ParentBuilder(*modules, layout, names).build_for_voting();
}

}  // namespace keyvote
