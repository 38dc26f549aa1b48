#pragma once

#include "code/built_code.hpp"

namespace keyvote {

/// Tests the tables against each other, by identities that took no part in making them: the
/// residue theorem, the products at the positions, and the sum of g_b * g*_b. Error if one fails.
void verify_parent_code(const ParentCode& code);

}  // namespace keyvote
