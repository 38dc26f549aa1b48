#pragma once

#include <optional>
#include <span>
#include <vector>

#include "decoding/literal/split.hpp"
#include "decoding/literal/word_space.hpp"
#include "decoding/trace.hpp"

namespace keyvote::literal {

struct KeyEquationResult {
  KeyEquationStep step;
  /// e, if the step is solved.
  std::optional<Vector> error;
};

/// Algorithm 1, K_H(F), for one H = G + r*P_inf and one F. Immutable. It refers to the code and the
/// spaces that it is made from; `LiteralCode` keeps them all.
class KeyEquation {
 public:
  /// With deg H and deg F.
  KeyEquation(const ParentCode& code, const WordSpace& words, const KeyEquationBases& bases,
              int check_degree, int locator_degree);

  /// Takes the monic f of least degree, and accepts an error of weight up to the t of
  /// C_Omega(D, G).
  KeyEquationResult solve(std::span<const Element> word,
                          TraceDetail detail = TraceDetail::full) const;

 private:
  Matrix multiplication_matrix(const Expansion& h) const;
  Expansion quotient(const Vector& r, const Vector& f) const;
  bool accepts(std::span<const Element> word, const Vector& error) const;
  Vector codeword_part(const Expansion& h, const Vector& f, const Vector& r) const;

  const ParentCode& code_;
  const WordSpace& words_;
  const KeyEquationBases& bases_;
  int locator_degree_;
  /// Of the basis of L(F).
  std::vector<int> locator_degrees_;
  Split split_;
  /// The values of a basis of L(H), as columns.
  Matrix checks_;
};

}  // namespace keyvote::literal
