"""The process behind a curve: it stays, it comes back, and it outlives nobody."""

import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import time
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from test_host import SignalTest

import keyvote


def is_alive(process):
    try:
        return Path(f"/proc/{process}/stat").read_text().rpartition(") ")[2][0] != "Z"
    except OSError:
        return False


def children(parent=None):
    found = set()
    for folder in Path("/proc").glob("[0-9]*"):
        try:
            state, its_parent = (folder / "stat").read_text().rpartition(") ")[2].split()[:2]
        except OSError:
            continue
        if int(its_parent) == (parent or os.getpid()) and state != "Z":
            found.add(int(folder.name))
    return found


def wait_for_end(process):
    deadline = time.monotonic() + 60
    while is_alive(process) and time.monotonic() < deadline:
        time.sleep(0.02)
    return not is_alive(process)


def dimension(divisor):
    return len(divisor.curve.riemann_roch(divisor))


class Builders(SignalTest):
    def setUp(self):
        before = children()
        # The thread that starts a builder may end before it.
        with ThreadPoolExecutor(1) as pool:
            self.curve = pool.submit(keyvote.Curve, 16, "y^4 + y = x^5").result()
        [self.builder] = children() - before
        self.P = self.curve.place("(0:1:0)")
        self.addCleanup(vars(self).pop, "curve", None)
        self.addCleanup(vars(self).pop, "P", None)

    def slow_call(self):
        return self.curve.random_places(40, 10**6)

    def test_one_builder_serves_a_curve_and_ends_with_it(self):
        self.assertRaises(keyvote.InputError, self.curve.place, "(1, 1)")
        self.assertEqual([dimension(m * self.P) for m in range(11, 211)], list(range(6, 206)))
        del self.curve
        self.assertEqual(dimension(4 * self.P), 2)
        self.assertTrue(is_alive(self.builder))
        del self.P
        self.assertFalse(is_alive(self.builder))

    def test_a_death_fails_one_call_at_most(self):
        threading.Timer(0.5, os.kill, [self.builder, signal.SIGKILL]).start()
        self.assertRaisesRegex(keyvote.Error, "killed", self.slow_call)
        before = children()
        self.assertEqual(dimension(5 * self.P), 3)
        [idle] = children() - before
        os.kill(idle, signal.SIGINT)
        self.assertTrue(wait_for_end(idle))
        self.assertEqual(dimension(5 * self.P), 3)

    def test_ctrl_c(self):
        self.interrupt(self.slow_call)
        self.assertFalse(is_alive(self.builder))
        self.assertEqual(dimension(5 * self.P), 3)

    def test_with_sigchld_ignored(self):
        self.handle(signal.SIGCHLD, signal.SIG_IGN)
        threading.Timer(0.5, os.kill, [self.builder, signal.SIGKILL]).start()
        self.assertRaisesRegex(keyvote.Error, "killed", self.slow_call)
        self.assertRaisesRegex(keyvote.InputError, "not on the curve", self.curve.place, "(1, 1)")

    def test_threads_and_forks(self):
        divisors = [m * self.P for m in range(11, 51)]
        with multiprocessing.get_context("fork").Pool(2) as pool:
            self.assertEqual(pool.map(dimension, divisors), list(range(6, 46)))
        with ThreadPoolExecutor(4) as pool:
            self.assertEqual(list(pool.map(dimension, divisors)), list(range(6, 46)))
        self.assertTrue(is_alive(self.builder))

    def test_many_curves_keep_few_builders(self):
        curves = [keyvote.Curve(41, f"y = {slope}*x") for slope in range(40)]
        self.assertEqual(len(children()), 32)
        self.assertEqual(len(curves[0].places()), 42)


class Orphans(unittest.TestCase):
    def test_a_busy_builder_ends_with_a_killed_parent(self):
        script = ("import keyvote; curve = keyvote.Curve(16, 'y^4 + y = x^5')\n"
                  "print(flush=True); curve.random_places(40, 10**6)")
        with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE) as parent:
            parent.stdout.readline()
            [builder] = children(parent.pid)
            time.sleep(0.3)
            self.assertIsNone(parent.poll())
            parent.kill()
        self.assertTrue(wait_for_end(builder))
