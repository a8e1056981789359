"""Doublet et al.'s Fig. 8 and Roques et al.'s Fig. 2, against LSODA and py-pde.

The error is the largest in the front's position and in the fraction's share there.
"""

from collections.abc import Callable
from functools import partial
from importlib.util import find_spec
from itertools import pairwise
from typing import Any

import numpy as np

import seedwave as sw
from benchmarks.lines import Problem, answer, lsoda, py_pde
from benchmarks.race import Array, race

ORIGINS = list(pairwise([-40, *np.linspace(-21, 0, 8)]))


def plants_at_start(x: Array) -> Array:
    return np.exp(-2 * np.maximum(x - 10, 0))


def plants_and_predators(plants: Any, predators: Any) -> tuple[Any, Any]:
    escaping = plants / (plants + 0.5 * predators + 1e-300)
    return 2 * escaping - 1 - plants, escaping - 1 - predators


def fast_predator(spacing: float) -> Problem:
    def reaction(y: Any) -> list[Any]:
        plants, predators = plants_and_predators(y[0], y[1])
        return [y[0] * plants, y[1] * predators, y[2] * plants]

    x = np.arange(spacing / 2, 100, spacing)
    initial = np.array([plants_at_start(x), x < 10, x < 10])
    return Problem(x, initial, np.array([0.1, 1, 0.1]), reaction, 40, 0.1)


def our_fast_predator(spacing: float) -> Array:
    species = [
        sw.Species("a", 0.1, plants_at_start, [(0, 10)]),
        sw.Species("p", 1, lambda x: x < 10),
    ]
    run = sw.solve_reaction_diffusion(
        species, plants_and_predators, domain=(0, 100), spacing=spacing, times=[40]
    )
    return answer(run.x.values, [run.a.values[0], run.a_fractions.values[0, 0]], 0.1)


def weak_allee_effect(spacing: float) -> Problem:
    def reaction(y: Any) -> list[Any]:
        growth = (1 - y[0]) * (y[0] - 0.1)
        return [field * growth for field in y]

    x = np.arange(-127 + spacing / 2, 87, spacing)
    initial = np.array([(x > left) & (x < right) for left, right in [(-40, 0), *ORIGINS]], float)
    return Problem(x, initial, np.ones(len(initial)), reaction, 100, 0.5)


def our_weak_allee_effect(spacing: float) -> Array:
    run = sw.solve_reaction_diffusion(
        [sw.Species("u", 1, lambda x: (x > -40) & (x < 0), ORIGINS)],
        lambda u: (1 - u) * (u - 0.1),
        domain=(-127, 87),
        spacing=spacing,
        times=[100],
    )
    return answer(run.x.values, [run.u.values[0], run.u_fractions.values[0, -1]], 0.5)


def main() -> None:
    escaping = "y0 / (y0 + 0.5 * y1 + 1e-300)"
    plants = f"(2 * {escaping} - 1 - y0)"
    predation = [f"y0 * {plants}", f"y1 * ({escaping} - 1 - y1)", f"y2 * {plants}"]
    fractions = [f"y{k} * (1 - y0) * (y0 - 0.1)" for k in range(9)]
    for title, ours, problem, spacing, atol, reactions in (
        ("Doublet Fig. 8", our_fast_predator, fast_predator, 0.05, 1e-12, predation),
        ("Roques Fig. 2C", our_weak_allee_effect, weak_allee_effect, 0.1, 1e-7, fractions),
    ):
        peers: dict[str, Callable[[], Array]] = {}
        for dx in 2.5 * spacing, spacing:
            peers[f"LSODA, dx = {dx}"] = partial(lsoda, problem(dx), 1e-5 * dx / spacing, atol)
            if find_spec("pde"):
                peers[f"py-pde, dx = {dx}"] = py_pde(problem(dx), reactions)
        race(title, ours, spacing * np.geomspace(8, 2, 12), peers, ours(spacing / 1.5))
    if not find_spec("pde"):
        print("  py-pde is left out: it needs SEEDWAVE_EXTRAS=benchmarks")
