#pragma once

#include "decoding/fast/engine.hpp"

namespace keyvote {

/// With Algorithm::voting, the rounds of D_G(F0) itself: the candidates of I vote, until one of the
/// two key equations has a solution. With Algorithm::order, and for a word with erasures, every
/// candidate votes, until the least locator gives the error.
std::unique_ptr<Tracer> make_fast_tracer(const ParentPointer& code, const Goal& goal,
                                         Algorithm algorithm);

}  // namespace keyvote
