"""Executes the notebooks of examples/ in Jupyter; notebooks.test.js then looks at the results."""

import importlib.util
import os
import shutil
import sys
from pathlib import Path

import harness
from harness import EXAMPLES, SOURCE, lacks, needs_python_module, require, run

MATHJAX = Path("/usr/share/javascript/mathjax/MathJax.js")


class Notebooks(harness.TestCase):
    @needs_python_module
    def test_they_run_and_show_their_results(self):
        for module in "nbconvert", "ipykernel", "pandas":
            if not importlib.util.find_spec(module):
                lacks(module)
        for path in MATHJAX, SOURCE / "tests" / "node_modules" / "playwright-core":
            if not path.exists():
                lacks(path)
        chromium = require("chromium")

        folder = shutil.copytree(EXAMPLES, self.folder / "examples")
        # The user's own kernels and settings stay out of it.
        private = {name: self.folder / name
                   for name in ("JUPYTER_DATA_DIR", "JUPYTER_CONFIG_DIR", "IPYTHONDIR")}
        run(sys.executable, "-m", "nbconvert", "--execute", "--to", "html",
            f"--HTMLExporter.mathjax_url={MATHJAX.as_uri()}?config=TeX-AMS_HTML",
            "--HTMLExporter.require_js_url=data:,", *folder.glob("*.ipynb"),
            env={**private, "PATH": f"{Path(sys.executable).parent}:{os.environ['PATH']}"})
        run(require("node"), Path(__file__).with_name("notebooks.test.js"), cwd=folder,
            env={"KEYVOTE_CHROMIUM": chromium})
