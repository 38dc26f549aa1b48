#pragma once

#include <memory>

#include "decoding/trace.hpp"

// The decoders and tracers of words of the parent code, from which `make_decoder` and `make_tracer`
// choose. Each throws InputError, with the reason, where it does not apply.
namespace keyvote {

using ParentPointer = std::shared_ptr<const ParentCode>;

/// For Algorithm::key_equation and Algorithm::voting, as the paper prints them.
std::unique_ptr<WordDecoder> make_literal_decoder(const ParentPointer& code, Algorithm algorithm);
std::unique_ptr<Tracer> make_literal_tracer(const ParentPointer& code, Algorithm algorithm);

std::unique_ptr<WordDecoder> make_feng_rao_decoder(const ParentPointer& code);

}  // namespace keyvote
