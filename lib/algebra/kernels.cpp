#include "algebra/kernels.hpp"

namespace keyvote {
namespace {

template <class Symbol>
class PlainKernels final : public Kernels<Symbol> {
 public:
  explicit PlainKernels(Field field) : field_(std::move(field)) {}

  void combine(Symbol* out, const Symbol* y, Element c, const Symbol* x,
               std::size_t size) const override {
    for (std::size_t i = 0; i < size; ++i) {
      out[i] = field_.add(y[i], field_.multiply(c, x[i]));
    }
  }
  void scale(Symbol* y, Element c, std::size_t size) const override {
    for (std::size_t i = 0; i < size; ++i) {
      y[i] = field_.multiply(c, y[i]);
    }
  }
  void add_product(Symbol* y, const Symbol* u, const Symbol* v, std::size_t size) const override {
    for (std::size_t i = 0; i < size; ++i) {
      y[i] = field_.add(y[i], field_.multiply(u[i], v[i]));
    }
  }
  void add_combination(Symbol* y, const Symbol* coefficients, std::size_t count, const Symbol* rows,
                       std::size_t stride, std::size_t size) const override {
    for (std::size_t k = 0; k < count; ++k) {
      if (coefficients[k] != 0) {
        combine(y, y, coefficients[k], rows + k * stride, size);
      }
    }
  }
  Element dot(const Symbol* u, const Symbol* v, std::size_t size) const override {
    Element sum = 0;
    for (std::size_t i = 0; i < size; ++i) {
      sum = field_.add(sum, field_.multiply(u[i], v[i]));
    }
    return sum;
  }

 private:
  Field field_;
};

}  // namespace

VectorPath best_vector_path() {
  return VectorPath::portable;
}

std::string_view vector_path(VectorPath /*path*/) {
  return "portable";
}

template <class Symbol>
std::unique_ptr<const Kernels<Symbol>> make_kernels(const Field& field, VectorPath /*path*/) {
  return std::make_unique<PlainKernels<Symbol>>(field);
}

template std::unique_ptr<const Kernels<std::uint8_t>> make_kernels(const Field&, VectorPath);
template std::unique_ptr<const Kernels<Element>> make_kernels(const Field&, VectorPath);

}  // namespace keyvote
