#pragma once

#include <filesystem>
#include <string>

#include "code/word_parser.hpp"
#include "code/word_splitter.hpp"

namespace keyvote {

/// Reads words as people write them, one after another, in bounded memory.
class WordReader {
 public:
  /// "-" is standard input.
  WordReader(const std::filesystem::path& path, const WordShape& shape)
      : splitter_(path, shape), parser_(shape, splitter_.file()) {}

  /// False at the end. InputError, with the place, for a bad word. It never waits for more input
  /// than this word's line.
  bool next(Word& word) {
    if (splitter_.next(text_, -1) != WordSplitter::Status::word) return false;
    parser_.parse(text_, word);
    return true;
  }
  /// Where the last word starts.
  Location where() const { return {splitter_.file(), text_.line, text_.column}; }

 private:
  WordSplitter splitter_;
  WordParser parser_;
  WordText text_;
};

}  // namespace keyvote
