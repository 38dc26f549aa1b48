#pragma once

#include <map>
#include <string>

#include "code/description.hpp"
#include "geometry/curve.hpp"

namespace keyvote {

/// The curve of a description; an InputError carries the place of its equation.
Curve read_curve(const Description& description);

/// Reads places and divisors on a curve, under the names of a description.
class DivisorReader {
 public:
  DivisorReader(const Curve& curve, const Description& description);

  Place place(const LocatedText& source) const;
  Divisor divisor(const LocatedText& source) const;
  /// With the user's name for a place, where it has one.
  std::string to_string(Place place) const;
  std::string to_string(const Divisor& divisor) const;

 private:
  const Curve& curve_;
  std::map<std::string, Place> names_;
};

}  // namespace keyvote
