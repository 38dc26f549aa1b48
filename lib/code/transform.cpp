#include "code/transform.hpp"

#include <algorithm>

namespace keyvote {
namespace {

template <class Symbol>
void add_strided_multiple(const Field& field, Symbol* __restrict y, std::size_t stride, Element c,
                          const Symbol* x, std::size_t size) {
  if (field.characteristic() == 2) {
#pragma GCC unroll 4
    for (std::size_t i = 0; i < size; ++i) y[i * stride] ^= field.multiply(c, x[i]);
  } else {
    for (std::size_t i = 0; i < size; ++i) {
      y[i * stride] = static_cast<Symbol>(field.add(y[i * stride], field.multiply(c, x[i])));
    }
  }
}

}  // namespace

template <class Symbol>
auto Transform<Symbol>::make_tables(const Field& field, const Shift& xi, const Module& module,
                                    int max_degree) -> std::shared_ptr<const Tables> {
  const std::size_t gamma = module.gamma();
  auto tables = std::make_shared<Tables>(
      Tables{field, module.degrees,
             Fibres<Symbol>(field, xi.values, std::max(max_degree, 0) / gamma + 1)});
  const std::size_t slots = tables->fibres.slots();
  tables->values_by_generator.resize(gamma * slots);
  tables->values_by_position.resize(gamma * xi.values.size());
  for (std::size_t c = 0; c < gamma; ++c) {
    tables->fibres.to_sheets(module.values.row(c), &tables->values_by_generator[c * slots]);
    for (std::size_t j = 0; j < xi.values.size(); ++j) {
      tables->values_by_position[j * gamma + c] = static_cast<Symbol>(module.values(c, j));
    }
  }
  return tables;
}

template <class Symbol>
Transform<Symbol>::Transform(const Field& field, const Shift& xi, const Module& module,
                             int max_degree)
    : tables_(make_tables(field, xi, module, max_degree)),
      kernels_(&tables_->field.template kernels<Symbol>()),
      gamma_(module.gamma()),
      sheets_(fibres().slots()),
      on_fibres_(gamma_ * fibres().width()),
      polynomial_(whole_blocks(std::max(max_degree, 0) / gamma_ + 1)),
      scratch_(fibres().width()) {}

template <class Symbol>
const Symbol* Transform<Symbol>::evaluate(const Symbol* coordinates, int degree,
                                          std::ptrdiff_t step) {
  std::fill(sheets_.begin(), sheets_.end(), 0);
  Symbol* polynomial = polynomial_.data();
  const int gamma = gamma_;
  for (int c = 0; c < gamma; ++c) {
    std::size_t terms = 0;
    for (int d = tables_->degrees[c]; d <= degree; d += gamma) {
      polynomial[terms++] = coordinates[d * step];
    }
    fibres().evaluate(polynomial, terms, &on_fibres_[c * fibres().width()], scratch_.data());
  }
  for (const auto& [offset, count] : fibres().sheets()) {
    kernels_->add_products(&sheets_[offset], {on_fibres_.data(), fibres().width()},
                           {&tables_->values_by_generator[offset], sheets_.size()}, gamma,
                           whole_blocks(count));
  }
  return sheets_.data();
}

template <class Symbol>
void Transform<Symbol>::syndromes(std::span<const Element> word, int degree, Symbol* syndromes) {
  fibres().to_sheets(word, sheets_.data());
  std::fill(on_fibres_.begin(), on_fibres_.end(), 0);
  for (const auto& [offset, width, sheets] : fibres().bands()) {
    for (int c = 0; c < gamma_; ++c) {
      kernels_->add_products(&on_fibres_[c * fibres().width()], {&sheets_[offset], width},
                             {&tables_->values_by_generator[c * sheets_.size() + offset], width},
                             sheets, width);
    }
  }
  finish_syndromes(degree, syndromes);
}

template <class Symbol>
void Transform<Symbol>::syndromes(std::span<const Entry> word, int degree, Symbol* syndromes) {
  const Field& field = tables_->field;
  const std::size_t width = fibres().width();
  const std::size_t gamma = gamma_;
  std::fill(on_fibres_.begin(), on_fibres_.end(), 0);
  for (const auto& [position, value] : word) {
    add_strided_multiple(field, &on_fibres_[fibres().fibre(position)], width, value,
                         &tables_->values_by_position[position * gamma], gamma);
  }
  finish_syndromes(degree, syndromes);
}

template <class Symbol>
void Transform<Symbol>::finish_syndromes(int degree, Symbol* syndromes) {
  if (degree < 0) return;
  std::fill_n(syndromes, degree + 1, 0);
  Symbol* sums = polynomial_.data();
  const int gamma = gamma_;
  for (int c = 0; c < gamma; ++c) {
    const int least = tables_->degrees[c];
    if (least > degree) continue;
    const int terms = (degree - least) / gamma + 1;
    fibres().power_sums(&on_fibres_[c * fibres().width()], terms, sums, scratch_.data());
    for (int k = 0; k < terms; ++k) syndromes[least + k * gamma] = sums[k];
  }
}

template class Transform<std::uint8_t>;
template class Transform<Element>;

}  // namespace keyvote
