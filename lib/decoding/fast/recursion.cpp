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
      ballots_(gamma_),
      steps_(gamma_) {
  jumps_.reserve(last_ + gamma_ + 1);
}

template <class Symbol>
bool Recursion<Symbol>::load(std::span<const Element> word) {
  checks_.syndromes(word, last_, syndromes_.data());
  return std::all_of(syndromes_.begin(), syndromes_.begin() + top_,
                     [](Symbol syndrome) { return syndrome == 0; });
}

template <class Symbol>
void Recursion<Symbol>::reset(bool with_erasures) {
  Symbol* storage = storage_.front().symbols.data();
  std::fill_n(storage, storage_.size() * kernel_block, 0);
  const auto row = [&](std::ptrdiff_t index) { return storage + index * stride_ + margin_; };
  jumps_.clear();
  terms_ = 0;
  spare_row_ = row(2 * gamma_);
  for (int a = 0; a < gamma_; ++a) {
    const int least = tables_->tests.degrees[a];
    columns_[a] = {.pivot = row(gamma_ + a), .least = least, .first_free = least};
    Locator& locator = locators_[a] = {row(a), tables_->locators.degrees[a]};
    if (with_erasures) {
      const LocatorView<Symbol> start = erasure_locators_.locator(a);
      locator.degree = start.degree;
      table_.multiply(start, locator.row, top_);
      std::fill_n(locator.row + top_, row_block, 0);
      std::copy_n(start.from_top, start.degree + 1, locator.row + top_);
    } else {
      std::copy_n(table_.sequence(a), top_, locator.row);
      locator.row[top_] = 1;
    }
    terms_ = std::max(terms_, locator.degree + 1);
  }
}

template <class Symbol>
auto Recursion<Symbol>::plan(Locator& locator, Columns& columns, Element discrepancy, int degree,
                             int from) -> Step {
  const Element factor = field_->exp(field_->log(discrepancy) + columns.log_factor);
  const Symbol* lined_up = columns.pivot - degree;
  const Symbol* old = locator.row;
  const int column = degree - locator.degree;
  if (column >= columns.first_free) {
    // A new pivot: the row as it stands is kept for the column, and the locator moves on.
    const int growth = column + gamma_ - columns.first_free;
    jumps_.push_back({locator.degree, column, growth});
    Symbol* kept = std::exchange(locator.row, std::exchange(spare_row_, columns.row()));
    columns.pivot = kept + degree;
    columns.pivot_degree = degree;
    columns.log_factor = field_->order() - 1 - field_->log(field_->negate(discrepancy));
    columns.first_free += growth;
    locator.degree += growth;
    terms_ = std::max(terms_, locator.degree + 1);
  }
  return {locator.row + from, old + from, lined_up + from, factor};
}

template <class Symbol>
void Recursion<Symbol>::reduce(const Step* end, int from) {
  kernels_->combine_each({steps_.data(), end}, whole_blocks(top_ + terms_ - from));
}

template <class Symbol>
bool Recursion<Symbol>::start(std::span<const std::uint32_t> erasures) {
  if (!erasures.empty() && !erasure_locators_.compute(erasures)) return false;
  table_.fill(syndromes_.data(), known_);
  reset(!erasures.empty());
  Columns* first_columns = columns_.data();
  for (int degree = 0; degree <= known_; ++degree) {
    // What lies before is never read again, so the work may start on a block.
    const int from = (degree + 1) & -row_block;
    Step* step = steps_.data();
    Columns* columns = first_columns;
    for (Locator& locator : locators_) {
      const Element discrepancy = locator.row[degree];
      if (degree - locator.degree >= columns->least && discrepancy != 0) {
        *step++ = plan(locator, *columns, discrepancy, degree, from);
      }
      columns = columns == columns_.data() ? &columns_.back() : columns - 1;
    }
    reduce(step, from);
    // At the next degree these entries would be lined up with a coordinate.
    const int last_entry = known_ - degree;
    for (const Columns& each : columns_) each.pivot[last_entry] = 0;
    first_columns = first_columns == &columns_.back() ? columns_.data() : first_columns + 1;
  }
  degree_ = known_;
  return true;
}

template <class Symbol>
std::span<const Ballot> Recursion<Symbol>::open_round() {
  const int degree = degree_ + 1;
  if (degree_ == known_) {
    for (const Columns& columns : columns_) std::fill_n(columns.row(), top_, 0);
  }
  table_.extend(syndromes_.data(), degree);
  for (int a = 0; a < gamma_; ++a) {
    const int column = degree - locators_[a].degree;
    ballots_[a] = {};
    if (!tables_->tests.has_degree(column)) continue;
    const int first_free = columns_[column % gamma_].first_free;
    ballots_[a] = {table_.discrepancy(locator(a)),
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
  const int from = top_ & -row_block;
  Step* step = steps_.data();
  for (int a = 0; a < gamma_; ++a) {
    Locator& locator = locators_[a];
    const int column = degree_ - locator.degree;
    if (!tables_->tests.has_degree(column) || ballots_[a].syndrome == syndrome) continue;
    *step++ = plan(locator, columns_[column % gamma_],
                   field_->subtract(ballots_[a].syndrome, syndrome), degree_, from);
    ++locator.revision;
  }
  reduce(step, from);
  for (const Columns& columns : columns_) {
    if (columns.pivot_degree == degree_) std::fill_n(columns.row(), top_, 0);
  }
}

template <class Symbol>
int Recursion<Symbol>::rank() const {
  int span = 0;
  for (const Columns& columns : columns_) span += columns.first_free - columns.least;
  return span / gamma_;
}

template <class Symbol>
int Recursion<Symbol>::least_class() const {
  return static_cast<int>(std::ranges::min_element(locators_, {}, &Locator::degree) -
                          locators_.begin());
}

template class Recursion<std::uint8_t>;
template class Recursion<Element>;

}  // namespace keyvote
