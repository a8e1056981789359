"""N′(x) = survival(N) N + ∫ K(x, ξ) fecundity(N) N dξ, with neutral fractions.

Where that is safe, only cells that still change are updated. A generation then costs as much as
the front is wide, however far it has come.
"""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any

import numpy as np
import xarray as xr

from seedwave import checks
from seedwave.arrays import Array, Function, Numbers, Profile, axes, labelled
from seedwave.progress import progress
from seedwave.quantity import Unreliable
from seedwave.solvers import fronts, grid
from seedwave.solvers.dispersal import Dispersal, warn_of_lost_tail
from seedwave.solvers.functions import LocalFunction, falls_back
from seedwave.solvers.grid import Ends, Interval
from seedwave.solvers.quadrature import point_masses
from seedwave.solvers.rates import THINNING, hides_a_source
from seedwave.solvers.seed_rain import SETTLED, SeedRain, changing, hull

# Where a lone plant can breed, the faintest tail grows into the front. It is kept down to this
# share of the start's density.
FAINTEST = 1e-200
END_KINDS = ("reflecting", "absorbing", "open")


@falls_back
def solve_integrodifference(
    initial: Function,
    survival: Callable[..., Any],
    fecundity: Callable[..., Any],
    dispersal: Dispersal,
    *,
    domain: Interval,
    spacing: float,
    generations: int,
    level: float,
    keep: Numbers | None = None,
    origins: Sequence[Interval] = (),
    ends: Ends = ("reflecting", "open"),
    formulas: bool = True,
) -> xr.Dataset:
    """Simulate a population on a line whose seeds disperse once in each generation.

        N′(x) = survival(N) N + ∫ K(x, ξ) fecundity(N) N dξ

    Parameters
    ----------
    initial : callable
        The starting density, as a function of the position.
    survival : callable
        The share of plants that stay for another generation, as a function of the density. Further
        parameters called `x` or `t`, without defaults, get the place and the parents' generation.
    fecundity : callable
        The offspring that each plant leaves by seed. It takes its arguments as `survival` does.
    dispersal : Dispersal
        The kernel K, from `kernel_dispersal`, `exponential_dispersal` or `diffusive_dispersal`.
    domain : (float, float)
        The left and the right end of the line.
    spacing : float
        The greatest width of a grid cell.
    generations : int
        The number of generations to simulate.
    level : float
        The density that marks the front.
    keep : list of int, optional
        The generations whose profiles are returned. By default it is the last one.
    origins : list of (float, float), optional
        Intervals that each mark a neutral fraction: the descendants of those who start there.
    ends : str or (str, str), optional
        The kind of both ends, or of the left and the right one. A "reflecting" end is a mirror.
        Seeds that cross an "absorbing" end are lost. An "open" end stands for a line that goes on.
    formulas : bool, optional
        Whether a function may be replaced by its traced formula while the two agree. That is
        faster, and gives the same answer.

    Returns
    -------
    xarray.Dataset
        The rightmost `front` in every `generation`, which is NaN if there is none. The `density`
        over (`kept`, `x`), and the neutral `fractions` if there are origins.

    Raises
    ------
    ValueError
        If an argument has the wrong type, shape or sign. The message names the argument.
    NoAnswer
        If the population reaches an open end, or blows up.

    Warns
    -----
    AccuracyWarning
        If the spacing is too coarse, if the kernel's tail beyond its reach matters, or if seeds of
        an asymmetric kernel cross a reflecting end.

    Examples
    --------
    >>> import seedwave as sw
    >>> run = sw.solve_integrodifference(
    ...     initial=lambda x: x < 5,
    ...     survival=lambda n: 0,
    ...     fecundity=lambda n: 2 / (1 + n),
    ...     dispersal=sw.exponential_dispersal(decay=1),
    ...     domain=(0, 120),
    ...     spacing=0.1,
    ...     generations=20,
    ...     level=0.5,
    ... )
    >>> round(run.front[-1].item())
    32
    """
    if not isinstance(dispersal, Dispersal):
        raise ValueError("dispersal must come from kernel_dispersal or one of its kind")
    generations, level = checks.whole("generations", generations), checks.positive("level", level)
    listed = [generations] if keep is None else checks.numbers("keep", keep)
    kept = {checks.whole("each generation to keep", each, 0, generations) for each in listed}
    origins, ends = checks.intervals("origins", origins), grid.both_ends(ends, END_KINDS)
    x = grid.cell_centres(domain, spacing)
    state = _start(initial, x, origins)
    growth = VitalRates(survival, fecundity, x, float(state[0].max()), generations, formulas)
    rain, scale = SeedRain(dispersal, x, len(state), ends), min(level, state[0].max())
    fewest_seeds, sparse = (FAINTEST, 1e-3) if growth.may_be_pulled else (SETTLED, 0.0)

    whole, positions, frames, last = slice(0, x.size), [], [], -1
    changed = whole
    for generation in progress(range(generations + 1), "generations"):
        last = _last_occupied(state[0], level, changed, last)
        positions.append(_front(x, state[0], level, last, ends))
        if generation in kept:
            frames.append(state.copy())
        if generation == generations:
            break
        cells = changed if growth.is_steady else whole
        seeds = growth.seeds(state, cells, generation)
        seeds[:, seeds[0] < fewest_seeds * scale] = 0
        cells = hull(cells, rain.update(seeds, cells, sparse * scale))
        rain.warn_of_leaning(fronts.EDGE_SHARE * scale)
        following = state[:, cells] * growth.survival_rates[cells] + rain.arrivals[:, cells]
        _require_densities(following[0], generation + 1)
        following[:, following[0] < FAINTEST * scale] = 0
        changed = changing(state[:, cells], following, cells)
        state[:, cells] = following
    if (shares := rain.operator.masses) is not None and dispersal.reach < x[-1] - x[0]:
        warn_of_lost_tail(dispersal, shares, grid.width(x), growth.lone_plant, generations)
    return _label(positions, np.reshape(frames, (len(kept), *state.shape)), sorted(kept), x)


