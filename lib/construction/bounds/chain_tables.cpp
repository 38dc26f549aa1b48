#include "construction/bounds/chain_tables.hpp"

#include <algorithm>
#include <utility>

#include "algebra/kernels.hpp"
#include "construction/units.hpp"
#include "keyvote/error.hpp"

namespace keyvote {
namespace {

/// The words of the codes along a chain, from M(K + D - H) at P_inf.
class ChainWords {
 public:
  ChainWords(ModulesAt& modules, const Divisor& words, const std::vector<Place>& places,
             const std::vector<int>& depths)
      : field_(modules.positions().cover().field()),
        xi_(modules.shift(0)),
        places_(places),
        descent_(modules, words, places, depths, true),
        degree_(modules.outline(words).divisor_degree) {}

  /// Adds the place to H. Returns the values of a function that is lost by that, or zeros.
  Vector step(Place place) {
    const std::size_t k = std::ranges::find(places_, place) - places_.begin();
    const std::vector<int>& degrees = descent_.degrees();
    const int gamma = static_cast<int>(degrees.size());
    const auto in_top_class = [&](int degree) { return (degree_ - degree) % gamma == 0; };
    const std::size_t lost = k < places_.size()
                                 ? descent_.pivot(k)
                                 : std::ranges::find_if(degrees, in_top_class) - degrees.begin();
    const int exponent = k < places_.size() ? 0 : (degree_ - degrees[lost]) / gamma;
    Vector values(xi_.values.size());
    for (std::size_t j = 0; degrees[lost] <= degree_ && j < values.size(); ++j) {
      values[j] =
          field_.multiply(descent_.values()(lost, j), field_.power(xi_.values[j], exponent));
    }
    if (k < places_.size()) descent_.lower(k);
    --degree_;
    return values;
  }

 private:
  Field field_;
  Shift xi_;
  std::vector<Place> places_;
  Descent descent_;
  int degree_;
};

ChainWords chain_words(ModulesAt& modules, const Divisor& words,
                       const std::vector<PlannedLeg>& plan) {
  std::vector<Place> places;
  std::vector<int> depths;
  for (const PlannedLeg& leg : plan) {
    if (leg.place == modules.place()) continue;
    const std::size_t k = std::ranges::find(places, leg.place) - places.begin();
    if (k == places.size()) {
      places.push_back(leg.place);
      depths.push_back(0);
    }
    depths[k] += leg.steps;
  }
  return {modules, words, places, depths};
}

/// Scales a word so that the products of this degree have the syndrome 1. If there are none, the
/// step adds no check, and the word becomes 0.
void normalise_leader(const Field& field, const ChainLeg& leg, int degree,
                      std::span<Element> leader) {
  const auto row = std::ranges::find_if(
      leg.locators.degrees, [&](int least) { return leg.tests.has_degree(degree - least); });
  if (row == leg.locators.degrees.end()) std::ranges::fill(leader, 0);
  if (nonzero_range(leader.data(), leader.size()).second == 0) return;
  const Matrix test = basis_values(field, leg.xi, leg.tests, {degree - *row});
  Vector check(leader.size());
  field.kernels().add_product(check.data(), test.row(0).data(),
                              leg.locators.values.row(*row % leg.locators.gamma()).data(),
                              check.size());
  const Element syndrome = field.kernels().dot(check.data(), leader.data(), leader.size());
  if (syndrome == 0) throw Error("internal check failed: a word of the chain meets its check");
  field.kernels().scale(leader.data(), field.inverse(syndrome), leader.size());
}

}  // namespace

std::vector<ChainLeg> chain_tables(ModulesAt& modules, const Layout& layout,
                                   const std::vector<PlannedLeg>& plan,
                                   const std::function<std::string(const Divisor&)>& name) {
  const Positions& positions = modules.positions();
  const Field& field = positions.cover().field();
  const CodeDivisors divisors(positions.cover().curve(), layout);
  const CodeUnits units(positions, layout);
  ChainWords words = chain_words(modules, divisors.words, plan);
  std::vector<ChainLeg> legs;
  Divisor checks = divisors.checks;
  for (const auto& [place, locators, steps] : plan) {
    ModulesAt& here = modules.at(place);
    ChainLeg& leg = legs.emplace_back();
    leg.place = name({{place, 1}});
    leg.xi.values = here.shift(0).values;
    leg.locators = here.outline(locators);
    leg.locators.divisor = name(locators);
    leg.locators.values = here.values(locators);
    leg.tests = here.outline(checks - locators);
    leg.tests.values = scale_columns(field, here.values(checks - locators), units.checks);
    for (int step = 0; step < steps; ++step) leg.leaders.append_row(words.step(place));
    leg.leaders = scale_columns(field, leg.leaders, units.words);
    for (int step = 0; step < steps; ++step) {
      normalise_leader(field, leg, leg.divisor_degree() + step + 1, leg.leaders.row(step));
    }
    checks = checks + steps * Divisor{{place, 1}};
  }
  return legs;
}

}  // namespace keyvote
