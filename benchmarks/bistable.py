"""A user's own lambda on the bistable wave, against LSODA. The wave's position is known exactly."""

import math
import os
import subprocess
import sys
import tempfile
import time
from functools import partial
from typing import Any

import numpy as np
from scipy.special import expit

import seedwave as sw
from benchmarks.lines import Problem, answer, lsoda
from benchmarks.race import Array, best_time, race

THRESHOLD, DURATION, DOMAIN = 0.25, 100, (-30, 70)
SPEED = (1 - 2 * THRESHOLD) / math.sqrt(2)


def wave(x: Array) -> Array:
    return expit(-x / math.sqrt(2))


def ours(spacing: float, growth: Any = lambda u: (1 - u) * (u - THRESHOLD)) -> Array:
    run = sw.solve_reaction_diffusion(
        [sw.Species("u", 1, wave)],
        growth,
        domain=DOMAIN,
        spacing=spacing,
        times=[DURATION],
    )
    return answer(run.x.values, run.u.values, 0.5)


def peer(spacing: float, tolerance: float, points: int) -> Array:
    x = np.arange(DOMAIN[0] + spacing / 2, DOMAIN[1], spacing)
    problem = Problem(
        x,
        wave(x[None]),
        np.ones(1),
        lambda y: [y[0] * (1 - y[0]) * (y[0] - THRESHOLD)],
        DURATION,
        0.5,
    )
    return lsoda(problem, tolerance, tolerance, points)


def first_call() -> None:
    start = time.perf_counter()
    ours(0.25)
    print(f"{time.perf_counter() - start:.2g} s")


def main() -> None:
    # For each spacing, the loosest tolerance in steps of ten that leaves the error near its target.
    settings = [(0.17, 1e-5, 3), (0.05, 1e-6, 3), (0.016, 1e-7, 3), (0.8, 1e-5, 5), (0.25, 1e-7, 5)]
    peers = {f"LSODA, {s[2]} points, dx = {s[0]}": partial(peer, *s) for s in settings}
    spacings = np.geomspace(1, 0.15, 25)
    race("Bistable wave", ours, spacings, peers, np.array([SPEED * DURATION, 1]))
    without_formula = partial(ours, 0.25, lambda u: (1 - np.asarray(u, float)) * (u - THRESHOLD))
    slow, fast = best_time(without_formula), best_time(partial(ours, 0.25))
    gap = np.abs(without_formula() - ours(0.25)).max()
    print(
        f"  With no formula: {slow:.2g} s, or {slow / fast:.2g}× as long. It differs by {gap:.0e}"
    )
    with tempfile.TemporaryDirectory() as cache:
        for state in "empty", "filled":
            command = [sys.executable, "-c", f"import {__name__} as b; b.first_call()"]
            took = subprocess.check_output(command, env=os.environ | {"SEEDWAVE_CACHE": cache})
            print(f"  A process's first call, with the cache {state}: {took.decode().strip()}")
