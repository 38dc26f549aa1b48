"""Runs the built programs as a user would, with a scratch cache."""

import atexit
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("KEYVOTE_TEST_BUILD", SOURCE / "build"))
BIN = BUILD / "bin"
EXAMPLES = SOURCE / "examples"
CORPUS = SOURCE / "tests" / "corpus"

# Like MPI, the module is a part that `./dev test` insists on and `./dev sanitize` leaves out.
needs_python_module = unittest.skipUnless((BUILD / "python").is_dir(), "built without Python")

# Set for this process, so that the Python module and every child see them.
os.environ["XDG_CACHE_HOME"] = tempfile.mkdtemp(prefix="keyvote-cache-")
os.environ["PATH"] = f"{BIN}{os.pathsep}{os.environ['PATH']}"
os.environ.pop("KEYVOTE_CACHE", None)
atexit.register(shutil.rmtree, os.environ["XDG_CACHE_HOME"], ignore_errors=True)


def run(*command, stdin="", status=0, env=None, cwd=None, timeout=600):
    """The finished process. It must exit with `status`, unless that is None.

    Its output is bytes if `stdin` is. `env` adds to the environment.
    """
    words = [str(word) for word in command]
    process = subprocess.run(
        words, input=stdin, capture_output=True, cwd=cwd, timeout=timeout,
        encoding="utf-8" if isinstance(stdin, str) else None,
        env={**os.environ, **{name: str(value) for name, value in (env or {}).items()}})
    if status is not None and process.returncode != status:
        raise AssertionError(f"{' '.join(words)}: exit status {process.returncode}, not {status}\n"
                             f"{process.stdout[-4000:]}\n{process.stderr[-4000:]}")
    return process


def keyvote(*arguments, **options):
    return run(BIN / "keyvote", *arguments, **options)


def lacks(what):
    """Skips a test for want of an optional part. Under `./dev` it fails instead."""
    problem = AssertionError if os.environ.get("KEYVOTE_TEST_STRICT") else unittest.SkipTest
    raise problem(f"{what} is not installed")


def require(program):
    """The path of an optional program."""
    return shutil.which(program) or lacks(program)


class TestCase(unittest.TestCase):
    """Gives each test an empty folder, `self.folder`."""

    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory(prefix="keyvote-test-")))

    def write(self, name, content):
        path = self.folder / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path
