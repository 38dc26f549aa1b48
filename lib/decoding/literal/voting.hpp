#pragma once

#include <span>

#include "decoding/literal/literal_code.hpp"

namespace keyvote::literal {

/// Algorithm 3, D_G(F0). It leaves (B) unknown, as it is to the decoder.
VotingTrace decode_by_voting(const LiteralCode& code, std::span<const Element> word,
                             TraceDetail detail = TraceDetail::full);

/// Settles (B) for each candidate of a trace that has found the error.
void judge_candidates(const LiteralCode& code, VotingTrace& trace);

}  // namespace keyvote::literal
