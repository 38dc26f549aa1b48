#pragma once

#include <string>

// Made from the registered commands, so that they always agree with --help.
namespace keyvote::cli {

std::string man_page();
std::string bash_completion();

}  // namespace keyvote::cli
