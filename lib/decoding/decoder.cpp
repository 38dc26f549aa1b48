#include "decoding/decoder.hpp"

#include <fmt/core.h>

#include <array>

#include "code/parameters.hpp"
#include "decoding/alphabet.hpp"
#include "decoding/borrowing.hpp"
#include "decoding/fast/fast_decoder.hpp"
#include "decoding/fast/fast_tracer.hpp"

namespace keyvote {
namespace {

constexpr std::array<std::string_view, 5> algorithm_names{"key-equation", "voting", "feng-rao",
                                                          "order", "auto"};

/// Resolves `auto`, and refuses what the engines would not refuse themselves.
Algorithm choose_algorithm(const BuiltCode& code, Algorithm algorithm, bool literal) {
  if (algorithm == Algorithm::automatic) algorithm = literal ? Algorithm::voting : Algorithm::order;
  if (literal && algorithm == Algorithm::order) {
    throw InputError(
        "--literal runs the paper's algorithms, key-equation and voting; order is not one of them");
  }
  const bool on_engine =
      !literal && (algorithm == Algorithm::voting || algorithm == Algorithm::order);
  if (code.borrowed && !on_engine) {
    throw InputError(fmt::format(
        "{}{} needs a place P_inf outside D, and no field of up to {} elements has a rational one; "
        "--decoder order and --decoder voting work without",
        to_string(algorithm), literal ? " with --literal" : "", max_field_order));
  }
  if (const auto hypothesis = failed_hypothesis(code.parent);
      hypothesis && algorithm == Algorithm::voting) {
    throw InputError(
        fmt::format("voting needs {}; --decoder order decodes this code", *hypothesis));
  }
  return algorithm;
}

Goal engine_goal(const BuiltCode& code, Algorithm algorithm) {
  const Parameters bounds = parameters(code);
  const int known = code.parent.divisor_degree();
  if (algorithm == Algorithm::voting) return {0, known, bounds.designed_distance};
  return {static_cast<int>(code.parent.voting.size()) - 1, known, bounds.order_bound};
}

bool key_equation_runs_on_engine(const ParentCode& code) {
  return code.key_equation_shares_locators && code.designed_distance() > 0 &&
         code.key_equation_degree < code.designed_distance();
}

std::unique_ptr<WordDecoder> make_field_decoder(const std::shared_ptr<const BuiltCode>& code,
                                                Algorithm algorithm, bool literal) {
  const ParentPointer parent(code, &code->parent);
  if (algorithm == Algorithm::feng_rao) return make_feng_rao_decoder(parent);
  if (literal) return make_literal_decoder(parent, algorithm);
  if (algorithm == Algorithm::key_equation) {
    return key_equation_runs_on_engine(*parent) ? make_fast_key_equation(parent)
                                                : make_literal_decoder(parent, algorithm);
  }
  const Goal goal = engine_goal(*code, algorithm);
  return code->borrowed ? make_borrowing_decoder(code, goal) : make_fast_decoder(parent, goal);
}

std::unique_ptr<Tracer> make_field_tracer(const std::shared_ptr<const BuiltCode>& code,
                                          Algorithm algorithm, bool literal) {
  const ParentPointer parent(code, &code->parent);
  if (algorithm == Algorithm::feng_rao) throw InputError("feng-rao has a trace of its own");
  if (literal || algorithm == Algorithm::key_equation)
    return make_literal_tracer(parent, algorithm);
  const Goal goal = engine_goal(*code, algorithm);
  return code->borrowed ? make_borrowing_tracer(code, goal, algorithm)
                        : make_fast_tracer(parent, goal, algorithm);
}

}  // namespace

Algorithm parse_algorithm(std::string_view name) {
  std::string known;
  for (std::size_t i = 0; i < algorithm_names.size(); ++i) {
    if (algorithm_names.at(i) == name) return static_cast<Algorithm>(i);
    known.append(i == 0 ? "" : ", ").append(algorithm_names.at(i));
  }
  throw InputError(fmt::format("expected a decoder ({}), got '{}'", known, name));
}

std::string_view to_string(Algorithm algorithm) {
  return algorithm_names.at(static_cast<std::size_t>(algorithm));
}

std::unique_ptr<WordDecoder> make_decoder(const std::shared_ptr<const BuiltCode>& code,
                                          Algorithm algorithm, bool literal) {
  algorithm = choose_algorithm(*code, algorithm, literal);
  return restrict_to_alphabet(code, make_field_decoder(code, algorithm, literal));
}

std::unique_ptr<Tracer> make_tracer(const std::shared_ptr<const BuiltCode>& code,
                                    Algorithm algorithm, bool literal) {
  algorithm = choose_algorithm(*code, algorithm, literal);
  return restrict_to_alphabet(code, make_field_tracer(code, algorithm, literal));
}

}  // namespace keyvote
