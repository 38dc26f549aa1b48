#include <fmt/core.h>

#include <algorithm>
#include <limits>
#include <numeric>

#include "code/parameters.hpp"
#include "decoding/literal/word_space.hpp"
#include "report/round_account.hpp"
#include "report/trace_report.hpp"

namespace keyvote {
namespace {

constexpr std::size_t rounds_in_a_summary = 4;

/// The winner's votes less all others.
int winning_margin(const Round& round) {
  if (round.codes_equal) {
    return std::numeric_limits<int>::max();
  }
  const std::size_t winner = round.cosets.empty() ? 0 : round.cosets.front().voters.size();
  return static_cast<int>(2 * winner) - static_cast<int>(round.candidates.size());
}

/// The places of the rounds in the trace, the closest vote first.
std::vector<std::size_t> by_closeness(const std::vector<Round>& rounds) {
  std::vector<std::size_t> places(rounds.size());
  std::iota(places.begin(), places.end(), 0);
  std::ranges::stable_sort(places, {}, [&rounds](std::size_t place) {
    return std::pair(rounds[place].cosets.size() < 2, winning_margin(rounds[place]));
  });
  return places;
}

std::string field_phrase(const Field& field, Extent extent) {
  std::string phrase = fmt::format("$GF({})$", field.order());
  if (field.degree() == 1 || extent == Extent::screen) {
    return phrase;
  }
  Polynomial modulus;
  for (int power = 0; power <= field.degree(); ++power) {
    if (field.modulus()[power] != 0) {
      modulus[{power, 0}] = field.modulus()[power];
    }
  }
  std::string equation = to_string(Field(field.characteristic()), modulus);
  std::ranges::replace(equation, 'x', 'a');
  return fmt::format("{}, where ${} = 0$", phrase, equation);
}

class TraceTeller {
 public:
  TraceTeller(const BuiltCode& code, const VotingTrace& trace, const TraceStyle& style)
      : code_(code), parent_(code.parent), trace_(trace), style_(style), printer_(parent_, style) {}

  Account tell() {
    tell_code();
    tell_divisors();
    account_.sentence(fmt::format("$y = {}$", printer_.word(trace_.received)));
    tell_rounds();
    RoundTeller teller(account_, parent_, trace_, style_);
    if (trace_.alone) {
      teller.tell_key_equation_alone(*trace_.alone);
    } else if (trace_.stop) {
      teller.tell_stop(*trace_.stop);
    }
    tell_result();
    return std::move(account_);
  }

 private:
  void tell_code() {
    const Parameters figures = parameters(code_);
    const bool order = trace_.algorithm == Algorithm::order;
    account_.sentence(
        fmt::format("{} on the $[{}, {}, >= {}]$ code over {}, with $g = {}$ and {}.",
                    order          ? "Voting to the order bound"
                    : trace_.alone ? "$K_G(F)$"
                                   : "$D_G(F_0)$",
                    figures.length, figures.dimension,
                    order ? figures.order_bound : std::max(figures.designed_distance, 1),
                    field_phrase(code_.alphabet, style_.extent), figures.genus,
                    order ? fmt::format("radius {}", figures.radius)
                          : fmt::format("$t = {}$", figures.designed_radius)));
    if (style_.extent != Extent::screen) {
      account_.sentence(
          fmt::format("The curve is ${} = 0$.", to_string(parent_.field, parent_.curve)));
    }
    if (code_.kind == CodeKind::evaluation) {
      account_.sentence(
          "This evaluation code is decoded as the differential code of the $G$ below.");
    }
    if (!(parent_.field == code_.alphabet)) {
      account_.sentence(
          fmt::format("The decoder works over {}; the symbols here lie in that field.",
                      field_phrase(parent_.field, style_.extent)));
    }
    if (code_.borrowed) {
      account_.sentence(
          fmt::format("Position {} serves as $P_inf$, and the words below leave it out.",
                      code_.borrowed->index + 1));
    }
  }

  std::string divisor_phrase(std::string_view name, const std::string& text, int degree) const {
    if (style_.extent != Extent::full && text.size() > 60) {
      return fmt::format("$deg {} = {}$", name, degree);
    }
    return fmt::format("${} = ${}", name, verbatim(text));
  }

  void tell_divisors() {
    const Module& locators = parent_.voting.at(trace_.tables).locators;
    account_.sentence(fmt::format(
        "Here {}, {} and {}.",
        divisor_phrase("G", parent_.checks.divisor, parent_.divisor_degree()),
        trace_.alone
            ? divisor_phrase("F", parent_.key_equation_divisor, parent_.key_equation_degree)
            : divisor_phrase("F_0", locators.divisor, locators.divisor_degree),
        "$P_inf = $" + verbatim(parent_.extra_place)));
    if (style_.extent != Extent::screen && trace_.algorithm != Algorithm::order) {
      account_.sentence(fmt::format(
          "The key equations have $eta = {}$, {} and $G^* = {}$.", parent_.differential,
          divisor_phrase("K", parent_.canonical_divisor, 2 * parent_.genus - 2),
          shifted_divisor("G", literal::empty_divisor_degree(parent_) - parent_.divisor_degree())));
    }
  }

  void tell_rounds() {
    const std::vector<Round>& rounds = trace_.rounds;
    std::vector<std::size_t> shown = by_closeness(rounds);
    const std::size_t closest = shown.empty() ? 0 : shown.front();
    if (style_.extent != Extent::full && shown.size() > rounds_in_a_summary) {
      shown.resize(rounds_in_a_summary);
      account_.sentence(
          fmt::format("These are the {} closest of {} rounds; the full trace has all.",
                      shown.size(), rounds.size()));
    }
    std::ranges::sort(shown);
    RoundTeller teller(account_, parent_, trace_, style_);
    for (const std::size_t place : shown) {
      if (style_.extent == Extent::full ||
          (style_.extent == Extent::worked_example && place == closest)) {
        teller.work_out(rounds[place]);
      } else {
        teller.summarise(rounds[place]);
      }
    }
  }

  void tell_result() {
    const std::optional<Vector> codeword = corrected_word(parent_.field, trace_);
    if (!codeword || !trace_.error) {
      account_.sentence("FAIL: no codeword lies within the radius of this decoder.");
      return;
    }
    std::vector<int> positions;
    for (int j = 0; j < parent_.length(); ++j) {
      if ((*trace_.error)[j] != 0 &&
          !std::ranges::binary_search(trace_.received.erasures, static_cast<std::uint32_t>(j))) {
        positions.push_back(j + 1);
      }
    }
    const std::size_t erasures = trace_.received.erasures.size();
    account_.sentence(fmt::format(
        "The error has weight {}{}{}.", positions.size(),
        erasures == 0 ? "" : " outside the erasures",
        positions.empty() ? "" : fmt::format(", at the positions ${}$", printer_.set(positions))));
    account_.item(fmt::format("$e = {}$", printer_.word({*trace_.error})));
    account_.item(fmt::format("$y - e = {}$", printer_.word({*codeword})));
  }

  const BuiltCode& code_;
  const ParentCode& parent_;
  const VotingTrace& trace_;
  TraceStyle style_;
  TracePrinter printer_;
  Account account_;
};

}  // namespace

Account trace_account(const BuiltCode& code, const VotingTrace& trace, const TraceStyle& style) {
  return TraceTeller(code, trace, style).tell();
}

}  // namespace keyvote
