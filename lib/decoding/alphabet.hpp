#pragma once

#include "decoding/trace.hpp"

// For a code whose alphabet is a proper subfield of the parent's field. A word is decoded in the
// parent, and fails if the nearest codeword there has a symbol outside the alphabet.
namespace keyvote {

std::unique_ptr<WordDecoder> restrict_to_alphabet(const std::shared_ptr<const BuiltCode>& code,
                                                  std::unique_ptr<WordDecoder> decoder);

std::unique_ptr<Tracer> restrict_to_alphabet(const std::shared_ptr<const BuiltCode>& code,
                                             std::unique_ptr<Tracer> tracer);

}  // namespace keyvote
