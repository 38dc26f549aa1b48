"""The command `simulate`: its formats, its threads and ranks, and its checkpoints."""

import csv
import io
import json
import math
import os
import shutil
import signal
import subprocess
import time
import unittest
import zlib
from fractions import Fraction
from xml.etree import ElementTree

from harness import BIN, EXAMPLES, SOURCE, TestCase, keyvote, require, run

HERMITIAN = EXAMPLES / "hermitian.toml"
SYMMETRIC = ["--channel", "symmetric", "--points", "0.06,0.1", "--seed", "7"]
CAMPAIGN = [*SYMMETRIC, "--frame-errors", "60", "--decoder", "key-equation", "voting", "--votes"]
# A signal must find it running, on a fast machine that is busy.
LONG_CAMPAIGN = [*SYMMETRIC, "--frames", "500000"]
SVG = "{http://www.w3.org/2000/svg}"


def simulate(*options, code=HERMITIAN, **more):
    return keyvote("simulate", code, *options, **more)


def counts(output):
    """The points of a JSON report, without the timings."""
    return [{key: value for key, value in point.items() if "second" not in key}
            for point in json.loads(output)["points"]]


def simulated_counts(*options):
    return counts(simulate(*options, "--format", "json").stdout)


class Reports(TestCase):
    def test_json_has_the_exact_prediction(self):
        report = json.loads(simulate("--channel", "symmetric", "--points", "1e-6,0.1", "--frames",
                                     "50", "--seed", "3", "--format", "json").stdout)
        self.assertEqual((report["seed"], report["n"]), (3, 64))
        self.assertIn(report["version"], keyvote("--version").stdout)
        for point, p in zip(report["points"], (Fraction(1, 10**6), Fraction(1, 10)), strict=True):
            tail = sum(math.comb(64, w) * p**w * (1 - p)**(64 - w)
                       for w in range(point["radius"] + 1, 65))
            self.assertAlmostEqual(point["predicted"] / tail, 1, places=14)
            self.assertEqual((point["parameter"], point["frames"]), (float(p), 50))

    def test_the_three_formats_agree(self):
        points = simulated_counts(*CAMPAIGN)
        rows = list(csv.DictReader(io.StringIO(simulate(*CAMPAIGN, "--format", "csv").stdout)))
        table = [line.split() for line in simulate(*CAMPAIGN).stdout.splitlines()[5:9]]
        for point, row, line in zip(points, rows, table, strict=True):
            for column, key in ((1, "decoder"), (3, "frames"), (4, "failures")):
                self.assertEqual({row[key], line[column]}, {str(point[key])})
            rounds = point.get("votes", {"rounds": {}})["rounds"]
            self.assertEqual(row["rounds"], " ".join(f"{r}:{n}" for r, n in rounds.items()))
        self.assertEqual([point["frame_errors"] for point in points[1::2]], [60, 60])

    def test_a_point_that_its_errors_end_has_the_estimates_of_that_rule(self):
        options = ["--channel", "symmetric", "--points", "0.001,0.1", "--frames", "500",
                   "--frame-errors", "1"]
        capped, stopped = simulated_counts(*options)
        self.assertEqual((capped["ended_by"], stopped["ended_by"]), ("frames", "frame-errors"))
        self.assertAlmostEqual((1 - capped["frame_error_rate_high"])**500, 0.025)
        frames = stopped["frames"]
        self.assertGreater(frames, 1)
        self.assertAlmostEqual((1 - stopped["frame_error_rate_high"])**(frames - 1), 0.025)
        self.assertEqual((stopped["frame_error_rate"], stopped["frame_error_rate_unbiased"]),
                         (1 / frames, 0))
        self.assertRegex(simulate(*options).stdout, "FER +unbiased")

    def test_the_unbiased_estimates_are_the_rates_before_the_last_frame(self):
        options = ["--channel", "symmetric", "--points", "0.1", "--decoder", "key-equation,voting"]
        stopped = simulated_counts(*options, "--frame-errors", "9")
        before = simulated_counts(*options, "--frames", stopped[0]["frames"] - 1)
        for point, fair in zip(stopped, before, strict=True):
            for rate in ("frame_error_rate", "symbol_error_rate"):
                self.assertAlmostEqual(point[rate + "_unbiased"], fair[rate])
                self.assertEqual(fair[rate + "_unbiased"], fair[rate])

    def test_a_file_name_stays_text_in_csv(self):
        name = '=1+1,"x".toml'
        self.write(name, HERMITIAN.read_text())
        output = simulate(*SYMMETRIC, "--frames", "1", "--format", "csv", code=name,
                          cwd=self.folder).stdout
        self.assertEqual(next(csv.DictReader(io.StringIO(output)))["code"], "'" + name)

    def test_plots_put_each_point_inside_the_frame(self):
        path = self.folder / "plot.svg"
        for channel, points in (("weight", "0..8"), ("weight", "3"), ("awgn", "-2..8:5"),
                                ("symmetric", "1e-9,1"), ("symmetric", "0"), ("erasure", "0,1")):
            with self.subTest(channel=channel, points=points):
                expected = simulated_counts("--channel", channel, "--points", points, "--frames",
                                            "20", "--plot", path)
                self.assertNotRegex(path.read_text(), r"nan|inf")
                plot = ElementTree.parse(path).getroot()
                frame = plot.find(f"{SVG}clipPath/{SVG}rect").attrib
                marks = plot.findall(f".//{SVG}path[{SVG}title]")
                self.assertEqual(len(marks), len(expected))
                for mark in marks:
                    x, y = map(float, mark.get("d")[1:].split("m")[0].split())
                    self.assertTrue(0 < x - float(frame["x"]) < float(frame["width"]))
                    self.assertTrue(0 < y - float(frame["y"]) < float(frame["height"]))

    def test_trace_shows_the_close_votes_that_were_saved(self):
        path = self.folder / "close.txt"
        simulate("--channel", "hard", "--points", "6", "--frames", "300", "--save-closest", path,
                 "--keep", "3")
        comments = [line.split() for line in path.read_text().splitlines()[::2]]
        traces = keyvote("trace", HERMITIAN, path, "--format", "json").stdout.splitlines()
        self.assertEqual(len(traces), 3)
        for comment, trace in zip(comments, traces, strict=True):
            cosets = json.loads(trace)["rounds"][int(comment[7])]["cosets"]
            self.assertEqual([len(coset["voters"]) for coset in cosets[:2]],
                             [int(comment[1]), int(comment[4])])

    def test_bad_options_are_named(self):
        for options, message in (
                (["--channel", "weight", "--points", "65"], "from 0 to 64, got 65"),
                (["--channel", "symmetric", "--points", "2"], "from 0 to 1, got 2"),
                (["--channel", "symmetric", "--points", "0.1..0.3"], "--points: expected a range"),
                (["--channel", "erasure", "--points", "0.1", "--decoder", "feng-rao"], "erasures"),
                (["--points", "1"], "--channel"),
                ([*SYMMETRIC, "--frames", "0"], "frames, got 0"),
                ([*SYMMETRIC, "--keep", "3"], "--save-closest"),
                ([*SYMMETRIC, "--votes", "--decoder", "feng-rao"], "votes are counted for"),
                ([*SYMMETRIC, "--plot", self.folder / "no" / "plot.svg"], "plot.svg"),
                ([*SYMMETRIC, "--plot", "x", "--checkpoint", "./x"], "the same file")):
            with self.subTest(options=options):
                self.assertIn(message, simulate(*options, status=2, cwd=self.folder).stderr)


