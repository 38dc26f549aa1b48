#pragma once

#include "construction/modules_at.hpp"

namespace keyvote {

/// With g*_b the trace dual over GF(q)(xi) of the generators g_b of M(divisor): the values of the
/// functions g*_b dxi/eta, which lie in M(K - divisor).
Matrix trace_dual_values(ModulesAt& modules, const Shift& xi, const Divisor& divisor);

}  // namespace keyvote
