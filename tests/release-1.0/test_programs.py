"""Programs written against release 1.0 print what they printed with it."""

import sys

from commands import EXPECTED, HERE, STORED
from harness import BUILD, TestCase, needs_python_module, run


class Programs(TestCase):
    maxDiff = None

    def test_cpp(self):
        output = run(BUILD / "tests" / "program-of-1.0", self.folder, cwd=STORED).stdout
        self.assertEqual(output, (EXPECTED / "program.cpp.txt").read_text())

    @needs_python_module
    def test_python(self):
        output = run(sys.executable, HERE / "program.py", self.folder, cwd=STORED).stdout
        self.assertEqual(output, (EXPECTED / "program.py.txt").read_text())
