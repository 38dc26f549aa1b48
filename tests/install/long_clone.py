"""From a git URL to an installation that has outlived its source and build trees."""

import os
import shutil

import user
from harness import SOURCE, keyvote, require, run


class FromAClone(user.User):
    def install(self, *options, target="all"):
        """Returns the prefix. Any packages are left in packages/."""
        source, build, prefix = (self.folder / name for name in ("source", "build", "prefix"))
        run(require("git"), "clone", "--quiet", SOURCE.as_uri(), source)
        run("cmake", "-S", source, "-B", build, "-DBUILD_TESTING=OFF", "-DCMAKE_UNITY_BUILD=ON",
            *(["-GNinja"] if shutil.which("ninja") else []), *options)
        run("cmake", "--build", build, "--parallel", os.cpu_count(), "--target", target,
            timeout=None)
        run("cmake", "--install", build, "--prefix", prefix)
        if target == "package":
            shutil.move(build / "packages", self.folder)
        shutil.rmtree(source)
        shutil.rmtree(build)
        return prefix

    def test_installed_and_packaged(self):
        require("dpkg-shlibdeps")
        for prefix in (self.install(target="package"), self.unpack(self.folder / "packages")):
            with self.subTest(prefix.name):
                self.use_command(prefix)
                self.use_python(prefix)
                self.use_engine_library(prefix)
                self.use_builder_library(prefix)

    def test_engine_alone_reads_a_code_file(self):
        prefix = self.install("-DKEYVOTE_BUILDER=OFF")
        keyvote("build", "code.toml", "-o", "code.kvc", cwd=self.folder)
        self.use_command(prefix, "code.kvc")
        self.assertEqual(list(prefix.rglob("*keyvote-build*")), [])
