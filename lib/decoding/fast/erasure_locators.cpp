#include "decoding/fast/erasure_locators.hpp"

#include <algorithm>

namespace keyvote {

template <class Symbol>
ErasureLocators<Symbol>::ErasureLocators(const ParentCode& code, const Module& locators,
                                         int max_degree)
    : field_(&code.field),
      kernels_(&code.field.kernels<Symbol>()),
      locators_(&locators),
      xi_values_(&code.xi.values),
      stride_(max_degree + 1),
      degrees_(locators.degrees),
      coordinates_(locators.gamma() * stride_),
      values_(coordinates_.size()),
      xi_at_erasures_(stride_),
      scratch_(stride_) {}

template <class Symbol>
bool ErasureLocators<Symbol>::compute(std::span<const std::uint32_t> erasures) {
  const std::size_t count = erasures.size();
  if (count > stride_) return false;
  std::ranges::copy(locators_->degrees, degrees_.begin());
  std::fill(coordinates_.begin(), coordinates_.end(), 0);
  for (std::size_t a = 0; a < degrees_.size(); ++a) coordinates_[a * stride_] = 1;
  for (std::size_t k = 0; k < count; ++k) {
    xi_at_erasures_[k] = static_cast<Symbol>((*xi_values_)[erasures[k]]);
    for (std::size_t a = 0; a < degrees_.size(); ++a) {
      values_[a * stride_ + k] = static_cast<Symbol>(locators_->values(a, erasures[k]));
    }
  }
  for (std::size_t k = 0; k < count; ++k) {
    const int left = eliminate(k, count);
    if (left < 0) continue;
    if (degrees_[left] + degrees_.size() >= stride_) return false;
    multiply_by_fibre(left, k, count);
  }
  return true;
}

template <class Symbol>
int ErasureLocators<Symbol>::eliminate(std::size_t erasure, std::size_t count) {
  const auto values = [&](int a) { return &values_[a * stride_ + erasure]; };
  int least = -1;
  for (int a = 0; a < std::ssize(degrees_); ++a) {
    if (*values(a) != 0 && (least < 0 || degrees_[a] < degrees_[least])) least = a;
  }
  for (int a = 0; a < std::ssize(degrees_); ++a) {
    if (a == least || *values(a) == 0) continue;
    const Element factor = field_->negate(field_->divide(*values(a), *values(least)));
    kernels_->add_multiple(values(a), factor, values(least), count - erasure);
    kernels_->add_multiple(&coordinates_[a * stride_ + degrees_[a] - degrees_[least]], factor,
                           &coordinates_[least * stride_], degrees_[least] + 1);
  }
  return least;
}

template <class Symbol>
void ErasureLocators<Symbol>::multiply_by_fibre(int a, std::size_t erasure, std::size_t count) {
  // Times xi - xi(P). Xi itself leaves coordinates that are counted from the top as they are.
  const Element minus_xi = field_->negate(xi_at_erasures_[erasure]);
  const int gamma = locators_->gamma();
  Symbol* coordinates = &coordinates_[a * stride_];
  std::copy_n(coordinates, degrees_[a] + 1, scratch_.data());
  kernels_->add_multiple(coordinates + gamma, minus_xi, scratch_.data(), degrees_[a] + 1);
  degrees_[a] += gamma;

  Symbol* values = &values_[a * stride_ + erasure];
  const std::size_t size = count - erasure;
  std::copy_n(values, size, scratch_.data());
  kernels_->scale(values, minus_xi, size);
  kernels_->add_product(values, scratch_.data(), &xi_at_erasures_[erasure], size);
}

template class ErasureLocators<std::uint8_t>;
template class ErasureLocators<Element>;

}  // namespace keyvote
