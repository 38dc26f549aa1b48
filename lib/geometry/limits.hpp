#pragma once

#include <string_view>

#include "keyvote/error.hpp"

namespace keyvote {

/// A computation that is refused for its size. Whoever knows the input's place adds it.
class TooLarge : public InputError {
 public:
  using InputError::InputError;
};

/// TooLarge if `what` needs more bytes than the machine has, or than this process may take.
void require_memory(double bytes, std::string_view what);

}  // namespace keyvote
