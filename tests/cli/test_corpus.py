"""The reference results of tests/corpus, through the commands."""

import json

from harness import CORPUS, TestCase, keyvote


def rows(text):
    return [line.split() for line in text.splitlines()]


def votes(rounds, voters_of):
    """The winner, and the other cosets in any order."""
    cosets = [[voters_of(coset) for coset in step["cosets"]] for step in rounds]
    return [(step["r"], step["I_A"], voters[:1], sorted(voters))
            for step, voters in zip(rounds, cosets)]


class Corpus(TestCase):
    def check_tables(self, code, folder):
        info = json.loads(keyvote("info", code, "--json").stdout)
        wanted = json.loads((folder / "info.json").read_text())
        self.assertEqual({key: info[key] for key in wanted}, wanted)
        matrix = keyvote("matrix", code, "--parity-check", "--echelon", "--symbols", "int").stdout
        self.assertEqual(rows(matrix), rows((folder / "parity-check.txt").read_text()))

    def check_words(self, code, folder, flags):
        codewords = (folder / "codewords.txt").read_text()
        status = int("FAIL" in codewords)
        given = [code, folder / "received.txt", "--decoder", "voting", *flags]
        decoded = keyvote("decode", *given, "--symbols", "int", status=status).stdout
        self.assertEqual(rows(decoded), rows(codewords))
        traces = keyvote("trace", *given, "--format", "json", status=status).stdout.splitlines()
        references = (folder / "traces.jsonl").read_text().splitlines()
        for trace, wanted in zip(map(json.loads, traces), map(json.loads, references), strict=True):
            if wanted is None:
                self.assertIsNone(trace["stop"])
                continue
            self.assertEqual({key: trace["stop"][key] for key in wanted["stop"]}, wanted["stop"])
            self.assertEqual(votes(trace["rounds"], lambda coset: coset["voters"]),
                             votes(wanted["rounds"], list))

    def test_codes(self):
        descriptions = sorted(CORPUS.glob("*/code.toml"))
        self.assertTrue(descriptions)
        code = self.folder / "code.kvc"
        for description in descriptions:
            with self.subTest(description.parent.name):
                keyvote("build", description, "-o", code)
                self.check_tables(code, description.parent)
                self.check_words(code, description.parent, [])
                self.check_words(code, description.parent, ["--literal"])

    def test_curves(self):
        for case in json.loads((CORPUS / "curves.json").read_text()):
            lines = [f'field = {case["field"]}', f'curve = "{case["curve"]}"', "[places]"]
            lines += [f'{name} = "{place}"' for name, place in case["places"].items()]
            description = self.write("curve.toml", "\n".join(lines))
            with self.subTest(case["curve"]):
                curve = json.loads(keyvote("curve", description, "--json").stdout)
                self.assertEqual((curve["genus"], len(curve["rational_places"])),
                                 (case["genus"], case["rational_places"]))
                for divisor, dimension in case["dimensions"].items():
                    space = json.loads(keyvote("rr", description, "--json", "--", divisor).stdout)
                    self.assertEqual((space["dimension"], len(space["basis"])), (dimension,) * 2)
