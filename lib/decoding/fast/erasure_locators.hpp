#pragma once

#include <span>
#include <vector>

#include "decoding/fast/syndrome_table.hpp"

namespace keyvote {

/// The generators of M(F0 - E), for the erased positions E, as functions of M(F0): for each class,
/// the locator of least degree that vanishes at every erasure. Built one erasure at a time.
template <class Symbol>
class ErasureLocators {
 public:
  ErasureLocators(const ParentCode& code, const Module& locators, int max_degree);

  /// False if a degree would pass the maximum.
  bool compute(std::span<const std::uint32_t> erasures);
  /// It has degree + 1 terms.
  LocatorView<Symbol> locator(int a) const { return {&coordinates_[a * stride_], degrees_[a]}; }

 private:
  /// Makes all but one locator vanish at an erasure. Returns that one, or -1 if there is none.
  int eliminate(std::size_t erasure, std::size_t count);
  void multiply_by_fibre(int a, std::size_t erasure, std::size_t count);

  const Field* field_;
  const Kernels<Symbol>* kernels_;
  const Module* locators_;
  const Vector* xi_values_;
  std::size_t stride_;
  std::vector<int> degrees_;
  std::vector<Symbol> coordinates_;
  /// Of each locator at the erasures.
  std::vector<Symbol> values_;
  std::vector<Symbol> xi_at_erasures_;
  std::vector<Symbol> scratch_;
};

extern template class ErasureLocators<std::uint8_t>;
extern template class ErasureLocators<Element>;

}  // namespace keyvote
