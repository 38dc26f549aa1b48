#pragma once

#include <cstddef>
#include <span>

#include "algebra/field.hpp"

// Power series, constant term first. Terms past the end of an operand count as 0.
namespace keyvote {

Vector multiply_series(const Field& field, std::span<const Element> u, std::span<const Element> v,
                       std::size_t precision);
/// u/v, where v[0] is not 0.
Vector divide_series(const Field& field, std::span<const Element> u, std::span<const Element> v,
                     std::size_t precision);

}  // namespace keyvote
