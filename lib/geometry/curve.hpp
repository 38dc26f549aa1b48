#pragma once

#include <compare>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "algebra/polynomial.hpp"
#include "geometry/local_series.hpp"

namespace keyvote {

/// A closed place of one Curve. The handle's order is that of discovery: whatever is printed or
/// stored follows `Curve::precedes` instead.
struct Place {
  int id = 0;

  auto operator<=>(const Place&) const = default;
};

/// Places to multiplicities that are not 0.
using Divisor = std::map<Place, int>;

Divisor operator+(Divisor left, const Divisor& right);
Divisor operator-(Divisor left, const Divisor& right);
Divisor operator*(int multiple, Divisor divisor);

/// x(t) and y(t) at a place, in the one local parameter t that the curve fixes for that place.
struct Branch {
  LocalSeries x;
  LocalSeries y;
};

/// A smooth affine rational point. Its local parameter is x - x0, or y - y0 where the tangent is
/// vertical.
struct SmoothPoint {
  Element x = 0;
  Element y = 0;
};

/// The smooth model of a plane curve. Places are found as they are asked for, so a Curve is for
/// one thread.
class Curve {
 public:
  /// InputError unless `equation` is absolutely irreducible.
  Curve(Field field, Polynomial equation);
  Curve(Curve&&) noexcept;
  Curve& operator=(Curve&&) noexcept;
  ~Curve();

  const Field& field() const;
  const Polynomial& equation() const;
  int genus() const;
  /// K, the divisor of eta = dx/f_y = -dy/f_x: d - 3 times the line at infinity, less the adjoint
  /// divisor.
  const Divisor& canonical_divisor() const;

  int degree(Place place) const;
  int degree(const Divisor& divisor) const;
  /// The documented order: by degree; affine points by (x, y) as integers, then those at infinity.
  bool precedes(Place left, Place right) const;
  /// In the documented order, as are all lists of places.
  std::vector<Place> places_of_degree(int degree) const;
  /// The zeros of the monic irreducible polynomial(x), those with y infinite included.
  std::vector<Place> places_over(const Vector& polynomial) const;
  /// The poles of x.
  std::vector<Place> places_over_infinity() const;
  /// The minimal polynomial of x at the place; none at a pole of x.
  std::optional<Vector> below(Place place) const;
  /// Set exactly for the smooth affine rational points, which need no series.
  std::optional<SmoothPoint> smooth_point(Place place) const;
  /// Each series has at least `precision` known terms from its leading one on.
  Branch branch(Place place, int precision) const;

  /// InputError if the numerator or the denominator vanishes on the curve.
  Divisor divisor_of(const Fraction& function) const;
  std::vector<Place> common_zeros(const std::vector<Fraction>& functions) const;
  /// Functions whose one common zero is `place`.
  std::vector<Fraction> equations(Place place) const;
  /// In the syntax of descriptions.
  std::string to_string(Place place) const;
  std::string to_string(const Divisor& divisor) const;

 private:
  struct State;

  std::unique_ptr<State> state_;
};

}  // namespace keyvote
