"""The peers for reaction and diffusion: the method of lines with LSODA, and py-pde."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from scipy.integrate import solve_ivp
from scipy.interpolate import CubicSpline

import seedwave as sw
from benchmarks.race import Array


class Problem(NamedTuple):
    """Field 0 is the population. `reaction` returns the fields' whole rates, not per capita.

    A `motility` for each cell multiplies the diffusivities, as in ecological diffusion.
    """

    x: Array
    initial: Array
    diffusivity: Array
    reaction: Callable[[Any], list[Any]]
    duration: float
    level: float
    motility: Array | None = None


def answer(x: Any, fields: Any, level: float) -> Array:
    """The front of the first field, and the last one's share there."""
    front = sw.front_position(x, fields[0], level, background=level / 100)
    near = np.abs(np.asarray(x) - front).argsort()[:6]
    near.sort()
    return np.array([front, CubicSpline(x[near], fields[-1][near])(front) / level])


def lsoda(problem: Problem, rtol: float, atol: float, points: int = 3) -> Array:
    """Fields are interleaved, which makes the Jacobian banded and as narrow as it can be."""
    count, mixing = len(problem.initial), problem.diffusivity / (problem.x[1] - problem.x[0]) ** 2

    def three_points(_: float, flat: Array) -> Array:
        y = flat.reshape(-1, count)
        moving = y if problem.motility is None else y * problem.motility[:, None]
        flux = (moving[1:] - moving[:-1]) * mixing
        result = np.stack(problem.reaction(y.T), axis=1)
        result[:-1] += flux
        result[1:] -= flux
        return result.ravel()

    def five_points(_: float, u: Array) -> Array:
        padded = np.concatenate([u[1::-1], u, u[:-3:-1]])
        return problem.reaction([u])[0] + np.convolve(padded, stencil, "valid")

    stencil, band = mixing[0] * np.array([-1, 16, -30, 16, -1]) / 12, count * (points // 2)
    slope = three_points if points == 3 else five_points
    options = {"lband": band, "uband": band, "rtol": rtol, "atol": atol}
    span, start = (0, problem.duration), problem.initial.T.ravel()
    solution = solve_ivp(slope, span, start, "LSODA", [problem.duration], **options)
    return answer(problem.x, solution.y.reshape(-1, count).T, problem.level)


def py_pde(problem: Problem, reactions: list[str]) -> Callable[[], Array]:
    """Its compiled Euler stepper, near the limit of stability. Compiling it is not timed."""
    import pde

    spacing = problem.x[1] - problem.x[0]
    grid = pde.CartesianGrid(
        [(problem.x[0] - spacing / 2, problem.x[-1] + spacing / 2)], problem.x.size
    )
    is_uniform = problem.motility is None
    land: dict[str, Any] = {} if is_uniform else {"m": pde.ScalarField(grid, problem.motility)}
    equations = {
        f"y{k}": f"{diffusivity} * laplace({'' if is_uniform else 'm * '}y{k}) + {reaction}"
        for k, (diffusivity, reaction) in enumerate(
            zip(problem.diffusivity, reactions, strict=True)
        )
    }
    start = pde.FieldCollection([pde.ScalarField(grid, values) for values in problem.initial])
    solver = pde.EulerSolver(
        pde.PDE(equations, bc={"derivative": 0}, consts=land), backend="numba", adaptive=False
    )
    greatest = problem.diffusivity.max() * (
        1 if problem.motility is None else problem.motility.max()
    )
    step = solver.make_stepper(start, dt=0.4 * spacing**2 / greatest)

    def solve() -> Array:
        state = start.copy()
        step(state, 0, problem.duration)
        return answer(problem.x, state.data.astype(float), problem.level)

    return solve
