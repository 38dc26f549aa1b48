#include "common/builder_commands.hpp"

// The commands that keyvote hands to keyvote-build.
namespace keyvote::cli {
namespace {

const Registration forwarded_build([] { return build_command(); });
const Registration forwarded_curve([] { return curve_command(); });
const Registration forwarded_rr([] { return rr_command(); });
const Registration forwarded_table([] { return table_command(); });

}  // namespace
}  // namespace keyvote::cli
