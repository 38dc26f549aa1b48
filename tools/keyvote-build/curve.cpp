#include "common/builder_commands.hpp"
#include "geometry/curve_report.hpp"

namespace keyvote::cli {
namespace {

ExitStatus run_curve(const Arguments& arguments) {
  CurveQuery query{arguments.number("degree", 1)};
  if (arguments.has("limit")) query.limit = arguments.number("limit");
  if (arguments.has("semigroup")) query.semigroup = {arguments.text("semigroup"), {"--semigroup"}};
  const Description description = read_description(arguments.text("DESCRIPTION"));
  print(arguments.has("json") ? curve_json(description, query) : curve_text(description, query));
  return done;
}

const Registration curve_registration([] { return curve_command(run_curve); });

}  // namespace
}  // namespace keyvote::cli
