"""Runs every linter on the files below some paths: lint.py BUILD_FOLDER [PATH...]."""

import json
import os
import re
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

TOP = Path(__file__).resolve().parents[1]
NODE_TOOLS = TOP / "tests" / "node_modules" / ".bin"


class Check(NamedTuple):
    name: str
    command: list[str]


def project_files(paths: list[str]) -> list[str]:
    listing = subprocess.check_output(
        ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", "--", *paths])
    return [name for name in os.fsdecode(listing).split("\0") if Path(name).is_file()]


def sources_of(unit: Path) -> set[Path]:
    if unit.parent.name != "Unity":
        return {unit}
    return {Path(name) for name in re.findall(r'#include "(.*)"', unit.read_text())}


def tidy_checks(build: Path, files: list[str]) -> list[Check]:
    """One for each unity file: nearly all the time goes into headers, which it reads only once."""
    wanted = {TOP / name for name in files if name.endswith((".cpp", ".hpp"))}
    folders = {path.parent for path in wanted}
    entries = json.loads((build / "compile_commands.json").read_text())
    units = {Path(entry["file"]): sources_of(Path(entry["file"])) for entry in entries}
    unbuilt = {path for path in wanted if path.suffix == ".cpp"}.difference(*units.values())
    if unbuilt:
        sys.exit("no target builds " + ", ".join(sorted(map(str, unbuilt))))

    own_files = "|".join(re.escape(str(folder)) for folder in sorted(folders))
    command = ["clang-tidy", "--quiet", f"-p={build}", f"--config-file={TOP / '.clang-tidy'}",
               f"--header-filter=^({own_files})/[^/]*$"]
    checks = []
    for unit in sorted(units, key=lambda unit: -len(units[unit])):
        shared = folders & {source.parent for source in units[unit]}
        if shared:
            name = f"clang-tidy {min(shared).relative_to(TOP)}"
            checks.append(Check(name, [*command, str(unit)]))
    return checks


def file_checks(build: Path, files: list[str]) -> list[Check]:
    def ending(*suffixes: str) -> list[str]:
        return [name for name in files if name.endswith(suffixes)]

    def source(names: list[str]) -> list[str]:
        return [name for name in names if not name.startswith("tests/")]

    tools = [
        ("clang-format", ["clang-format", "--dry-run", "--Werror"], ending(".cpp", ".hpp")),
        ("flake8", [sys.executable, "-m", "flake8"], ending(".py", ".pyi")),
        ("mypy", [sys.executable, "-m", "mypy", f"--cache-dir={build / 'mypy'}"],
         source(ending(".py", ".pyi"))),
        ("shellcheck", ["shellcheck"],
         ending(".sh", ".bash") + [name for name in files if name in ("dev", ".ci/run")]),
        ("eslint", [str(NODE_TOOLS / "eslint"), "--config=tests/eslint.config.js",
                    "--max-warnings=0"], ending(".js")),
        ("tsc", [str(NODE_TOOLS / "tsc"), "--allowJs", "--checkJs", "--noEmit", "--strict",
                 "--target", "es2022", "--module", "es2022", "--lib", "es2022,dom,dom.iterable"],
         source(ending(".js"))),
    ]
    return [Check(name, command + names) for name, command, names in tools if names]


def passes(check: Check) -> bool:
    start = time.monotonic()
    process = subprocess.run(check.command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                             text=True)
    verdict = f"FAILED\n{process.stdout}" if process.returncode else "ok"
    print(f"{check.name} ({time.monotonic() - start:.0f} s): {verdict}", flush=True)
    return process.returncode == 0


def main() -> None:
    build = Path(sys.argv[1]).resolve()
    files = project_files(sys.argv[2:])
    checks = file_checks(build, files) + tidy_checks(build, files)
    if not checks:
        sys.exit("there is nothing to lint in " + " ".join(sys.argv[2:]))
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        results = list(pool.map(passes, checks))
    print(f"lint: {sum(results)} of {len(results)} checks passed")
    sys.exit(0 if all(results) else 1)


if __name__ == "__main__":
    main()
