#pragma once

#include <memory>
#include <span>
#include <vector>

#include "code/fibres.hpp"
#include "code/module.hpp"

namespace keyvote {

/// A symbol that is not 0 in an otherwise empty word.
struct Entry {
  std::uint32_t position = 0;
  Element value = 0;
};

/// The values of a function of a module at the positions, and the transpose of that map: the
/// syndromes of a word. Each takes gamma*n products and one for each degree and fibre.
/// A transform is for one thread; copies share their tables.
template <class Symbol>
class Transform {
 public:
  /// For degrees up to `max_degree`.
  Transform(const Field& field, const Shift& xi, const Module& module, int max_degree);

  const Fibres<Symbol>& fibres() const { return tables_->fibres; }

  /// The values, as sheets, of the function whose coordinate at degree d is coordinates[d*step].
  /// They last until the next call.
  const Symbol* evaluate(const Symbol* coordinates, int degree, std::ptrdiff_t step = 1);
  /// After `evaluate`: the polynomial in xi that multiplies a generator, at each fibre.
  const Symbol* on_fibres(int generator) const { return &on_fibres_[generator * fibres().width()]; }

  /// syndromes[d] = S_word(the basis function of degree d), and 0 at a gap, for d up to `degree`.
  void syndromes(std::span<const Element> word, int degree, Symbol* syndromes);
  void syndromes(std::span<const Entry> word, int degree, Symbol* syndromes);

 private:
  struct Tables {
    Field field;
    std::vector<int> degrees;
    Fibres<Symbol> fibres;
    std::vector<Symbol> values_by_generator;
    std::vector<Symbol> values_by_position;
  };

  static std::shared_ptr<const Tables> make_tables(const Field& field, const Shift& xi,
                                                   const Module& module, int max_degree);
  /// Turns the sums of word times generator over each fibre into syndromes.
  void finish_syndromes(int degree, Symbol* syndromes);

  std::shared_ptr<const Tables> tables_;
  const Kernels<Symbol>* kernels_;
  int gamma_;
  std::vector<Symbol> sheets_;
  std::vector<Symbol> on_fibres_;
  std::vector<Symbol> polynomial_;
  std::vector<Symbol> scratch_;
};

extern template class Transform<std::uint8_t>;
extern template class Transform<Element>;

}  // namespace keyvote
