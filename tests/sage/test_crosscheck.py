"""keyvote against Sage's own AG codes and decoder, on small seeded random codes.

KEYVOTE_CROSSCHECK_SEEDS is the number of codes for each field.
"""

import os
import random
import unittest
from collections import Counter

import harness  # noqa: F401
from sage.all import (GF, AffineSpace, Curve, channels, codes, polygen, random_vector,
                      set_random_seed)
from sage.coding.decoder import DecodingError

from keyvote.sage import AGCode, AGDecoder

SEEDS = int(os.environ.get("KEYVOTE_CROSSCHECK_SEEDS", "4"))
MOST_POSITIONS = 12
FIELDS = [GF(7), GF(11), GF(4, "w"),
          GF(8, "b", modulus=polygen(GF(2))**3 + polygen(GF(2))**2 + 1),
          GF(9, "c", modulus=polygen(GF(3))**2 + 1)]


def random_curve(field, singular, choose):
    """A cubic, or a quartic that is singular at the origin, with its rational places."""
    plane = AffineSpace(field, 2, "x, y")
    x, y = plane.gens()
    degrees = range(2, 5) if singular else range(4)
    monomials = [x**i * y**(degree - i) for degree in degrees for i in range(degree + 1)]
    while True:
        equation = sum(choose.choice(list(field)) * m for m in choose.sample(monomials, 7))
        if equation.degree() != degrees[-1] or equation.derivative(y) == 0:
            continue
        points = sum(equation(u, v) == 0 for u in field for v in field)
        if points < 7 or [power for _, power in equation.factor()] != [1]:
            continue
        # A smooth rational point keeps the curve in one piece over every extension.
        curve = Curve(equation, plane)
        places = curve.places()
        if len(places) >= 8 and curve.function_field().genus() > 0:
            return curve, places


def random_code(field, seed):
    """The curve, D, G and P_inf. G has two rational places, and one of degree 2 if there is any."""
    choose = random.Random(f"{field.order()} {seed}")
    curve, places = random_curve(field, seed % 4 >= 2, choose)
    choose.shuffle(places)
    extra, other, *positions = places
    del positions[MOST_POSITIONS:]
    divisor = choose.choice([-2, -1, 1, 2]) * other
    higher = curve.function_field().get_place(2)
    if higher is not None:
        divisor += choose.choice([-1, 1, 2]) * higher
    genus = int(curve.function_field().genus())
    # A dimension from 1 to n - 3, by Riemann and Roch.
    dimension = choose.randint(1, len(positions) - 3)
    degree = dimension + genus - 1 if seed % 2 else len(positions) - dimension + genus - 1
    return curve, positions, divisor + (degree - divisor.degree()) * extra, extra


class Crosscheck(unittest.TestCase):
    def check_code(self, field, seed, census):
        set_random_seed(seed)
        curve, positions, divisor, extra = random_code(field, seed)
        kind = "evaluation" if seed % 2 else "differential"
        their_class = codes.EvaluationAGCode if seed % 2 else codes.DifferentialAGCode
        theirs = their_class(positions, divisor)
        ours = AGCode(curve, positions, divisor, kind=kind, P_inf=extra)
        self.assertEqual(ours.native().genus, curve.function_field().genus())
        self.assertEqual(ours.generator_matrix().echelon_form(), theirs.generator_matrix())
        self.assertEqual(ours.parity_check_matrix().echelon_form(),
                         theirs.parity_check_matrix().echelon_form())
        self.assertEqual(ours.designed_distance(), theirs.designed_distance())

        their_decoder = theirs.decoder("K", Q=extra)
        decoder = AGDecoder(theirs, P_inf=extra)
        radius = decoder.decoding_radius()
        self.assertEqual(radius, ours.decoder().decoding_radius())
        self.assertGreaterEqual(radius, their_decoder.decoding_radius())
        for weight in range(radius + 2):
            for _ in range(5):
                sent = random_vector(field, theirs.dimension()) * theirs.generator_matrix()
                received = channels.StaticErrorRateChannel(theirs.ambient_space(), weight)(sent)
                if weight > radius:
                    self.check_beyond_radius(decoder, their_decoder, received)
                    continue
                self.assertEqual(decoder.decode_to_code(received), sent)
                self.assertEqual(ours.decode_to_code(received), sent)
                if weight <= their_decoder.decoding_radius():
                    self.assertEqual(decoder.decode_to_message(received),
                                     their_decoder.decode_to_message(received))
        census.update({"codes": 1, "singular": not curve.is_smooth(), "correcting": radius > 0,
                       "higher places": any(place.degree() > 1 for place in divisor.support()),
                       "above Sage's radius": radius > their_decoder.decoding_radius()})

    def check_beyond_radius(self, decoder, their_decoder, received):
        """Our decoder fails just where Sage's finds nothing within the radius."""
        def near_codeword(any_decoder, radius):
            try:
                codeword = any_decoder.decode_to_code(received)
            except DecodingError:
                return None
            return codeword if (codeword - received).hamming_weight() <= radius else None

        radius = their_decoder.decoding_radius()
        self.assertEqual(near_codeword(decoder, radius), near_codeword(their_decoder, radius))

    def test_random_codes(self):
        census = Counter()
        for field in FIELDS:
            for seed in range(SEEDS):
                with self.subTest(field=field.order(), seed=seed):
                    self.check_code(field, seed, census)
        print(f"\n{dict(census)}")
        for feature in ("singular", "correcting", "higher places"):
            self.assertGreater(census[feature], 0, feature)
