#pragma once

#include <span>
#include <string_view>

#include "code/built_code.hpp"

// What the literal algorithms ask of their input. Each throws InputError, with the reason.
namespace keyvote::literal {

/// deg G > 2g - 2, L(F) != 0 and L(K + F - G) = 0, for the F of the description. Returns its
/// tables.
const KeyEquationTables& require_key_equation(const ParentCode& code);

struct VotingEquationTables {
  const KeyEquationTables& first;
  const KeyEquationTables& second;
};

/// The hypotheses of Theorem 3. Returns the tables of (i) and (ii).
VotingEquationTables require_voting(const ParentCode& code);

/// The length of the code, and symbols in its field.
void check_word(const ParentCode& code, std::span<const Element> word);
/// 0 <= value <= last.
void check_index(std::string_view name, int value, int last);

}  // namespace keyvote::literal
