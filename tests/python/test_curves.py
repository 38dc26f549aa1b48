"""Curves and their objects, held to theorems and to the commands."""

import json
import math
import operator
import random
import unittest

import numpy

import harness
import keyvote
from harness import EXAMPLES
from keyvote import Curve, InputError
from test_host import copies

HERMITIAN = Curve(16, "y^4 + y = x^5")
P = HERMITIAN.place("(0:1:0)")
Q = HERMITIAN.place("(0, 0)")
x, y = map(HERMITIAN.function, "xy")
# Smooth and singular; wild and tame; inseparable in y; and a line with x constant.
CURVES = [HERMITIAN, Curve.load(EXAMPLES / "klein.toml"), Curve(5, "y^2 = x^2*(x^4 + x + 1)"),
          Curve(9, "y^3 = x^2 + w*x", generator="w", modulus="w^2 + 1"),
          Curve(7, "x*y^3 + (x^2 + 1)*y + x^4 + 3"), Curve(4, "x = a")]
# Other names; a wild tower with quotients; a singular fibre product; an ideal that is no tower; and
# one whose first variable is constant.
CURVES += [Curve(5, "v^2 = u^3 + u + 1", variables=["v", "u"]),
           Curve(4, ["x2^2 + x2 = x1^2/(x1 + 1)", "x3^2 + x3 = x2^2/(x2 + 1)"]),
           Curve(5, ["y^2 = x^3 + x", "z^2 = x^2 + 2*x"]),
           Curve(7, ["x^2 + y^2 + z^2 = 1", "x*y + 2*y*z + 3*z + x = 2"]),
           Curve(7, ["s = 2", "u^2 = t^3 + s"])]


def random_divisor(curve, generator):
    places = curve.places(limit=8) + curve.places(2, limit=2) + curve.places(3, limit=2)
    return sum(generator.randrange(-2, 6) * place for place in generator.sample(places, 3))


def random_function(curve, generator):
    """It is not constant."""
    basis = curve.riemann_roch((2 * curve.genus + 2) * generator.choice(curve.places()))
    u, v = (sum(generator.randrange(curve.field.order) * f for f in basis) for _ in range(2))
    return u / v if u and v and (u / v).divisor else random_function(curve, generator)


def command(*words):
    return json.loads(harness.keyvote(*words, "--json").stdout)


class Theorems(unittest.TestCase):
    def samples(self, count=3):
        generator = random.Random(1)
        return [(curve, generator) for curve in CURVES for _ in range(count)]

    def test_riemann_roch(self):
        for curve, generator in self.samples():
            G = random_divisor(curve, generator)
            functions, differentials = curve.riemann_roch(G), curve.differentials(G)
            self.assertEqual(len(functions) - len(differentials), G.degree + 1 - curve.genus)
            self.assertTrue(all(f.divisor + G >= 0 for f in functions[-3:]))
            self.assertTrue(all(w.divisor >= G for w in differentials))

    def test_the_field_of_functions(self):
        for curve, generator in self.samples():
            f, g = random_function(curve, generator), random_function(curve, generator)
            self.assertEqual((f + g) * (f - g), f**2 - g * g)
            self.assertEqual((f / g * g, f**-2 * f**3, f / f, f + -f), (f, f, 1, 0))
            self.assertEqual((f / g).divisor, f.divisor - g.divisor)
            for place, order in f.divisor.terms.items():
                self.assertEqual(f.valuation(place), order)

    def test_values_and_series_multiply(self):
        for curve, generator in self.samples(1):
            field = curve.field
            f, g = random_function(curve, generator), random_function(curve, generator)
            for place in curve.places():
                u, v, product = (h.expansion(place, 4) for h in (f, g, f * g))
                self.assertEqual(product.valuation, u.valuation + v.valuation)
                last = 0
                for b, c in zip(u.coefficients, reversed(v.coefficients), strict=True):
                    last = field.add(last, field.multiply(b, c))
                self.assertEqual(product.coefficients[3], last)
                if u.valuation >= 0:
                    self.assertGreater((f - f(place)).valuation(place), 0)

    def test_residues(self):
        for curve, generator in self.samples():
            f, g = random_function(curve, generator), random_function(curve, generator)
            self.assertEqual((f * g).differential, f * g.differential + g * f.differential)
            for place, order in f.divisor.terms.items():
                self.assertEqual((f.differential / f).residue(place),
                                 order * place.degree % curve.field.characteristic)
            w, total = g * curve.eta, 0
            self.assertEqual(w.divisor.degree, 2 * curve.genus - 2)
            for place, order in w.divisor.terms.items():
                self.assertEqual(w.valuation(place), order)
                total = curve.field.add(total, w.residue(place))
            self.assertEqual(total, 0)

    def test_codes_are_values_and_residues(self):
        curve = Curve(9, "y^3 + y = x^4")
        *D, infinity = curve.places()
        G = 9 * infinity - curve.places(3, limit=1)[0]
        for kind, words in [
                ("evaluation", [[f(p) for p in D] for f in curve.riemann_roch(G)]),
                ("differential", [[w.residue(p) for p in D]
                                  for w in curve.differentials(G - sum(D))])]:
            code = curve.code(G, D=D, kind=kind)
            self.assertEqual(code.k, len(words))
            for word in words:
                self.assertEqual(code.encode(code.message(word)), word)


