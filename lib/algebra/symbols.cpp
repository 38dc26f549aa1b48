#include "algebra/symbols.hpp"

#include <utility>

namespace keyvote {
namespace {

std::string generator_power(std::uint32_t exponent) {
  return exponent == 1 ? "a" : "a^" + std::to_string(exponent);
}

std::string as_polynomial_in_generator(const Field& field, Element element) {
  std::string text;
  std::uint32_t place_value = field.order();
  for (int exponent = field.degree() - 1; exponent >= 0; --exponent) {
    place_value /= field.characteristic();
    const std::uint32_t digit = element / place_value % field.characteristic();
    if (digit == 0) continue;
    if (!text.empty()) text += '+';
    if (digit > 1 || exponent == 0) text += std::to_string(digit) + (exponent > 0 ? "*" : "");
    if (exponent > 0) text += generator_power(exponent);
  }
  return text;
}

/// The least k with a^k = `nonzero`, or 0 if there is none.
std::uint32_t generator_exponent(const Field& field, Element nonzero) {
  // Euclid's algorithm for k*log(a) = log(nonzero) modulo q - 1.
  const std::int64_t units = field.order() - 1;
  std::int64_t divisor = units;
  std::int64_t factor = 0;
  std::int64_t rest = field.log(field.generator());
  for (std::int64_t next_factor = 1; rest != 0;) {
    factor = std::exchange(next_factor, factor - divisor / rest * next_factor);
    divisor = std::exchange(rest, divisor % rest);
  }
  if (field.log(nonzero) % divisor != 0) return 0;
  const std::int64_t period = units / divisor;
  return static_cast<std::uint32_t>((factor + period) * (field.log(nonzero) / divisor) % period);
}

}  // namespace

std::string to_string(const Field& field, Element element, SymbolStyle style) {
  if (style == SymbolStyle::integer || field.degree() == 1 || element <= 1) {
    return std::to_string(element);
  }
  if (style == SymbolStyle::power) {
    if (const auto exponent = generator_exponent(field, element)) return generator_power(exponent);
  }
  return as_polynomial_in_generator(field, element);
}

}  // namespace keyvote
