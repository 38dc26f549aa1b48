#include "geometry/curve_report.hpp"

#include <fmt/core.h>

#include <cmath>
#include <nlohmann/json.hpp>
#include <utility>
#include <vector>

#include "geometry/divisor_reader.hpp"
#include "geometry/place_names.hpp"
#include "geometry/riemann_roch.hpp"

namespace keyvote {
namespace {

std::vector<std::string> listed_places(const Curve& curve, std::size_t degree,
                                       std::optional<std::size_t> limit) {
  if (degree < 1 || degree > max_listed_place_degree) {
    throw InputError(fmt::format("expected a degree from 1 to {}, but found {}",
                                 max_listed_place_degree, degree));
  }
  const std::size_t cap = max_listed_residue_field;
  if (limit.value_or(SIZE_MAX) > cap && std::pow(curve.field().order(), degree) > cap) {
    throw InputError(
        fmt::format("about {}^{}/{} places have degree {}, too many to list; ask for the first few "
                    "with --limit",
                    curve.field().order(), degree, degree, degree));
  }
  if (limit.value_or(SIZE_MAX) > cap && degree == 1 && curve.has_more_points_than(cap)) {
    throw InputError(fmt::format(
        "more than {} places are rational, too many to list; ask for the first few with --limit",
        cap));
  }
  std::vector<std::string> names;
  for (const Place place :
       curve.places_of_degree(static_cast<int>(degree), limit.value_or(SIZE_MAX))) {
    names.push_back(curve.to_string(place));
  }
  return names;
}

/// Indented lines of at most 100 columns, where the items allow it.
std::string wrapped_list(const std::vector<std::string>& items) {
  std::string text;
  std::string line;
  for (const std::string& item : items) {
    if (!line.empty() && line.size() + item.size() + 2 > 100)
      text += std::exchange(line, {}) + "\n";
    line += "  " + item;
  }
  return line.empty() ? text : text + line + "\n";
}

std::string spaced_numbers(const std::vector<int>& numbers) {
  std::string text;
  for (const int number : numbers) text += fmt::format(" {}", number);
  return text.empty() ? " none" : text;
}

std::string singular_point_text(const Curve& curve, const SingularPoint& point) {
  const int degree = point.point.field->degree();
  std::string text = fmt::format("  {}:{} multiplicity {}, delta {}\n", point_name(point.point),
                                 degree > 1 ? fmt::format(" degree {},", degree) : "",
                                 point.multiplicity, point.delta);
  for (const Place branch : point.branches) {
    text +=
        fmt::format("    branch of degree {}: {}\n", curve.degree(branch), curve.to_string(branch));
  }
  return text;
}

nlohmann::ordered_json singular_point_json(const Curve& curve, const SingularPoint& point) {
  auto branches = nlohmann::ordered_json::array();
  for (const Place branch : point.branches) {
    branches.push_back({{"place", curve.to_string(branch)}, {"degree", curve.degree(branch)}});
  }
  return {{"point", point_name(point.point)},
          {"degree", point.point.field->degree()},
          {"multiplicity", point.multiplicity},
          {"delta", point.delta},
          {"branches", branches}};
}

}  // namespace

std::string curve_text(const Description& description, const CurveQuery& query) {
  const Curve curve = read_curve(description);
  const DivisorReader reader(curve, description);
  std::string text = fmt::format("curve: {} = 0 over GF({})\ndegree: {}\ngenus: {}\n",
                                 to_string(curve.field(), curve.equation()), curve.field().order(),
                                 total_degree(curve.equation()), curve.genus());
  text += fmt::format("singular points: {}\n", curve.singular_points().size());
  for (const SingularPoint& point : curve.singular_points())
    text += singular_point_text(curve, point);
  if (query.semigroup) {
    const Place place = reader.place(*query.semigroup);
    const Semigroup semigroup = weierstrass_semigroup(curve, place);
    text += fmt::format("Weierstrass semigroup at {}:\n  generators:{}\n  gaps:{}\n",
                        reader.to_string(place), spaced_numbers(semigroup.generators),
                        spaced_numbers(semigroup.gaps));
  }
  if (query.limit == 0U) return text;
  const auto places = listed_places(curve, query.degree, query.limit);
  text += query.degree == 1 ? "rational places" : fmt::format("places of degree {}", query.degree);
  text += fmt::format(": {}{}\n", places.size() == query.limit ? "the first " : "", places.size());
  return text + wrapped_list(places);
}

std::string curve_json(const Description& description, const CurveQuery& query) {
  const Curve curve = read_curve(description);
  const DivisorReader reader(curve, description);
  nlohmann::ordered_json json{{"field", curve.field().order()},
                              {"curve", to_string(curve.field(), curve.equation())},
                              {"degree", total_degree(curve.equation())},
                              {"genus", curve.genus()},
                              {"singular_points", nlohmann::ordered_json::array()}};
  for (const SingularPoint& point : curve.singular_points()) {
    json["singular_points"].push_back(singular_point_json(curve, point));
  }
  if (query.semigroup) {
    const Place place = reader.place(*query.semigroup);
    const Semigroup semigroup = weierstrass_semigroup(curve, place);
    json["semigroup"] = {{"place", curve.to_string(place)},
                         {"generators", semigroup.generators},
                         {"gaps", semigroup.gaps}};
  }
  if (query.degree != 1) json["places"] = listed_places(curve, query.degree, query.limit);
  json["rational_places"] = listed_places(curve, 1, query.limit);
  return json.dump() + "\n";
}

}  // namespace keyvote
