#include <fmt/core.h>

#include "code/code_file.hpp"
#include "common/builder_commands.hpp"
#include "common/progress_bar.hpp"
#include "construction/build_code.hpp"

namespace keyvote::cli {
namespace {

ExitStatus run_build(const Arguments& arguments) {
  const std::string output = arguments.text("output");
  const Description description = read_description(arguments.text("DESCRIPTION"));
  check_writable(output);

  ProgressBar bar;
  BuildOptions options;
  options.literal_tables = arguments.has("literal-tables");
  options.progress = [&](std::string_view stage, double share) { bar.update(stage, share); };
  const BuiltCode code = build_code(description, options);
  bar.update("the code file", 0.95);
  write_code(code, output);
  bar.clear();
  if (!code.parent.literal) fmt::print(stderr, "keyvote: {}\n", why_no_literal_tables(code.parent));
  return done;
}

const Registration build([] { return build_command(run_build); });

}  // namespace
}  // namespace keyvote::cli