class VitalRates:
    """The user's survival and fecundity, evaluated on a grid.

    The functions themselves are called in every generation. If they have formulas without the time,
    they depend on nothing but a cell's density and place. They are then `steady`, and a cell whose
    density stays as it was can be skipped.
    """

    def __init__(
        self, survival: Any, fecundity: Any, x: Array, peak: float, last: int, formulas: bool
    ) -> None:
        self.functions = [
            LocalFunction(name, function, results=1, typical=[peak], x=x, formulas=formulas)
            for name, function in (("survival", survival), ("fecundity", fecundity))
        ]
        self.is_steady = all(each.formula and "t" not in each.named for each in self.functions)
        self.survival_rates = np.zeros(x.size)
        self.has_seasons = any("t" in each.named for each in self.functions)
        self.peaks = np.full(x.size, peak or 1.0)
        sampled = range(max(1, min(last, 16)) if self.has_seasons else 1)
        survivals, fecundities = np.hstack([self._of_lone_plants(t) for t in sampled])
        best = (survivals + fecundities).argmax()
        # A lone plant's survival and fecundity, where and when they are best.
        self.lone_plant = float(survivals[best]), float(fecundities[best])
        self.may_be_pulled = not self.is_steady or survivals.max() >= 1 or fecundities.max() > 1e-30

    def _of_lone_plants(self, generation: int, share: float = 1e-100) -> Array:
        """Return the survival and the fecundity in each cell, at this share of the start's peak."""
        with np.errstate(all="ignore"):
            return np.nan_to_num([f([share * self.peaks], generation)[0] for f in self.functions])

    def _require_no_source(self, density: Array, generation: int) -> None:
        """Refuse an empty cell in which a lone plant would leave as many as a whole stand does."""
        if not (is_empty := density == 0).any():
            return
        is_source = np.abs(self._of_lone_plants(generation)) > 1e80
        if not generation:  # from sparser shares, since R/(1 + R n) is no source for R = 10⁶
            rates = np.array([self._of_lone_plants(0, share) for share in THINNING[1:]])
            is_source |= hides_a_source(rates)
        if is_source[:, is_empty].any():
            raise ValueError(
                "survival or fecundity is infinite where the density is zero, so a source would be "
                "lost there. Let initial be positive wherever there is a source, however faintly"
            )

    def seeds(self, state: Array, cells: slice, generation: int) -> Array:
        """Return the seeds that these cells make, and renew the cells' `survival_rates`."""
        density = state[0, cells]
        if self.has_seasons or not generation:
            self._require_no_source(state[0], generation)
        with np.errstate(all="ignore"):  # where nothing lives, a rate may well be 0/0
            survival, fecundity = (
                np.where(density > 0, _rates_in(cells, each, state[0], generation), 0.0)
                for each in self.functions
            )
        if not math.isfinite(survival.sum() + fecundity.sum()) or fecundity.min(initial=0) < -1e-12:
            is_sound = np.isfinite(survival)
            name, rates = ("fecundity", fecundity) if is_sound.all() else ("survival", survival)
            cell = np.argmin(is_sound & np.isfinite(rates) & (fecundity >= -1e-12))
            raise ValueError(
                f"{name} is {rates[cell]:g} at a density of {density[cell]:g}, "
                f"in generation {generation}"
            )
        self.survival_rates[cells] = survival
        return state[:, cells] * fecundity


