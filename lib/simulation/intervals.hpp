#pragma once

#include "simulation/counts.hpp"

namespace keyvote {

inline constexpr double confidence_level = 0.95;

struct Rate {
  double value = 0;
  double low = 0;
  double high = 1;
};

/// With Clopper and Pearson's interval.
Rate frame_error_rate(const Counts& counts);
/// Wrong symbols come in clumps, a frame at a time. So the same interval is taken for as many
/// independent symbols as would give the variance that was seen, after Korn and Graubard.
Rate symbol_error_rate(const Counts& counts, int length);

}  // namespace keyvote
