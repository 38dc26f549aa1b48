#include "common/builder_commands.hpp"

#include "store/builder.hpp"

namespace keyvote::cli {

ExitStatus forward_to_builder(const Arguments& /*arguments*/) {
  return static_cast<ExitStatus>(run_builder(require_builder(), command_line()));
}

Command build_command(Run run) {
  return {
      "build",
      "Compute the bases and tables that decoding needs, into a code file.",
      {"DESCRIPTION"},
      {{"output,o", "FILE", "The code file to write, by custom with the ending .kvc."},
       {"literal-tables", "", "Add the tables that --literal needs, however long the code is."}},
      "keyvote build examples/hermitian.toml -o hermitian.kvc",
      run};
}

Command curve_command(Run run) {
  return {"curve",
          "Show the genus, the singular points and the places of a curve.",
          {"DESCRIPTION"},
          {{"degree", "K", "List the places of this degree; the default is 1."},
           {"limit", "N", "List only the first N places."},
           {"random", "N", "List N places that are drawn at random."},
           {"seed", "S", "The seed of --random. The default is 0."},
           {"semigroup", "PLACE", "Show the Weierstrass semigroup at this place."},
           {"zeta", "", "Show the L-polynomial and the class number."},
           {"json", "", "Print JSON."}},
          "keyvote curve examples/klein.toml",
          run};
}

Command rr_command(Run run) {
  return {"rr",
          "Print a basis of the Riemann-Roch space L(DIVISOR).",
          {"DESCRIPTION", "DIVISOR"},
          {{"json", "", "Print JSON."},
           {"format", "text|json|sage|singular|magma|gap",
            "Print text (the default), JSON, or a script that defines the basis."}},
          "keyvote rr examples/klein.toml -- \"-Q0 + 7*Q2\"",
          run};
}

Command table_command(Run run) {
  return {"table",
          "List k and the bounds on the distance as G grows by one place, or by two.",
          {"DESCRIPTION"},
          {{"place", "PLACE", "The place by which G grows. The default is P_inf."},
           {"second", "PLACE", "A second place: list the best G on the two for each dimension."},
           {"from", "DEGREE",
            "The least degree of G. The default is the description's, or 0 with --second."},
           {"to", "DEGREE", "The greatest degree of G. The default is n + 2g - 1."},
           {"json", "", "Print JSON."}},
          "keyvote table examples/hermitian.toml --from 5 --to 25",
          run};
}

}  // namespace keyvote::cli
