"""What a user does with an installation, far from the source and build trees."""

import shutil
import sys
import tempfile
from pathlib import Path

from harness import SOURCE, TestCase, lacks, require, run

DESCRIPTION = 'field = 16\ncurve = "y^4 + y = x^5"\nG = "23*(0:1:0)"\n'
PYTHON_JOB = """
import keyvote
code = keyvote.load("code.toml")
sent = code.encode([i % 16 for i in range(code.k)])
print(code.decode([symbol ^ (i < 6) for i, symbol in enumerate(sent)]) == sent, keyvote.__file__)
"""


class User(TestCase):
    def setUp(self):
        super().setUp()
        self.write("code.toml", DESCRIPTION)

    def shell(self, *command, env=None, **options):
        """Neither the build tree nor an earlier cache can help the command."""
        bare = {"PATH": "/usr/bin:/bin", "PYTHONPATH": "",
                "XDG_CACHE_HOME": tempfile.mkdtemp(dir=self.folder)}
        return run(*command, cwd=self.folder, env={**bare, **(env or {})}, **options).stdout

    def use_command(self, prefix, code="code.toml"):
        program = prefix / "bin" / "keyvote"
        sent = self.shell(program, "encode", code, "--random", 5, "--seed", 1)
        received = self.shell(program, "corrupt", code, "--errors", 6, "--seed", 2, stdin=sent)
        self.assertEqual(len(set(sent.splitlines()) - set(received.splitlines())), 5)
        self.assertEqual(self.shell(program, "decode", code, stdin=received), sent)

    def use_python(self, prefix):
        packages = list(prefix.glob("lib/python3*/dist-packages"))
        if not packages:
            lacks("the Python module")
        output = self.shell(sys.executable, "-c", PYTHON_JOB, env={"PYTHONPATH": packages[0]})
        self.assertEqual(output, f"True {packages[0]}/keyvote/__init__.py\n")
        self.assertTrue((packages[0] / "keyvote" / "_core.pyi").is_file())

    def build_project(self, source, prefix):
        project = Path(tempfile.mkdtemp(dir=self.folder))
        shutil.copytree(source, project / "source")
        cmake = require("cmake")
        generator = ["-GNinja"] if shutil.which("ninja") else []
        self.shell(cmake, "-S", project / "source", "-B", project, *generator,
                   f"-DCMAKE_PREFIX_PATH={prefix}")
        self.shell(cmake, "--build", project)
        return project

    def use_engine_library(self, prefix):
        example = prefix / "share" / "doc" / "keyvote" / "examples" / "cpp"
        program = self.build_project(example, prefix) / "round-trip"
        self.assertEqual(self.shell(program), "n = 64, k = 46, d >= 13\nthe message came through\n")
        for engine in (program, prefix / "bin" / "keyvote"):
            self.assertNotIn("singular", self.shell("ldd", engine).lower())

    def use_builder_library(self, prefix):
        project = self.build_project(SOURCE / "tests" / "install" / "consumer", prefix)
        self.assertEqual(self.shell(project / "in-process"), "23 13\nrefused\n")

    def unpack(self, packages):
        """The prefix of the main Debian package, after a check of what it depends on."""
        (package,) = packages.glob("keyvote_*.deb")
        depends = self.shell("dpkg-deb", "--field", package, "Depends")
        for name in ("libflint", "libsingular", "libstdc++6", "singular-data"):
            self.assertIn(name, depends)
        self.assertNotIn("mpi", depends)
        self.assertNotIn("-dev", depends)
        self.shell("dpkg-deb", "--extract", package, "unpacked")
        return self.folder / "unpacked" / "usr"