def _rates_in(cells: slice, function: LocalFunction, density: Array, generation: int) -> Any:
    """Return a function's values in these cells. It gets the whole grid if it may need that."""
    is_part_enough = function.formula and function.formula.is_uniform and not function.named
    if is_part_enough and cells.stop > cells.start:
        return function([density[cells]], generation)[0]
    return function([density], generation)[0][cells]


def _start(initial: Profile, x: Array, origins: Sequence[Interval]) -> Array:
    """Return the starting density on the grid, with a further row for each neutral fraction."""
    density, spacing = np.maximum(grid.densities("initial", initial, x), 0), grid.width(x)
    if np.count_nonzero(density > 1e-3 * density.max()) < 4:
        with suppress(ValueError):  # it may be an array that fits only the grid
            borders = np.append(x - spacing / 2, x[-1] + spacing / 2)
            mass = point_masses("initial", initial, borders, tolerance=1e-3)[1].sum()
            if abs(mass - spacing * density.sum()) > 0.1 * mass > 0:
                grid.warn_of_spacing("so narrow an initial density", spacing)
    # The part of each cell that lies in an interval.
    parts = [np.clip(np.subtract.outer(origin, x) / spacing, -0.5, 0.5) for origin in origins]
    return np.array([density, *(density * (right - left) for left, right in parts)])


def _require_densities(density: Array, generation: int) -> None:
    """Raise an error if the density has blown up, or has become negative."""
    if not (peak := density.max(initial=0)) < 1e100:
        raise Unreliable(f"the density blew up by generation {generation}")
    if density.min(initial=0) < -1e-12 * peak:
        raise ValueError(f"survival is negative, and so is the density in generation {generation}")


def _last_occupied(density: Array, level: float, changed: slice, before: int) -> int:
    """Return the index of the last cell at or above the level, which was `before` until now.

    Only the `changed` cells are searched, unless the front has fallen back behind them.
    """
    if before >= changed.stop:
        return before
    if (last := fronts.last_occupied(density[changed], level)) >= 0:
        return changed.start + last
    return (
        before if before < changed.start else fronts.last_occupied(density[: changed.start], level)
    )


def _front(x: Array, density: Array, level: float, last: int, ends: tuple[str, str]) -> float:
    """Return the position of the front, or NaN. A front at an open end raises Unreliable."""
    for side, end, edge in zip(("left", "right"), ends, (density[0], density[-1]), strict=True):
        if end == "open":
            fronts.require_room(edge, level, side, "domain, which must be wider or have other ends")
    return fronts.crossing(x, density, level, last) if 0 <= last < x.size - 1 else math.nan


def _label(positions: list[float], frames: Array, kept: list[int], x: Array) -> xr.Dataset:
    """Return the fronts' positions and the kept profiles as a labelled dataset."""
    result = xr.Dataset(
        {
            "front": labelled("generation", positions, "position of the front"),
            "density": labelled("kept x", frames[:, 0], "population density"),
        },
        axes(
            generation=(range(len(positions)), "generation"),
            kept=(kept, "generation of a stored profile"),
            x=(x, "position"),
        ),
    )
    if frames.shape[1] > 1:
        result["fractions"] = labelled("kept origin x", frames[:, 1:], "density by origin")
    return result
