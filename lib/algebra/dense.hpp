#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "algebra/kernels.hpp"
#include "algebra/matrix.hpp"

// Matrices as the kernels like them: in bytes where the field allows, and with rows of whole
// blocks.
namespace keyvote {

/// A rectangle within a matrix.
template <class Symbol>
struct Window {
  Symbol* data = nullptr;
  std::size_t rows = 0;
  std::size_t columns = 0;
  std::size_t stride = 0;

  Symbol* row(std::size_t i) const { return data + i * stride; }
  Window part(std::size_t top, std::size_t left, std::size_t height, std::size_t width) const {
    return {row(top) + left, height, width, stride};
  }
};

template <class Symbol>
class Dense {
 public:
  Dense(std::size_t rows, std::size_t columns)
      : rows_(rows), columns_(columns), entries_(rows * whole_blocks(columns)) {}
  explicit Dense(const Matrix& matrix) : Dense(matrix.rows(), matrix.columns()) {
    for (std::size_t i = 0; i < rows_; ++i) {
      convert_symbols(matrix.row(i).data(), columns_, window().row(i));
    }
  }

  Window<Symbol> window() { return {entries_.data(), rows_, columns_, whole_blocks(columns_)}; }
  /// With the zeros that fill the last block of each row.
  Window<Symbol> padded() { return window().part(0, 0, rows_, whole_blocks(columns_)); }

 private:
  std::size_t rows_;
  std::size_t columns_;
  std::vector<Symbol> entries_;
};

/// out += c * left * right, by Strassen and Winograd's method while all sides reach `crossover`.
template <class Symbol>
void add_matrix_product(const Field& field, Window<Symbol> out, Element c, Window<Symbol> left,
                        Window<Symbol> right, std::size_t crossover);

}  // namespace keyvote
