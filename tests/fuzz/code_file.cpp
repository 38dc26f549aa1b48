#include "code/file/code_file.hpp"

#include "../support/code_files.hpp"
#include "analysis/css.hpp"
#include "analysis/distance/true_distance.hpp"
#include "analysis/hull.hpp"
#include "code/parameters.hpp"
#include "decoding/decoders.hpp"
#include "encoding/encoder.hpp"
#include "encoding/matrices.hpp"
#include "notation/words/ratios.hpp"
#include "report/listing/code_summary.hpp"
#include "report/trace_document.hpp"
#include "simulation/channel/channel.hpp"
#include "target.hpp"

namespace keyvote::fuzz {
namespace {

using CodePointer = std::shared_ptr<const BuiltCode>;

/// Within the radius, a decoder gives the codeword that was sent or nothing.
void decode_some(const CodePointer& code, Algorithm algorithm, bool literal, const Vector& sent,
                 Random& random) {
  const auto decoder = make_decoder(code, {algorithm, literal});
  const std::size_t radius = std::min<std::size_t>(decoder->radius(), sent.size() - 1);
  Vector decoded(sent.size());
  const Word near = damaged(code->alphabet, sent, radius, 0, random);
  expect(!decoder->decode(near, decoded) || decoded == sent, "no wrong word");
  decoder->decode(damaged(code->alphabet, sent, radius + 1, 0, random), decoded);
  if (algorithm != Algorithm::feng_rao) {
    trace_json(*code, make_tracer(code, {algorithm, literal})->trace(near, TraceDetail::full));
  }
  decoder->decode(damaged(code->alphabet, sent, radius / 2, 1, random), decoded);
}

void expect_codeword(const BuiltCode& code, const Vector& word) {
  expect(hamming_weight(multiply(code.alphabet, word, transpose(parity_check_matrix(code)))) == 0,
         "a codeword");
}

/// A file may claim any bound, so of these decoders only a codeword can be asked.
void decode_further(const CodePointer& code, const DecoderChoice& choice, const Vector& sent,
                    Random& random) {
  const std::size_t errors =
      decoding_reach(code, choice).value_or(Reach{decoding_radius(code)}).radius;
  Word word = damaged(code->alphabet, sent, std::min(errors, sent.size()), 0, random);
  const auto decoder = make_decoder(code, choice);
  if (decoder_row(choice).is_soft) {
    std::vector<double> ratios(sent.size() * code->alphabet.degree());
    std::ranges::generate(ratios, [&] { return random.below(32) - 2.0; });
    set_ratios(code->alphabet, sent.size(), ratios, word);
  }
  Vector frame;
  for (int i = 0; i < choice.options.interleave; ++i) {
    frame.insert(frame.end(), word.symbols.begin(), word.symbols.end());
  }
  word.symbols = frame;
  if (decoder->decode(word, frame)) {
    frame.resize(sent.size());
    expect_codeword(*code, frame);
  }
  const CodePointer traced = code_to_decode(code, choice);
  trace_report(traced, make_any_tracer(traced, choice)(word, TraceDetail::full), TraceFormat::json,
               {}, "fuzz");
}

void analyse(const CodePointer& code) {
  const SearchLimits limits{.seconds = 0.01};
  hulls(*code);
  expect(css_code(*code, *code, limits).dimension == 0, "no qudit");
  const DistanceInterval distance = true_distance(code, false, limits);
  expect(hamming_weight(distance.word) == distance.upper, "a witness");
}

}  // namespace

void run(std::string_view bytes) {
  unless_refused([&] { parse_code(bytes, "fuzz.kvc"); });
  const auto code = std::make_shared<const BuiltCode>(
      parse_code(test::with_valid_checksum(std::string(bytes)), "fuzz.kvc"));
  code_summary_text(code, true);
  code_summary_json(code, false);
  parity_check_matrix(*code);
  Random random(bytes.size());
  Vector message = random_symbols(code->alphabet, parameters(*code).dimension, random);
  Vector sent(code->length());
  for (const Encoding encoding : {Encoding::systematic, Encoding::basis}) {
    const auto encoder = make_encoder(code, encoding);
    encoder->encode(message, sent);
    Vector recovered(message.size());
    encoder->recover(sent, recovered);
    expect(recovered == message, "the same message");
  }
  for (const Algorithm algorithm :
       {Algorithm::order, Algorithm::voting, Algorithm::key_equation, Algorithm::feng_rao}) {
    for (const bool literal : {false, true}) {
      unless_refused([&] { decode_some(code, algorithm, literal, sent, random); });
    }
  }
  for (const DecoderChoice& choice : {DecoderChoice{},
                                      {Algorithm::beyond},
                                      {Algorithm::power},
                                      {Algorithm::list},
                                      {Algorithm::soft, false, {.effort = 2}},
                                      {Algorithm::automatic, false, {.interleave = 2}}}) {
    unless_refused([&] { decode_further(code, choice, sent, random); });
  }
  analyse(code);
}

}  // namespace keyvote::fuzz
