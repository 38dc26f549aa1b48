#pragma once

#include <optional>

#include "code/built_code.hpp"
#include "construction/layout.hpp"
#include "construction/modules_at.hpp"

namespace keyvote {

/// L(G) = z * L(deg G * place).
struct OnePointForm {
  Place place;
  /// Those of z, as one row.
  Matrix values;
};

/// Tries P_inf, then the other `spare_places`. `checks` is G as a differential code.
std::optional<OnePointForm> one_point_form(ModulesAt& modules, const Layout& layout,
                                           const Divisor& checks);

/// With `xi` and `ring` filled in.
OnePointTables ring_tables(ModulesAt& modules);

}  // namespace keyvote
