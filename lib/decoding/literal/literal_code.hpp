#pragma once

#include <memory>
#include <mutex>
#include <optional>
#include <vector>

#include "decoding/literal/coset_procedure.hpp"
#include "decoding/literal/key_equation.hpp"

namespace keyvote::literal {

/// A code with all that the paper assumes to be "previously calculated". Each part is made on first
/// use, once, and threads may share the whole. A part that does not apply to the code is an
/// InputError with the reason.
class LiteralCode {
 public:
  explicit LiteralCode(std::shared_ptr<const ParentCode> code);

  const ParentCode& code() const { return *code_; }

  /// K_G(F), for the F of the description.
  const KeyEquation& alone() const;
  /// (i): K_G(G - F_{2g-1}), in positive genus.
  const KeyEquation& first() const;
  /// (ii): K_{H_1}(F_r) with H_1 = G + r*P_inf, for r from 0 to g.
  const KeyEquation& second(int r) const;
  const CosetTables& coset_tables() const;

 private:
  template <class Value>
  class Lazy {
   public:
    template <class Make>
    const Value& get(const Make& make) const {
      const std::lock_guard lock(mutex_);
      if (!value_) {
        value_.emplace(make());
      }
      return *value_;
    }

   private:
    mutable std::mutex mutex_;
    mutable std::optional<Value> value_;
  };

  KeyEquation prepare(const Lazy<KeyEquationBases>& bases, const KeyEquationTables& tables,
                      int check_degree, int locator_degree, int largest_locator_degree) const;

  std::shared_ptr<const ParentCode> code_;
  Lazy<WordSpace> words_;
  Lazy<KeyEquationBases> alone_bases_;
  Lazy<KeyEquationBases> first_bases_;
  Lazy<KeyEquationBases> second_bases_;
  Lazy<KeyEquation> alone_;
  Lazy<KeyEquation> first_;
  std::vector<Lazy<KeyEquation>> second_;
  Lazy<CosetTables> coset_tables_;
};

}  // namespace keyvote::literal
