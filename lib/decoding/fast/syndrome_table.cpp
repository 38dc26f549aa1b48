#include "decoding/fast/syndrome_table.hpp"

#include <algorithm>

namespace keyvote {
namespace {

/// Patterns have period gamma, and are applied in stretches of this length.
constexpr int pattern_stretch = 512;

}  // namespace

template <class Symbol>
SyndromeTable<Symbol>::SyndromeTable(const Field& field, const VotingTables& tables, int last,
                                     int max_locator)
    : field_(field),
      kernels_(&field_.template kernels<Symbol>()),
      gamma_(tables.locators.gamma()),
      last_(last),
      locator_degrees_(tables.locators.degrees),
      polynomial_(max_locator / gamma_ + 1) {
  const int width = static_cast<int>(whole_blocks(last + 1));
  const int length = gamma_ + std::min(width, pattern_stretch);
  auto patterns = std::make_shared<std::vector<Pattern>>();
  int max_depth = 0;
  for (int a = 0; a < gamma_; ++a) {
    std::vector<std::vector<Symbol>> by_depth;
    for (int b = 0; b < gamma_; ++b) {
      const Vector& product = tables.products[a * gamma_ + b];
      by_depth.resize(std::max(by_depth.size(), product.size()));
      for (std::size_t depth = 1; depth < product.size(); ++depth) {
        if (product[depth] == 0) continue;
        by_depth[depth].resize(length);
        for (int m = (a + b) % gamma_; m < length; m += gamma_) {
          by_depth[depth][m] = static_cast<Symbol>(product[depth]);
        }
      }
    }
    for (int depth = 1; depth < std::ssize(by_depth) && depth <= last; ++depth) {
      if (by_depth[depth].empty()) continue;
      patterns->push_back({a, depth, std::move(by_depth[depth])});
      max_depth = std::max(max_depth, depth);
    }
  }
  patterns_ = std::move(patterns);
  front_ = static_cast<int>(whole_blocks(std::max(max_locator, max_depth) + kernel_block));
  stride_ = front_ + width;
  padded_syndromes_.resize(stride_);
  sequences_.resize(static_cast<std::size_t>(gamma_) * stride_);
  columns_.resize(sequences_.size());
}

template <class Symbol>
void SyndromeTable<Symbol>::fill(const Symbol* syndromes, int degree) {
  filled_ = degree;
  mirrored_ = false;
  const int size = static_cast<int>(whole_blocks(degree + 1));
  Symbol* padded = &padded_syndromes_[front_];
  std::copy_n(syndromes, degree + 1, padded);
  for (int a = 0; a < gamma_; ++a) std::copy_n(padded, size, &entry(a, 0));
  for (const auto& [a, depth, coordinates] : *patterns_) {
    for (int m = depth & -static_cast<int>(kernel_block); m < size; m += pattern_stretch) {
      kernels_->add_product(&entry(a, m), &coordinates[m % gamma_], padded + m - depth,
                            std::min(pattern_stretch, size - m));
    }
  }
}

template <class Symbol>
void SyndromeTable<Symbol>::mirror(int degree) {
  for (int a = 0, b = degree % gamma_; a < gamma_; ++a, b = (b == 0 ? gamma_ : b) - 1) {
    columns_[b * stride_ + last_ - degree] = entry(a, degree);
  }
}

template <class Symbol>
void SyndromeTable<Symbol>::extend(const Symbol* syndromes, int degree) {
  if (!mirrored_) {
    for (int m = 0; m <= filled_; ++m) mirror(m);
    mirrored_ = true;
  }
  filled_ = degree;
  for (int a = 0; a < gamma_; ++a) entry(a, degree) = syndromes[degree];
  const int phase = degree % gamma_;
  for (const auto& [a, depth, coordinates] : *patterns_) {
    if (depth > degree) continue;
    const Element term = field_.multiply(coordinates[phase], syndromes[degree - depth]);
    entry(a, degree) = static_cast<Symbol>(field_.add(entry(a, degree), term));
  }
  mirror(degree);
}

template <class Symbol>
void SyndromeTable<Symbol>::correct(Element change) {
  for (int a = 0; a < gamma_; ++a) {
    entry(a, filled_) = static_cast<Symbol>(field_.add(entry(a, filled_), change));
  }
  mirror(filled_);
}

template <class Symbol>
Element SyndromeTable<Symbol>::discrepancy(LocatorView<Symbol> locator) const {
  const int b = (filled_ - locator.degree) % gamma_;
  return kernels_->dot(locator.from_top, &columns_[b * stride_ + last_ - filled_],
                       whole_blocks(locator.degree + 1));
}

template <class Symbol>
void SyndromeTable<Symbol>::multiply(LocatorView<Symbol> locator, Symbol* row, int size) {
  const std::size_t width = whole_blocks(size);
  const int gamma = gamma_;
  Symbol* polynomial = polynomial_.data();
  std::fill_n(row, width, 0);
  for (int a = 0; a < gamma; ++a) {
    const int deepest = locator.degree - locator_degrees_[a];
    std::size_t count = 0;
    for (int depth = deepest; depth >= 0; depth -= gamma) {
      polynomial[count++] = locator.from_top[depth];
    }
    if (count > 0) {
      kernels_->add_combination(row, polynomial, count, sequence(a) - deepest, gamma, width);
    }
  }
}

template class SyndromeTable<std::uint8_t>;
template class SyndromeTable<Element>;

}  // namespace keyvote
