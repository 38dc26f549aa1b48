#pragma once

#include <optional>
#include <vector>

#include "example.hpp"

namespace keyvote::reproduction {

/// Porter's decoder, as Remark 2 gives it, for the code of porter.toml. It uses nothing of K_G(F).
///
/// On y^4 + y = x^5 the ring K_inf(P) has the basis x^i*y^j with j < 4, of pole order 4i + 5j; a
/// Function with denominator 1 is an element of it. Eta is dx, with the divisor (2g - 2)*P.
class PorterDecoder {
 public:
  explicit PorterDecoder(const Example& example);

  /// S_y.
  Function syndrome_function(const Vector& word) const;
  /// The residues of r*eta/f, for a solution of f*S_y = q*h + r within the bounds on f and r.
  std::optional<Vector> find_error(const Function& syndrome) const;

  /// -v_P of an element of the ring.
  static int pole_order(const Function& function);
  /// m + 2g - 1, the bound on the pole order of S_y.
  int syndrome_bound() const;

 private:
  Function remainder(const Function& function) const;
  Vector expand(const Function& function, std::size_t position, std::size_t precision) const;
  Element value(const Function& function, std::size_t position) const;
  Element residue(const Function& r, const Function& f, std::size_t position) const;
  Function combination(std::span<const Element> coefficients,
                       const std::vector<Function>& functions) const;

  const ParentCode& code_;
  FunctionField functions_;
  std::vector<std::pair<Element, Element>> points_;
  /// A polynomial in x.
  Function h_;
  /// (1 - h/h(P_j)) * epsilon_j/eta.
  std::vector<Function> unit_syndromes_;
};

}  // namespace keyvote::reproduction
