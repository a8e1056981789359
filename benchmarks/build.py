"""Times the way from a fresh clone to the report, for the last commit and for a release."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).parents[1]
RELEASE = "e05f63a"
BUILD = "./run", "snakemake", "--cores", "8"


class Timing(NamedTuple):
    set_up: float
    build: float
    nothing_to_do: float
    printed_lines: int


def timed(command: tuple[str, ...], clone: Path) -> tuple[float, int]:
    """Returns the seconds that the command takes for a new user, and the lines that it prints."""
    ours = "SEEDWAVE_", "OMP_", "OPENBLAS_", "MKL_", "NUMBA_"
    environment = {key: value for key, value in os.environ.items() if not key.startswith(ours)}
    environment |= {"XDG_CACHE_HOME": str(clone.with_name("cache")), "PIP_NO_CACHE_DIR": "1"}
    start = time.perf_counter()
    run = subprocess.run(command, cwd=clone, env=environment, capture_output=True, text=True)
    if run.returncode:
        sys.exit(run.stdout + run.stderr[-4000:])
    return time.perf_counter() - start, (run.stdout + run.stderr).count("\n")


@contextmanager
def fresh_clone(commit: str) -> Iterator[Path]:
    with tempfile.TemporaryDirectory() as folder:
        clone = Path(folder, "seedwave")
        subprocess.run(["git", "clone", "--quiet", "--no-checkout", ROOT, clone], check=True)
        subprocess.run(["git", "-C", clone, "checkout", "--quiet", commit], check=True)
        yield clone


def time_fresh_clone(commit: str) -> Timing:
    with fresh_clone(commit) as clone:
        set_up, first_lines = timed(("./run", "true"), clone)
        build, lines = timed(BUILD, clone)
        return Timing(set_up, build, timed(BUILD, clone)[0], first_lines + lines)


def main() -> None:
    totals = []
    for commit in "HEAD", RELEASE:
        timing = time_fresh_clone(commit)
        totals.append(timing.set_up + timing.build)
        print(
            f"  {commit}: set-up {timing.set_up:.0f} s + build {timing.build:.0f} s"
            f" = {totals[-1]:.0f} s, with {timing.printed_lines} lines on the terminal;"
            f" with nothing to do {timing.nothing_to_do:.1f} s",
            flush=True,
        )
    print(f"  {totals[0] / totals[1]:.2f}× the release's time")
