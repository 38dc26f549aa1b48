#include "code/word_writer.hpp"

#include <algorithm>
#include <cstring>

namespace keyvote {
namespace {

constexpr std::size_t move_bytes = 8;

void end_word_line(std::string& text, std::size_t start) {
  if (text.size() > start) text.pop_back();
  text += '\n';
}

}  // namespace

WordWriter::WordWriter(const Field& alphabet, SymbolStyle style) {
  std::vector<std::string> spellings(alphabet.order());
  for (std::uint32_t symbol = 0; symbol < alphabet.order(); ++symbol) {
    spellings[symbol] = to_string(alphabet, static_cast<Element>(symbol), style) + " ";
    sizes_.push_back(static_cast<std::uint8_t>(spellings[symbol].size()));
  }
  stride_ = (*std::ranges::max_element(sizes_) + move_bytes - 1) / move_bytes * move_bytes;
  for (const std::string& spelling : spellings) {
    spellings_.append(spelling).append(stride_ - spelling.size(), ' ');
  }
}

void WordWriter::append(std::span<const Element> symbols, std::string& text) const {
  const std::size_t start = text.size();
  append_symbols(symbols, text);
  end_word_line(text, start);
}

void WordWriter::append(const Word& word, std::string& text) const {
  const std::size_t start = text.size();
  const std::span<const Element> symbols = word.symbols;
  std::size_t next = 0;
  for (const std::size_t erased : word.erasures) {
    append_symbols(symbols.subspan(next, erased - next), text);
    text += "? ";
    next = erased + 1;
  }
  append_symbols(symbols.subspan(next), text);
  end_word_line(text, start);
}

void WordWriter::append_symbols(std::span<const Element> symbols, std::string& text) const {
  const std::size_t start = text.size();
  text.resize(start + symbols.size() * stride_);
  // Locals, since a store through `out` could change any member as far as the compiler knows.
  const char* const spellings = spellings_.data();
  const std::uint8_t* const sizes = sizes_.data();
  char* out = text.data() + start;
  if (stride_ == move_bytes) {
    for (const std::size_t symbol : symbols) {
      std::memcpy(out, spellings + symbol * move_bytes, move_bytes);
      out += sizes[symbol];
    }
  } else {
    for (const std::size_t symbol : symbols) {
      std::memcpy(out, spellings + symbol * stride_, stride_);
      out += sizes[symbol];
    }
  }
  text.resize(out - text.data());
}

}  // namespace keyvote
