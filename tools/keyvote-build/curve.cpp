#include "common/builder_commands.hpp"
#include "common/progress_bar.hpp"
#include "construction/listing/curve_listing.hpp"
#include "report/listing/curve_report.hpp"

namespace keyvote::cli {
namespace {

ExitStatus run_curve(const Arguments& arguments) {
  const bool json = arguments.has("json");
  const std::size_t degree = arguments.number("degree", 1);
  CurveQuery query;
  query.zeta = arguments.has("zeta");
  if (arguments.has("limit")) query.limit = arguments.number("limit");
  if (arguments.has("semigroup")) query.semigroup = {arguments.text("semigroup"), {"--semigroup"}};
  if (arguments.has("random")) {
    if (query.limit) throw InputError("--random and --limit ask for different places");
    query.random = {degree, arguments.number("random"), arguments.number("seed", 0)};
  } else {
    if (arguments.has("seed")) throw InputError("--seed is for --random");
    if (json || query.limit != 0U) query.degrees.push_back(degree);
    if (json && degree != 1) query.degrees.push_back(1);
  }
  ProgressBar bar;
  const CurveListing listing = list_curve(read_description(arguments.text("DESCRIPTION")), query);
  bar.clear();
  print(json ? curve_json(listing) : curve_text(listing));
  return done;
}

const Registration curve_registration([] { return curve_command(run_curve); });

}  // namespace
}  // namespace keyvote::cli
