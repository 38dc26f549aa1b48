#pragma once

#include <memory>
#include <span>
#include <string_view>

#include "code/built_code.hpp"
#include "code/word.hpp"

namespace keyvote {

enum class Algorithm { key_equation, voting, feng_rao, order, automatic };

/// As `--decoder` spells it. An unknown name is an InputError that lists the known ones.
Algorithm parse_algorithm(std::string_view name);
std::string_view to_string(Algorithm algorithm);

/// A decoder is for one thread; a clone shares its tables.
class WordDecoder {
 public:
  virtual ~WordDecoder() = default;

  /// The number of errors that it always corrects.
  virtual int radius() const = 0;
  /// Writes the checked codeword, or returns false and leaves `codeword` unspecified. A decoder
  /// that takes no erasures throws InputError for them.
  virtual bool decode(const Word& received, std::span<Element> codeword) = 0;
  /// The votes that the last word took.
  virtual int rounds() const = 0;
  virtual std::unique_ptr<WordDecoder> clone() const = 0;
};

/// A decoder of words over the alphabet. InputError, with the reason and a decoder that applies,
/// if this one does not.
std::unique_ptr<WordDecoder> make_decoder(const std::shared_ptr<const BuiltCode>& code,
                                          Algorithm algorithm = Algorithm::automatic,
                                          bool literal = false);

}  // namespace keyvote
