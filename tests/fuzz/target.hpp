#pragma once

#include <stdexcept>
#include <string_view>

#include "keyvote/error.hpp"

namespace keyvote::fuzz {

/// Each program defines it. Any exception but InputError is a finding.
void run(std::string_view bytes);

inline void expect(bool holds, const char* property) {
  if (!holds) throw std::logic_error(property);
}

template <class Action>
void unless_refused(Action action) {
  try {
    action();
  } catch (const InputError&) {
    // Refusing bad input is right.
  }
}

}  // namespace keyvote::fuzz
