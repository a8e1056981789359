"""∂u/∂t = D ∂²u/∂x² + u g, for several species and their neutral fractions.

Each species has a per-capita growth rate g, which may depend on all of them, on the place and on
the time. A neutral fraction moves and grows as its species does. Fourth order in space and time.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import xarray as xr

from seedwave import checks
from seedwave.arrays import Array, Profile, axes, labelled
from seedwave.progress import Progress
from seedwave.solvers import grid
from seedwave.solvers.functions import LocalFunction
from seedwave.solvers.grid import Ends, Interval
from seedwave.solvers.integrator import Equations, Integrator, require_sound

# The error of a step, as a share of the species' greatest density.
TOLERANCE = 1e-8
# No error shows a season that falls between the stages of a step. So a run takes this many.
FEWEST_STEPS_WITH_SEASONS = 4096
# A step in the starting density is smooth on the grid after this many times h²/D.
SMOOTHING_TIME = 8
MIRRORS = {"reflecting": 1.0, "absorbing": -1.0}


@dataclass(frozen=True)
class Species:
    """`initial` maps positions to densities. Each interval of `origins` marks a neutral fraction:
    the descendants of those who start there."""

    name: str
    diffusivity: float
    initial: Profile
    origins: Sequence[Interval] = ()

    def __post_init__(self) -> None:
        checks.number("diffusivity", self.diffusivity, least=0)
        checks.require_function("initial", self.initial)
        object.__setattr__(self, "origins", tuple(checks.intervals("origins", self.origins)))


def solve_reaction_diffusion(
    species: Sequence[Species],
    growth: Callable[..., Any],
    *,
    domain: Interval,
    spacing: float,
    times: Sequence[float],
    jumps: Sequence[float] = (),
    fastest_rate: float = 1.0,
    ends: Ends = "reflecting",
) -> xr.Dataset:
    """Densities over (time, x), one variable per species, and `<name>_fractions` if it has any.

    `growth` takes the species' densities in order, and returns their per-capita rates. If it has
    further parameters `x` or `t`, without defaults, they get the place and the time, from t = 0.
    `ends` is "reflecting" or "absorbing", or a pair of these. `jumps` marks features of the start
    that are far narrower than a cell; other jumps are found. `fastest_rate` has no effect.
    """
    species = checks.list_of("species", species, Species)
    marked = [f"{s.name}_{part}" for s in species if s.origins for part in ("fractions", "origin")]
    checks.require_distinct("species", ["time", "x", *marked, *(each.name for each in species)])
    checks.number("fastest_rate", fastest_rate, least=0)
    stops = checks.numbers("times", times)
    if not stops.size or (np.diff(stops, prepend=0) < 0).any():
        raise ValueError("times must list one time or more, and rise from 0")
    x = grid.cell_centres(domain, spacing)
    mirrors = np.array([MIRRORS[end] for end in grid.both_ends(ends, MIRRORS)])
    initial, state = _start(species, x, checks.numbers("jumps", jumps, infinite=True), mirrors)

    count, duration = len(species), float(stops[-1])
    typical = state[:count].max(axis=1).tolist()
    last = math.nextafter(duration, 0)  # so that a table of n years' weather covers n years
    rates = LocalFunction("growth", growth, results=count, typical=typical, x=x, duration=last)
    hosts = [*range(count)] + [i for i, each in enumerate(species) for _ in each.origins]
    mixing = np.array([float(species[host].diffusivity) for host in hosts]) / grid.width(x) ** 2

    def rates_of(rows: Any, time: Any) -> Any:
        # The scheme's error may leave a density just below zero, where u ** 1.5 has no value.
        densities = [abs(row) for row in rows[:count]]
        return rates(densities, np.minimum(time, last) if "t" in rates.named else time)

    equations = Equations(
        "growth",
        rates_of,
        takes_symbols=rates.formula is not None,
        per_capita=True,
        sources=hosts,
        mixing=mixing,
        mirrors=mirrors,
        controlled=count,
        tolerance=TOLERANCE,
        longest_step=duration / FEWEST_STEPS_WITH_SEASONS if "t" in rates.named else math.inf,
    )
    integrator, frames = Integrator(equations, state, duration), []
    report = Progress(duration, "units of time")
    with np.errstate(all="ignore"):  # a step that overflows is tried again
        for time in stops:
            while integrator.time < time:
                integrator.advance(time)
                report(integrator.time)
                for row in integrator.state[:count]:
                    require_sound(row, integrator.time)
            frames.append(integrator.state.copy() if time > 0 else initial)
    for row, each in enumerate(species):
        smooth_by = min(SMOOTHING_TIME / mixing[row], duration) if mixing[row] else math.inf
        judged = [f[row] for f, time in zip(frames, stops, strict=True) if 0 < smooth_by <= time]
        if judged and not grid.is_resolved(np.array(judged)):
            grid.warn_of_spacing(f"the profile of {each.name}", grid.width(x))
    return _label(species, np.array(frames), x, times if np.ndim(times) else stops)


def _start(
    species: Sequence[Species], x: Array, jumps: Array, mirrors: Array
) -> tuple[Array, Array]:
    """Return the starting densities twice: sampled at the cells' centres, and projected.

    In each array the species' rows come first, and then those of their neutral fractions.
    """
    sampled, projected = [], []
    for each in species:
        name = f"the initial density of {each.name}"
        whole = grid.densities(name, each.initial, x)
        sampled.append(np.array([whole, *(whole * grid.within(x, o) for o in each.origins)]))
        if each.diffusivity:
            projected.append(grid.project(name, each.initial, x, jumps, each.origins, mirrors))
        else:  # nothing would smooth a projection
            projected.append(sampled[-1])

    def stacked(groups: list[Array]) -> Array:
        return np.vstack([rows[:1] for rows in groups] + [rows[1:] for rows in groups])

    return stacked(sampled), stacked(projected)


def _label(species: Sequence[Species], frames: Array, x: Array, times: Any) -> xr.Dataset:
    """Return the stored states as a dataset, with variables for each species and its fractions."""
    coordinates, variables = axes(time=(times, "time"), x=(x, "position")), {}
    row = len(species)
    for index, each in enumerate(species):
        variables[each.name] = labelled("time x", frames[:, index], f"density of {each.name}")
        if count := len(each.origins):
            origin = f"{each.name}_origin"
            coordinates[origin] = labelled([origin], range(1, count + 1), "neutral fraction")
            variables[f"{each.name}_fractions"] = labelled(
                ["time", origin, "x"], frames[:, row : row + count], f"{each.name} by origin"
            )
            row += count
    return xr.Dataset(variables, coordinates)
