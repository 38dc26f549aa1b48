#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "keyvote/code.hpp"

namespace keyvote::paper {

/// The outcome of K_G(F).
struct KeyEquationSolution {
  /// With f*h_y = q + r, as rational functions. Empty if there is no such f.
  std::string f;
  std::string q;
  std::string r;
  /// res_D(r*eta/f), if that is an error of weight at most t with the word's syndrome.
  std::optional<Vector> error;
};

/// The outcome of C_H(F).
struct CosetStep {
  /// Where C_1 = C_2 there is nothing to decide: y_2 is y_1, and no other member is set.
  bool codes_equal = false;
  bool a1 = false;
  bool a2 = false;
  bool a3 = false;
  Vector coset_leader;  ///< c_0
  /// The rest is set if (A1), (A2) and (A3) hold.
  std::string f;
  std::string g;
  Element lambda = 0;
  std::optional<Vector> next_word;  ///< y_2 = y_1 - lambda*c_0
};

/// The paper's three algorithms, as it prints them. G, P_inf, F0 and F are those of the code's
/// description. A hypothesis that fails is an InputError. Threads may share one object.
class KEYVOTE_API Algorithms {
 public:
  explicit Algorithms(const Code& code);

  /// Algorithm 1, K_G(F).
  KeyEquationSolution key_equation(std::span<const Element> word) const;
  /// Algorithm 2, C_H(F), for H = G + r*P_inf with 0 <= r <= g, and F = F0 + i*P_inf with
  /// 0 <= i <= 2g - 2.
  CosetStep coset_step(std::span<const Element> word, int r, int i) const;
  /// Algorithm 3, D_G(F0): the error, if its weight is at most t.
  std::optional<Vector> majority_voting(std::span<const Element> word) const;

 private:
  struct State;

  std::shared_ptr<const State> state_;
};

}  // namespace keyvote::paper
