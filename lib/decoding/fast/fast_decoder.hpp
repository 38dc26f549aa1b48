#pragma once

#include "decoding/fast/engine.hpp"

namespace keyvote {

/// Votes with every candidate, and stops at the first locator that gives an error within the
/// radius. That error is unique, so the result is that of D_G(F0) at the same radius.
std::unique_ptr<WordDecoder> make_fast_decoder(const ParentPointer& code, const Goal& goal);

/// K_G(F) with the f of least degree, where F and F0 differ by a multiple of P_inf, 2g - 2 < deg G
/// and deg F < d*.
std::unique_ptr<WordDecoder> make_fast_key_equation(const ParentPointer& code);

}  // namespace keyvote
