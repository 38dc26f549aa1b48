#pragma once

#include "common/command.hpp"

// The commands that need geometry, described once for both programs. keyvote-build gives each its
// own `run`; by default it hands the command line to keyvote-build.
namespace keyvote::cli {

using Run = ExitStatus (*)(const Arguments&);

ExitStatus forward_to_builder(const Arguments& arguments);

Command build_command(Run run = forward_to_builder);
Command curve_command(Run run = forward_to_builder);
Command rr_command(Run run = forward_to_builder);
Command table_command(Run run = forward_to_builder);

}  // namespace keyvote::cli
