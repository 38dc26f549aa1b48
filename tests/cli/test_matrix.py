"""Loads what `matrix` prints into the other systems, and has them print it back."""

import shutil

from harness import TestCase, keyvote, require, run

# A Conway field, one whose a is not primitive, a prime field, and a matrix without rows.
CODES = ['field = 16\ncurve = "y^2 + y = x^3"\nG = "2*poles(x)"',
         'field = 25\nmodulus = "a^2 + 2"\ncurve = "y"\nG = "3*poles(x)"',
         'field = 13\ncurve = "y"\nG = "3*poles(x)"',
         'field = 4\ncurve = "y"\nG = "-3*poles(x)"']


class Matrix(TestCase):
    def script_and_rows(self, description, system):
        given = ["matrix", self.write("code.toml", description), "--parity-check"]
        return (keyvote(*given, "--format", system).stdout,
                keyvote(*given, "--symbols", "int").stdout.splitlines())

    def test_singular(self):
        singular = require("Singular")
        for description in CODES:
            script, rows = self.script_and_rows(description, "singular")
            # The integer of a symbol has its coefficients as digits.
            checks = [f"nrows(H) == {len(rows)}"]
            for i, row in enumerate(rows, 1):
                for j, symbol in enumerate(map(int, row.split()), 1):
                    checks.append(f"H[{i}, {j}] == element({symbol})")
            script += ("proc element(int n) { if (n < char(R)) { return(number(n)); }"
                       "return(n mod char(R) + par(1) * element(n div char(R))); }\n")
            script += "".join(f"{check};\n" for check in checks) + "quit;\n"
            output = run(singular, "-q", "--no-rc", stdin=script).stdout
            self.assertEqual(output.split(), ["1"] * len(checks))

    def test_gap(self):
        script, wanted = "SetPrintFormattingStatus(\"*stdout*\", false);;\n", []
        for description in CODES:
            matrix, rows = self.script_and_rows(description, "gap")
            wanted += rows
            script += "a := 0;;\n" + matrix + """
                p := Characteristic(F);;
                all := List([0 .. Size(F) - 1],
                            n -> ValuePol(CoefficientsQadic(n, p), a) * One(F));;
                for row in H do
                  Print(JoinStringsWithSeparator(List(row, e -> Position(all, e) - 1), " "), "\\n");
                od;
                """
        output = run(require("gap"), "-q", "-A", "--quitonbreak", stdin=script).stdout
        self.assertEqual(output.splitlines(), wanted)

    def test_sage(self):
        if not shutil.which("sage"):
            self.skipTest("SageMath is optional")
        script, wanted = "", []
        for description in CODES:
            matrix, rows = self.script_and_rows(description, "sage")
            wanted += rows
            script += matrix + ("for row in H: print(*[ZZ(e.polynomial().change_ring(ZZ)("
                                "F.characteristic())) for e in row])\n")
        self.assertEqual(run("sage", self.write("all.sage", script)).stdout.splitlines(), wanted)

    def test_magma(self):
        script, rows = self.script_and_rows(CODES[1], "magma")
        self.assertTrue(script.startswith("F<a> := ext<GF(5) | Polynomial(GF(5), [2, 0, 1])>;\n"
                                          "H := Matrix(F, 4, 25, [F |\n"), script)
        self.assertEqual(script.split("[F |")[1].count(","), 4 * 25 - 1)
