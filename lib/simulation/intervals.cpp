#include "simulation/intervals.hpp"

#include <algorithm>
#include <boost/math/special_functions/beta.hpp>

namespace keyvote {
namespace {

Rate binomial_rate(double rate, double trials) {
  if (trials == 0) return {};
  constexpr double tail = (1 - confidence_level) / 2;
  const double events = rate * trials;
  const double others = trials - events;
  return {rate, events > 0 ? boost::math::ibeta_inv(events, others + 1, tail) : 0,
          others > 0 ? boost::math::ibetac_inv(events + 1, others, tail) : 1};
}

}  // namespace

Rate frame_error_rate(const Counts& counts) {
  const auto frames = static_cast<double>(counts.frames);
  return binomial_rate(static_cast<double>(counts.frame_errors()) / frames, frames);
}

Rate symbol_error_rate(const Counts& counts, int length) {
  const auto frames = static_cast<double>(counts.frames);
  const double rate = static_cast<double>(counts.symbol_errors) / frames / length;
  const double square = static_cast<double>(counts.symbol_error_squares) / frames / length / length;
  // Between one symbol a frame, which is safe where nothing is known, and all of them.
  double independent = 1;
  if (counts.frames > 1 && rate > 0 && rate < 1) {
    const double variance = std::max(square - rate * rate, rate * (1 - rate) / length);
    independent = std::max(1.0, rate * (1 - rate) / variance);
  }
  return binomial_rate(rate, frames * independent);
}

}  // namespace keyvote
