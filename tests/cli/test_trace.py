"""`keyvote trace`: the corpus, what the formats hold, and LaTeX that compiles."""

import json

from harness import CORPUS, EXAMPLES, TestCase, keyvote, require, run

HERMITIAN = (EXAMPLES / "hermitian.toml", EXAMPLES / "hermitian-word.txt")
KLEIN = (EXAMPLES / "klein.toml", EXAMPLES / "klein-word.txt")
FAILING_WORD = "1 a 1 a^2 a^3 a^5 1 0 0 a 0 0 1 0 0 0 0 0 0 0 0\n"
ERASED_WORD = "1 ? 1 ? ? 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0\n"


def traces(*arguments, **options):
    output = keyvote("trace", *arguments, "--format", "json", **options).stdout
    return [json.loads(line) for line in output.splitlines()]


def damaged(code, errors, erasures=0):
    sent = keyvote("encode", code, "--random", 1, "--seed", 1).stdout
    word = keyvote("corrupt", code, "--errors", errors, "--erasures", erasures, "--seed", 2,
                   stdin=sent).stdout
    return sent, word


class Corpus(TestCase):
    def test_the_literal_votes_are_those_of_the_reference(self):
        for folder in sorted(path for path in CORPUS.iterdir() if path.is_dir()):
            with self.subTest(folder.name):
                self.check(folder)

    def check(self, folder):
        codewords = (folder / "codewords.txt").read_text().splitlines()
        references = map(json.loads, (folder / "traces.jsonl").read_text().splitlines())
        found = traces(folder / "code.toml", folder / "received.txt", "--literal", "--brief",
                       "--symbols", "int", status=int("FAIL" in codewords))
        for trace, reference, codeword in zip(found, references, codewords, strict=True):
            if reference is None:
                self.assertEqual((trace["stop"], trace["decoded"]), (None, None))
                continue
            self.assertEqual(trace["decoded"], [int(symbol) for symbol in codeword.split()])
            self.assertLessEqual(reference["stop"].items(), trace["stop"].items())
            for step, wanted in zip(trace["rounds"], reference["rounds"], strict=True):
                cosets = [coset["voters"] for coset in step["cosets"]]
                self.assertEqual((step["r"], step["I_A"]), (wanted["r"], wanted["I_A"]))
                self.assertEqual([step["T"]][:len(cosets)], wanted["cosets"][:1])
                self.assertEqual(cosets[:1], wanted["cosets"][:1])
                self.assertCountEqual(cosets, wanted["cosets"])


class Json(TestCase):
    def test_a_round_has_every_step(self):
        [trace] = traces(*HERMITIAN, "--literal")
        step = trace["rounds"][0]
        self.assertEqual((step["T"], step["F"]), ([2, 3, 7, 8], [1, 5, 9]))
        self.assertEqual([row["i"] for row in step["conditions"]], list(range(11)))
        self.assertEqual([row["i"] for row in step["conditions"]
                          if row["A1"] and row["A2"] and row["A3"]], step["I_A"])
        self.assertEqual(step["candidates"][0]["g"], "x^4")
        self.assertEqual((len(step["c_0"]), step["y_2"]), (64, trace["received"]))
        self.assertEqual(trace["error"], trace["received"])
        self.assertLessEqual({"f", "q", "r"}, trace["stop"]["key_equations"]["ii"].keys())

    def test_the_key_equation_alone_tells_how_it_ended(self):
        words = "1 a" + " 0" * 19 + "\n" + KLEIN[1].read_text()
        solved, failed = traces(KLEIN[0], "--decoder", "key-equation", stdin=words, status=1)
        self.assertEqual(solved["key_equation"]["outcome"], "solved")
        self.assertEqual(solved["key_equation"]["q"], "0")
        self.assertEqual((failed["key_equation"]["outcome"], failed["stop"]), ("no solution", None))

    def test_erasures_are_null_and_a_locator_ends_the_run(self):
        [trace] = traces(KLEIN[0], stdin=ERASED_WORD)
        self.assertEqual(trace["received"][:3], ["1", None, "1"])
        self.assertEqual(trace["stop"]["condition"], "locator")

    def test_decoded_is_over_the_alphabet(self):
        borrowing = self.write("line.toml", 'field = 257\ncurve = "y"\nG = "5*zeros(x^2 - 3)"\n')
        for code in (EXAMPLES / "no-spare-point.toml", EXAMPLES / "goppa.toml", borrowing):
            sent, word = damaged(code, 2)
            [trace] = traces(code, "--decoder", "order", stdin=word)
            self.assertEqual(trace["decoded"], sent.split())


class Text(TestCase):
    def test_a_summary_fits_a_screen(self):
        folder = CORPUS / "hermitian-f64"
        output = keyvote("trace", folder / "code.toml", folder / "received.txt", status=1).stdout
        for summary in output.split("\n\n"):
            self.assertLessEqual(len(summary.splitlines()), 30)
        self.assertLessEqual(max(map(len, output.splitlines())), 100)

    def test_the_full_trace_has_the_functions_of_the_json(self):
        [trace] = traces(*KLEIN, "--literal")
        text = keyvote("trace", *KLEIN, "--literal", "--full").stdout
        for step in trace["rounds"]:
            for candidate in step["candidates"]:
                self.assertIn(f"f_{candidate['i']} = {candidate['f']},", text)
        self.assertIn(f"  r = {trace['stop']['key_equations']['ii']['r']}\n", text)

    def test_a_printed_locator_can_be_typed_back_in(self):
        [trace] = traces(*KLEIN, "--literal")
        f = trace["stop"]["key_equations"]["ii"]["f"]
        errors = "(a^2, 1) + (1, a^4) + (a, a^2)"
        space = keyvote("rr", KLEIN[0], "--json", "--", f"div({f}) + 6*Q2 - ({errors})").stdout
        self.assertEqual(json.loads(space)["dimension"], 1)

    def test_a_word_that_fails_has_status_1(self):
        self.assertIn("FAIL", keyvote("trace", KLEIN[0], stdin=FAILING_WORD, status=1).stdout)

    def test_words_before_a_bad_one_are_written(self):
        words = KLEIN[1].read_text() + ERASED_WORD
        for form, last in (("text", "y - e"), ("latex", r"\end{document}"), ("html", "</html>")):
            process = keyvote("trace", KLEIN[0], "--literal", "--format", form, stdin=words,
                              status=2)
            self.assertIn(last, process.stdout)
            self.assertRegex(process.stderr, ":2:.*erasures")


class Latex(TestCase):
    def compile(self, *arguments, **options):
        source = keyvote("trace", *arguments, "--format", "latex", **options).stdout
        self.write("trace.tex", source)
        log = run(require("pdflatex"), "-halt-on-error", "-interaction=nonstopmode", "trace.tex",
                  cwd=self.folder).stdout
        self.assertNotIn("Overfull", log)
        return source

    def test_the_worked_example_compiles(self):
        self.assertIn(r"\begin{longtable}", self.compile(*HERMITIAN))

    def test_full_traces_compile_whatever_becomes_of_the_word(self):
        words = KLEIN[1].read_text() + FAILING_WORD + ERASED_WORD
        self.compile(KLEIN[0], "--full", stdin=words, status=1)

    def test_the_order_decoder_compiles(self):
        code = EXAMPLES / "no-spare-point.toml"
        self.compile(code, "--decoder", "order", "--full", stdin=damaged(code, 3, 1)[1])
