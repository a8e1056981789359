"""∂u/∂t = D ∂²u/∂x² + u g, for several species and their neutral fractions.

Each species has a per-capita growth rate g, which may depend on all of them. A neutral fraction
moves and grows as its species does. Fourth order in space and time, between reflecting ends.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import xarray as xr
from numba import types

from seedwave.arrays import Array, Profile, axes, labelled
from seedwave.progress import progress
from seedwave.solvers.compiled import LAW, MATRIX, VECTOR, Law, compiled, inner
from seedwave.solvers.grid import Interval, cell_centres, project, restricted, sample
from seedwave.solvers.stepping import add_diffusion, finish_stage, require_stable, stable_step

# Compiled code cannot be interrupted, so it gets this many cell updates at a time.
UPDATES_PER_CALL = 10**7


@dataclass(frozen=True)
class Species:
    """`initial` maps positions to densities. Each interval of `origins` marks a neutral fraction:
    the descendants of those who start there."""

    name: str
    diffusivity: float
    initial: Profile
    origins: Sequence[Interval] = ()


def solve_reaction_diffusion(
    species: Sequence[Species],
    growth: Callable[..., Any] | Law,
    *,
    domain: Interval,
    spacing: float,
    times: Sequence[float],
    jumps: Sequence[float] = (),
    fastest_rate: float = 1.0,
) -> xr.Dataset:
    """Densities over (time, x), one variable per species, and `<name>_fractions` if it has any.

    `growth` takes one density per species and returns their per-capita rates. `jumps` lists where
    the initial densities are not smooth. `fastest_rate` bounds |∂(ug)/∂u|, and limits the step.
    """
    intervals = np.diff([0.0, *times])
    if (intervals < 0).any() or min(each.diffusivity for each in species) < 0:
        raise ValueError("times must rise from 0, and no diffusivity may be negative")
    x = cell_centres(domain, spacing)
    hosts = [*range(len(species))] + [i for i, each in enumerate(species) for _ in each.origins]
    profiles = [each.initial for each in species]
    profiles += [restricted(each.initial, origin) for each in species for origin in each.origins]
    breaks = [*jumps, *(end for each in species for origin in each.origins for end in origin)]
    diffusivity = np.array([species[host].diffusivity for host in hosts], dtype=float)
    initial = np.array([sample(profile, x) for profile in profiles])
    state = np.array([project(profile, x, breaks) for profile in profiles])
    state[diffusivity == 0] = initial[diffusivity == 0]  # nothing would smooth the projection

    function, constants = growth if isinstance(growth, Law) else (_as_law(growth, len(species)), ())
    model = function, np.array(constants, float), diffusivity / (x[1] - x[0]) ** 2, np.array(hosts)
    longest_step = stable_step(diffusivity.max(), x[1] - x[0], fastest_rate)
    steps_per_call = max(1, UPDATES_PER_CALL // state.size)
    frames = []
    for time, interval in zip(progress(times, "output times"), intervals, strict=True):
        steps = math.ceil(interval / longest_step)
        for done in progress(range(0, steps, steps_per_call), "blocks of time steps"):
            with np.errstate(all="ignore"):  # reported just below
                _advance(*model, state, interval / steps, min(steps_per_call, steps - done))
            require_stable(state, time)
        frames.append(state.copy() if time > 0 else initial)
    return _label(species, np.array(frames), x, times)


def _as_law(growth: Callable[..., Any], count: int) -> Callable[[Array, Array, Array], None]:
    def function(state: Array, _: Array, out: Array) -> None:
        rates = growth(*state[:count])
        for row, rate in zip(out, rates if count > 1 else [rates], strict=False):
            row[:] = rate

    return function


@inner
def _multiply(left: Array, right: Array, out: Array) -> None:
    for i in range(out.size):
        out[i] = left[i] * right[i]


@compiled(types.void(LAW, VECTOR, VECTOR, types.int64[::1], MATRIX, types.float64, types.int64))
def _advance(
    growth: Any, constants: Array, mixing: Array, hosts: Any, state: Array, dt: float, steps: int
) -> None:
    trial, total = state.copy(), np.empty_like(state)
    rates, slope = np.empty_like(state), np.empty_like(state)
    for _ in range(steps):
        for stage in range(4):
            growth(trial, constants, rates)
            for row in range(len(state)):
                _multiply(trial[row], rates[hosts[row]], slope[row])
                add_diffusion(trial[row], mixing[row], slope[row])
            finish_stage(stage, dt, slope, state, trial, total)


def _label(
    species: Sequence[Species], frames: Array, x: Array, times: Sequence[float]
) -> xr.Dataset:
    result = xr.Dataset(coords=axes(time=(times, "time"), x=(x, "position")))
    row = len(species)
    for index, each in enumerate(species):
        result[each.name] = labelled("time x", frames[:, index], f"density of {each.name}")
        if count := len(each.origins):
            origin = f"{each.name}_origin"
            result.coords[origin] = labelled(origin, range(1, count + 1), "neutral fraction")
            result[f"{each.name}_fractions"] = labelled(
                f"time {origin} x", frames[:, row : row + count], f"{each.name} by origin"
            )
            row += count
    return result
