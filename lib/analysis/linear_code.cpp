#include "analysis/linear_code.hpp"

#include <numeric>

#include "algebra/kernels.hpp"
#include "base/progress.hpp"
#include "code/parameters.hpp"
#include "encoding/matrices.hpp"

namespace keyvote {

PositionList all_positions(std::size_t length) {
  PositionList positions(length);
  std::iota(positions.begin(), positions.end(), 0);
  return positions;
}

void lead_with_one(const Field& field, Vector& word) {
  const Element first = word[nonzero_range(word.data(), word.size()).first];
  field.kernels().scale(word.data(), field.inverse(first), word.size());
}

LinearCode linear_code(const BuiltCode& code) {
  const bool by_checks = 2 * parameters(code).dimension > code.length();
  return {code.alphabet, by_checks ? parity_check_matrix(code) : generator_matrix(code), by_checks};
}

bool has_linear_code(const BuiltCode& code) {
  constexpr double most_entries = 1 << 26;
  const double n = code.length();
  const double k = parameters(code).dimension;
  // The checks of a code with a borrowed position come from its generator matrix.
  return n * (code.borrowed ? k : std::min(k, n - k)) <= most_entries;
}

Vector SystematicForm::word(std::span<const RowTerm> terms) const {
  Vector sum(others.size());
  Vector symbols(information.size() + others.size());
  for (const auto& [row, coefficient] : terms) {
    symbols[information[row]] = coefficient;
    field.kernels().add_multiple(sum.data(), coefficient, rest.row(row).data(), sum.size());
  }
  for (std::size_t j = 0; j < others.size(); ++j) symbols[others[j]] = sum[j];
  return symbols;
}

SystematicForm systematic_form(const LinearCode& code, PositionList order) {
  allow_interruption();
  // The first information set is the complement of the last one of the dual.
  if (code.by_checks) std::ranges::reverse(order);
  Matrix reduced = select_columns(code.rows, order);
  const PositionList pivots = echelonize(code.field, reduced);
  if (pivots.size() != code.rows.rows()) {
    throw InputError("the rows of the code's matrix are dependent");
  }
  PositionList free;
  std::ranges::set_difference(all_positions(order.size()), pivots, std::back_inserter(free));
  SystematicForm form{code.field, pivots, free, select_columns(reduced, free)};
  if (code.by_checks) {
    std::swap(form.information, form.others);
    for (std::size_t i = 0; i < form.rest.rows(); ++i) {
      code.field.kernels().scale(form.rest.row(i).data(), code.field.negate(1), free.size());
    }
    form.rest = transpose(form.rest);
  }
  for (std::size_t& position : form.information) position = order[position];
  for (std::size_t& position : form.others) position = order[position];
  return form;
}

double systematic_form_cost(const LinearCode& code) {
  const auto rows = static_cast<double>(code.rows.rows());
  const double product = code.field.characteristic() == 2 && fits_bytes(code.field) ? 0.02 : 0.1;
  return 2000 + code.length() * (30 + rows * (4 + rows * product));
}

}  // namespace keyvote