class Objects(unittest.TestCase):
    def test_the_hermitian_curve(self):
        self.assertEqual((HERMITIAN.genus, len(HERMITIAN.places()), len(HERMITIAN.places(2))),
                         (6, 65, 0))
        self.assertEqual((HERMITIAN.canonical_divisor, HERMITIAN.eta), (10 * P, x.differential))
        semigroup = HERMITIAN.semigroup(P)
        self.assertEqual((semigroup.generators, semigroup.gaps), ([4, 5], [1, 2, 3, 6, 7, 11]))
        self.assertEqual([k for k in range(-1, 9) if k in semigroup], [0, 4, 5, 8])
        self.assertEqual((x / y).divisor.terms[Q], -4)
        self.assertEqual(y.expansion(Q, 16), keyvote.LaurentSeries(5, [1] + [0] * 14 + [1]))
        self.assertEqual((0 * x).valuation(P), math.inf)

    def test_a_curve_in_space(self):
        curve = Curve(64, ["v^3 = u^2 + u", "t^3 = v^4 + v"], variables=["u", "v", "t"])
        self.assertEqual((curve.variables, curve.equations),
                         (["u", "v", "t"], ["v^3 + u^2 + u", "v^4 + t^3 + v"]))
        [infinity] = curve.places_at_infinity
        self.assertEqual([curve.function(name).valuation(infinity) for name in "uvt"], [-9, -6, -8])
        self.assertEqual(curve.differential("du"), curve.differential("v^2*dv"))
        self.assertEqual(curve.code(40 * infinity).curve, curve)
        self.assertNotEqual(curve, Curve(64, curve.equations))
        self.assertRaisesRegex(InputError, "dimension 0", Curve, 5, ["y = x", "z = x", "x*y = 1"])

    def test_the_zeta_function(self):
        # An elliptic curve is its own class group.
        for curve in CURVES:
            if curve.genus == 1:
                self.assertEqual(curve.zeta().class_number, len(curve.places()))
        # A maximal curve over GF(r^2) has L(t) = (1 + rt)^(2g).
        maximal = Curve(4096, "y^64 + y = x^65").zeta()
        self.assertEqual(maximal.class_number, 65**4032)
        self.assertEqual(maximal.l_polynomial[1000], math.comb(4032, 1000) * 64**1000)
        self.assertEqual(Curve(4, "y^4 + y = x^5").zeta(),
                         keyvote.Zeta([1, 0, 24, 0, 240, 0, 1280, 0, 3840, 0, 6144, 0, 4096], 5**6))
        self.assertRaisesRegex(InputError, "too many", Curve(101, "y^2 = x^21 + x + 1").zeta)

    def test_integers_are_symbols(self):
        self.assertEqual(numpy.int64(2) * x + 3, HERMITIAN.function("a*x + a + 1"))
        self.assertEqual({CURVES[2].function(8), 3}, {CURVES[2].function(-2)})
        self.assertNotEqual(x, 99)
        self.assertRaisesRegex(InputError, "0 to 15", operator.mul, x, 16)

    def test_divisors_have_a_partial_order(self):
        self.assertTrue(3 * P - Q <= 3 * P < 4 * P and P >= 0 and 2 * P > P and not P - P)
        self.assertFalse(P - Q >= 0 or P - Q <= 0 or 1 * P <= Q or 1 * P >= Q)
        self.assertEqual(sorted(reversed(HERMITIAN.places())), HERMITIAN.places())
        self.assertEqual(len({P, 1 * P, P + Q - Q, HERMITIAN.divisor({P: 1, Q: 0})}), 1)

    def test_they_print_as_they_are_typed_and_pickle(self):
        generator = random.Random(2)
        for curve in CURVES:
            self.assertEqual(eval(repr(curve)), curve)
            f = random_function(curve, generator)
            for read, value in [(curve.place, curve.random_places(3)[0]), (curve.function, f),
                                (curve.divisor, f.divisor), (curve.divisor, curve.divisor(0)),
                                (curve.differential, f * curve.eta), (None, curve),
                                (curve.differential, 0 * curve.eta)]:
                for twin in [*copies(value), read(repr(value)) if read else value]:
                    self.assertEqual((type(twin), twin, hash(twin)),
                                     (type(value), value, hash(value)))
        self.assertEqual(HERMITIAN.differential("-x*dy - y*dx + eta/x"),
                         HERMITIAN.eta / x - (x * y).differential)

    def test_they_show_as_mathematics(self):
        for value, latex in [((x**12 + 2) / y, None), (x / y, r"\frac{x}{y}"),
                             (23 * P - Q, r"- \left(0, 0\right) + 23\,\left(0 : 1 : 0\right)"),
                             (x**12 * HERMITIAN.eta, r"x^{12}\,\eta ")]:
            self.assertEqual(value._repr_latex_(), rf"$\displaystyle {latex or value._latex_()}$")

    def test_two_curves_do_not_mix(self):
        twin, other = Curve("GF(16)", "x^5 + y^4 + y"), Curve(16, "y^2 + y = x^5")
        self.assertEqual(twin.place("(0, 0)") + P, Q + P)
        R, u = other.place("(0, 0)"), other.function("x")
        self.assertFalse(R == Q or u == x or other == HERMITIAN or 0 * R == 0 * Q)
        for call, *arguments in [
                (operator.add, P, R), (operator.le, P, R), (operator.ge, 1 * P, 0 * R), (x, R),
                (operator.mul, x, u), (operator.mul, u, HERMITIAN.eta), (x.valuation, R),
                (HERMITIAN.riemann_roch, R), (HERMITIAN.semigroup, R), (HERMITIAN.code, 9 * R),
                (HERMITIAN.eta.residue, R), (HERMITIAN.divisor, [P, R]), (HERMITIAN.place, R),
                (lambda: HERMITIAN.code(9 * P, D=[R]),), (lambda: HERMITIAN.table(P, place=R),),
                (lambda: keyvote.build(field=16, curve="y^4 + y = x^5", G=20 * R),)]:
            self.assertRaisesRegex(InputError, "curve", call, *arguments)

    def test_bad_arguments_name_their_cause(self):
        cubic = HERMITIAN.places(3, limit=1)[0]
        for cause, call, *arguments in [
                ("irreducible|reducible", Curve, 5, "x*y"), ("6", Curve, 6, "y"), ("pole", x, P),
                ("not on the curve", HERMITIAN.place, "(1, 1)"), ("degree 3", x, cubic),
                ("one place", HERMITIAN.place, "2*(0, 0)"), ("degree", HERMITIAN.places, 0),
                ("negative", HERMITIAN.places, 1, -1), ("terms", x.expansion, P, 0),
                ("0 on the whole curve", HERMITIAN.function, "1/(y^4 + y + x^5)"),
                ("0 on the whole curve", operator.truediv, x, 0), ("limit", pow, x, 2**40),
                ("0 on the whole curve", lambda: (x - x).divisor), ("G", HERMITIAN.code),
                ("too large", operator.mul, 2**70, P), ("too large", operator.mul, 2**31, P),
                ("eta", HERMITIAN.differential, "x"), ("field", lambda: HERMITIAN.code(P, field=4)),
                ("kind", lambda: HERMITIAN.code(P, knid="evaluation"))]:
            self.assertRaisesRegex(InputError, cause, call, *arguments)
        for call, *arguments in [(x, 3), (operator.add, P, 1), (operator.mul, P, 1.5),
                                 (operator.add, x, P), (operator.add, x, HERMITIAN.eta),
                                 (HERMITIAN.riemann_roch, 5), (HERMITIAN.places, "1"),
                                 (pow, x, 0.5), (HERMITIAN.function, None), (keyvote.Place,)]:
            self.assertRaises(TypeError, call, *arguments)


