"""Help, and the messages for a wrong command line."""

import re

from harness import EXAMPLES, TestCase, keyvote

KLEIN = EXAMPLES / "klein.toml"


class Usage(TestCase):
    def test_each_command_has_help_with_an_example(self):
        listing = keyvote("--help").stdout.split("commands:\n")[1].split("\n\n")[0]
        names = re.findall(r"^  (\w+)", listing, re.MULTILINE)
        self.assertLessEqual({"build", "curve", "rr", "info", "decode", "trace"}, set(names))
        for name in names:
            text = keyvote(name, "--help").stdout
            self.assertIn(f"keyvote {name} ", text.split("example:")[1])
            self.assertEqual(keyvote("help", name).stdout, text)

    def test_version(self):
        text = keyvote("--version").stdout
        self.assertRegex(text, r"^keyvote \d+\.\d+\.\d+\nvector path: \w")
        self.assertRegex(text, r"Singular \d\.\d")

    def test_wrong_uses(self):
        for words, message in [
                ([], "usage: keyvote COMMAND"),
                (["decdoe"], "did you mean 'decode'?"),
                (["decode"], "CODE is missing"),
                (["decode", KLEIN, "-", "more"], "one operand too many: 'more'"),
                (["decode", KLEIN, "--thread=2"], "did you mean '--threads'?"),
                (["decode", KLEIN, "--threads"], "--threads"),
                (["decode", KLEIN, "--threads", "two"], "whole number"),
                (["decode", KLEIN, "--threads=-1"], "whole number"),
                (["decode", KLEIN, "--threads", "10^9"], "at most 1024"),
                (["decode", KLEIN, "--threads", "1e30"], "whole number"),
                (["decode", KLEIN, "--decoder", "fengrao"], "did you mean 'feng-rao'?"),
                (["decode", KLEIN, "--symbols", "int", "--symbols", "poly"], "given twice"),
                (["decode", KLEIN, "missing.txt"], "cannot read missing.txt"),
                (["decode", "-"], "FILE must be given"),
                (["info", "missing.toml"], "cannot read missing.toml"),
                (["matrix", KLEIN], "exactly one of"),
                (["encode", KLEIN, "-", "--random", "1"], "FILE or --random"),
                (["corrupt", KLEIN], "--errors is required"),
                (["corrupt", KLEIN, "--errors", "20", "--erasures", "2"], "do not fit"),
                (["build", KLEIN], "--output is required"),
                (["build", KLEIN, "-o", self.folder / "no" / "c.kvc"], "cannot write"),
                (["rr", KLEIN, "-zeros(x)"], "put -- before")]:
            with self.subTest(words):
                process = keyvote(*words, status=2)
                self.assertIn(message, process.stderr)
                self.assertEqual(process.stdout, "")
