#include <algorithm>
#include <cmath>

#include "notation/words/word_reader.hpp"
#include "target.hpp"

namespace keyvote::fuzz {
namespace {

std::optional<Word> parsed(WordParser& parser, const std::string& text) {
  std::optional<Word> result;
  unless_refused([&] {
    Word word;
    parser.parse({text}, word);
    result = word;
  });
  return result;
}

void read_ratios(std::string_view bytes) {
  static const WordShape shape{.alphabet = Field(4), .length = 2, .holds_ratios = true};
  WordReader reader(NamedText{"fuzz", bytes}, shape);
  for (Word word; reader.next(word);) {
    expect(word.symbols.size() == 2 && word.ratios.size() == 4, "a ratio for each bit");
    expect(std::ranges::all_of(word.ratios, [](float ratio) { return std::isfinite(ratio); }),
           "finite ratios");
  }
}

void read_frames(std::string_view bytes, WordShape shape) {
  shape.frame = 2;
  WordReader reader(NamedText{"fuzz", bytes}, shape);
  for (Word frame; reader.next(frame);) {
    expect(frame.symbols.size() == 2 * shape.length, "a whole frame");
  }
}

}  // namespace

// A comment in front keeps a word from the parser's quick way, and must change nothing.
void run(std::string_view bytes) {
  static const std::vector<Field> fields{Field(8), Field(9), Field(7)};
  const std::size_t length = bytes.size() / fields.size() % 4;
  const WordShape shape{fields[bytes.size() % fields.size()], length};
  unless_refused([&] { read_ratios(bytes); });
  unless_refused([&] { read_frames(bytes, shape); });
  WordSplitter splitter(NamedText{"fuzz", bytes}, shape);
  WordParser parser(shape, "fuzz");
  for (WordText text; splitter.next(text, -1) == WordSplitter::Status::word;) {
    const auto quick = parsed(parser, std::string(text.text));
    const auto general = parsed(parser, "#\n" + std::string(text.text));
    expect(quick.has_value() == general.has_value(), "both ways accept the same");
    if (!quick) continue;
    expect(quick->symbols == general->symbols && quick->erasures == general->erasures,
           "both ways read the same");
    expect(quick->symbols.size() == length &&
               std::ranges::all_of(quick->symbols,
                                   [&](Element c) { return c < shape.alphabet.order(); }),
           "a word of the shape");
  }
}

}  // namespace keyvote::fuzz
