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
from seedwave.arrays import Array, Function, Numbers, axes, labelled
from seedwave.progress import Progress
from seedwave.solvers import grid
from seedwave.solvers.functions import LocalFunction, falls_back, is_pointwise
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
    """One unknown of `solve_reaction_diffusion`.

    Parameters
    ----------
    name : str
        The name of its variable in the result.
    diffusivity : float
        D, in length² per unit time. It may be 0.
    initial : callable
        The starting density, as a function of the position.
    origins : list of (float, float), optional
        Intervals that each mark a neutral fraction: the descendants of those who start there.

    Raises
    ------
    ValueError
        If an argument has the wrong type, shape or sign. The message names the argument.

    Examples
    --------
    >>> import seedwave as sw
    >>> plants = sw.Species("u", diffusivity=1, initial=lambda x: x < 0, origins=[(-20, -5)])
    >>> plants.origins
    ((-20.0, -5.0),)
    """

    name: str
    diffusivity: float
    initial: Function
    origins: Sequence[Interval] = ()

    def __post_init__(self) -> None:
        checks.number("diffusivity", self.diffusivity, least=0)
        checks.require_function("initial", self.initial)
        object.__setattr__(self, "origins", tuple(checks.intervals("origins", self.origins)))


@falls_back
def solve_reaction_diffusion(
    species: Sequence[Species],
    growth: Callable[..., Any],
    *,
    domain: Interval,
    spacing: float,
    times: Numbers,
    jumps: Numbers = (),
    fastest_rate: float = 1.0,
    ends: Ends = "reflecting",
    formulas: bool = True,
) -> xr.Dataset:
    """Simulate species that grow and diffuse on a line.

        ∂u/∂t = D ∂²u/∂x² + u g

    The method is of fourth order in space and time. Its steps are chosen by their error, for stiff
    growth too.

    Parameters
    ----------
    species : list of Species
        The unknowns u, each with its diffusivity D and its starting density.
    growth : callable
        A function of the species' densities, in order, that returns their per-capita rates g.
        Further parameters called `x` or `t`, without defaults, get the place and the time.
    domain : (float, float)
        The left and the right end of the line.
    spacing : float
        The greatest width of a grid cell.
    times : array_like
        The rising times at which the densities are returned. The run starts at t = 0.
    jumps : array_like, optional
        The places of features of the start that are far narrower than a cell. Other jumps are
        found.
    fastest_rate : float, optional
        This has no effect, since time steps are chosen by their error.
    ends : str or (str, str), optional
        The kind of both ends, or of the left and the right one. Nothing flows through a
        "reflecting" end, and the density is 0 at an "absorbing" one.
    formulas : bool, optional
        Whether a function may be replaced by its traced formula while the two agree. That is
        faster, and gives the same answer.

    Returns
    -------
    xarray.Dataset
        A variable over (`time`, `x`) for each species, and `<name>_fractions` for one that has
        origins.

    Raises
    ------
    ValueError
        If an argument has the wrong type, shape or sign. The message names the argument.
    NoAnswer
        If the solution blows up, or the run would take too many steps.

    Warns
    -----
    AccuracyWarning
        If the spacing is too coarse for a profile.

    Examples
    --------
    >>> import seedwave as sw
    >>> run = sw.solve_reaction_diffusion(
    ...     [sw.Species("u", diffusivity=1, initial=lambda x: x < 0)],
    ...     growth=lambda u: (1 - u) * (u - 0.25),
    ...     domain=(-40, 60),
    ...     spacing=0.4,
    ...     times=range(61),
    ... )
    >>> fronts = [sw.front_position(run.x, u, level=0.5) for u in run.u]
    >>> round(sw.front_speed(run.time, fronts).value, 3)  # exactly 0.5/√2
    0.354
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
    rates = LocalFunction("growth", growth, results=count, typical=typical, x=x, formulas=formulas)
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
        has_seasons="t" in rates.named,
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
    return _label(species, np.array(frames), x, times if np.ndim(np.asarray(times)) else stops)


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
        if each.diffusivity and is_pointwise(each.initial, x):
            projected.append(grid.project(name, each.initial, x, jumps, each.origins, mirrors))
        else:  # nothing would smooth a projection, or there are no values between the cells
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
