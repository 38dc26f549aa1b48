#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "algebra/polynomial.hpp"

namespace keyvote::test {

/// A singular, absolutely irreducible curve, the same for the same arguments. Among them are curves
/// that are not monic or not separable in y, and singular points and tangents of higher degree.
Polynomial random_curve(const Field& field, std::uint64_t seed, int max_degree = 8);

/// The lines `field`, `modulus` and `curve` of a description.
std::string curve_description(const Field& field, const Polynomial& equation);

struct RandomCodeShape {
  int min_genus = 0;
  int max_genus = 6;
  int max_length = 40;
  /// G is a multiple of P_inf. Otherwise it has several places, negative parts and places of
  /// higher degree, and about every other description has an F0, which may meet D.
  bool one_point = false;
};

/// A description with P_inf and a list D, on `equation`, with 2g - 2 < deg G < n and t >= 1. None
/// if the genus is out of range or there are too few rational places. It has no table, so more keys
/// can be appended.
std::optional<std::string> random_code_on(const Field& field, const Polynomial& equation,
                                          std::uint64_t seed, const RandomCodeShape& shape = {});

/// The same on the first random curve that allows it. Small fields allow only a small genus.
std::string random_code(const Field& field, std::uint64_t seed, const RandomCodeShape& shape = {});

}  // namespace keyvote::test
