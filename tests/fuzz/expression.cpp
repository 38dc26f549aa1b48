#include "notation/expression/expression.hpp"

#include "notation/formulas.hpp"
#include "notation/names.hpp"
#include "target.hpp"

namespace keyvote::fuzz {
namespace {

/// Whatever is read as a function prints as text that is read as the same.
void read_function(const Field& field, const Expression& expression) {
  const Fraction function = to_fraction(field, expression);
  expect(!function.denominator.empty(), "a denominator");
  const Fraction again = to_fraction(field, parse_expression({to_string(field, function), {}}));
  expect(again.numerator.empty() == function.numerator.empty() &&
             (total_degree(function.denominator) == 0 || again.numerator == function.numerator),
         "the same function");
}

}  // namespace

void run(std::string_view bytes) {
  static const std::vector<Field> fields{Field(8), Field(3, {1, 0, 1}), Field(31)};
  static const Field named = with_names(Field(4), {"w", {"u", "x1", "x2"}});
  const Field& field = fields[bytes.size() % fields.size()];
  const Expression expression = parse_expression({std::string(bytes), {"fuzz", 1, 1}});
  unless_refused([&] { to_integer(expression); });
  unless_refused([&] { expect(to_element(field, expression) < field.order(), "an element"); });
  unless_refused([&] { expect(total_degree(to_curve(field, expression)) > 0, "a curve"); });
  unless_refused([&] { read_function(named, expression); });
  read_function(field, expression);
}

}  // namespace keyvote::fuzz
