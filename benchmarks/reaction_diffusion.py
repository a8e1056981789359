"""Doublet et al.'s Fig. 8 and Roques et al.'s Fig. 2, against LSODA and py-pde.

The error is the largest in the front's position and in the fraction's share there.
"""

from collections.abc import Callable
from functools import partial
from importlib.util import find_spec
from typing import Any, NamedTuple

import numpy as np
from scipy.integrate import solve_ivp

from benchmarks.race import race
from seedwave.arrays import Array
from seedwave.models.doublet2023 import parameters as doublet
from seedwave.models.doublet2023 import predators
from seedwave.models.roques2012 import fractions, waves
from seedwave.models.roques2012 import parameters as roques
from seedwave.solvers.fronts import front_position, interpolate


class Problem(NamedTuple):
    """The same equations for the peers. Field 0 is the population, and the last is the fraction."""

    x: Array
    initial: Array
    diffusivity: Array
    reaction: Callable[[Any], list[Any]]
    duration: float
    level: float

    def answer(self, state: Array) -> Array:
        front = front_position(self.x, state[0], self.level)
        return np.array([front, interpolate(self.x, state[-1], front) / self.level])


def fast_predator(spacing: float) -> Problem:
    def reaction(y: Any) -> list[Any]:
        escaping = y[0] / (y[0] + 0.5 * y[1] + 1e-300)
        growth = 2 * escaping - 1 - y[0]
        return [y[0] * growth, y[1] * (escaping - 1 - y[1]), y[2] * growth]

    x = np.arange(spacing / 2, 100, spacing)
    initial = np.array([np.exp(-2 * np.maximum(x - 10, 0)), x < 10, x < 10])
    return Problem(x, initial, np.array([0.1, 1, 0.1]), reaction, 40, 0.1)


def weak_allee_effect(spacing: float) -> Problem:
    def reaction(y: Any) -> list[Any]:
        growth = (1 - y[0]) * (y[0] - 0.1)
        return [field * growth for field in y]

    x = np.arange(-127 + spacing / 2, 87, spacing)
    origins = [(-40, 0), *fractions.origins(roques.Parameters())]
    initial = np.array([(x > left) & (x < right) for left, right in origins], dtype=float)
    return Problem(x, initial, np.ones(len(origins)), reaction, 100, 0.5)


def lsoda(problem: Problem, absolute_tolerance: float) -> Array:
    """Fields are interleaved, which makes the Jacobian banded and as narrow as it can be."""
    count, mixing = len(problem.initial), problem.diffusivity / (problem.x[1] - problem.x[0]) ** 2

    def slope(_: float, flat: Array) -> Array:
        y = flat.reshape(-1, count)
        flux = (y[1:] - y[:-1]) * mixing
        result = np.stack(problem.reaction(y.T), axis=1)
        result[:-1] += flux
        result[1:] -= flux
        return result.ravel()

    options = {"lband": count, "uband": count, "rtol": 1e-5, "atol": absolute_tolerance}
    span, start = (0, problem.duration), problem.initial.T.ravel()
    solution = solve_ivp(slope, span, start, "LSODA", [problem.duration], **options)
    return problem.answer(solution.y.reshape(-1, count).T)


def py_pde(problem: Problem, reactions: list[str]) -> Callable[[], Array]:
    """Its compiled Euler stepper, near the limit of stability. Compiling it is not timed."""
    import pde

    spacing = problem.x[1] - problem.x[0]
    grid = pde.CartesianGrid(
        [(problem.x[0] - spacing / 2, problem.x[-1] + spacing / 2)], problem.x.size
    )
    equations = {
        f"y{k}": f"{diffusivity} * laplace(y{k}) + {reaction}"
        for k, (diffusivity, reaction) in enumerate(
            zip(problem.diffusivity, reactions, strict=True)
        )
    }
    start = pde.FieldCollection([pde.ScalarField(grid, values) for values in problem.initial])
    solver = pde.EulerSolver(
        pde.PDE(equations, bc={"derivative": 0}), backend="numba", adaptive=False
    )
    step = solver.make_stepper(start, dt=0.4 * spacing**2 / problem.diffusivity.max())

    def solve() -> Array:
        state = start.copy()
        step(state, 0, problem.duration)
        return problem.answer(state.data.astype(float))

    return solve


def our_fast_predator(spacing: float) -> Array:
    p = doublet.Parameters()
    state = predators.simulate(p, 1.0, [40], spacing / p.spacing(1.0)).isel(time=0)
    return np.array([predators.front(state, p), predators.share_at_front(state, p)])


def our_weak_allee_effect(spacing: float) -> Array:
    state = fractions.from_step(roques.Parameters(), "weak", [100], spacing).isel(time=0)
    return np.array([waves.front(state), waves.shares_at_front(state)[-1]])


def main() -> None:
    escaping = "y0 / (y0 + 0.5 * y1 + 1e-300)"
    plants = f"(2 * {escaping} - 1 - y0)"
    cases = (
        (
            "Doublet Fig. 8",
            our_fast_predator,
            0.05,
            fast_predator(0.05),
            1e-12,
            [f"y0 * {plants}", f"y1 * ({escaping} - 1 - y1)", f"y2 * {plants}"],
        ),
        (
            "Roques Fig. 2C",
            our_weak_allee_effect,
            0.1,
            weak_allee_effect(0.1),
            1e-7,
            [f"y{k} * (1 - y0) * (y0 - 0.1)" for k in range(9)],
        ),
    )
    for title, ours, spacing, problem, tolerance, reactions in cases:
        peers: dict[str, Callable[[], Array]] = {"LSODA": partial(lsoda, problem, tolerance)}
        if find_spec("pde"):
            peers["py-pde"] = py_pde(problem, reactions)
        else:
            print("  py-pde is left out: it needs SEEDWAVE_EXTRAS=benchmarks")
        race(
            title, ours, spacing * np.array([8, 7, 6, 5, 4, 3, 2.5, 2]), peers, ours(spacing / 1.5)
        )