class Reproducibility(TestCase):
    def test_threads_do_not_change_the_counts_but_the_seed_does(self):
        expected = simulated_counts(*CAMPAIGN)
        self.assertEqual(simulated_counts(*CAMPAIGN, "--threads", "3"), expected)
        reseeded = [word.replace("7", "8") for word in CAMPAIGN]
        self.assertNotEqual(simulated_counts(*reseeded), expected)

    def test_the_vector_path_does_not_change_the_counts(self):
        portable = simulate(*CAMPAIGN, "--format", "json", env={"KEYVOTE_VECTOR_PATH": "portable"})
        self.assertEqual(counts(portable.stdout), simulated_counts(*CAMPAIGN))


class Ranks(TestCase):
    def on_two_ranks(self, *options, status=0):
        if not (BIN / "keyvote-mpi").exists():
            raise unittest.SkipTest("built without MPI")
        return run(require("mpirun"), "-np", "2", "--host", "localhost:2", "--bind-to", "none",
                   "--mca", "pml", "ob1", "--mca", "btl", "self,vader",
                   "--mca", "mpi_yield_when_idle", "1",
                   BIN / "keyvote", "simulate", HERMITIAN, *options, status=status, timeout=120,
                   env={"OMPI_ALLOW_RUN_AS_ROOT": 1, "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM": 1})

    def test_two_ranks_count_what_one_process_does(self):
        output = self.on_two_ranks(*CAMPAIGN, "--format", "json").stdout
        self.assertEqual(counts(output), simulated_counts(*CAMPAIGN))

    def test_bad_input_is_reported_once(self):
        messages = self.on_two_ranks("--channel", "weight", "--points", "99", status=2).stderr
        self.assertEqual(messages.count("got 99"), 1)

    def test_keyvote_does_not_link_mpi(self):
        self.assertNotIn("libmpi", run(require("ldd"), BIN / "keyvote").stdout)

    def test_a_launcher_without_the_mpi_program_is_an_error(self):
        alone = shutil.copy(BIN / "keyvote", self.folder)
        process = run(alone, "simulate", HERMITIAN, *SYMMETRIC, status=3,
                      env={"OMPI_COMM_WORLD_SIZE": 2})
        self.assertIn("keyvote-mpi", process.stderr)

    def test_tasks_that_cannot_join_are_refused(self):
        isolated = {"OMPI_MCA_ess": "singleton", "OMPI_MCA_ess_singleton_isolated": 1,
                    "OMPI_MCA_pml": "ob1", "OMPI_MCA_btl": "self"}
        options = [*SYMMETRIC, "--frames", "1", "--plot", self.folder / "plot.svg"]
        for launcher, status in (({"SLURM_STEP_NUM_TASKS": 2, "SLURM_PROCID": 0}, 2),
                                 ({"SLURM_PROCID": 1}, 2),
                                 ({"PMI_SIZE": 2, "PMI_RANK": 0}, 3),
                                 ({"PMI_RANK": 1}, 3)):
            with self.subTest(launcher=launcher):
                process = simulate(*options, env={**launcher, **isolated}, status=status)
                self.assertIn("--alone", process.stderr)
                self.assertEqual((process.stdout, list(self.folder.iterdir())), ("", []))
                self.assertIn("FER", simulate(*options[:-2], "--alone", env=launcher).stdout)

    def test_the_only_task_runs(self):
        for launcher in ({"SLURM_NTASKS": 16, "SLURM_PROCID": 0},
                         {"SLURM_STEP_NUM_TASKS": 1, "PMIX_RANK": 0},
                         {"SLURM_STEP_NUM_TASKS": 4, "SLURM_PROCID": 2, "OMPI_COMM_WORLD_SIZE": 1}):
            self.assertIn("FER", simulate(*SYMMETRIC, "--frames", "1", env=launcher).stdout)

    def test_threads_beyond_the_allowed_processors_draw_a_warning(self):
        first = min(os.sched_getaffinity(0))
        for threads, warning in ((0, "^$"), (1, "^$"), (2, "2 threads.* only 1 processor")):
            process = run(require("taskset"), "-c", first, BIN / "keyvote", "simulate", HERMITIAN,
                          *SYMMETRIC, "--frames", "9", "--threads", threads)
            self.assertRegex(process.stderr, warning)


