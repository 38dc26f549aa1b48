"""The module as a guest in someone's process: pickles, masks, signals and children."""

import copy
import os
import pickle
import signal
import time
import unittest

import numpy

import keyvote
from harness import EXAMPLES

CODE = keyvote.load(EXAMPLES / "hermitian.toml")
PAPER_WORD = (EXAMPLES / "hermitian-word.txt").read_text()
SLOW_CURVE = {"field": 4096, "curve": "y^64 + y = x^65"}


def copies(value):
    yield copy.copy(value)
    yield copy.deepcopy(value)
    for protocol in range(pickle.HIGHEST_PROTOCOL + 1):
        yield pickle.loads(pickle.dumps(value, protocol))


def has_children():
    try:
        os.waitpid(-1, os.WNOHANG)
    except ChildProcessError:
        return False
    return True


class Pickles(unittest.TestCase):
    def test_every_protocol_and_copy(self):
        line = keyvote.build(field=8, modulus="a^3 + a^2 + 1", curve="y", G="2*(1:0:0)")
        for value, content in [(CODE, lambda code: code.generator_matrix()),
                               (line.field, lambda field: (field, field.multiply(2, 4))),
                               (CODE.trace([None, 1] + [0] * 62), lambda trace: trace.data),
                               (CODE.paper, lambda paper: paper.majority_voting(PAPER_WORD)),
                               (CODE.paper.coset_step(PAPER_WORD, 0, 2), lambda step: step),
                               (CODE.paper.key_equation(PAPER_WORD), lambda found: found),
                               (CODE.compare(PAPER_WORD), lambda both: (both.data, both.html())),
                               (CODE.simulate("weight", 7, frames=3), lambda run: run.svg()),
                               (keyvote.InputError("cause"), lambda error: error.args),
                               (keyvote.DecodingError("cause"), lambda error: error.args)]:
            for twin in copies(value):
                self.assertIs(type(twin), type(value))
                self.assertEqual(content(twin), content(value))

    def test_a_pickle_of_release_1_0_opens(self):
        state = pickle.dumps(CODE.__getstate__(), 3)[2:-1]
        code = pickle.loads(b"\x80\x03ckeyvote\nCode\n)\x81" + state + b"b.")
        self.assertEqual(code.decode(PAPER_WORD), [0] * 64)

    def test_an_object_from_new_alone_refuses_everything(self):
        classes = [kind for kind in vars(keyvote._core).values()
                   if isinstance(kind, type) and not issubclass(kind, Exception)]
        self.assertIn(keyvote.Code, classes)
        for kind in classes:
            empty = kind.__new__(kind)
            for use in repr, copy.copy, pickle.dumps:
                self.assertRaisesRegex(TypeError, "__new__", use, empty)
            for name, member in vars(kind).items():
                if isinstance(member, property):
                    self.assertRaisesRegex(TypeError, "__new__", getattr, empty, name)
            for state in None, (), (1, 2, 3, 4, 5), b"keyvote":
                with self.assertRaises((TypeError, IndexError, keyvote.InputError)):
                    empty.__setstate__(state)
        self.assertRaisesRegex(TypeError, "__new__", keyvote.Code.__new__(keyvote.Code).decode, [])


class Masks(unittest.TestCase):
    def setUp(self):
        """Twelve lost symbols are too many as errors, and few enough as erasures."""
        self.sent = CODE.encode_batch(numpy.random.default_rng(0).integers(16, size=(3, 46)))
        lost = numpy.zeros((3, 64), bool)
        lost[:, 20:32] = True
        self.words = numpy.ma.masked_array(numpy.where(lost, -1, self.sent), lost)

    def test_masked_entries_are_erasures(self):
        word = self.words[0]
        for form in word, list(word), word.tolist():
            self.assertEqual(CODE.decode(form), self.sent[0].tolist())
            self.assertEqual(CODE.compare(form, decoders="order").scores[0]["weight"], 0)
            self.assertEqual(CODE.trace(form, decoder="order").codeword, self.sent[0].tolist())
        for form in (self.words, self.words.T.copy().T, list(self.words), self.words.tolist(),
                     [list(word) for word in self.words]):
            codewords, decoded = CODE.decode_batch(form)
            self.assertEqual((codewords.tolist(), decoded.all()), (self.sent.tolist(), True))

    def test_the_mask_joins_erased(self):
        words = numpy.ma.masked_array(self.words.data & 15, self.words.mask.copy())
        words.mask[:, 20:26] = False
        for erased in self.words.mask ^ words.mask, self.words == 99:
            self.assertEqual(CODE.decode_batch(words, erased=erased)[0].tolist(),
                             self.sent.tolist())

    def test_a_row_that_fails_keeps_its_mask(self):
        self.words[1, :40] = numpy.ma.masked
        codewords, decoded = CODE.decode_batch(self.words)
        self.assertEqual(decoded.tolist(), [True, False, True])
        self.assertEqual(codewords[1].tolist(), self.words[1].tolist())

    def test_where_no_erasure_can_stand(self):
        for call, argument in [(CODE.encode, self.words[0, :46]), (CODE.message, self.words[0]),
                               (CODE.encode_batch, self.words[:, :46]),
                               (CODE.corrupt, self.words), (CODE.paper.key_equation, self.words[0]),
                               (CODE.field.format, numpy.ma.masked_array(3, True))]:
            self.assertRaisesRegex(keyvote.InputError, "erasure|masked", call, argument)
        unmasked = numpy.ma.masked_array(self.sent[:, :46])
        self.assertEqual(CODE.encode_batch(unmasked).shape, (3, 64))


class SignalTest(unittest.TestCase):
    def handle(self, number, handler):
        self.addCleanup(signal.signal, number, signal.signal(number, handler))

    def interrupt(self, call, *arguments, **options):
        """The call would take minutes."""
        self.handle(signal.SIGALRM, signal.default_int_handler)
        self.addCleanup(signal.setitimer, signal.ITIMER_REAL, 0)
        start = time.monotonic()
        signal.setitimer(signal.ITIMER_REAL, 0.5)
        self.assertRaises(KeyboardInterrupt, call, *arguments, **options)
        self.assertLess(time.monotonic() - start, 20)


class Signals(SignalTest):
    def test_ctrl_c_ends_a_build_and_its_builder(self):
        self.interrupt(keyvote.build, **SLOW_CURVE, G="20000*(0:1:0)", literal_tables=True)
        self.assertFalse(has_children())

    def test_ctrl_c_ends_a_batch(self):
        code = keyvote.build(field=64, curve="y^8 + y = x^9", G="200*(0:1:0)")
        # Errors that fill whole lines x = c would be decoded a hundred times as fast.
        words = numpy.tile(numpy.random.default_rng(1).permutation(512) < 72, (20000, 1))
        for threads in 1, 2:
            self.interrupt(code.decode_batch, words, literal=True, threads=threads)
        self.assertEqual(code.decode(words[0].astype(int), literal=True), [0] * 512)

    def test_with_sigchld_ignored_errors_keep_their_cause(self):
        self.handle(signal.SIGCHLD, signal.SIG_IGN)
        self.assertRaisesRegex(keyvote.InputError, "not on the curve", keyvote.build,
                               field=16, curve="y^4 + y = x^5", G="3*(1, 1)")
        self.assertEqual(keyvote.build(field=16, curve="y^4 + y = x^5", G="19*(0:1:0)").k, 50)
