#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "algebra/field.hpp"

// All that we take from FLINT, whose headers and macros stay behind this one.
namespace keyvote::flint {

bool is_prime(std::uint32_t number);
std::uint32_t least_primitive_root(std::uint32_t prime);
std::vector<std::uint32_t> conway_polynomial(std::uint32_t prime, int degree);
bool is_irreducible(std::uint32_t prime, const std::vector<std::uint32_t>& polynomial);
/// The monic irreducible factors with their multiplicities, in no particular order.
std::vector<std::pair<Vector, int>> factor(const Field& field, const Vector& nonconstant);

}  // namespace keyvote::flint
