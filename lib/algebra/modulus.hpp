#pragma once

#include <cstdint>
#include <vector>

// The polynomials over GF(p) that define fields: constant term first.
namespace keyvote {

struct PrimePower {
  std::uint32_t prime = 0;
  int exponent = 0;
};

/// InputError unless `order` is a prime power up to `max_field_order`.
PrimePower split_field_order(std::uint32_t order);

/// For a prime field it is a - (the least primitive root).
std::vector<std::uint32_t> conway_polynomial(PrimePower order);

/// The order of GF(p)[a]/(modulus). InputError unless that is a field within the limit and the
/// modulus is monic.
std::uint32_t checked_field_order(std::uint32_t characteristic,
                                  const std::vector<std::uint32_t>& modulus);

}  // namespace keyvote
