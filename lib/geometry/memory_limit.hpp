#pragma once

#include <string_view>

namespace keyvote {

/// InputError if `what` needs more bytes than the machine has, or than this process may take.
void require_memory(double bytes, std::string_view what);

}  // namespace keyvote
