#include "decoding/feng_rao/syndrome_matrix.hpp"

#include <algorithm>

#include "algebra/kernels.hpp"

namespace keyvote {

SyndromeMatrix::SyndromeMatrix(const Field& field, const OnePointRing& ring)
    : field_(field),
      ring_(ring),
      entries_(ring.last_order() + 1, ring.last_order() + 1),
      locators_(ring.last_order() + 1, ring.last_order() + 1) {
  for (int order = 0; order <= ring.last_order(); ++order) {
    if (ring.has_order(order)) orders_.push_back(order);
  }
}

void SyndromeMatrix::clear() {
  for (const int row : orders_) {
    std::fill_n(locators_.row(row).begin(), std::min(row, reach_), 0);
    locators_(row, row) = 1;
  }
  row_is_free_.assign(locators_.rows(), true);
  column_pivots_.assign(locators_.rows(), {});
  discrepancies_.clear();
  reach_ = 0;
}

const std::vector<SyndromeMatrix::Prediction>& SyndromeMatrix::open(
    int order, std::span<const Element> syndromes) {
  const auto& kernels = field_.kernels();
  const int gamma = ring_.gamma();
  predictions_.clear();
  for (const int row : orders_) {
    const int column = order - row;
    if (column < 0) break;
    if (!ring_.has_order(column)) continue;
    // Moving a factor xi from the column to the row leaves the product as it is.
    entries_(column, row) = ring_.has_order(row - gamma)
                                ? entries_(column + gamma, row - gamma)
                                : ring_.product_syndrome(row, column, syndromes);
    if (!row_is_free_[row]) continue;
    const Element above =
        kernels.dot(locators_.row(row).data(), entries_.row(column).data(), std::min(row, reach_));
    predictions_.push_back({row, field_.negate(field_.add(above, entries_(column, row))),
                            column_pivots_[column].row < 0});
  }
  return predictions_;
}

void SyndromeMatrix::close(int order, Element syndrome) {
  // Every product on the antidiagonal is monic, so each entry lacked just this.
  for (const int row : orders_) {
    if (row > order) break;
    if (!ring_.has_order(order - row)) continue;
    entries_(order - row, row) = field_.add(entries_(order - row, row), syndrome);
  }
  const auto& kernels = field_.kernels();
  for (const Prediction& prediction : predictions_) {
    const int row = prediction.row;
    const Element value = field_.subtract(syndrome, prediction.syndrome);
    if (value == 0) continue;
    Pivot& pivot = column_pivots_[order - row];
    if (prediction.candidate) {
      pivot = {row, value};
      row_is_free_[row] = false;
      discrepancies_.push_back({row, order - row});
      reach_ = std::max(reach_, row + 1);
    } else {
      kernels.add_multiple(locators_.row(row).data(),
                           field_.negate(field_.divide(value, pivot.value)),
                           locators_.row(pivot.row).data(), pivot.row + 1);
    }
  }
}

int SyndromeMatrix::first_free_row() const {
  return *std::ranges::find_if(orders_, [this](int row) { return row_is_free_[row]; });
}

}  // namespace keyvote
