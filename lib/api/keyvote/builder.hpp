#pragma once

#include <string_view>

#include "keyvote/code.hpp"

namespace keyvote {

/// Builds the text of a description with libSingular in this process, without the cache. It needs
/// the component `builder`. Singular's state is global, so calls from several threads take turns.
KEYVOTE_API Code build_in_process(std::string_view description,
                                  Code::Tables tables = Code::Tables::usual);

}  // namespace keyvote
