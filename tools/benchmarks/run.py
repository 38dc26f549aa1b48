"""Runs the benchmarks, and prints their tables as Markdown."""
import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
BUILD = HERE.parents[1] / "build"
KEYVOTE = BUILD / "bin" / "keyvote"
BENCHMARKS = BUILD / "tools" / "benchmarks" / "benchmarks"

# The words in a run, and the target for a word in units.
CODES: dict[str, tuple[int, int | None]] = {
    "hermitian-64": (200_000, 100),
    "hermitian-343": (20_000, 120),
    "hermitian-512": (25_000, 40),
    "two-point-511": (25_000, 50),
    "suzuki-1024": (2_000, None),
    "hermitian-4096": (1_000, 12),
    "hermitian-32768": (50, None),
}
REPEATS = 5
DECODERS = {"literal": "literal voting", "key-equation": "literal key equation",
            "feng-rao": "Feng-Rao", "fast": "fast voting"}


@dataclass
class Cost:
    seconds: float
    mebibytes: float


def command(*words: object) -> list[str]:
    return [str(word) for word in (KEYVOTE, *words)]


def measure(*commands: list[str]) -> Cost:
    """The wall time of commands that run side by side, and their largest resident set."""
    start = time.perf_counter()
    children = [subprocess.Popen(words, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
                for words in commands]
    kibibytes = 0
    for child in children:
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
        if child.returncode:
            sys.exit(f"{child.args!r} ended with status {child.returncode}")
        kibibytes = max(kibibytes, usage.ru_maxrss)
    return Cost(time.perf_counter() - start, kibibytes / 1024)


def microseconds(pattern: str, repeats: int) -> dict[str, float]:
    """The least time of each Google benchmark that matches."""
    report = subprocess.run(
        [BENCHMARKS, f"--benchmark_filter={pattern}", "--benchmark_format=json",
         f"--benchmark_repetitions={repeats}", "--benchmark_min_time=0.3"],
        check=True, capture_output=True).stdout
    times: dict[str, float] = {}
    for run in json.loads(report)["benchmarks"]:
        if run.get("error_occurred"):
            sys.exit(f"{run['name']}: {run['error_message']}")
        if run["run_type"] == "iteration":
            times[run["name"]] = min(run["real_time"], times.get(run["name"], run["real_time"]))
    return times


def figure(value: float) -> str:
    return f"{float(f'{value:.3g}'):,.12g}"


def print_row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def print_header(*cells: str) -> None:
    print()
    print_row(*cells)
    print_row(*["---"] * len(cells))


def write_words(code: Path, count: int, received: Path) -> None:
    """Words with exactly t errors, which the decoder is seen to correct."""
    errors = json.loads(subprocess.check_output(command("info", code, "--json")))["t"]
    sent, decoded = received.with_suffix(".sent"), received.with_suffix(".decoded")
    for path, words in (
            (sent, command("encode", code, "--random", count, "--seed", 1)),
            (received, command("corrupt", code, sent, "--errors", errors, "--seed", 2)),
            (decoded, command("decode", code, received, "--decoder", "voting"))):
        with path.open("wb") as output:
            subprocess.run(words, stdout=output, check=True)
    subprocess.run(["cmp", sent, decoded], check=True)


def time_commands(names: list[str]) -> None:
    print_header("code", "build, s", "build, MiB", "a word, µs", "unit, µs", "units", "target",
                 "2 threads", "2 processes")
    for name in names:
        count, target = CODES[name]
        with tempfile.TemporaryDirectory() as scratch:
            code, received = Path(scratch, "code.kvc"), Path(scratch, "received.txt")
            builder = command("build", HERE / "codes" / f"{name}.toml", "-o", code)
            build = min((measure(builder) for _ in range(REPEATS)), key=lambda cost: cost.seconds)
            write_words(code, count, received)
            decode = command("decode", code, received, "--decoder", "voting", "--threads")
            # In turns, so that all four meet the same spells of a busy machine.
            turns = [(measure(decode + ["1"]).seconds, measure(decode + ["2"]).seconds,
                      measure(decode + ["1"], decode + ["1"]).seconds,
                      microseconds(f"^unit/{name}$", 1)[f"unit/{name}"]) for _ in range(REPEATS)]
        one, threads, processes, unit = (min(turn[k] for turn in turns) for k in range(4))
        word = 1e6 * one / count
        verdict = f"{target}, {'met' if word <= target * unit else 'MISSED'}" if target else ""
        print_row(name, figure(build.seconds), round(build.mebibytes), figure(word), figure(unit),
                  figure(word / unit), verdict, f"{one / threads:.2f}x",
                  f"{2 * one / processes:.2f}x")


def time_decoders(plot: Path) -> None:
    # A child's resident set starts at ours, so matplotlib stays out until those are measured.
    from scaling_plot import draw, fitted_exponent

    lengths = [64, 512, 4096, 32768]
    kinds = "|".join([*DECODERS, "frame"])
    times = microseconds(f"^({kinds})/hermitian-(64|512|4096|32768)$", 3)
    series = {label: {n: times[key] for n in lengths if (key := f"{kind}/hermitian-{n}") in times}
              for kind, label in DECODERS.items()}
    print_header("decoder, µs a word", *(f"n = {n}" for n in lengths), "fitted exponent")
    for decoder, points in series.items():
        print_row(decoder, *(figure(points[n]) if n in points else "" for n in lengths),
                  f"{fitted_exponent(points):.2f}")
    print(f"\nDrawing, encoding and damaging a frame of hermitian-512: "
          f"{figure(times['frame/hermitian-512'])} µs")
    draw(series, plot)
    print(f"The plot is {plot}")


def main() -> None:
    parts = ["commands", "decoders", "kernels", "peers"]
    parser = argparse.ArgumentParser(prog="./dev bench", description=__doc__)
    parser.add_argument("--only", nargs="+", choices=parts, default=parts)
    parser.add_argument("--codes", nargs="+", choices=list(CODES), default=list(CODES))
    parser.add_argument("--plot", type=Path, default=BUILD / "scaling.svg")
    options = parser.parse_args()
    if "commands" in options.only:
        time_commands(options.codes)
    if "decoders" in options.only:
        time_decoders(options.plot)
    if "kernels" in options.only:
        subprocess.run([BENCHMARKS, "--benchmark_filter=^(kernel|series|matrix|product)_"],
                       check=True)
    if "peers" in options.only:
        subprocess.run([sys.executable, HERE / "peers.py"], check=True)


if __name__ == "__main__":
    main()
