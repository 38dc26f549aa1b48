#include "algebra/series.hpp"

#include <algorithm>

#include "algebra/kernels.hpp"

namespace keyvote {

Vector multiply_series(const Field& field, std::span<const Element> u, std::span<const Element> v,
                       std::size_t precision) {
  const auto& kernels = field.kernels();
  Vector product(precision);
  for (std::size_t i = 0; i < std::min(u.size(), precision); ++i) {
    if (u[i] != 0) {
      kernels.add_multiple(&product[i], u[i], v.data(), std::min(v.size(), precision - i));
    }
  }
  return product;
}

Vector divide_series(const Field& field, std::span<const Element> u, std::span<const Element> v,
                     std::size_t precision) {
  const auto& kernels = field.kernels();
  Vector quotient(precision);
  std::copy_n(u.begin(), std::min(u.size(), precision), quotient.begin());
  for (std::size_t i = 0; i < precision; ++i) {
    if (quotient[i] != 0) {
      quotient[i] = field.divide(quotient[i], v[0]);
      kernels.add_multiple(quotient.data() + i + 1, field.negate(quotient[i]), v.data() + 1,
                           std::min(v.size(), precision - i) - 1);
    }
  }
  return quotient;
}

}  // namespace keyvote
