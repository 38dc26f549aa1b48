#include "simulation/intervals.hpp"

#include <boost/test/unit_test.hpp>
#include <cmath>

#include "algebra/random.hpp"

using namespace keyvote;

BOOST_AUTO_TEST_SUITE(intervals_test)

double chance_of_at_most(int events, int trials, double rate) {
  double term = std::pow(1 - rate, trials);
  double sum = term;
  for (int k = 0; k < events; ++k) {
    term *= rate / (1 - rate) * (trials - k) / (k + 1);
    sum += term;
  }
  return sum;
}

BOOST_AUTO_TEST_CASE(each_end_leaves_a_fortieth_of_the_binomial_beyond_what_was_seen) {
  for (const int errors : {0, 1, 7, 39}) {
    const Rate rate = frame_error_rate({40, static_cast<std::uint64_t>(errors)});
    BOOST_TEST(std::abs(chance_of_at_most(errors, 40, rate.high) - 0.025) < 1e-9);
    BOOST_TEST((errors == 0
                    ? rate.low == 0
                    : std::abs(chance_of_at_most(errors - 1, 40, rate.low) - 0.975) < 1e-9));
  }
  BOOST_TEST(frame_error_rate({40, 30, 10}).high == 1);
}

BOOST_AUTO_TEST_CASE(the_longest_runs_have_intervals_too) {
  constexpr std::uint64_t frames = 1'000'000'000'000'000;
  BOOST_TEST(std::abs(frame_error_rate({frames}).high * 1e15 - std::log(40)) < 1e-6);
  const Rate half = frame_error_rate({frames, frames / 2});
  BOOST_TEST(std::abs((half.high - 0.5) * std::sqrt(4e15) - 1.96) < 0.01);
}

BOOST_AUTO_TEST_CASE(symbol_intervals_cover_a_rate_whose_errors_come_in_clumps) {
  Random random(1);
  int covered = 0;
  double width = 0;
  for (int trial = 0; trial < 400; ++trial) {
    Counts counts{500};
    for (std::uint64_t frame = 0; frame < counts.frames; ++frame) {
      const std::uint64_t wrong = random.below(20) == 0 ? 15 + random.below(11) : 0;
      counts.symbol_errors += wrong;
      counts.symbol_error_squares += wrong * wrong;
    }
    const Rate rate = symbol_error_rate(counts, 100);
    covered += rate.low <= 0.01 && 0.01 <= rate.high ? 1 : 0;
    width = std::max(width, rate.high - rate.low);
  }
  BOOST_TEST(covered >= 370);
  BOOST_TEST(width < 0.012);
}

BOOST_AUTO_TEST_SUITE_END()
