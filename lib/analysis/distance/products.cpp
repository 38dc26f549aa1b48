#include "analysis/distance/products.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "algebra/kernels.hpp"
#include "algebra/point_set.hpp"
#include "analysis/distance/information_sets.hpp"
#include "analysis/ring.hpp"
#include "base/progress.hpp"
#include "code/borrowed.hpp"
#include "code/subcode.hpp"

namespace keyvote {
namespace {

/// The classes of the generators, by degree.
PositionList generators_by_degree(const Module& module) {
  PositionList classes = all_positions(module.gamma());
  std::ranges::sort(classes, {}, [&](std::size_t c) { return module.degrees[c]; });
  return classes;
}

/// Multiplies `word` by `values` less a constant.
void multiply_by_factor(const Field& field, Vector& word, const Vector& values, Element root) {
  Vector product(word.size());
  field.kernels().add_product(product.data(), word.data(), values.data(), word.size());
  field.kernels().combine(word.data(), product.data(), field.negate(root), word.data(),
                          word.size());
}

}  // namespace

Products::LevelSets::LevelSets(const Vector& at_positions) : set_of(at_positions.size()) {
  PositionList order = all_positions(at_positions.size());
  std::ranges::stable_sort(order, {}, [&](std::size_t j) { return at_positions[j]; });
  for (const std::size_t j : order) {
    if (values.empty() || values.back() != at_positions[j]) {
      values.push_back(at_positions[j]);
      sets.emplace_back();
    }
    sets.back().push_back(j);
    set_of[j] = sets.size() - 1;
  }
}

Products::Products(const BuiltCode& code)
    : code_(code), parent_(code.parent), ring_(ring_module(parent_)), fibres_(parent_.xi.values) {
  // A function of degree 0 has no zero, unless the file is damaged.
  if (ring_ != nullptr && hamming_weight(ring_->values.row(0)) < parent_.length()) ring_ = nullptr;
  if (parent_.gamma() == 1) ring_ = nullptr;
  // Only `order` has a use for them, and only if G is no multiple of P_inf.
  if (ring_ != nullptr && !parent_.words.has_degree(0) && has_linear_code(code)) {
    find_sets_through_g();
  }
}

Products::Factor Products::ring_function(const std::vector<int>& degrees,
                                         const Vector& coefficients) const {
  const Field& field = parent_.field;
  Vector values = multiply(field, coefficients, basis_values(field, parent_.xi, *ring_, degrees));
  for (std::size_t j = 0; j < values.size(); ++j) {
    values[j] = field.divide(values[j], ring_->values(0, j));
  }
  return {std::move(values), degrees.back()};
}

Products::Factor Products::draw_factor(Random& random) const {
  if (ring_ == nullptr) return {};
  // Mostly y has the least degree, and mostly it has no lower terms.
  const std::uint32_t rank =
      random.below(2) == 0 ? 1 : 1 + random.below(std::min(parent_.gamma() - 1, 4));
  std::vector<int> degrees{ring_->degrees[generators_by_degree(*ring_)[rank]]};
  if (random.below(3) == 0) degrees = ring_->degrees_up_to(degrees.back());
  Vector coefficients(degrees.size(), 1);
  for (std::size_t i = 0; i + 1 < degrees.size(); ++i) {
    coefficients[i] = static_cast<Element>(random.below(parent_.field.order()));
  }
  return ring_function(degrees, coefficients);
}

void Products::find_sets_through_g() {
  const int gamma = parent_.gamma();
  const int degree = ring_->degrees[generators_by_degree(*ring_)[1]];
  const auto keep = [&](const LevelSets& levels, int size) {
    std::ranges::copy_if(levels.sets, std::back_inserter(through_g_),
                         [&](const PositionList& set) { return std::ssize(set) == size; });
  };
  keep(fibres_, gamma - 1);
  for (std::uint32_t c = 0; c < std::min(parent_.field.order(), 64U); ++c) {
    allow_interruption();
    keep(LevelSets(ring_function({gamma, degree}, {static_cast<Element>(c), 1}).values),
         degree - 1);
  }
}

void Products::choose_sets(const std::vector<PositionList>& candidates, int count,
                           std::vector<PositionList>& chosen, Random& random) const {
  std::vector<bool> is_taken(parent_.length());
  std::vector<bool> is_met(fibres_.sets.size());
  const auto take = [&](const PositionList& set) {
    for (const std::size_t j : set) is_taken[j] = is_met[fibres_.set_of[j]] = true;
  };
  const auto merit = [&](std::size_t i) {
    const auto on_met_fibre = [&](std::size_t j) { return is_met[fibres_.set_of[j]]; };
    return std::pair(candidates[i].size(), std::ranges::count_if(candidates[i], on_met_fibre));
  };
  std::ranges::for_each(chosen, take);
  PositionList left = all_positions(candidates.size());
  shuffle_positions(left, random);
  for (; count > 0; --count) {
    std::erase_if(left, [&](std::size_t i) {
      return std::ranges::any_of(candidates[i], [&](std::size_t j) { return is_taken[j]; });
    });
    if (left.empty()) return;
    take(chosen.emplace_back(candidates[*std::ranges::max_element(left, {}, merit)]));
  }
}

void Products::offer(Bracket& bracket, Random& random) const {
  constexpr std::size_t first_factors = 4;
  const Module& words = parent_.words;
  const Factor y = draw_factor(random);
  std::vector<PositionList> zeros;
  choose_sets(LevelSets(y.values).sets, parent_.gamma() - 1, zeros, random);
  PositionList classes = generators_by_degree(words);
  classes.resize(std::min(classes.size(), first_factors));
  for (const std::size_t c : classes) {
    Vector word(words.values.row(c).begin(), words.values.row(c).end());
    int room = words.divisor_degree - words.degrees[c];
    for (std::size_t taken = 0; room >= 0; ++taken, room -= y.degree) {
      offer_with_fibres(word, room / parent_.gamma(), bracket);
      bracket.spend(5.0 * parent_.length());
      if (taken == zeros.size()) break;
      multiply_by_factor(parent_.field, word, y.values, y.values[zeros[taken].front()]);
    }
  }
}

void Products::offer_with_fibres(Vector word, int count, Bracket& bracket) const {
  std::vector<int> symbols(fibres_.sets.size());
  for (std::size_t j = 0; j < word.size(); ++j) symbols[fibres_.set_of[j]] += word[j] != 0 ? 1 : 0;
  PositionList cleared = all_positions(symbols.size());
  std::erase_if(cleared, [&](std::size_t fibre) { return symbols[fibre] == 0; });
  if (cleared.empty()) return;
  std::ranges::stable_sort(cleared, {}, [&](std::size_t fibre) { return -symbols[fibre]; });
  cleared.resize(std::min<std::size_t>(count, cleared.size() - 1));
  int weight = hamming_weight(word);
  for (const std::size_t fibre : cleared) weight -= symbols[fibre];
  if (weight >= bracket.upper()) return;

  const Field& field = parent_.field;
  Vector product{1};
  Vector longer;
  for (const std::size_t fibre : cleared) {
    allow_interruption();
    longer.assign(1, 0);
    longer.insert(longer.end(), product.begin(), product.end());
    field.kernels().add_multiple(longer.data(), field.negate(fibres_.values[fibre]), product.data(),
                                 product.size());
    product.swap(longer);
  }
  const Vector on_fibres = PointSet(field, fibres_.values).evaluate(product);
  for (std::size_t j = 0; j < word.size(); ++j) {
    word[j] = field.multiply(word[j], on_fibres[fibres_.set_of[j]]);
  }
  offer_if_codeword(word, bracket);
}

void Products::offer_if_codeword(const Vector& parent_word, Bracket& bracket) const {
  Vector word = parent_word;
  if (code_.borrowed) {
    word.resize(code_.length());
    Extension(code_).extend(parent_word, word);
  }
  lead_with_one(parent_.field, word);
  if (SubcodeFilter(code_).restrict_word(word)) bracket.offer(word);
}

PositionList Products::order(Random& random) const {
  const auto some = [&] { return static_cast<int>(random.below(parent_.gamma())); };
  std::vector<PositionList> zeros;
  if (random.below(4) != 0) choose_sets(through_g_, 1 + some(), zeros, random);
  const LevelSets levels(draw_factor(random).values);
  choose_sets(levels.sets, some(), zeros, random);
  PositionList order;
  std::vector<bool> is_placed(parent_.length());
  const auto is_free = [&](std::size_t j) { return !is_placed[j]; };
  const auto place = [&](const PositionList& set) {
    const std::size_t start = order.size();
    std::ranges::copy_if(set, std::back_inserter(order), is_free);
    shuffle_positions(std::span(order).subspan(start), random);
    for (const std::size_t j : set) is_placed[j] = true;
  };
  for (const PositionList& set : zeros) place(set);

  // The fibres that the zeros miss make a product of them; those that they meet, a grid.
  const bool as_grid = random.below(4) == 0;
  std::vector<std::ptrdiff_t> rank;
  for (const PositionList& fibre : fibres_.sets) {
    const std::ptrdiff_t free = std::ranges::count_if(fibre, is_free);
    rank.push_back(as_grid ? free - std::ssize(fibre) : -free);
  }
  PositionList fibres = all_positions(rank.size());
  shuffle_positions(fibres, random);
  std::ranges::stable_sort(fibres, {}, [&](std::size_t fibre) { return rank[fibre]; });
  if (as_grid) {
    std::ranges::stable_sort(order, {}, [&](std::size_t j) { return fibres_.set_of[j]; });
  }
  for (const std::size_t fibre : fibres) place(fibres_.sets[fibre]);

  if (code_.borrowed) {
    for (std::size_t& j : order) j += j >= code_.borrowed->index ? 1 : 0;
    order.insert(random.below(2) == 0 ? order.begin() : order.end(), code_.borrowed->index);
  }
  if (as_grid || random.below(2) == 0) std::ranges::reverse(order);
  return order;
}

}  // namespace keyvote
