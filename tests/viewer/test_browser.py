"""Runs viewer.test.js, which drives the pages in headless Chromium."""

import unittest
from pathlib import Path

from harness import SOURCE, lacks, require, run


class Browser(unittest.TestCase):
    def test_pages(self):
        playwright = SOURCE / "tests" / "node_modules" / "playwright-core"
        if not playwright.exists():
            lacks("playwright-core (from `npm ci` in tests)")
        run(require("node"), Path(__file__).with_name("viewer.test.js"),
            env={"KEYVOTE_CHROMIUM": require("chromium")})
