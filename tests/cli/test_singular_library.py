"""singular-scripts/keyvote.lib at a plain Singular prompt."""

import json
import os
import re

from harness import SOURCE, TestCase, keyvote, require, run

LIBRARY = SOURCE / "singular-scripts" / "keyvote.lib"
PUBLIC = re.findall(r"^proc (\w+)", LIBRARY.read_text(), re.MULTILINE)


def singular(script):
    # `help` insists on an index of Singular's own manual, which need not be installed.
    return run(require("Singular"), "-q", "--no-rc",
               stdin=f'LIB "keyvote.lib";\n{script}\nquit;\n',
               env={"SINGULARPATH": LIBRARY.parent, "SINGULAR_IDX_FILE": os.devnull}).stdout


class SingularLibraryTest(TestCase):
    def test_each_procedure_has_help_and_an_example_that_runs(self):
        overview = singular("help keyvote.lib;")
        for name in PUBLIC:
            with self.subTest(name):
                self.assertIn(f"  {name}(", overview)
                output = singular(f"help {name};\nexample {name};")
                self.assertIn(f"USAGE:   {name}(", output)
                self.assertIn("ring R", output)
                self.assertNotRegex(output, r"   \? |// \*\*")

    def test_any_ring_over_a_finite_field_will_do(self):
        self.assertEqual(singular("""
            int x = 5; int y; int z; int t; string a = "taken";
            ring A = (9, b), (u, v), dp; curveGenus(v^2 - b*u^2 - u^3 - u^6);
            ring B = (2, c), (X, Y, Z), lp; minpoly = c^3 + c + 1; curveGenus(X3Y + Y3Z + Z3X);
            ring C = 3, (r, s), ds; curveGenus(s^3 - s - r^5); curveGenus(s2 - r*(r2 + 1)^2);
            nameof(basering);""").split(), ["1", "3", "4", "0", "C"])

    def test_other_rings_and_curves_are_refused(self):
        self.assertIn("finite field", singular("ring R = 0, (x, y), dp; curveGenus(y2 - x3);"))
        self.assertIn("a form in three", singular("ring R = 5, (x, y, z), dp; curveGenus(y2 - z);"))
        self.assertIn("is reducible", singular("ring R = 5, (x, y), dp; curveGenus(x2 + y2);"))

    def test_the_series_of_each_branch_solve_the_equation(self):
        # A cusp and two conjugate lines: adjoint exponents 2 + 2 * 2, and 2 + 1.
        output = singular("""
            ring R = 3, (x, y), dp;
            list points = singularPoints((y2 - x3)*(x2 + y2) + x7);
            def P = points[1];
            list branches = pointBranches(P);
            for (int i = 1; i <= size(branches); i++) {
              def B = branches[i]; setring B;
              map along = B, branchSeries(20);
              print(string(npars(B), " ", BRANCH[1], " ", jet(along(LOCAL), 20)));
              setring R; kill B;
            }""")
        self.assertEqual(sorted(output.splitlines()), ["0 6 0", "1 3 0"])

    def test_a_description_goes_to_the_program(self):
        text = singular("ring R = (9, b), (u, v), dp; curveDescription(v2 - b*u2 - u3 - u6);")
        curve = json.loads(keyvote("curve", "-", "--json", stdin=text).stdout)
        self.assertEqual((curve["genus"], len(curve["rational_places"])), (1, 10))
