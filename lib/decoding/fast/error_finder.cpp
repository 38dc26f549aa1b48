#include "decoding/fast/error_finder.hpp"

#include <algorithm>
#include <cstring>

namespace keyvote {
namespace {

/// Forney's formula is applied to this many zeros at a time.
constexpr std::size_t zeros_in_batch = 64;

template <class Symbol>
std::vector<Symbol> forney_weights(const ParentCode& code, const VotingTables& tables) {
  const std::size_t gamma = code.gamma();
  std::vector<Symbol> weights(3 * gamma * code.length());
  for (std::size_t c = 0; c < gamma; ++c) {
    for (std::size_t j = 0; j < code.xi.values.size(); ++j) {
      Symbol* position = &weights[3 * gamma * j];
      position[c] = static_cast<Symbol>(tables.locator_slopes(c, j));
      position[gamma + c] = static_cast<Symbol>(
          code.field.multiply(tables.locators.values(c, j), tables.xi_slopes[j]));
      position[2 * gamma + c] = static_cast<Symbol>(tables.dual_values(c, j));
    }
  }
  return weights;
}

const std::uint8_t* next_zero(const std::uint8_t* begin, const std::uint8_t* end) {
  const void* zero = std::memchr(begin, 0, end - begin);
  return zero == nullptr ? end : static_cast<const std::uint8_t*>(zero);
}

const Element* next_zero(const Element* begin, const Element* end) {
  return std::find(begin, end, 0);
}

}  // namespace

template <class Symbol>
ErrorFinder<Symbol>::ErrorFinder(const ParentCode& code, const VotingTables& tables,
                                 int max_locator, int last)
    : code_(&code),
      tables_(&tables),
      kernels_(&code.field.kernels<Symbol>()),
      gamma_(code.gamma()),
      weights_(std::make_shared<std::vector<Symbol>>(forney_weights<Symbol>(code, tables))),
      locators_(code.field, code.xi, tables.locators, max_locator),
      on_fibres_(3 * locators_.fibres().width() * gamma_),
      batch_(zeros_in_batch * (6 * gamma_ + 2)),
      multiples_of_one_(max_locator / gamma_ + 2),
      row_(whole_blocks(std::max(last, 0) + 1)),
      polynomial_(multiples_of_one_.size()),
      scratch_(locators_.fibres().width()) {
  for (std::size_t k = 0; k < multiples_of_one_.size(); ++k) {
    multiples_of_one_[k] = static_cast<Symbol>(code.field.from_integer(static_cast<int>(k)));
  }
}

template <class Symbol>
int ErrorFinder<Symbol>::degree_needed(const Recursion<Symbol>& recursion) {
  int free_column = 0;
  for (int b = 0; b < recursion.gamma(); ++b) {
    free_column = std::max(free_column, recursion.first_free_column(b));
  }
  return recursion.locator(recursion.least_class()).degree + free_column - recursion.gamma();
}

template <class Symbol>
void ErrorFinder<Symbol>::find_zeros(LocatorView<Symbol> locator) {
  const Fibres<Symbol>& fibres = locators_.fibres();
  const Symbol* values = locators_.evaluate(locator.from_top + locator.degree, locator.degree, -1);
  zeros_.clear();
  for (const auto& sheet : fibres.sheets()) {
    const Symbol* end = values + sheet.offset + sheet.count;
    for (const Symbol* zero = next_zero(values + sheet.offset, end); zero != end;
         zero = next_zero(zero + 1, end)) {
      zeros_.push_back(fibres.position(zero - values));
    }
  }
}

template <class Symbol>
void ErrorFinder<Symbol>::evaluate_on_fibres(Recursion<Symbol>& recursion,
                                             LocatorView<Symbol> locator) {
  const Fibres<Symbol>& fibres = locators_.fibres();
  const Field& field = code_->field;
  const int gamma = gamma_;
  const int size = locator.degree + std::ranges::max(tables_->tests.degrees) - gamma + 1;
  recursion.table().multiply(locator, row_.data(), size);

  std::copy_n(locators_.on_fibres(0), gamma * fibres.width(), on_fibres_.data());
  Symbol* polynomial = polynomial_.data();
  const Symbol* row = row_.data();
  for (int c = 0; c < gamma; ++c) {
    std::size_t terms = 0;
    for (int d = locator.degree - tables_->locators.degrees[c] - gamma; d >= 0; d -= gamma) {
      polynomial[terms] =
          static_cast<Symbol>(field.multiply(multiples_of_one_[terms + 1], locator.from_top[d]));
      ++terms;
    }
    fibres.evaluate(polynomial, terms, &on_fibres_[(gamma + c) * fibres.width()], scratch_.data());

    // The coefficient of xi^k stands in the column of the generator over xi^(k + 1).
    terms = 0;
    for (int m = locator.degree + tables_->tests.degrees[c] - gamma; m >= 0; m -= gamma) {
      polynomial[terms++] = row[m];
    }
    fibres.evaluate(polynomial, terms, &on_fibres_[(2 * gamma + c) * fibres.width()],
                    scratch_.data());
  }
}

template <class Symbol>
void ErrorFinder<Symbol>::apply_forney(std::span<const std::uint32_t> zeros) {
  const std::size_t width = locators_.fibres().width();
  const std::size_t gamma = gamma_;
  const std::size_t terms = 3 * gamma;
  // The two factors of each term are gathered into rows, with a column for each zero.
  Symbol* slopes = batch_.data();
  Symbol* evaluators = slopes + zeros_in_batch;
  Symbol* factors = evaluators + zeros_in_batch;
  for (std::size_t z = 0; z < zeros.size(); ++z) {
    const Symbol* weights = &(*weights_)[terms * zeros[z]];
    const Symbol* values = &on_fibres_[locators_.fibres().fibre(zeros[z])];
    Symbol* column = factors + z;
#pragma GCC unroll 4
    for (std::size_t k = 0; k < terms; ++k) {
      column[2 * k * zeros_in_batch] = weights[k];
      column[(2 * k + 1) * zeros_in_batch] = values[k * width];
    }
  }
  std::fill(slopes, factors, 0);
  const auto add_terms = [&](Symbol* sums, std::size_t first, std::size_t count) {
    constexpr std::size_t stride = 2 * zeros_in_batch;
    const Symbol* weights = factors + first * stride;
    kernels_->add_products(sums, {weights, stride}, {weights + zeros_in_batch, stride}, count,
                           whole_blocks(zeros.size()));
  };
  add_terms(slopes, 0, 2 * gamma);
  add_terms(evaluators, 2 * gamma, gamma);
  for (std::size_t z = 0; z < zeros.size(); ++z) {
    if (slopes[z] == 0) {
      multiple_zeros_.push_back(zeros[z]);
    } else if (evaluators[z] != 0) {
      error_.push_back({zeros[z], code_->field.divide(evaluators[z], slopes[z])});
    }
  }
}

template <class Symbol>
bool ErrorFinder<Symbol>::solve_multiple_zeros(Recursion<Symbol>& recursion) {
  const Field& field = code_->field;
  const Kernels<Element>& kernels = field.kernels();
  const std::size_t count = multiple_zeros_.size();
  const std::size_t width = count + 1;
  // The checks up to this degree are independent on so many positions.
  const int last = std::min(recursion.degree(), static_cast<int>(count) + 2 * code_->genus - 1);
  recursion.checks().syndromes(std::span<const Entry>(error_), last, row_.data());

  // Row k of the system has its pivot in column k, or is 0. The equation at hand comes last.
  system_.assign(width * width, 0);
  powers_.resize(gamma_ * count);
  Element* equation = &system_[count * width];
  std::size_t rank = 0;
  for (int degree = 0; degree <= last && rank < count; ++degree) {
    if (!code_->checks.has_degree(degree)) continue;
    const int c = degree % gamma_;
    for (std::size_t k = 0; k < count; ++k) {
      Element& value = powers_[c * count + k];
      const std::uint32_t position = multiple_zeros_[k];
      value = degree == code_->checks.degrees[c]
                  ? code_->checks.values(c, position)
                  : field.multiply(value, code_->xi.values[position]);
      equation[k] = value;
    }
    equation[count] = field.subtract(recursion.syndromes()[degree], row_[degree]);
    for (std::size_t k = 0; k < count; ++k) {
      if (equation[k] == 0) continue;
      Element* pivot = &system_[k * width + k];
      if (*pivot == 0) {
        std::copy_n(equation + k, width - k, pivot);
        ++rank;
        break;
      }
      kernels.add_multiple(equation + k, field.negate(field.divide(equation[k], *pivot)), pivot,
                           width - k);
    }
  }
  if (rank < count) return false;

  for (std::size_t k = count; k-- > 0;) {
    const Element* pivot = &system_[k * width + k];
    const Element rest = kernels.dot(pivot + 1, equation + k + 1, count - k - 1);
    equation[k] = field.divide(field.subtract(pivot[count - k], rest), *pivot);
    if (equation[k] != 0) error_.push_back({multiple_zeros_[k], equation[k]});
  }
  return true;
}

template <class Symbol>
bool ErrorFinder<Symbol>::find(Recursion<Symbol>& recursion, int known) {
  const LocatorView<Symbol> locator = recursion.locator(recursion.least_class());
  find_zeros(locator);
  // The rank of the table is at most the weight of the error.
  if (std::ssize(zeros_) < recursion.rank()) return false;
  evaluate_on_fibres(recursion, locator);
  error_.clear();
  multiple_zeros_.clear();
  for (std::size_t first = 0; first < zeros_.size(); first += zeros_in_batch) {
    apply_forney({&zeros_[first], std::min(zeros_in_batch, zeros_.size() - first)});
  }
  if (!multiple_zeros_.empty() && !solve_multiple_zeros(recursion)) return false;
  recursion.checks().syndromes(std::span<const Entry>(error_), known, row_.data());
  return std::equal(row_.begin(), row_.begin() + std::max(known + 1, 0), recursion.syndromes());
}

template class ErrorFinder<std::uint8_t>;
template class ErrorFinder<Element>;

}  // namespace keyvote
