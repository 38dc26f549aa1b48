#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "algebra/word.hpp"
#include "code/built_code.hpp"

namespace keyvote {

using PositionList = std::vector<std::size_t>;

/// 0, 1, ..., length - 1.
PositionList all_positions(std::size_t length);

/// Scales a word that is not 0, so that its first nonzero symbol is 1.
void lead_with_one(const Field& field, Vector& word);

/// A code without its geometry.
struct LinearCode {
  Field field;
  /// Independent. They generate the code or, `by_checks`, its dual.
  Matrix rows;
  bool by_checks = false;

  int length() const { return static_cast<int>(rows.columns()); }
  int dimension() const {
    return static_cast<int>(by_checks ? rows.columns() - rows.rows() : rows.rows());
  }
};

/// By the smaller of its two matrices.
LinearCode linear_code(const BuiltCode& code);
/// Whether that matrix is small enough to be held and reduced.
bool has_linear_code(const BuiltCode& code);
inline LinearCode dual_code(LinearCode code) {
  code.by_checks = !code.by_checks;
  return code;
}

/// A row of a systematic form, times a coefficient.
struct RowTerm {
  int row = 0;
  Element coefficient = 0;
};

/// The generator matrix that is the identity on an information set.
struct SystematicForm {
  Field field;
  PositionList information;
  PositionList others;
  /// k x (n - k): the columns of `others`.
  Matrix rest;

  int dimension() const { return static_cast<int>(information.size()); }
  int redundancy() const { return static_cast<int>(others.size()); }
  /// The sum of terms in distinct rows.
  Vector word(std::span<const RowTerm> terms) const;
};

/// On the first information set in this order of all positions. Each row is 0 before its 1.
SystematicForm systematic_form(const LinearCode& code, PositionList order);
/// About the nanoseconds that this takes.
double systematic_form_cost(const LinearCode& code);

}  // namespace keyvote
