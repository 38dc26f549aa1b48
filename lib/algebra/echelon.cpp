#include "algebra/dense.hpp"

namespace keyvote {
namespace {

using Columns = std::vector<std::size_t>;

Columns other_columns(const Columns& sorted, std::size_t count) {
  Columns others;
  for (std::size_t j = 0, passed = 0; j < count; ++j) {
    if (passed < sorted.size() && sorted[passed] == j) {
      ++passed;
    } else {
      others.push_back(j);
    }
  }
  return others;
}

/// The columns with these increasing indices, copied run by run.
template <class Symbol>
Dense<Symbol> take_columns(Window<Symbol> matrix, const Columns& columns) {
  Columns run_ends;
  for (std::size_t j = 1; j <= columns.size(); ++j) {
    if (j == columns.size() || columns[j] != columns[j - 1] + 1) {
      run_ends.push_back(j);
    }
  }
  Dense<Symbol> result(matrix.rows, columns.size());
  for (std::size_t i = 0; i < matrix.rows; ++i) {
    std::size_t start = 0;
    for (const std::size_t end : run_ends) {
      std::copy_n(matrix.row(i) + columns[start], end - start, result.window().row(i) + start);
      start = end;
    }
  }
  return result;
}

/// Elimination by halves of the rows, so that nearly all of its work is in matrix products.
template <class Symbol>
class Elimination {
 public:
  /// A reduced row echelon form, without its unit columns.
  struct Form {
    Columns pivots;
    Dense<Symbol> rest;
  };

  Elimination(const Field& field, std::size_t crossover) : field_(field), crossover_(crossover) {}

  /// Spoils `matrix`, which consists of whole rows of a Dense.
  Form reduce(Window<Symbol> matrix) const {
    if (matrix.rows <= few_rows || matrix.columns == 0) {
      return gauss_jordan(matrix);
    }
    const std::size_t half = (matrix.rows / 2 + few_rows - 1) / few_rows * few_rows;
    Form top = reduce(matrix.part(0, 0, half, matrix.columns));
    Form bottom =
        reduce(remainder(matrix.part(half, 0, matrix.rows - half, matrix.columns), top).window());
    top.rest = remainder(top.rest.window(), bottom);
    const Columns free = other_columns(top.pivots, matrix.columns);
    for (std::size_t& pivot : bottom.pivots) {
      pivot = free[pivot];
    }
    return merge(top, bottom);
  }

 private:
  static constexpr std::size_t few_rows = 16;

  /// The rows modulo those of `form`, without the columns that this clears.
  Dense<Symbol> remainder(Window<Symbol> rows, Form& form) const {
    Dense<Symbol> result = take_columns(rows, other_columns(form.pivots, rows.columns));
    add_matrix_product(field_, result.padded(), field_.negate(1),
                       take_columns(rows, form.pivots).window(), form.rest.padded(), crossover_);
    return result;
  }

  static Form merge(Form& top, Form& bottom) {
    const std::size_t rank = top.pivots.size() + bottom.pivots.size();
    const std::size_t width = top.rest.window().columns;
    Form result{Columns(rank), Dense<Symbol>(rank, width)};
    std::ranges::merge(top.pivots, bottom.pivots, result.pivots.begin());
    for (std::size_t i = 0, taken = 0; i < rank; ++i) {
      const bool from_top = taken < top.pivots.size() && top.pivots[taken] == result.pivots[i];
      std::copy_n(from_top ? top.rest.window().row(taken++) : bottom.rest.window().row(i - taken),
                  width, result.rest.window().row(i));
    }
    return result;
  }

  Form gauss_jordan(Window<Symbol> matrix) const {
    const auto& kernels = field_.template kernels<Symbol>();
    Columns pivots;
    for (std::size_t j = 0; j < matrix.columns && pivots.size() < matrix.rows; ++j) {
      std::size_t found = pivots.size();
      while (found < matrix.rows && matrix.row(found)[j] == 0) {
        ++found;
      }
      if (found == matrix.rows) {
        continue;
      }
      Symbol* pivot_row = matrix.row(pivots.size());
      if (found != pivots.size()) {
        std::swap_ranges(pivot_row, pivot_row + matrix.stride, matrix.row(found));
      }
      kernels.scale(pivot_row, field_.inverse(pivot_row[j]), matrix.stride);
      for (std::size_t i = 0; i < matrix.rows; ++i) {
        if (i != pivots.size() && matrix.row(i)[j] != 0) {
          kernels.add_multiple(matrix.row(i), field_.negate(matrix.row(i)[j]), pivot_row,
                               matrix.stride);
        }
      }
      pivots.push_back(j);
    }
    return {pivots, take_columns(matrix.part(0, 0, pivots.size(), matrix.columns),
                                 other_columns(pivots, matrix.columns))};
  }

  const Field& field_;
  std::size_t crossover_;
};

template <class Symbol>
Columns echelonize_as(const Field& field, Matrix& matrix, std::size_t crossover) {
  auto form = Elimination<Symbol>(field, crossover).reduce(Dense<Symbol>(matrix).window());
  const Columns free = other_columns(form.pivots, matrix.columns());
  matrix.resize_rows(0);
  matrix.resize_rows(form.pivots.size());
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    matrix(i, form.pivots[i]) = 1;
    const Symbol* rest = form.rest.window().row(i);
    for (std::size_t j = 0; j < free.size(); ++j) {
      matrix(i, free[j]) = rest[j];
    }
  }
  return form.pivots;
}

}  // namespace

std::vector<std::size_t> echelonize(const Field& field, Matrix& matrix, std::size_t crossover) {
  return fits_bytes(field) ? echelonize_as<std::uint8_t>(field, matrix, crossover)
                           : echelonize_as<Element>(field, matrix, crossover);
}

}  // namespace keyvote
