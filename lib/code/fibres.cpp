#include "code/fibres.hpp"

#include <algorithm>
#include <map>

namespace keyvote {
namespace {

constexpr std::size_t max_power_table = std::size_t{1} << 21U;

std::vector<std::vector<std::uint32_t>> fibres_by_size(const Vector& xi_values) {
  std::map<Element, std::vector<std::uint32_t>> by_value;
  for (std::uint32_t j = 0; j < xi_values.size(); ++j) by_value[xi_values[j]].push_back(j);
  std::vector<std::vector<std::uint32_t>> fibres;
  fibres.reserve(by_value.size());
  for (auto& entry : by_value) fibres.push_back(std::move(entry.second));
  std::stable_sort(fibres.begin(), fibres.end(),
                   [](const auto& left, const auto& right) { return left.size() > right.size(); });
  return fibres;
}

}  // namespace

template <class Symbol>
Fibres<Symbol>::Fibres(const Field& field, const Vector& xi_values, std::size_t terms)
    : field_(field),
      kernels_(&field_.template kernels<Symbol>()),
      fibres_(xi_values.size()),
      slots_(xi_values.size()) {
  const auto fibres = fibres_by_size(xi_values);
  count_ = fibres.size();
  width_ = whole_blocks(count_);
  for (std::size_t sheet = 0; count_ > 0 && sheet < fibres.front().size(); ++sheet) {
    const std::size_t offset = positions_.size();
    for (std::uint32_t x = 0; x < count_ && sheet < fibres[x].size(); ++x) {
      const std::uint32_t position = fibres[x][sheet];
      fibres_[position] = x;
      slots_[position] = static_cast<std::uint32_t>(positions_.size());
      positions_.push_back(position);
    }
    sheets_.push_back({offset, positions_.size() - offset});
    positions_.resize(whole_blocks(positions_.size()));
    const std::size_t width = positions_.size() - offset;
    if (bands_.empty() || bands_.back().width != width) bands_.push_back({offset, width});
    ++bands_.back().sheets;
  }

  span_ = whole_blocks(std::clamp<std::size_t>(terms, 1, max_power_table / (width_ + 1) + 1));
  powers_by_exponent_.resize((span_ + 1) * width_);
  powers_by_fibre_.resize(count_ * span_);
  for (std::size_t x = 0; x < count_; ++x) {
    Element power = 1;
    for (std::size_t k = 0; k <= span_; ++k) {
      powers_by_exponent_[k * width_ + x] = static_cast<Symbol>(power);
      if (k < span_) powers_by_fibre_[x * span_ + k] = static_cast<Symbol>(power);
      power = field.multiply(power, xi_values[fibres[x].front()]);
    }
  }
}

template <class Symbol>
void Fibres<Symbol>::to_sheets(std::span<const Element> word, Symbol* sheets) const {
  const std::uint32_t* slots = slots_.data();
  const std::size_t length = word.size();
#pragma GCC unroll 8
  for (std::size_t j = 0; j < length; ++j) sheets[slots[j]] = static_cast<Symbol>(word[j]);
}

template <class Symbol>
void Fibres<Symbol>::from_sheets(const Symbol* sheets, std::span<Element> word) const {
  const std::uint32_t* slots = slots_.data();
  const std::size_t length = word.size();
#pragma GCC unroll 8
  for (std::size_t j = 0; j < length; ++j) word[j] = sheets[slots[j]];
}

template <class Symbol>
void Fibres<Symbol>::raise(Symbol* vector, Symbol* scratch) const {
  std::copy_n(vector, width_, scratch);
  std::fill_n(vector, width_, 0);
  kernels_->add_product(vector, scratch, &powers_by_exponent_[span_ * width_], width_);
}

template <class Symbol>
void Fibres<Symbol>::evaluate(const Symbol* coefficients, std::size_t terms, Symbol* values,
                              Symbol* scratch) const {
  std::fill_n(values, width_, 0);
  while (terms > 0) {
    const std::size_t first = terms <= span_ ? 0 : (terms - 1) / span_ * span_;
    kernels_->add_combination(values, coefficients + first, terms - first,
                              powers_by_exponent_.data(), width_, width_);
    if (first > 0) raise(values, scratch);
    terms = first;
  }
}

template <class Symbol>
void Fibres<Symbol>::power_sums(Symbol* weights, std::size_t terms, Symbol* sums,
                                Symbol* scratch) const {
  terms = whole_blocks(terms);
  std::fill_n(sums, terms, 0);
  for (std::size_t first = 0; first < terms; first += span_) {
    if (first > 0) raise(weights, scratch);
    kernels_->add_combination(sums + first, weights, count_, powers_by_fibre_.data(), span_,
                              std::min(span_, terms - first));
  }
}

template class Fibres<std::uint8_t>;
template class Fibres<Element>;

}  // namespace keyvote
