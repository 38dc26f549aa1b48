#include "analysis/distance/true_distance.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "analysis/distance/weights.hpp"
#include "base/progress.hpp"
#include "code/bounds.hpp"
#include "code/parameters.hpp"
#include "encoding/encoder.hpp"

namespace keyvote {
namespace {

void refuse_endless_weights(const BuiltCode& code, int dimension, const SearchLimits& limits) {
  constexpr double hour = 3600;
  constexpr double most_digits = 2e8;
  const int n = code.length();
  const std::uint32_t q = code.alphabet.order();
  const double seconds =
      1e-9 * weight_distribution_cost(code.alphabet, n, dimension) / limits.threads;
  // The estimate may be off by a small factor, so what might finish is tried.
  if (seconds > (limits.seconds ? 2 * *limits.seconds + 1 : hour) || seconds > 1e4 * hour) {
    throw InputError(fmt::format(
        "the weights cannot be found {}: the smaller of the code and its dual has {}^{} words{}",
        seconds > 1e4 * hour ? "in any time"
        : limits.seconds     ? fmt::format("in {} s", *limits.seconds)
                             : "in an hour",
        q, std::min(dimension, n - dimension),
        seconds > 1e4 * hour
            ? ""
            : fmt::format(", which take about {:.0f} s; allow more seconds, or more threads",
                          seconds)));
  }
  if (const double digits = std::log10(q) * dimension * n / 2; digits > most_digits) {
    throw InputError(
        fmt::format("the weights would have about {:.1e} digits, and the limit is {:.0e}", digits,
                    most_digits));
  }
}

Vector first_codeword(const std::shared_ptr<const BuiltCode>& code, int dimension) {
  if (code->generator) return {code->generator->row(0).begin(), code->generator->row(0).end()};
  Vector message(dimension);
  message.back() = 1;
  Vector codeword(code->length());
  make_encoder(code)->encode(message, codeword);
  return codeword;
}

void find_weights(const LinearCode& code, Bracket& bracket, int threads, DistanceInterval& result) {
  bracket.expect(bracket.spent() +
                 weight_distribution_cost(code.field, code.length(), code.dimension()));
  std::vector<std::string> weights;
  for (const mpz_class& count : weight_distribution(code, code.length(), bracket, threads)) {
    allow_interruption();
    weights.push_back(count.get_str());
  }
  result.weights = std::move(weights);
  int least = 1;
  while ((*result.weights)[least] == "0") ++least;
  bracket.raise(least);
}

}  // namespace

DistanceInterval true_distance(const std::shared_ptr<const BuiltCode>& code, bool with_weights,
                               const SearchLimits& limits) {
  constexpr int product_trials = 8;
  check_limits(limits);
  const Parameters figures = parameters(*code);
  if (figures.dimension == 0) {
    throw InputError("the code has dimension 0, so it has no nonzero word and no distance");
  }
  if (with_weights) refuse_endless_weights(*code, figures.dimension, limits);

  DistanceInterval result{.bound = distance_bound(*code), .is_too_large = !has_linear_code(*code)};
  if (with_weights) result.weights.emplace();
  Bracket bracket("d", code->length(), result.bound);
  bracket.offer(first_codeword(code, figures.dimension));
  if (bracket.upper() > code->length()) throw InputError("the code's generator matrix has a row 0");
  const auto is_done = [&] {
    return bracket.is_closed() && (!with_weights || !result.weights->empty());
  };
  run_within(limits, bracket, is_done, [&] {
    const Products products(*code);
    for (int trial = 0; trial < product_trials * (result.is_too_large ? 16 : 1); ++trial) {
      Random random(0, trial);
      products.offer(bracket, random);
    }
    if (result.is_too_large) return;
    const LinearCode linear = linear_code(*code);
    if (with_weights) find_weights(linear, bracket, limits.threads, result);
    close_bracket(linear, &products, bracket, limits.threads);
  });

  result.lower = bracket.lower();
  result.upper = bracket.upper();
  result.word = bracket.word();
  lead_with_one(code->alphabet, result.word);
  return result;
}

}  // namespace keyvote
