#include "decoding/borrowing.hpp"

#include <algorithm>

#include "code/borrowed.hpp"
#include "code/parameters.hpp"
#include "decoding/fast/fast_decoder.hpp"
#include "decoding/fast/fast_tracer.hpp"

namespace keyvote {
namespace {

Goal trusting(const Goal& goal) {
  return {goal.tables, goal.known + 1, goal.distance};
}

Goal doubting(const Goal& goal) {
  return {goal.tables, goal.known, std::max(goal.distance - 1, 1)};
}

/// The two words that the parent is asked to decode, and the way back from its answers.
class Trials {
 public:
  Trials(const BuiltCode& code, int distance)
      : field_(code.parent.field),
        extension_(code),
        distance_(distance),
        unit_(code.parent.length()) {
    const ParentCode& parent = code.parent;
    const auto partner = partner_degree(parent, parent.divisor_degree() + 1);
    if (!partner) return;
    const Matrix leader = basis_values(field_, parent.xi, parent.words, {*partner});
    const Element symbol = extension_.symbol(leader.row(0));
    if (symbol == 0) throw InputError("the borrowed position and the checks of the code disagree");
    field_.kernels().add_multiple(unit_.data(), field_.inverse(symbol), leader.row(0).data(),
                                  unit_.size());
  }

  bool can_trust(const Word& received) const {
    return !std::ranges::binary_search(received.erasures, extension_.index());
  }

  /// The parent's word; if the borrowed symbol is trusted, less the codeword that has it.
  const Word& word(const Word& received, bool trusted) {
    extension_.puncture(received, word_);
    shift_ = trusted ? received.symbols[extension_.index()] : 0;
    field_.kernels().add_multiple(word_.symbols.data(), field_.negate(shift_), unit_.data(),
                                  unit_.size());
    return word_;
  }

  /// From the answer for the last `word`. False if the codeword is too far away.
  bool complete(const Word& received, Vector& answer, std::span<Element> codeword) const {
    field_.kernels().add_multiple(answer.data(), shift_, unit_.data(), unit_.size());
    extension_.extend(answer, codeword);
    std::ptrdiff_t errors = 0;
    for (std::size_t j = 0; j < codeword.size(); ++j) errors += codeword[j] != received.symbols[j];
    for (const std::uint32_t j : received.erasures) errors -= codeword[j] != received.symbols[j];
    return 2 * errors + std::ssize(received.erasures) < distance_;
  }

  int distance() const { return distance_; }
  std::size_t parent_length() const { return unit_.size(); }

 private:
  Field field_;
  Extension extension_;
  int distance_;
  /// A word of the parent whose borrowed symbol is 1, or 0 if there is none.
  Vector unit_;
  Word word_;
  Element shift_ = 0;
};

class BorrowingDecoder final : public WordDecoder {
 public:
  BorrowingDecoder(Trials trials, std::unique_ptr<WordDecoder> trusting,
                   std::unique_ptr<WordDecoder> doubting)
      : trials_(std::move(trials)),
        trusting_(std::move(trusting)),
        doubting_(std::move(doubting)),
        answer_(trials_.parent_length()) {}

  int radius() const override { return (trials_.distance() - 1) / 2; }
  int rounds() const override { return rounds_; }
  std::unique_ptr<WordDecoder> clone() const override {
    return std::make_unique<BorrowingDecoder>(trials_, trusting_->clone(), doubting_->clone());
  }

  bool decode(const Word& received, std::span<Element> codeword) override {
    rounds_ = 0;
    const auto attempt = [&](WordDecoder& decoder, bool trusted) {
      const bool decoded = decoder.decode(trials_.word(received, trusted), answer_);
      rounds_ += decoder.rounds();
      return decoded && trials_.complete(received, answer_, codeword);
    };
    return (trials_.can_trust(received) && attempt(*trusting_, true)) || attempt(*doubting_, false);
  }

 private:
  Trials trials_;
  std::unique_ptr<WordDecoder> trusting_;
  std::unique_ptr<WordDecoder> doubting_;
  Vector answer_;
  int rounds_ = 0;
};

class BorrowingTracer final : public Tracer {
 public:
  BorrowingTracer(const std::shared_ptr<const BuiltCode>& code, const Goal& goal,
                  Algorithm algorithm)
      : field_(code->parent.field),
        trials_(*code, goal.distance),
        trusting_(make_fast_tracer({code, &code->parent}, trusting(goal), Algorithm::order)),
        doubting_(make_fast_tracer({code, &code->parent}, doubting(goal), Algorithm::order)),
        algorithm_(algorithm) {}

  VotingTrace trace(const Word& received, TraceDetail detail) override {
    if (trials_.can_trust(received)) {
      VotingTrace trace = attempt(*trusting_, received, true, detail);
      if (trace.error) return trace;
    }
    return attempt(*doubting_, received, false, detail);
  }

 private:
  VotingTrace attempt(Tracer& tracer, const Word& received, bool trusted, TraceDetail detail) {
    VotingTrace trace = tracer.trace(trials_.word(received, trusted), detail);
    trace.algorithm = algorithm_;
    if (!trace.error) return trace;
    Vector answer = trace.received.symbols;
    field_.kernels().add_multiple(answer.data(), field_.negate(1), trace.error->data(),
                                  answer.size());
    Vector codeword(received.symbols.size());
    if (!trials_.complete(received, answer, codeword)) {
      trace.stop.reset();
      trace.error.reset();
    }
    trace.received = trials_.word(received, false);
    return trace;
  }

  Field field_;
  Trials trials_;
  std::unique_ptr<Tracer> trusting_;
  std::unique_ptr<Tracer> doubting_;
  Algorithm algorithm_;
};

}  // namespace

std::unique_ptr<WordDecoder> make_borrowing_decoder(const std::shared_ptr<const BuiltCode>& code,
                                                    const Goal& goal) {
  const ParentPointer parent(code, &code->parent);
  return std::make_unique<BorrowingDecoder>(Trials(*code, goal.distance),
                                            make_fast_decoder(parent, trusting(goal)),
                                            make_fast_decoder(parent, doubting(goal)));
}

std::unique_ptr<Tracer> make_borrowing_tracer(const std::shared_ptr<const BuiltCode>& code,
                                              const Goal& goal, Algorithm algorithm) {
  return std::make_unique<BorrowingTracer>(code, goal, algorithm);
}

}  // namespace keyvote
