"""Full disks, closed pipes, signals, crashes, and a missing builder."""

import os
import pty
import resource
import shutil
import signal
import subprocess
import time
from pathlib import Path

from harness import BIN, EXAMPLES, SOURCE, TestCase, keyvote, run

KLEIN = EXAMPLES / "klein.toml"
LONG_BUILD = SOURCE / "tools" / "benchmarks" / "codes" / "hermitian-262144.toml"


def start(*words, **options):
    return subprocess.Popen([BIN / "keyvote", *words], text=True,
                            **{"stderr": subprocess.PIPE, **options})


def wait_for(condition):
    deadline = time.monotonic() + 60
    while not (value := condition()):
        if time.monotonic() > deadline:
            raise AssertionError("waited in vain")
        time.sleep(0.01)
    return value


def builder_of(process):
    """Its process id, once it has set up its signals: it then catches SIGPIPE."""
    children = Path(f"/proc/{process.pid}/task/{process.pid}/children")
    child = int(wait_for(children.read_text))

    def ready():
        status = Path(f"/proc/{child}/status").read_text()
        caught = int(status.split("SigCgt:")[1].split()[0], 16)
        return "keyvote-build" in status and caught >> (signal.SIGPIPE - 1) & 1

    wait_for(ready)
    return child


def has_ended(pid):
    try:
        return "State:\tZ" in Path(f"/proc/{pid}/status").read_text()
    except OSError:
        return True


class Faults(TestCase):
    def assert_only_old_file(self):
        self.assertEqual({path.name: path.read_text() for path in self.folder.iterdir()},
                         {"code.kvc": "old"})

    def test_a_full_disk_under_the_output(self):
        for words in [["info", KLEIN], ["encode", KLEIN, "--random", "9"], ["curve", KLEIN]]:
            with open("/dev/full", "w") as full, start(*words, stdout=full) as process:
                self.assertIn("No space left on device", process.stderr.read())
            self.assertEqual(process.returncode, 3)

    def test_a_code_file_that_does_not_fit(self):
        with start("build", KLEIN, "-o", self.write("code.kvc", "old"),
                   preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (999, 999))
                   ) as process:
            self.assertIn("code.kvc: File too large", process.stderr.read())
        self.assertEqual(process.returncode, 3)
        self.assert_only_old_file()

    def test_a_closed_pipe(self):
        with start("encode", KLEIN, "--random", "1e15", stdout=subprocess.PIPE) as process:
            process.stdout.readline()
            process.stdout.close()
            self.assertEqual(process.stderr.read(), "")
        self.assertEqual(process.returncode, 3)

    def test_an_interrupted_build(self):
        with start("build", LONG_BUILD, "-o", self.write("code.kvc", "old"),
                   preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as process:
            builder = builder_of(process)
            process.send_signal(signal.SIGINT)
            self.assertEqual(process.stderr.read(), "keyvote: interrupted\n")
        self.assertEqual(process.returncode, -signal.SIGINT)
        wait_for(lambda: has_ended(builder))
        self.assert_only_old_file()

    def test_a_crash_of_the_builder(self):
        for words in [["build", LONG_BUILD, "-o", self.write("code.kvc", "old")],
                      ["info", LONG_BUILD]]:
            with start(*words, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
                       ) as process:
                os.kill(builder_of(process), signal.SIGABRT)
                self.assertIn("keyvote-build crashed", process.stderr.read())
            self.assertEqual(process.returncode, 3)
            self.assert_only_old_file()

    def test_the_engine_alone(self):
        code = self.folder / "klein.kvc"
        keyvote("build", KLEIN, "-o", code)
        engine = shutil.copy(BIN / "keyvote", self.folder)
        alone = {"PATH": self.folder, "KEYVOTE_CACHE": self.folder / "cache"}
        wanted = keyvote("info", KLEIN).stdout
        self.assertEqual(run(engine, "info", code, env=alone).stdout, wanted)
        self.assertIn("example", run(engine, "build", "--help", env=alone).stdout)
        if "not installed" in run(engine, "--version", env=alone).stdout:
            self.assertIn("needs the program keyvote-build",
                          run(engine, "info", KLEIN, env=alone, status=3).stderr)
        named = {**alone, "KEYVOTE_BUILD": BIN / "keyvote-build"}
        self.assertEqual(run(engine, "info", KLEIN, env=named).stdout, wanted)

    def test_processes_fill_the_cache_at_once(self):
        environment = {**os.environ, "KEYVOTE_CACHE": str(self.folder)}
        processes = [start("info", KLEIN, stdout=subprocess.PIPE, env=environment)
                     for _ in range(4)]
        results = {(*process.communicate(), process.returncode) for process in processes}
        self.assertEqual(results, {(keyvote("info", KLEIN).stdout, "", 0)})
        self.assertEqual(len(list(self.folder.iterdir())), 1)

    def test_a_build_is_the_same_on_every_run(self):
        for name in "ab":
            keyvote("build", KLEIN, "-o", self.folder / name)
        self.assertEqual((self.folder / "a").read_bytes(), (self.folder / "b").read_bytes())

    def test_a_fault_that_the_builder_finds_names_the_users_file(self):
        description = self.write("$(my) code.toml", 'field = 5\ncurve = "y"\nG = "3*(1, 1)"\n')
        for words in [["info"], ["build", "-o", self.folder / "code.kvc"]]:
            message = keyvote(*words, description, status=2).stderr
            self.assertTrue(message.startswith(f"keyvote: {description}:3:8: "), message)

    def test_progress_shows_on_a_terminal(self):
        ours, theirs = pty.openpty()
        self.addCleanup(os.close, ours)
        self.addCleanup(os.close, theirs)
        with start("info", KLEIN, stderr=theirs, stdout=subprocess.DEVNULL,
                   env={**os.environ, "KEYVOTE_CACHE": str(self.folder)}) as process:
            self.assertEqual(process.wait(), 0)
        os.set_blocking(ours, False)
        self.assertRegex(wait_for(lambda: os.read(ours, 4096)).decode(), r"\[#* *\] +\d+%")
