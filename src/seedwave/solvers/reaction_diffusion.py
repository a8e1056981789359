"""∂u/∂t = movement + u g, for several species and their neutral fractions.

Each species has a per-capita growth rate g, or a total rate in place of u g. It may depend on all
of them, on the place and on the time. A neutral fraction moves and grows as its species does.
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
from seedwave.solvers import grid, movement
from seedwave.solvers.functions import (
    GOLDEN_RATIO,
    LocalFunction,
    falls_back,
    first_parameter,
    is_pointwise,
)
from seedwave.solvers.grid import Ends, Interval
from seedwave.solvers.integrator import Equations, Integrator, require_sound
from seedwave.solvers.movement import Movement
from seedwave.solvers.rates import PerCapitaRates, TotalRates

# The error of a step, as a share of the species' greatest density.
TOLERANCE = 1e-8
MIRRORS = {"reflecting": 1.0, "absorbing": -1.0}


@dataclass(frozen=True)
class Species:
    """One unknown of `solve_reaction_diffusion`.

    Parameters
    ----------
    name : str
        The name of its variable in the result.
    diffusivity : float or callable
        D, in length² per unit time, which may be a function of the position. It may be 0.
    initial : callable
        The starting density, as a function of the position.
    origins : list of (float, float), optional
        Intervals that each mark a neutral fraction: the descendants of those who start there.
    movement : {"fickian", "ecological"}, optional
        What a varying D means. The Fickian flux is −D ∂u/∂x, which evens the density out. The
        ecological flux is −∂(Du)/∂x, by which animals collect where they are slow.
    drift : float or callable, optional
        The velocity v of a current or a wind, which adds v u to the flux. It may be a function of
        the position. Rightwards or outwards is positive. Where it is not 0, D must not be 0.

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
    diffusivity: float | Function
    initial: Function
    origins: Sequence[Interval] = ()
    movement: str = "fickian"
    drift: float | Function = 0.0

    def __post_init__(self) -> None:
        for name, least in ("diffusivity", 0), ("drift", -math.inf):
            if not callable(value := getattr(self, name)):
                checks.number(name, value, least)
            elif (other := first_parameter(value)) in ("t", "u", "n", self.name):
                raise ValueError(
                    f"{name} can depend on the position alone, but its parameter is called "
                    f"{other}. If that is the position, call it x"
                )
        checks.one_of("movement", self.movement, movement.MOVEMENTS)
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
    rates: str = "per_capita",
    geometry: str = "line",
    jumps: Numbers = (),
    fastest_rate: float = 1.0,
    ends: Ends = "reflecting",
    formulas: bool = True,
) -> xr.Dataset:
    """Simulate species that grow and move, on a line or around a centre.

        ∂u/∂t = D ∂²u/∂x² + u g

    That is the plainest case. See `Species` for land that differs, and for drift. Time steps are
    of fourth order, and are chosen by their error, for stiff growth too. In space the method is of
    fourth order for uniform diffusion on a line, and otherwise of second order.

    Parameters
    ----------
    species : list of Species
        The unknowns u, each with its movement and its starting density.
    growth : callable
        A function of the species' densities, in order, that returns their `rates`. Further
        parameters called `x` or `t`, without defaults, get the place and the time.
    domain : (float, float)
        The left and the right end of the line.
    spacing : float
        The greatest width of a grid cell.
    times : array_like
        The rising times at which the densities are returned. The run starts at t = 0.
    rates : {"per_capita", "total"}, optional
        Whether `growth` returns the per-capita rates g, or total rates in place of u g. Stages,
        mutation and immigration need totals, and `origins` need rates per capita.
    geometry : {"line", "radial"}, optional
        With "radial" the land is a plane that looks the same in every direction, and x is the
        distance from its centre. Nothing flows through the centre, whatever its entry in `ends`.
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
        If an argument has the wrong type, shape or sign. The message names the argument. Also if a
        per-capita rate is infinite in an empty cell.
    NoAnswer
        If the solution blows up or turns negative, or the run would take too many steps.

    Warns
    -----
    AccuracyWarning
        If the spacing is too coarse for a profile, or for a drift.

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
    stops = checks.numbers("times", times)
    if not stops.size or (np.diff(stops, prepend=0) < 0).any():
        raise ValueError("times must list one time or more, and rise from 0")
    x = grid.cell_centres(domain, spacing)
    mirrors = np.array([MIRRORS[end] for end in grid.both_ends(ends, MIRRORS)])
    is_total = checks.one_of("rates", rates, ("per_capita", "total")) == "total"
    is_radial = checks.one_of("geometry", geometry, ("line", "radial")) == "radial"
    if is_total and any(each.origins for each in species):
        raise ValueError('origins need rates="per_capita": a total rate does not say who breeds')
    if is_radial and min(domain) < 0:
        raise ValueError(
            "a radial domain holds distances from the centre, so it cannot be negative"
        )
    moves = [
        movement.on_grid(s.name, s.diffusivity, s.drift, s.movement, x, mirrors, is_radial)
        for s in species
    ]
    breaks = checks.numbers("jumps", jumps, infinite=True)
    initial, state = _start(species, moves, x, breaks, mirrors, is_radial)

    count, duration = len(species), float(stops[-1])
    typical = state[:count].max(axis=1).tolist()
    local = LocalFunction("growth", growth, results=count, typical=typical, x=x, formulas=formulas)
    last = math.nextafter(duration, 0)  # so that a table of n years' weather covers n years

    def growth_at(densities: Sequence[Any], time: Any) -> Any:
        return local(densities, np.minimum(time, last) if "t" in local.named else time)

    names, hosts = [each.name for each in species], [*range(count)]
    hosts += [k for k, each in enumerate(species) for _ in each.origins]
    seasons = duration * (np.arange(32 if "t" in local.named else 1) * GOLDEN_RATIO % 1)
    equations = Equations(
        "growth",
        TotalRates(growth_at, names, state[:count])
        if is_total
        else PerCapitaRates(growth_at, names, state[:count], seasons),
        takes_symbols=local.formula is not None,
        per_capita=not is_total,
        sources=hosts,
        mixing=np.array([moves[host].mixing for host in hosts]),
        mirrors=mirrors,
        controlled=count,
        tolerance=TOLERANCE,
        has_seasons="t" in local.named,
        bands=movement.stacked_bands([moves[host] for host in hosts], x.size),
    )
    smooth_by = [min(each.smoothing_time, duration) for each in moves if each.moves]
    frames = _integrate(Integrator(equations, state, duration), stops, max(smooth_by, default=0))
    frames[stops == 0] = initial
    for row, (each, move) in enumerate(zip(species, moves, strict=True)):
        judged = frames[(stops >= min(move.smoothing_time, duration)) & (stops > 0), row]
        if move.moves and judged.size and not move.resolves(judged):
            grid.warn_of_spacing(f"the profile of {each.name}", grid.width(x))
    return _label(species, frames, x, times if np.ndim(np.asarray(times)) else stops, is_radial)


def _integrate(integrator: Integrator, stops: Array, smooth_by: float) -> Array:
    """Return the states at these times. Until `smooth_by`, a rough start may dip below zero."""
    equations, frames = integrator.equations, []
    totals = equations.rates if isinstance(equations.rates, TotalRates) else None
    report = Progress(integrator.duration, "units of time")
    with np.errstate(all="ignore"):  # a step that overflows is tried again
        for time in stops:
            while integrator.time < time:
                state = integrator.state[: equations.controlled]
                if totals and not equations.has_seasons:  # whose steps are short anyway
                    integrator.faint_growth = totals.fastest_faint_growth(state, integrator.time)
                integrator.advance(time)
                report(integrator.time)
                is_rough = totals is not None and integrator.time < smooth_by
                if totals:  # the dips of a rough start are at most two cells wide
                    totals.require_no_loss_at_zero(state, integrator.time, 3 if is_rough else 1)
                if not is_rough:
                    for row in state:
                        require_sound(row, integrator.time)
            frames.append(integrator.state.copy())
    return np.array(frames)


def _start(
    species: Sequence[Species],
    moves: Sequence[Movement],
    x: Array,
    jumps: Array,
    mirrors: Array,
    is_radial: bool,
) -> tuple[Array, Array]:
    """Return the starting densities twice: sampled at the cells' centres, and for the scheme.

    In each array the species' rows come first, and then those of their neutral fractions.
    """
    sampled, projected = [], []
    for each, move in zip(species, moves, strict=True):
        name = f"the initial density of {each.name}"
        whole = grid.densities(name, each.initial, x)
        sampled.append(np.array([whole, *(whole * grid.within(x, o) for o in each.origins)]))
        # Without movement nothing would smooth a projection.
        if not (move.moves and is_pointwise(each.initial, x)):
            projected.append(sampled[-1])
        elif move.mixing:
            projected.append(grid.project(name, each.initial, x, jumps, each.origins, mirrors))
        else:
            projected.append(grid.cell_means(name, each.initial, x, jumps, each.origins, is_radial))

    def stacked(groups: list[Array]) -> Array:
        return np.vstack([rows[:1] for rows in groups] + [rows[1:] for rows in groups])

    return stacked(sampled), stacked(projected)


def _label(
    species: Sequence[Species], frames: Array, x: Array, times: Any, is_radial: bool
) -> xr.Dataset:
    """Return the stored states as a dataset, with variables for each species and its fractions."""
    place = "distance from the centre" if is_radial else "position"
    coordinates, variables = axes(time=(times, "time"), x=(x, place)), {}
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
