#pragma once

#include "decoding/fast/engine.hpp"

// For a code whose P_inf is one of its positions. If the symbol there is right, it gives the
// parent one more syndrome. If it is not, the parent has one error fewer to correct. So two runs
// of the parent's engine reach the `goal` of the whole code. Words are over the parent's field.
namespace keyvote {

std::unique_ptr<WordDecoder> make_borrowing_decoder(const std::shared_ptr<const BuiltCode>& code,
                                                    const Goal& goal);

/// Its traces leave the borrowed position out.
std::unique_ptr<Tracer> make_borrowing_tracer(const std::shared_ptr<const BuiltCode>& code,
                                              const Goal& goal, Algorithm algorithm);

}  // namespace keyvote
