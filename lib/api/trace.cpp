#include <variant>

#include "api/access.hpp"
#include "decoding/feng_rao/feng_rao.hpp"
#include "report/feng_rao_report.hpp"
#include "report/trace_report.hpp"
#include "report/viewer.hpp"

namespace keyvote {
namespace {

using AnySteps = std::variant<VotingTrace, FengRaoTrace>;

AnySteps run_traced(const std::shared_ptr<const BuiltCode>& code, const Word& word,
                    Algorithm algorithm, Method method) {
  if (algorithm == Algorithm::feng_rao) {
    return FengRaoTracer(code).trace(word);
  }
  return make_tracer(code, algorithm, method == Method::literal)->trace(word, TraceDetail::full);
}

}  // namespace

struct Trace::State {
  Account account(Extent extent) const {
    return std::visit(
        [&](const auto& trace) {
          return trace_account(*code, trace, {SymbolStyle::power, extent});
        },
        steps);
  }

  std::shared_ptr<const BuiltCode> code;
  /// Over the alphabet, whereas the steps are over the parent's field.
  std::optional<Vector> codeword;
  AnySteps steps;
};

Trace::Trace(const Code& code, const Received& word, std::string_view decoder, Method method) {
  const auto& built = ApiAccess::built(code);
  state_ = std::make_shared<State>(
      State{built, Decoder(code, decoder, method).decode(word),
            run_traced(built, checked_word(*built, word), parse_algorithm(decoder), method)});
}

const std::optional<Vector>& Trace::codeword() const {
  return state_->codeword;
}

std::string Trace::text(bool full) const {
  return to_text(state_->account(full ? Extent::full : Extent::screen));
}

std::string Trace::json() const {
  return std::visit(
      [&](const auto& trace) { return trace_json(*state_->code, trace, SymbolStyle::integer); },
      state_->steps);
}

std::string Trace::html() const {
  TracePage page(state_->code, "keyvote", SymbolStyle::power);
  std::visit([&](const auto& trace) { page.add(trace); }, state_->steps);
  return page.html();
}

std::string Trace::latex() const {
  return to_latex(state_->account(Extent::worked_example));
}

}  // namespace keyvote
