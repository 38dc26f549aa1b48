#pragma once

#include <string>
#include <vector>

#include "common/command.hpp"

namespace keyvote::cli {

/// `words` follow the command's name. InputError for a wrong use.
Arguments parse_arguments(const Command& command, const std::vector<std::string>& words);

}  // namespace keyvote::cli
