#pragma once

#include <optional>
#include <span>
#include <vector>

#include "decoding/trace.hpp"

namespace keyvote::literal {

/// What C_{H_1}(F_i) needs of the code, for H_1 = G + r*P_inf with r <= g, and F_i = F0 + i*P_inf
/// with i <= 2g - 2.
struct CosetTables {
  explicit CosetTables(const ParentCode& parent);

  const ParentCode& code;
  /// The basis functions f and g in order, and their values: as rows for f, as columns for g.
  std::vector<int> locator_degrees;
  std::vector<int> test_degrees;
  Matrix locator_values;
  Matrix test_values;
  /// c_0 for each r; none where C_1 = C_2.
  std::vector<std::optional<Vector>> coset_leaders;
};

struct CosetResult {
  /// None where C_1 = C_2.
  std::optional<Candidate> candidate;
  Vector next_word;  ///< y_2
};

/// The coset decoding procedure for C_1 = C_Omega(D, G + r*P_inf), with one input y_1. An r or an i
/// outside the range of the tables is an InputError.
class CosetProcedure {
 public:
  CosetProcedure(const CosetTables& tables, int r, std::span<const Element> word);

  /// c_0; none where C_1 = C_2.
  const std::optional<Vector>& coset_leader() const { return tables_.coset_leaders[r_]; }
  /// A basis of K_level(F_i), by growing degree, as coefficients of the basis of L(F_i). The levels
  /// 0 and 1 are those of the error. Level 2 is so only if y_1 - e lies in C_2.
  Matrix kernel(int level, int i) const;
  Conditions conditions(int i) const;
  /// (B), if the input is the error itself.
  bool condition_b(int i) const;

  /// Algorithm 2, C_{H_1}(F_i). InputError unless (A) holds for F_i, or C_1 = C_2.
  CosetResult run(int i) const;

 private:
  int locator_degree(int i) const;
  int test_degree(int level, int i) const;
  Vector product_values(std::span<const Element> f, int g_degree) const;

  const CosetTables& tables_;
  int r_;
  Vector word_;
  /// S_y(f*g), with a row for each f and a column for each g.
  Matrix syndromes_;
  /// K_1(F_i), by i.
  std::vector<Matrix> kernels_;
};

inline bool condition_a(const Conditions& conditions) {
  return conditions.a1 && conditions.a2 && conditions.a3;
}

}  // namespace keyvote::literal
