"""A bistable front under ecological diffusion in rolling land, against py-pde and LSODA.

The error is in the front's position.
"""

from collections.abc import Callable
from functools import partial
from importlib.util import find_spec

import numpy as np
from scipy.special import expit

import seedwave as sw
from benchmarks.lines import Problem, answer, lsoda, py_pde
from benchmarks.race import Array, race

DOMAIN, DURATION = (-30, 70), 100


def motility(x: Array) -> Array:
    return 1 + 0.2 * np.sin(x / 2)


def start(x: Array) -> Array:
    return expit(-x)


def ours(spacing: float) -> Array:
    run = sw.solve_reaction_diffusion(
        [sw.Species("u", motility, start, movement="ecological")],
        lambda u: (1 - u) * (u - 0.1),
        domain=DOMAIN,
        spacing=spacing,
        times=[DURATION],
    )
    return answer(run.x.values, run.u.values, 0.5)


def problem(spacing: float) -> Problem:
    x = np.arange(DOMAIN[0] + spacing / 2, DOMAIN[1], spacing)

    def reaction(y: Array) -> list[Array]:
        return [y[0] * (1 - y[0]) * (y[0] - 0.1)]

    return Problem(x, start(x[None]), np.ones(1), reaction, DURATION, 0.5, motility(x))


def main() -> None:
    peers: dict[str, Callable[[], Array]] = {}
    for dx, tolerance in (0.25, 1e-5), (0.1, 1e-6):
        peers[f"LSODA, dx = {dx}"] = partial(lsoda, problem(dx), tolerance, tolerance)
        if find_spec("pde"):
            peers[f"py-pde, dx = {dx}"] = py_pde(problem(dx), ["y0 * (1 - y0) * (y0 - 0.1)"])
    truth = (4 * ours(0.025) - ours(0.05)) / 3  # Richardson's extrapolation
    race("Varying diffusivity", ours, np.geomspace(0.6, 0.06, 25), peers, truth)
    if not find_spec("pde"):
        print("  py-pde is left out: it needs SEEDWAVE_EXTRAS=benchmarks")
