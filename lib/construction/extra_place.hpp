#pragma once

#include <memory>
#include <vector>

#include "code/built_code.hpp"
#include "construction/layout.hpp"
#include "construction/modules_at.hpp"

namespace keyvote {

/// The rational places outside D that are worth a try as P_inf, in this order: those of G, F0 and
/// K, the poles of x, then the affine ones by x. They are all if the code is small, and at least
/// one if there is any.
std::vector<Place> spare_places(const Cover& cover, const Layout& layout);

/// The code with nothing but degrees and its length, which give its parameters. `voting` has the
/// classes of F0 that the built code has.
ParentCode outline_code(ModulesAt& modules, const Layout& layout);

/// The modules at the layout's P_inf, or else at the spare place with the best order bound, and
/// among those with the least gamma.
std::unique_ptr<ModulesAt> choose_extra_place(const Positions& positions, const Layout& layout);

/// The layout's F0, or t*P_inf.
Divisor voting_divisor(const Layout& layout, const CodeDivisors& divisors, Place extra_place);

}  // namespace keyvote
