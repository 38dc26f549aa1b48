"""The commands rr and table."""

import json

from harness import CORPUS, EXAMPLES, TestCase, keyvote, require, run

KLEIN = EXAMPLES / "klein.toml"
# A modulus that is not Conway's, a prime field, and an empty basis.
SPACES = [
    ('field = 9\nmodulus = "a^2 + 1"\ncurve = "y^2 = x^5 + a*x^2 + x"\n', "3*(0, 0) + poles(x)"),
    ('field = 65536\ncurve = "y^2 + y = x^3 + a^65000*x"\n', "2*(0, 0) + (0, 1)"),
    ('field = 7\ncurve = "y^2 = x^3 + 1"\n', "4*(0, 1)"),
    ('field = 7\ncurve = "y^2 = x^3 + 1"\n', "(0, 1) - (0, 6)"),
]


def space(description, divisor):
    return json.loads(keyvote("rr", description, "--json", "--", divisor).stdout)


class RiemannRochTest(TestCase):
    def test_dimensions_of_the_corpus(self):
        for case in json.loads((CORPUS / "curves.json").read_text()):
            names = "".join(f'{name} = "{place}"\n' for name, place in case["places"].items())
            path = self.write(
                "c.toml", f'field = {case["field"]}\ncurve = "{case["curve"]}"\n[places]\n{names}')
            for divisor, dimension in case["dimensions"].items():
                result = space(path, divisor)
                self.assertEqual((result["dimension"], len(result["basis"])), (dimension,) * 2)

    def test_printed_functions_can_be_typed_back(self):
        # On the Klein quartic 7*Q2 - 7*Q1 is principal.
        function, = space(KLEIN, "7*Q2 - 7*Q1")["basis"]
        self.assertEqual(space(KLEIN, f"div({function}) + 7*Q2 - 7*Q1")["divisor"], "0")

    def test_faults_name_the_operand(self):
        for divisor, message in [("3*Q7", "DIVISOR:1:3"), ("10^7*Q2", "DIVISOR:1:1")]:
            self.assertIn(message, keyvote("rr", KLEIN, divisor, status=2).stderr)

    def scripts(self, system):
        for description, divisor in SPACES:
            path = self.write("c.toml", description)
            script = keyvote("rr", path, "--format", system, "--", divisor).stdout
            yield script, space(path, divisor)["dimension"]

    def test_singular_loads_the_basis(self):
        # Where the denominator and the curve vanish together is finite, for a true function.
        check = """int good; int i;
            for (i = 1; i <= size(basis); i++) {
              good = good + (basis[i][1] != 0 && dim(std(ideal(curve, basis[i][2]))) < 1);
            }
            good; quit;"""
        for script, dimension in self.scripts("singular"):
            output = run(require("Singular"), "-q", "--no-rc", stdin=script + check).stdout
            self.assertEqual(output.strip(), str(dimension))

    def test_gap_loads_the_basis(self):
        check = """Print(Number(basis, f -> IsRationalFunction(f) and not IsZero(f)), " ",
                         DegreeIndeterminate(curve, y), "\\n");"""
        for script, dimension in self.scripts("gap"):
            output = run(require("gap"), "-q", "-b", "-A", stdin=script + check).stdout
            self.assertEqual(output.split(), [str(dimension), "2"])


class TableTest(TestCase):
    def test_a_row_agrees_with_info(self):
        table = json.loads(keyvote("table", KLEIN, "--from", "-1", "--json").stdout)
        self.assertEqual([row["degree"] for row in table["rows"]], list(range(-1, 27)))
        self.assertEqual((table["rows"][0]["k"], table["rows"][-1]["k"]), (21, 0))
        row = table["rows"][13]
        info = json.loads(keyvote("info", KLEIN, "--json").stdout)
        for key in ("k", "designed_distance", "order_bound", "radius"):
            self.assertEqual(row[key], info[key])

    def test_a_place_of_d_is_refused(self):
        self.assertIn("is in D", keyvote("table", KLEIN, "--place", "(1, a)", status=2).stderr)
