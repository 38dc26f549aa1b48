#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "algebra/kernels.hpp"

namespace keyvote {

/// The positions, grouped by the value of xi. A polynomial in xi takes one value on a whole fibre,
/// so it is evaluated once a fibre, which is up to gamma times less work than once a position.
///
/// Vectors of positions are stored as *sheets*: sheet s holds the s-th position of every fibre that
/// has one. The largest fibres come first, so each sheet lines up with a prefix of the fibres.
template <class Symbol>
class Fibres {
 public:
  struct Sheet {
    std::size_t offset = 0;
    std::size_t count = 0;
  };

  /// A run of sheets that are equally long with their padding.
  struct Band {
    std::size_t offset = 0;
    std::size_t width = 0;
    std::size_t sheets = 0;
  };

  /// For polynomials of at most `terms` terms.
  Fibres(const Field& field, const Vector& xi_values, std::size_t terms);

  /// The number of fibres, padded to whole blocks.
  std::size_t width() const { return width_; }
  /// The length of all sheets together, each padded to whole blocks.
  std::size_t slots() const { return positions_.size(); }
  const std::vector<Sheet>& sheets() const { return sheets_; }
  const std::vector<Band>& bands() const { return bands_; }
  std::uint32_t fibre(std::size_t position) const { return fibres_[position]; }
  std::uint32_t position(std::size_t slot) const { return positions_[slot]; }

  /// Leaves the padding as it is.
  void to_sheets(std::span<const Element> word, Symbol* sheets) const;
  void from_sheets(const Symbol* sheets, std::span<Element> word) const;

  /// values[x] = the polynomial at fibre x. `scratch` has `width()` symbols.
  void evaluate(const Symbol* coefficients, std::size_t terms, Symbol* values,
                Symbol* scratch) const;
  /// sums[k] = the sum of weights[x]*xi^k over the fibres, for k below whole_blocks(terms).
  /// Overwrites `weights`.
  void power_sums(Symbol* weights, std::size_t terms, Symbol* sums, Symbol* scratch) const;

 private:
  /// vector[x] *= xi^span_.
  void raise(Symbol* vector, Symbol* scratch) const;

  Field field_;
  const Kernels<Symbol>* kernels_;
  std::size_t count_ = 0;
  std::size_t width_ = 0;
  std::vector<Sheet> sheets_;
  std::vector<Band> bands_;
  std::vector<std::uint32_t> fibres_;
  std::vector<std::uint32_t> slots_;
  std::vector<std::uint32_t> positions_;
  /// The tables hold this many powers; longer polynomials go by Horner's rule in xi^span_.
  std::size_t span_ = 0;
  std::vector<Symbol> powers_by_exponent_;
  std::vector<Symbol> powers_by_fibre_;
};

extern template class Fibres<std::uint8_t>;
extern template class Fibres<Element>;

}  // namespace keyvote
