#include "decoding/alphabet.hpp"

#include <algorithm>

#include "code/borrowed.hpp"

namespace keyvote {
namespace {

constexpr int outside_alphabet = -1;

/// The symbol that each element of the parent's field stands for.
std::vector<int> preimages(const BuiltCode& code) {
  std::vector<int> symbols(code.parent.field.order(), outside_alphabet);
  for (int symbol = 0; symbol < std::ssize(code.embedding); ++symbol) {
    symbols[code.embedding[symbol]] = symbol;
  }
  return symbols;
}

void embed(const BuiltCode& code, const Word& word, Word& image) {
  image = word;
  for (Element& symbol : image.symbols) symbol = code.embedding[symbol];
}

class AlphabetDecoder final : public WordDecoder {
 public:
  AlphabetDecoder(std::shared_ptr<const BuiltCode> code, std::unique_ptr<WordDecoder> decoder)
      : code_(std::move(code)), decoder_(std::move(decoder)), preimages_(preimages(*code_)) {}

  int radius() const override { return decoder_->radius(); }
  int rounds() const override { return decoder_->rounds(); }
  std::unique_ptr<WordDecoder> clone() const override {
    return std::make_unique<AlphabetDecoder>(code_, decoder_->clone());
  }

  bool decode(const Word& received, std::span<Element> codeword) override {
    embed(*code_, received, image_);
    if (!decoder_->decode(image_, codeword)) return false;
    for (Element& symbol : codeword) {
      if (preimages_[symbol] == outside_alphabet) return false;
      symbol = static_cast<Element>(preimages_[symbol]);
    }
    return true;
  }

 private:
  std::shared_ptr<const BuiltCode> code_;
  std::unique_ptr<WordDecoder> decoder_;
  std::vector<int> preimages_;
  Word image_;
};

class AlphabetTracer final : public Tracer {
 public:
  AlphabetTracer(std::shared_ptr<const BuiltCode> code, std::unique_ptr<Tracer> tracer)
      : code_(std::move(code)), tracer_(std::move(tracer)), preimages_(preimages(*code_)) {}

  VotingTrace trace(const Word& received, TraceDetail detail) override {
    Word image;
    embed(*code_, received, image);
    VotingTrace trace = tracer_->trace(image, detail);
    if (trace.error && !gives_codeword(trace.received.symbols, *trace.error)) {
      trace.stop.reset();
      trace.error.reset();
    }
    return trace;
  }

 private:
  bool gives_codeword(Vector word, const Vector& error) const {
    for (std::size_t j = 0; j < word.size(); ++j) {
      word[j] = code_->parent.field.subtract(word[j], error[j]);
    }
    if (code_->borrowed) word.push_back(Extension(*code_).symbol(word));
    return std::ranges::none_of(word, [&](Element u) { return preimages_[u] == outside_alphabet; });
  }

  std::shared_ptr<const BuiltCode> code_;
  std::unique_ptr<Tracer> tracer_;
  std::vector<int> preimages_;
};

}  // namespace

std::unique_ptr<WordDecoder> restrict_to_alphabet(const std::shared_ptr<const BuiltCode>& code,
                                                  std::unique_ptr<WordDecoder> decoder) {
  if (code->alphabet == code->parent.field) return decoder;
  return std::make_unique<AlphabetDecoder>(code, std::move(decoder));
}

std::unique_ptr<Tracer> restrict_to_alphabet(const std::shared_ptr<const BuiltCode>& code,
                                             std::unique_ptr<Tracer> tracer) {
  if (code->alphabet == code->parent.field) return tracer;
  return std::make_unique<AlphabetTracer>(code, std::move(tracer));
}

Word to_parent(const BuiltCode& code, const Word& received) {
  Word image;
  embed(code, received, image);
  if (!code.borrowed) return image;
  Word punctured;
  Extension(code).puncture(image, punctured);
  return punctured;
}

}  // namespace keyvote
