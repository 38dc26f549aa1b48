"""Sage loads what `keyvote rr --format sage` prints, and finds the same space."""

import sage.all
from harness import TestCase, keyvote
from sage.repl.preparse import preparse


class RiemannRochScript(TestCase):
    def test_the_basis_spans_the_space_that_sage_finds(self):
        for description in ['field = 9\nmodulus = "a^2 + 1"\ncurve = "y^2 = x^5 + a*x^2"\n',
                            'field = 7\ncurve = "y^3 = x^2*(x + 1)^2*(x + 2)"\n']:
            path = self.write("curve.toml", description)
            script = keyvote("rr", path, "--format", "sage", "2*zeros(x) + zeros(y - 1)").stdout
            names = dict(vars(sage.all))
            exec(preparse(script), names)
            function_field = sage.all.Curve(names["curve"]).function_field()
            x, y = function_field(function_field.base_field().gen()), function_field.gen()
            divisor = 2 * x.divisor_of_zeros() + (y - 1).divisor_of_zeros()
            space, _, to_vector = divisor.function_space()
            basis = [f.numerator()(x, y) / f.denominator()(x, y) for f in names["basis"]]
            self.assertEqual(len(basis), space.dimension())
            for f in basis:
                self.assertTrue(all(count > 0 for _, count in (f.divisor() + divisor).list()))
            self.assertEqual(space.span([to_vector(f) for f in basis]), space)
