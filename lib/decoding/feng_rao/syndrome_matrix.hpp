#pragma once

#include <span>
#include <vector>

#include "decoding/feng_rao/feng_rao.hpp"
#include "decoding/feng_rao/one_point_ring.hpp"

namespace keyvote {

/// Gaussian elimination on the matrix S(phi_i * phi_j), one antidiagonal at a time. Rows and
/// columns are numbered by pole order.
///
/// Each row i has a locator: phi_i plus a combination of the rows above it that have a discrepancy.
/// Its syndromes vanish in all known columns, or in those before the discrepancy of the row.
class SyndromeMatrix {
 public:
  /// A place on the open antidiagonal with no discrepancy to its left.
  struct Prediction {
    int row = 0;
    /// The unknown syndrome for which the locator of the row vanishes here too.
    Element syndrome = 0;
    /// No discrepancy stands above it either.
    bool candidate = false;
  };

  /// `ring` outlives the matrix.
  SyndromeMatrix(const Field& field, const OnePointRing& ring);

  void clear();
  /// Opens the antidiagonal `order`, the next one. `syndromes[order]` is still 0.
  const std::vector<Prediction>& open(int order, std::span<const Element> syndromes);
  /// Fills it in. A candidate that predicted otherwise becomes a discrepancy.
  void close(int order, Element syndrome);

  const std::vector<Discrepancy>& discrepancies() const { return discrepancies_; }
  std::span<const Element> locator(int row) const { return locators_.row(row).first(row + 1); }
  /// The first row without a discrepancy.
  int first_free_row() const;

 private:
  /// The discrepancy of a column: its row, or -1, and the syndrome of that row's locator there.
  struct Pivot {
    int row = -1;
    Element value = 0;
  };

  Field field_;
  const OnePointRing& ring_;
  std::vector<int> orders_;
  /// By column, then row.
  Matrix entries_;
  Matrix locators_;
  std::vector<bool> row_is_free_;
  std::vector<Pivot> column_pivots_;
  std::vector<Discrepancy> discrepancies_;
  /// No row from here on has a discrepancy.
  int reach_ = 0;
  std::vector<Prediction> predictions_;
};

}  // namespace keyvote