class Commands(harness.TestCase):
    def test_curve_rr_and_table(self):
        path = EXAMPLES / "klein.toml"
        curve = Curve.load(path)
        self.assertEqual(list(map(str, curve.places(2))),
                         command("curve", path, "--degree", 2)["places"])
        drawn = command("curve", path, "--degree", 9, "--random", 2, "--seed", 5)["places"]
        self.assertEqual(list(map(str, curve.random_places(9, 2, seed=5))), drawn)
        drawn = command("curve", path, "--degree", 9, "--random", 2)["places"]
        self.assertEqual(list(map(str, curve.random_places(9, 2))), drawn)
        self.assertEqual(list(map(str, curve.riemann_roch("7*Q2 - Q0"))),
                         command("rr", path, "7*Q2 - Q0")["basis"])
        self.assertEqual(curve.table(last=15), command("table", path, "--to", 15)["rows"])
        self.assertIn("matrix", curve.code().matrix_script("sage"))
        self.assertIn("GF(", curve.riemann_roch_script("7*Q2", "sage"))
        self.assertEqual(curve.code().info(full=True), command("info", path, "--full"))

    def test_bounds_and_improved_codes(self):
        path = EXAMPLES / "two-point.toml"
        code, printed = keyvote.load(path), command("info", path)
        for key in ("distance_bound", "bounds", "bounds_cut_short"):
            self.assertEqual(getattr(code, key), printed[key])
        suzuki = Curve(8, "y^8 + y = x^2*(x^8 + x)", places={"P": "(0:1:0)", "Q": "(0, 0)"})
        self.assertEqual(suzuki.table("27*P + Q", second="Q", first=27, last=34),
                         command("table", path, "--second", "Q", "--from", 27, "--to", 34)["rows"])
        self.assertEqual(suzuki.code(improved=9).k, 45)

    def test_singular_points(self):
        curve = CURVES[2]
        printed = command("curve", self.write("curve.toml", curve.description))["singular_points"]
        self.assertEqual([(point["delta"], list(map(str, point["branches"])))
                          for point in curve.singular_points],
                         [(point["delta"], [branch["place"] for branch in point["branches"]])
                          for point in printed])

    def test_a_family_and_its_curve(self):
        code = keyvote.family("hermitian", field=16, dimension=46)
        self.assertEqual(code.description, harness.keyvote(
            "new", "hermitian", "--field", 16, "--dimension", 46).stdout)
        self.assertEqual(code.curve, HERMITIAN)
        self.assertEqual(code.curve.code(23 * P).generator_matrix(), code.generator_matrix())
        self.assertRaisesRegex(InputError, "dimenson", keyvote.family, "klein", field=8, dimenson=3)
