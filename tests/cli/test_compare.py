"""`keyvote compare`, and the traces of Feng and Rao's algorithm."""

import json

from harness import CORPUS, EXAMPLES, TestCase, keyvote, require, run

HERMITIAN = EXAMPLES / "hermitian.toml"
WORD = EXAMPLES / "hermitian-word.txt"
ONE_POINT = ["conic-f17", "hermitian-f16", "hermitian-f64", "hyperelliptic-f1024", "picard-f65521",
             "suzuki-f8"]


def compare(*arguments, **options):
    report = json.loads(keyvote("compare", *arguments, "--format", "json", **options).stdout)
    return report, {decoder["decoder"]: decoder for decoder in report["decoders"]}


def corrected(decoder):
    return {score["weight"]: score["corrected"] for score in decoder["by_weight"]}


class Compare(TestCase):
    def test_random_words_show_each_radius(self):
        report, decoders = compare(HERMITIAN, "--random", 20, "--errors", "3,6..7")
        self.assertEqual((report["agree"], report["words"], report["line_up"]), (True, 60, None))
        self.assertEqual({name: decoder["radius"] for name, decoder in decoders.items()},
                         {"key-equation": 3, "voting": 6, "feng-rao": 6, "order": 6})
        self.assertEqual(corrected(decoders["key-equation"])[3], 20)
        self.assertLess(corrected(decoders["key-equation"])[6], 20)
        for name in ("voting", "feng-rao", "order"):
            self.assertEqual(corrected(decoders[name]), {3: 20, 6: 20, 7: 0})
            self.assertGreater(decoders[name]["seconds"], 0)

    def test_the_corpus_agrees(self):
        for folder in sorted(path.parent for path in CORPUS.glob("*/code.toml")):
            with self.subTest(folder.name):
                report, decoders = compare(folder / "code.toml", folder / "received.txt")
                expected = (folder / "codewords.txt").read_text().splitlines()
                self.assertTrue(report["agree"])
                self.assertEqual(decoders["voting"]["corrected"],
                                 len(expected) - expected.count("FAIL"))
                if folder.name in ONE_POINT:
                    self.assertGreaterEqual(decoders["feng-rao"]["corrected"],
                                            decoders["voting"]["corrected"])

    def test_a_single_word_is_lined_up(self):
        for options in ([], ["--literal"]):
            report, _ = compare(HERMITIAN, WORD, *options)
            asked = [candidate for candidate in report["line_up"]["rounds"][0]["candidates"]
                     if candidate["in_range"]]
            self.assertEqual([candidate["i"] for candidate in asked], [1, 2, 3, 5, 7, 8, 9])
            for candidate in asked:
                self.assertEqual(candidate["implied"], candidate["syndrome"])

    def test_order_stands_in_where_voting_does_not_apply(self):
        code = self.write("code.toml", 'field = 16\ncurve = "y^4 + y = x^5"\nG = "10*(0:1:0)"')
        report, decoders = compare(code, "--random", 1, "--errors", 1)
        self.assertIn("deg G > 2g - 2", decoders["voting"]["refusal"])
        self.assertEqual(report["line_up"]["decoder"], "order")

    def test_a_decoder_that_does_not_apply_says_why(self):
        text = keyvote("compare", EXAMPLES / "klein.toml", "--random", 3, "--hard").stdout
        self.assertRegex(text, "feng-rao does not apply: .*one-point")
        report, decoders = compare(HERMITIAN, "--random", 2, "--erasures", 4)
        self.assertIn("erasures", decoders["feng-rao"]["refusal"])
        self.assertEqual(corrected(decoders["voting"])[4], 2)

    def test_bad_use(self):
        for arguments, message in [([WORD, "--random", 1], "found both"),
                                   ([WORD, "--errors", 1], "needs --random"),
                                   (["--random", 1, "--errors", "1.5"], "--errors"),
                                   (["--random", 1, "--errors", 65], "64")]:
            self.assertIn(message, keyvote("compare", HERMITIAN, *arguments, status=2).stderr)


class FengRaoTrace(TestCase):
    def trace(self, *arguments, **options):
        return keyvote("trace", HERMITIAN, "--decoder", "feng-rao", *arguments, **options).stdout

    def test_json(self):
        trace = json.loads(self.trace(WORD, "--format", "json"))
        self.assertEqual((trace["semigroup"], trace["d_FR"]), ([4, 5], 13))
        self.assertEqual([order for order, value in enumerate(trace["syndromes"]) if value is None],
                         [1, 2, 3, 6, 7, 11])
        self.assertEqual(trace["rounds"][0]["parties"][1]["voters"], [8, 12, 16])
        self.assertEqual(trace["error"], WORD.read_text().split())
        self.assertEqual(len(trace["discrepancies"]), 6)

    def test_a_failure_has_a_reason(self):
        word = keyvote("corrupt", HERMITIAN, "--errors", 9, "--seed", 1, stdin="0 " * 64).stdout
        self.assertRegex(self.trace(stdin=word, status=1), "discrepancies.*exceeds.*\nFAIL")

    def test_latex_compiles(self):
        for options in ([], ["--full"]):
            document = self.write("trace.tex", self.trace(WORD, "--format", "latex", *options))
            run(require("pdflatex"), "-halt-on-error", document, cwd=self.folder)
            text = run(require("pdftotext"), self.folder / "trace.pdf", "-").stdout
            self.assertIn("are outvoted", text)
