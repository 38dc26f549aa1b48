#pragma once

#include <string>
#include <vector>

#include "code/built_code.hpp"

namespace keyvote {

/// The first `count` of the functions whose coefficients a message is, in the syntax of
/// descriptions. A subfield subcode has none.
std::vector<std::string> message_basis(const BuiltCode& code, std::size_t count);

}  // namespace keyvote
