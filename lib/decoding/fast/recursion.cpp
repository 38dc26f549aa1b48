#include "decoding/fast/recursion.hpp"

#include <algorithm>
#include <utility>

namespace keyvote {
namespace {

constexpr int row_block = static_cast<int>(kernel_block);

}  // namespace

template <class Symbol>
Recursion<Symbol>::Recursion(const ParentCode& code, const VotingTables& tables, int known,
                             int last)
    : field_(&code.field),
      kernels_(&code.field.kernels<Symbol>()),
      tables_(&tables),
      gamma_(code.gamma()),
      known_(std::max(known, -1)),
      last_(std::max({last, known, 0})),
      last_gap_(std::min(2 * code.genus - 1, last_)),
      max_locator_(std::max(last_, std::ranges::max(tables.locators.degrees)) + 2 * gamma_),
      top_(known_ + 1),
      margin_(static_cast<int>(whole_blocks(last_ - known_)) + row_block),
      stride_(margin_ + static_cast<int>(whole_blocks(top_ + max_locator_ + 1)) + row_block),
      leaders_(std::make_shared<CosetLeaders<Symbol>>(code, top_, last_)),
      checks_(code.field, code.xi, code.checks, last_),
      table_(code.field, tables, last_, max_locator_),
      erasure_locators_(code, tables.locators, max_locator_),
      check_module_(&code.checks),
      syndromes_(last_ + 1),
      storage_(static_cast<std::size_t>(2 * gamma_ + 1) * stride_ / row_block),
      locators_(gamma_),
      columns_(gamma_),
      ballots_(gamma_) {
  pivots_.reserve(last_ + 1);
}

template <class Symbol>
bool Recursion<Symbol>::load(std::span<const Element> word) {
  checks_.syndromes(word, last_, syndromes_.data());
  return std::all_of(syndromes_.begin(), syndromes_.begin() + top_,
                     [](Symbol syndrome) { return syndrome == 0; });
}

template <class Symbol>
void Recursion<Symbol>::reset(bool with_erasures) {
  std::fill_n(row(0), storage_.size() * kernel_block, 0);
  pivots_.clear();
  terms_ = 1;
  spare_row_ = 2 * gamma_ * stride_ + margin_;
  for (int a = 0; a < gamma_; ++a) {
    const int least = tables_->tests.degrees[a];
    columns_[a] = {least, least, (2 * a + 1) * stride_ + margin_};
    Locator& locator = locators_[a] = {2 * a * stride_ + margin_, tables_->locators.degrees[a]};
    Symbol* entries = row(locator.row);
    if (with_erasures) {
      const LocatorView<Symbol> start = erasure_locators_.locator(a);
      locator.degree = start.degree;
      terms_ = std::max(terms_, start.degree + 1);
      table_.multiply(start, start.degree + 1, entries, top_);
      std::fill_n(entries + top_, row_block, 0);
      std::copy_n(start.from_top, start.degree + 1, entries + top_);
    } else {
      std::copy_n(table_.sequence(a), top_, entries);
      entries[top_] = 1;
    }
  }
}

template <class Symbol>
[[gnu::always_inline]] inline void Recursion<Symbol>::reduce(Locator& locator, Columns& columns,
                                                             Element discrepancy, int from) {
  const int column = degree_ - locator.degree;
  const int locator_terms = terms_;
  const int shift = columns.factor == 0 ? 0 : degree_ - columns.pivot_degree;
  const int growth = column < columns.first_free ? 0 : column + gamma_ - columns.first_free;
  terms_ = std::max(terms_, std::min(shift + columns.pivot_terms, locator.degree + growth + 1));
  // What lies before `from` is never read again, so the operation may start on a block.
  from &= -row_block;
  const std::size_t size = whole_blocks(top_ + terms_ - from);
  Symbol* entries = row(locator.row) + from;
  Symbol* reduced = growth == 0 ? entries : row(spare_row_) + from;
  kernels_->combine(reduced, entries, field_->multiply(discrepancy, columns.factor),
                    row(columns.row) + from - shift, size);
  if (growth == 0) return;

  for (int step = 0; step < growth; step += gamma_) {
    pivots_.push_back({locator.degree + step, column - step});
  }
  spare_row_ = std::exchange(columns.row, std::exchange(locator.row, spare_row_));
  locator.degree += growth;
  columns.first_free = column + gamma_;
  columns.pivot_degree = degree_;
  columns.pivot_terms = locator_terms;
  columns.factor = field_->negate(field_->inverse(discrepancy));
}

template <class Symbol>
bool Recursion<Symbol>::start(std::span<const std::uint32_t> erasures) {
  if (!erasures.empty() && !erasure_locators_.compute(erasures)) return false;
  table_.fill(syndromes_.data(), known_);
  reset(!erasures.empty());
  const int gamma = gamma_;
  for (int degree = 0, phase = 0; degree <= known_; ++degree) {
    degree_ = degree;
    for (int a = 0, b = phase; a < gamma; ++a, b = (b == 0 ? gamma : b) - 1) {
      Locator& locator = locators_[a];
      Columns& columns = columns_[b];
      const Element discrepancy = row(locator.row)[degree];
      if (degree - locator.degree >= columns.least && discrepancy != 0) {
        reduce(locator, columns, discrepancy, degree + 1);
      }
      // At the next degree this entry of the pivot's row would be lined up with a coordinate.
      row(columns.row)[known_ - degree + columns.pivot_degree] = 0;
    }
    phase = phase + 1 == gamma ? 0 : phase + 1;
  }
  degree_ = known_;
  return true;
}

template <class Symbol>
std::span<const Ballot> Recursion<Symbol>::open_round() {
  const int degree = degree_ + 1;
  if (degree_ == known_) {
    for (const Columns& columns : columns_) std::fill_n(row(columns.row), top_, 0);
  }
  table_.extend(syndromes_.data(), degree);
  for (int a = 0; a < gamma_; ++a) {
    const int column = degree - locators_[a].degree;
    ballots_[a] = {};
    if (!tables_->tests.has_degree(column)) continue;
    const int first_free = columns_[column % gamma_].first_free;
    ballots_[a] = {table_.discrepancy(locator(a), terms_),
                   column < first_free ? 0 : (column - first_free) / gamma_ + 1};
  }
  return ballots_;
}

template <class Symbol>
Element Recursion<Symbol>::leader_syndrome() const {
  const Symbol* leader = leaders_->syndromes(degree_ + 1);
  return leader == nullptr ? 0 : *leader;
}

template <class Symbol>
void Recursion<Symbol>::close_round(Element syndrome) {
  ++degree_;
  if (syndrome != 0) {
    const Symbol* leader = leaders_->syndromes(degree_);
    const Element change = field_->negate(syndrome);
    kernels_->add_multiple(&syndromes_[degree_], field_->divide(change, *leader), leader,
                           last_ - degree_ + 1);
    for (int gap = degree_; gap <= last_gap_; ++gap) {
      if (!check_module_->has_degree(gap)) syndromes_[gap] = 0;
    }
    table_.correct(change);
  }
  for (int a = 0; a < gamma_; ++a) {
    Locator& locator = locators_[a];
    const int column = degree_ - locator.degree;
    if (!tables_->tests.has_degree(column) || ballots_[a].syndrome == syndrome) continue;
    Columns& columns = columns_[column % gamma_];
    const int pivot_row = columns.row;
    reduce(locator, columns, field_->subtract(ballots_[a].syndrome, syndrome), top_);
    if (columns.row != pivot_row) std::fill_n(row(columns.row), top_, 0);
    ++locator.revision;
  }
}

template <class Symbol>
int Recursion<Symbol>::least_class() const {
  return static_cast<int>(std::ranges::min_element(locators_, {}, &Locator::degree) -
                          locators_.begin());
}

template class Recursion<std::uint8_t>;
template class Recursion<Element>;

}  // namespace keyvote