class Checkpoints(TestCase):
    FIXTURE = SOURCE / "tests" / "simulation" / "checkpoint-version-1.json"

    def setUp(self):
        super().setUp()
        self.path = self.folder / "run.checkpoint"

    def saved_frames(self):
        if not self.path.exists():
            return 0
        points = json.loads(self.path.read_text())["points"]
        return sum(point["tally"][0]["frames"] for point in points)

    def stop_after(self, frames, stop, *options):
        """Starts the long campaign, and stops it once it has saved so many frames."""
        command = [BIN / "keyvote", "simulate", HERMITIAN, *LONG_CAMPAIGN, "--checkpoint",
                   self.path, *options]
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL,
                              preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
                              ) as process:
            while process.poll() is None and self.saved_frames() < frames:
                time.sleep(0.001)
            os.kill(process.pid, stop)
            self.assertEqual((process.stdout.read(), process.wait()), (b"", -stop))

    def test_a_run_that_is_killed_and_interrupted_ends_with_the_same_counts(self):
        self.stop_after(300, signal.SIGKILL, "--checkpoint-interval", "0")
        self.stop_after(self.saved_frames() + 1, signal.SIGINT, "--checkpoint-interval", "3600")
        self.assertLess(self.saved_frames(), 10**6)
        resumed = simulated_counts(*LONG_CAMPAIGN, "--checkpoint", self.path, "--threads", "2")
        self.assertEqual(resumed, simulated_counts(*LONG_CAMPAIGN))
        self.assertEqual(self.saved_frames(), 10**6)

    def test_a_checkpoint_of_version_1_is_resumed(self):
        shutil.copy(self.FIXTURE, self.path)
        stored = json.loads(self.path.read_text())["points"]
        output = simulate(*CAMPAIGN, "--checkpoint", self.path, "--format", "json").stdout
        self.assertEqual(counts(output), simulated_counts(*CAMPAIGN))
        # The first point was finished and is not run again; the second was under way.
        points = json.loads(output)["points"]
        self.assertEqual(points[0]["seconds"], stored[0]["seconds"])
        self.assertTrue(0 < stored[1]["tally"][0]["frames"] < points[-1]["frames"])

    def test_the_counts_of_a_very_long_run_come_out(self):
        for frames, failures in ((10**11, 10**10), (10**15, 3 * 10**14), (10**15, 10**15 - 2)):
            options = ["--channel", "weight", "--points", "7", "--checkpoint", self.path]
            self.path.unlink(missing_ok=True)
            simulate(*options, "--frames", "1")
            stored = json.loads(self.path.read_text())
            del stored["checksum"]
            stored["campaign"]["frames"] = frames
            stored["points"][0]["seconds"] = 1.5
            stored["points"][0]["tally"][0].update(
                frames=frames, failures=failures, miscorrections=0, symbol_errors=7 * failures,
                symbol_error_squares=49 * failures)
            checksum = zlib.crc32(json.dumps(stored, separators=(",", ":")).encode())
            self.path.write_text(json.dumps({**stored, "checksum": f"{checksum:08x}"}))
            [point] = simulated_counts(*options, "--frames", frames, "--plot", os.devnull)
            self.assertEqual(point["symbol_errors"], 7 * failures)
            self.assertTrue(0 < point["symbol_error_rate_high"] - 7 / 64 * failures / frames < 1e-6)

    def test_other_files_are_refused_and_left_alone(self):
        text = self.FIXTURE.read_text()
        for content, code, more, message in (
                (text, HERMITIAN, ["--frames", "99"], "--frames 10000000, not 99"),
                (text, EXAMPLES / "klein.toml", [], "another code"),
                (text.replace('"failures":6', '"failures":5'), HERMITIAN, [], "damaged"),
                (text.replace('"version":1', '"version":2'), HERMITIAN, [], "version"),
                (text[:500], HERMITIAN, [], "no checkpoint"),
                ("[" * 100000 + "]" * 100000, HERMITIAN, [], "no checkpoint"),
                ("my notes\n", HERMITIAN, [], "no checkpoint")):
            with self.subTest(message=message):
                self.path.write_text(content)
                process = simulate(*CAMPAIGN, *more, "--checkpoint", self.path, code=code, status=2)
                self.assertIn(message, process.stderr)
                self.assertEqual(self.path.read_text(), content)
