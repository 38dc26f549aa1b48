#pragma once

#include <memory>
#include <span>
#include <vector>

#include "decoding/fast/recursion.hpp"

namespace keyvote {

/// From a locator to the error. At a simple zero of the locator f the error is the residue of
/// r*eta/f, a ratio of two values (Forney's formula). The few multiple zeros are solved for.
/// A finder is for one thread; copies share what does not depend on the word.
template <class Symbol>
class ErrorFinder {
 public:
  ErrorFinder(const ParentCode& code, const VotingTables& tables, int max_locator, int last);

  /// The error that lies on the zeros of the least locator and has the word's syndromes up to
  /// degree `known`, if there is one. The recursion must have passed `degree_needed`.
  bool find(Recursion<Symbol>& recursion, int known);
  const std::vector<Entry>& error() const { return error_; }

  /// The degree by which the least locator has met every column with a pivot, and the evaluator r
  /// is determined.
  static int degree_needed(const Recursion<Symbol>& recursion);

 private:
  void find_zeros(LocatorView<Symbol> locator);
  void evaluate_on_fibres(Recursion<Symbol>& recursion, LocatorView<Symbol> locator);
  void apply_forney(std::span<const std::uint32_t> zeros);
  bool solve_multiple_zeros(Recursion<Symbol>& recursion);

  const ParentCode* code_;
  const VotingTables* tables_;
  const Kernels<Symbol>* kernels_;
  int gamma_;
  /// For each position, the weights of the three parts of `on_fibres_`: slopes of the locators'
  /// generators, their values times the slope of xi, and the dual values.
  std::shared_ptr<const std::vector<Symbol>> weights_;
  Transform<Symbol> locators_;

  std::vector<std::uint32_t> zeros_;
  std::vector<std::uint32_t> multiple_zeros_;
  std::vector<Entry> error_;
  /// Polynomials in xi at each fibre: gamma of the locator, their derivatives, and gamma of the
  /// evaluator.
  std::vector<Symbol> on_fibres_;
  std::vector<Symbol> batch_;
  std::vector<Symbol> multiples_of_one_;
  std::vector<Symbol> row_;
  std::vector<Symbol> polynomial_;
  std::vector<Symbol> scratch_;
  Vector powers_;
  Vector system_;
};

extern template class ErrorFinder<std::uint8_t>;
extern template class ErrorFinder<Element>;

}  // namespace keyvote
