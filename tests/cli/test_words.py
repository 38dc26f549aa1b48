"""encode, corrupt, decode and info, from text to text."""

import json
import select
import subprocess

from harness import BIN, EXAMPLES, TestCase, keyvote

KLEIN = EXAMPLES / "klein.toml"
ZERO = " ".join("0" * 21) + "\n"


def rows(text):
    return [line.split() for line in text.splitlines()]


def info(code, *flags):
    return json.loads(keyvote("info", code, "--json", *flags).stdout)


class Words(TestCase):
    def test_messages_come_back_through_errors_and_erasures(self):
        for name in ["hermitian", "evaluation", "bch", "no-spare-point"]:
            code = EXAMPLES / f"{name}.toml"
            facts = info(code)
            messages = "".join(" ".join(str((i * j + i) % facts["alphabet"])
                                        for j in range(facts["k"])) + "\n" for i in range(9))
            for flags in [[], ["--systematic"]]:
                with self.subTest(name=name, flags=flags):
                    sent = keyvote("encode", code, *flags, stdin=messages).stdout
                    received = keyvote("corrupt", code, "--errors", facts["t"] - 1, "--erasures", 2,
                                       "--symbols", "poly", stdin=sent).stdout
                    self.assertEqual(keyvote("decode", code, stdin=received).stdout, sent)
                    self.assertEqual(keyvote("decode", code, "--output", "message", "--symbols",
                                             "int", *flags, stdin=received).stdout, messages)

    def test_the_error_is_the_received_word_less_the_codeword(self):
        code = self.write("line.toml", 'field = 13\ncurve = "y"\nG = "5*poles(x)"\n')
        sent = keyvote("encode", code, "--random", 30, "--seed", 4).stdout
        received = keyvote("corrupt", code, "--errors", 3, "--seed", 4, stdin=sent).stdout
        errors = keyvote("decode", code, "--output", "error", stdin=received).stdout
        for c, y, e in zip(rows(sent), rows(received), rows(errors), strict=True):
            self.assertEqual([(int(v) - int(u)) % 13 for u, v in zip(c, y)], list(map(int, e)))
            self.assertEqual(len(e) - e.count("0"), 3)

    def test_a_message_is_in_the_printed_basis(self):
        code = self.write("conic.toml", 'field = 11\ncurve = "y = x^2"\nG = "4*poles(x)"\n'
                                        'kind = "evaluation"\n')
        facts = info(code, "--full")
        points = [json.loads(f"[{place[1:-1]}]") for place in facts["positions"]]
        values = [[str(eval(function.replace("^", "**"), {"x": x, "y": y}) % 11) for x, y in points]
                  for function in facts["message_basis"]]
        self.assertEqual(len(values), 5)
        self.assertEqual(rows(keyvote("matrix", code, "--generator").stdout), values)

    def test_seeds(self):
        def drawn(seed):
            return keyvote("encode", KLEIN, "--random", 5, "--seed", seed).stdout

        self.assertEqual(drawn(1), drawn(1))
        self.assertEqual(len(set((drawn(1) + drawn(2)).splitlines())), 10)

    def test_threads_keep_the_order_and_the_failures(self):
        sent = keyvote("encode", KLEIN, "--random", 3000).stdout
        received = keyvote("corrupt", KLEIN, "--errors", 3, stdin=sent).stdout
        beyond = keyvote("corrupt", KLEIN, "--errors", 4, stdin=ZERO).stdout
        for threads in [1, 3]:
            process = keyvote("decode", KLEIN, "--threads", threads, "--decoder", "voting",
                              stdin=received + beyond + received, status=1)
            self.assertEqual(process.stdout, sent + "FAIL\n" + sent)

    def test_words_before_a_bad_line_are_written(self):
        words = self.write("words.txt", ZERO * 500 + ZERO.replace("0", "9", 1) + ZERO)
        process = keyvote("decode", KLEIN, words, "--threads", 2, status=2)
        self.assertEqual(process.stdout, ZERO * 500)
        self.assertIn("words.txt:501:1: the symbol '9' is out of range", process.stderr)

    def test_a_word_on_a_pipe_is_answered_at_once(self):
        for threads in ["1", "2"]:
            with subprocess.Popen([BIN / "keyvote", "decode", KLEIN, "--threads", threads],
                                  stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                  stderr=subprocess.PIPE, bufsize=0) as process:
                for _ in range(4):
                    process.stdin.write(ZERO.replace("0", "a", 1).encode())
                    self.assertTrue(select.select([process.stdout], [], [], 60)[0])
                    self.assertEqual(process.stdout.readline().decode(), ZERO)
                process.stdin.write(b"1 2\n")
                self.assertEqual(process.wait(60), 2)

    def test_files_as_windows_saves_them(self):
        description = self.write("k.toml", KLEIN.read_text().replace("\n", "\r\n").encode("utf-16"))
        header = ";".join(f"y{i}" for i in range(1, 22))
        row = ";".join(["1", "0", "α³"] + ["0"] * 18)
        words = self.write("w.csv", f"{header}\r\n{row}\r\n".encode("utf-16"))
        self.assertEqual(keyvote("decode", description, words, "--output", "error").stdout,
                         "1 0 a^3" + " 0" * 18 + "\n")

    def test_info_tells_which_decoders_apply(self):
        self.assertEqual(info(KLEIN)["decoders"]["voting"], 3)
        self.assertEqual(info(KLEIN)["decoders"]["key-equation"], 2)
        self.assertIsNone(info(EXAMPLES / "low-degree.toml")["decoders"]["voting"])
        self.assertRegex(keyvote("info", EXAMPLES / "low-degree.toml").stdout,
                         r"voting +does not apply: .*deg G > 2g - 2")
