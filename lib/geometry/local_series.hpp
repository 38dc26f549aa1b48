#pragma once

#include <memory>
#include <vector>

#include "algebra/field.hpp"

namespace keyvote {

/// GF(q)[z]/(modulus), for a monic irreducible modulus. It is z at a rational place.
struct ResidueField {
  Field base;
  Vector modulus;

  int degree() const { return static_cast<int>(modulus.size()) - 1; }
};

/// A Laurent series over a residue field. components[i][k] is the coefficient of z^i t^(start + k);
/// the components have one length, and the later terms are unknown. Leading terms may be 0.
struct LocalSeries {
  std::shared_ptr<const ResidueField> residue_field;
  int start = 0;
  std::vector<Vector> components;

  /// The first order that is unknown.
  int end() const { return start + static_cast<int>(components.front().size()); }
  /// The first order with a coefficient that is not 0, or `end()`.
  int valuation() const;
};

/// `value` + O(t^end).
LocalSeries constant_series(std::shared_ptr<const ResidueField> residue_field, Element value,
                            int end);

// Each result holds the terms that its operands determine.
LocalSeries operator+(const LocalSeries& u, const LocalSeries& v);
LocalSeries operator-(const LocalSeries& u, const LocalSeries& v);
LocalSeries operator*(const LocalSeries& u, const LocalSeries& v);
LocalSeries operator*(Element c, LocalSeries u);
LocalSeries operator/(const LocalSeries& u, const LocalSeries& v);
LocalSeries derivative(const LocalSeries& u);

}  // namespace keyvote
