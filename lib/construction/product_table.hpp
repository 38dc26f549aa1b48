#pragma once

#include <vector>

#include "construction/modules_at.hpp"

namespace keyvote {

/// `VotingTables::products` for the generators of M(left) and M(right), in M(left + right).
std::vector<Vector> product_table(ModulesAt& modules, const Divisor& left, const Divisor& right);

}  // namespace keyvote
