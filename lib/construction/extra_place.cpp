#include "construction/extra_place.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "code/parameters.hpp"
#include "geometry/limits.hpp"

namespace keyvote {
namespace {

/// A candidate costs a few Riemann-Roch spaces, which grow with the genus and the length.
std::size_t candidate_limit(int genus, std::size_t length) {
  const std::size_t cost = static_cast<std::size_t>(genus + 1) * std::max<std::size_t>(length, 64);
  // All the places of a rational curve are alike.
  return genus == 0 ? 1 : std::clamp<std::size_t>((std::size_t{1} << 16U) / cost, 4, 128);
}

std::vector<Place> sorted_support(const Curve& curve, const Divisor& divisor) {
  std::vector<Place> support;
  for (const auto& term : divisor) support.push_back(term.first);
  std::ranges::sort(support, [&](Place u, Place v) { return curve.precedes(u, v); });
  return support;
}

VotingTables outline_tables(ModulesAt& modules, const Divisor& checks, const Divisor& locators) {
  VotingTables tables;
  tables.locators = modules.outline(locators);
  tables.tests = modules.outline(checks - locators);
  return tables;
}

/// 0 at a place where the modules are beyond the limits.
int reachable_order_bound(ModulesAt& modules, const Layout& layout) {
  try {
    const ParentCode code = outline_code(modules, layout);
    return order_bound(code, order_tables(code));
  } catch (const TooLarge&) {
    return 0;
  }
}

}  // namespace

std::vector<Place> spare_places(const Cover& cover, const Layout& layout) {
  const Curve& curve = cover.curve();
  const std::size_t limit = candidate_limit(curve.genus(), layout.positions.size());
  std::set<Place> taken(layout.positions.begin(), layout.positions.end());
  std::vector<Place> spare;
  const auto offer = [&](const std::vector<Place>& places) {
    for (const Place place : places) {
      if (spare.size() < limit && curve.degree(place) == 1 && taken.insert(place).second) {
        spare.push_back(place);
      }
    }
  };
  offer(sorted_support(curve, layout.divisor));
  offer(sorted_support(curve, layout.voting_divisor.value_or(Divisor())));
  offer(sorted_support(curve, curve.canonical_divisor()));
  offer(curve.places_over_infinity());
  if (spare.size() < limit) offer(curve.places_of_degree(1, taken.size() + limit));
  return spare;
}

Divisor voting_divisor(const Layout& layout, const CodeDivisors& divisors, Place extra_place) {
  return layout.voting_divisor.value_or(divisors.designed_radius * Divisor{{extra_place, 1}});
}

ParentCode outline_code(ModulesAt& modules, const Layout& layout) {
  const Curve& curve = modules.positions().cover().curve();
  const CodeDivisors divisors(curve, layout);
  ParentCode code;
  code.genus = curve.genus();
  code.xi.values.resize(layout.positions.size());
  code.checks = modules.outline(divisors.checks);
  code.words = modules.outline(divisors.words);
  code.voting.push_back(
      outline_tables(modules, divisors.checks, voting_divisor(layout, divisors, modules.place())));
  VotingTables plain = outline_tables(modules, divisors.checks, {});
  if (order_bound(code, plain) > order_bound(code, code.voting[0])) {
    code.voting.push_back(std::move(plain));
  }
  return code;
}

std::unique_ptr<ModulesAt> choose_extra_place(const Positions& positions, const Layout& layout) {
  const Curve& curve = positions.cover().curve();
  const std::vector<Place> candidates = layout.extra_place
                                            ? std::vector{*layout.extra_place}
                                            : spare_places(positions.cover(), layout);
  // In this range of deg G, the order bound is Goppa's at every place.
  const int degree = curve.degree(CodeDivisors(curve, layout).checks);
  const bool bounds_agree = candidates.size() == 1 || (degree >= 4 * curve.genus() - 2 &&
                                                       std::cmp_less(degree + 1, positions.size()));
  std::unique_ptr<ModulesAt> best;
  std::pair<int, int> best_score;
  std::vector<std::unique_ptr<ModulesAt>> others;
  for (const Place place : candidates) {
    auto modules = std::make_unique<ModulesAt>(positions, place);
    std::pair<int, int> score{0, -modules->gamma()};
    if (!bounds_agree) {
      score.first = reachable_order_bound(*modules, layout);
    }
    if (!best || score > best_score) {
      std::swap(best, modules);
      best_score = score;
    }
    // A chain may step by any place of G.
    if (modules && layout.divisor.contains(modules->place())) others.push_back(std::move(modules));
  }
  for (auto& modules : others) best->keep(std::move(modules));
  return best;
}

}  // namespace keyvote
