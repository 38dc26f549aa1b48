#include "keyvote/decoder.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <atomic>
#include <future>
#include <thread>

#include "api/access.hpp"

namespace keyvote {
namespace {

/// The work on one batch, which its threads take word by word.
class BatchJob {
 public:
  BatchJob(std::span<const Element> words, std::span<const std::uint8_t> erased, std::size_t length)
      : words_(words),
        erased_(erased),
        length_(length),
        result_{Vector(words.size()), std::vector<std::uint8_t>(words.size() / length)} {}

  std::size_t size() const { return result_.decoded.size(); }
  DecodedBatch take() { return std::move(result_); }

  void work(WordDecoder& decoder) {
    // Long enough that two threads seldom write to one cache line.
    constexpr std::size_t run = 16;
    Word word;
    for (std::size_t first = 0; (first = next_.fetch_add(run)) < size();) {
      for (std::size_t i = first; i < std::min(first + run, size()); ++i) decode(decoder, i, word);
    }
  }

 private:
  void decode(WordDecoder& decoder, std::size_t index, Word& word) {
    const auto received = words_.subspan(index * length_, length_);
    word.symbols.assign(received.begin(), received.end());
    word.erasures.clear();
    for (std::size_t j = 0; j < length_ && !erased_.empty(); ++j) {
      if (erased_[index * length_ + j] == 0) continue;
      word.erasures.push_back(j);
      word.symbols[j] = 0;
    }
    const auto codeword = std::span(result_.codewords).subspan(index * length_, length_);
    if (decoder.decode(word, codeword)) {
      result_.decoded[index] = 1;
    } else {
      std::ranges::copy(received, codeword.begin());
    }
  }

  std::span<const Element> words_;
  std::span<const std::uint8_t> erased_;
  std::size_t length_;
  DecodedBatch result_;
  std::atomic<std::size_t> next_ = 0;
};

void check_batch(const BuiltCode& code, std::span<const Element> words, std::size_t flags) {
  if (words.size() % code.length() != 0) {
    throw InputError(fmt::format("expected whole words of {} symbols, but found {} symbols",
                                 code.length(), words.size()));
  }
  if (flags != 0 && flags != words.size()) {
    throw InputError(fmt::format("expected an erasure flag for each of {} symbols, but found {}",
                                 words.size(), flags));
  }
  check_elements(code.alphabet, words);
}

}  // namespace

struct Decoder::State {
  std::shared_ptr<const BuiltCode> code;
  std::unique_ptr<WordDecoder> decoder;
};

Decoder::Decoder(const Code& code, std::string_view name, Method method)
    : state_(std::make_unique<State>(State{
          ApiAccess::built(code), ApiAccess::state(code).decoder(parse_algorithm(name), method)})) {
}

Decoder::Decoder(Decoder&& other) noexcept = default;
Decoder& Decoder::operator=(Decoder&& other) noexcept = default;
Decoder::~Decoder() = default;

int Decoder::radius() const {
  return state_->decoder->radius();
}

std::optional<Vector> Decoder::decode(const Received& word) {
  Vector codeword(state_->code->length());
  if (!state_->decoder->decode(checked_word(*state_->code, word), codeword)) return {};
  return codeword;
}

DecodedBatch Decoder::decode_batch(std::span<const Element> words,
                                   std::span<const std::uint8_t> erased, unsigned threads) const {
  check_batch(*state_->code, words, erased.size());
  BatchJob job(words, erased, state_->code->length());
  const unsigned cores = std::max(1U, std::thread::hardware_concurrency());
  const auto workers = std::min<std::size_t>({threads == 0 ? cores : threads, cores, job.size()});
  const auto work = [&] { job.work(*state_->decoder->clone()); };

  std::vector<std::future<void>> others;
  while (others.size() + 1 < workers) others.push_back(std::async(std::launch::async, work));
  work();
  for (auto& other : others) other.get();
  return job.take();
}

}  // namespace keyvote
