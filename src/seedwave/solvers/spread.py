"""A model's spreading speed in one call: the grid, the domain and the run's length are chosen here.

From a step, a front lags behind the linear speed c by (k/λ) ln t, with λ the decay of its tail.
For a pulled front k tends to 3/2, and on the border to ½. A pushed front outruns c, so its k falls
without end (van Saarloos, 2003).
"""

import math
import warnings
from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from scipy.optimize import bisect

from seedwave import checks
from seedwave.arrays import Array, Function, Profile
from seedwave.quantity import COARSENINGS, NoAnswer, Quantity, Unreliable, refined
from seedwave.solvers import tails
from seedwave.solvers.dispersal import cell_shares, kernel_dispersal
from seedwave.solvers.fronts import SIDES, WIDE_BAR, front_position, front_speed
from seedwave.solvers.functions import LocalFunction
from seedwave.solvers.integrodifference import solve_integrodifference
from seedwave.solvers.reaction_diffusion import Species, solve_reaction_diffusion

# A first run lasts this many growth times. Longer ones follow while the kind of front is in doubt,
# or the error bar is wide.
GROWTH_TIMES, LENGTHENINGS, MOST_GENERATIONS = 100, (1, 2, 4, 8), 2000
CELLS_PER_DIFFUSION_LENGTH, CELLS_PER_KERNEL_WIDTH, MOST_REACH_CELLS = 4, 8, 3000
# A speed that settles as 1/t is off by five times what the fitted window moves it.
SETTLING = 6
DENSITIES = np.geomspace(1e-15, 1e15, 6001)


class Spread(NamedTuple):
    """The result of `simulate_spread`. It unpacks as a tuple of its four fields.

    Parameters
    ----------
    speed : float
        The front's long-time speed. It is negative leftwards, and infinite if the front
        accelerates.
    uncertainty : float
        Half the width of the speed's error bar.
    kind : str
        "pulled", "pushed" or "accelerating"; or "borderline" if the run cannot tell the first two
        apart. A front that retreats counts as "pushed".
    linear_speed : float
        The speed that a pulled front would have, or NaN if a sparse population does not grow.

    Examples
    --------
    >>> import seedwave as sw
    >>> spread = sw.Spread(speed=2.5, uncertainty=0.001, kind="pushed", linear_speed=2.0)
    >>> spread.speed > spread.linear_speed
    True
    """

    speed: float
    uncertainty: float
    kind: str
    linear_speed: float


class Experiment(NamedTuple):
    """A model that is set up for measuring its speed.

    `trajectory` runs it, and returns times and the front's positions. It takes the factors by which
    the run is longer and the grid coarser. `pull` holds the linear speed c and the decay rate λ on
    the finest grid. With generations, a jump in the fecundity locks a front to whole cells of the
    width `locks_to`. `bias` gives the error of the linear speed on the grid of a coarsening.
    """

    trajectory: Callable[[int, float], tuple[Array, Array]]
    pull: tuple[float, float] | None
    locks_to: float = 0.0
    bias: Callable[[float], float] = lambda _: 0.0


def simulate_spread(
    growth: Function,
    *,
    diffusivity: float | None = None,
    kernel: Function | None = None,
    survival: Function | float = 0.0,
    side: str = "right",
    formulas: bool = True,
) -> Spread:
    """Simulate a front in uniform land, and return its long-time speed with an error bar.

    The domain, the grid and the length of the run are chosen here. The land behind the front starts
    at the lowest stable density. Give either a `diffusivity` or a `kernel`.

    Parameters
    ----------
    growth : callable
        A function of the density. With a diffusivity it is the per-capita growth rate. With a
        kernel it is the offspring that each plant leaves by seed in a generation.
    diffusivity : float, optional
        D, in length² per unit time.
    kernel : callable, optional
        The density of a seed's displacement on the line. For a fit of distances in the plane, give
        its `line_kernel`.
    survival : float or callable, optional
        With a kernel, the share of plants that stay for another generation. It may depend on the
        density.
    side : {"right", "left"}, optional
        The side of the population on which the empty land lies.
    formulas : bool, optional
        Whether a function may be replaced by its traced formula while the two agree. That is
        faster, and gives the same answer.

    Returns
    -------
    Spread
        The speed, its error bar, the kind of front, and the linear speed.

    Raises
    ------
    ValueError
        If an argument has the wrong type, shape or sign. The message names the argument.
    NoAnswer
        If the population declines at every density or grows without limit, or if no grid can hold
        the kernel.

    Warns
    -----
    AccuracyWarning
        If the kernel's mass is not 1, or if the error bar stays wide.

    Examples
    --------
    >>> import seedwave as sw
    >>> spread = sw.simulate_spread(lambda u: (1 - u) * (1 + 8 * u), diffusivity=1)
    >>> spread.kind, round(spread.speed, 2)
    ('pushed', 2.5)
    """
    sign = SIDES[checks.one_of("side", side, SIDES)]
    if (diffusivity is None) == (kernel is None):
        raise ValueError("give either a diffusivity or a kernel")
    if kernel is None:
        if survival != 0:
            raise ValueError("survival needs a kernel; with a diffusivity it is part of growth")
        experiment = _diffusing(growth, checks.positive("diffusivity", diffusivity), formulas)
        linear = experiment.pull[0] if experiment.pull else math.nan
    else:
        checks.require_function("kernel", kernel)
        staying = (
            survival if callable(survival) else _constant(checks.number("survival", survival, 0))
        )
        rightward = kernel if tails.is_declared_fat(kernel) else lambda x: kernel(sign * x)
        found, linear = _dispersing(growth, staying, rightward, formulas)
        if found is None:
            return Spread(sign * math.inf, 0.0, "accelerating", sign * math.inf)
        experiment = found
    with warnings.catch_warnings():  # the error bar covers the grid and the kernel's reach
        warnings.simplefilter("ignore", checks.AccuracyWarning)
        speed, kind = _measure(experiment)
    if kind != "pushed" and speed.uncertainty > 2 * WIDE_BAR * abs(speed.value):
        checks.warn(
            "even the longest run leaves a wide error bar. A front that is not pushed moves at its "
            "linear_speed, which is known far better"
        )
    return Spread(sign * speed.value, speed.uncertainty, kind, sign * linear)


def _measure(experiment: Experiment) -> tuple[Quantity, str]:
    """Return the front's speed and its kind, from runs that lengthen while either is in doubt."""
    trajectory, lag = cache(experiment.trajectory), -math.inf
    for lengthening in LENGTHENINGS:
        times, positions = trajectory(lengthening, 1.0)
        if experiment.pull:
            (speed, decay), half = experiment.pull, times.size // 2
            behind = speed * (times[-1] - times[half]) - (positions[-1] - positions[half])
            lag = decay * behind / math.log(times[-1] / times[half])
        if not -2 < lag < 1:
            break
    kind = "pulled" if lag > 0.6 else "pushed" if lag < 0.4 else "borderline"

    def speed_on_grid(coarsening: float) -> Quantity:
        fitted = front_speed(*trajectory(lengthening, coarsening), pulled=kind != "pushed")
        bias = experiment.bias(coarsening) if kind == "pulled" else 0.0
        return Quantity(fitted.value - bias, fitted.uncertainty * (2 if lag >= 1 else SETTLING))

    # The coarsest grid is asked first, since it shows most cheaply that a run is too short.
    while (
        kind != "pushed"
        and lengthening < LENGTHENINGS[-1]
        and any(_is_wide(speed_on_grid(each)) for each in (COARSENINGS[-1], 1.0))
    ):
        lengthening *= 2

    found, cell = refined(speed_on_grid)(), experiment.locks_to
    if cell and abs(math.remainder(found.value, cell)) < 1e-6 * cell:  # coarser grids may agree
        return Quantity(found.value, max(found.uncertainty, cell)), kind
    return found, kind


def _is_wide(speed: Quantity) -> bool:
    return speed.uncertainty > WIDE_BAR * abs(speed.value)


def _diffusing(growth: Profile, diffusivity: float, formulas: bool) -> Experiment:
    """Set up a reaction–diffusion model, with a grid and a run that suit its growth."""
    rate = _of_density("growth", growth)
    capacity = _capacity(rate, 0.0)
    shares = np.arange(0.5, 1000) / 1000
    rates, (less_sparse, sparse, crowded) = (
        rate(capacity * shares),
        rate(capacity * np.array([1e-70, 1e-100, 1.1])),
    )
    pace = max(np.abs(rates).max(), abs(sparse))
    if not abs(less_sparse - sparse) < 1e-3 * pace:
        raise NoAnswer("growth nears no limit at low density, so no run can show a steady speed")
    length = math.sqrt(diffusivity / max(pace, min(-2 * crowded, 16 * pace)))
    # The sign of ∫ u g du gives the direction, and the greatest rate bounds the speed.
    advances, pulls = (
        (shares * rates).sum() > 0,
        (rates.max(), (shares * rates / (shares - 1)).max()),
    )
    fastest = 2 * math.sqrt(diffusivity * max(sparse, pulls[0] if advances else pulls[1]))

    def trajectory(lengthening: int, coarsening: float) -> tuple[Array, Array]:
        times = np.linspace(0, lengthening * GROWTH_TIMES / pace, 129)
        margin, way = 8 * math.sqrt(diffusivity * times[-1]), fastest * times[-1]
        run = solve_reaction_diffusion(
            [Species("u", diffusivity, lambda x: capacity * (x < 0))],
            growth,
            domain=(-margin / 2, way + margin) if advances else (-way - margin, margin),
            spacing=coarsening * length / CELLS_PER_DIFFUSION_LENGTH,
            times=times.tolist(),
            formulas=formulas,
        )
        return times, np.array(
            [front_position(run.x.values, u, capacity / 2) for u in run.u.values]
        )

    pull = 2 * math.sqrt(diffusivity * abs(sparse)), math.sqrt(abs(sparse) / diffusivity)
    return Experiment(trajectory, pull if sparse > 1e-9 * pace else None)


def _dispersing(
    growth: Profile, survival: Profile, kernel: Profile, formulas: bool
) -> tuple[Experiment | None, float]:
    """Set up a model with generations, and return it with its linear speed.

    If the front accelerates, there is nothing to measure, and None takes the model's place.
    """
    ends, points, masses = tails.whole_kernel(kernel)
    points, masses = np.sort(points), masses[np.argsort(points)]
    fecundity, staying = _of_density("growth", growth), _of_density("survival", survival)

    def gain(density: Array) -> Array:
        return staying(density) + masses.sum() * fecundity(density) - 1

    def quantiles(weights: Array, share: float) -> Array:
        return points[np.searchsorted(np.cumsum(weights) / weights.sum(), [share, 1 - share])]

    capacity = _capacity(gain, 1e-12)
    lone = np.array([1e-30 * capacity])
    rates, linear = (fecundity(lone).item(), staying(lone).item()), math.nan
    spacing = float(np.ptp(quantiles(masses, 0.1))) / (2.5 * CELLS_PER_KERNEL_WIDTH)
    reach = 2 * float(np.abs(quantiles(masses, 1e-7)).max())
    if may_be_pulled := gain(lone).item() > 1e-9 and rates[0] > 1e-20:
        if (steepest := tails.tail_rate(kernel, ends[1])) == 0:
            return None, math.inf
        linear, decay = tails.least_speed(points, masses, *rates, steepest)
        tilted = np.log(masses + 1e-320) + decay * np.where(masses > 0, points, 0)
        reach = max(reach, 2 * quantiles(np.exp(tilted - tilted.max()), 1e-6)[1])
    reach = min(reach, MOST_REACH_CELLS * spacing)
    if masses[np.abs(points) > reach / 2].sum() > 1e-3 * masses.sum():
        raise Unreliable("the kernel's tail is too long beside its core for one grid to hold both")
    pace = min(1.0, np.abs(gain(capacity * np.arange(0.5, 1000) / 1000)).max())

    def trajectory(lengthening: int, coarsening: float) -> tuple[Array, Array]:
        generations = lengthening * min(math.ceil(GROWTH_TIMES / pace), MOST_GENERATIONS)
        cells = (generations + 2) * math.ceil(reach / spacing / coarsening**2 + 1)
        run = solve_integrodifference(
            lambda x: capacity * (x < 0),
            survival,
            growth,
            kernel_dispersal(kernel, reach / coarsening),
            domain=(-cells * coarsening * spacing, cells * coarsening * spacing),
            spacing=coarsening * spacing,
            generations=generations,
            level=capacity / 2,
            keep=[],
            formulas=formulas,
        )
        if np.isnan(run.front).any():
            raise NoAnswer("the population behind the front does not keep up its density")
        return np.arange(generations + 1.0), run.front.values

    if not may_be_pulled:
        return Experiment(trajectory, None, spacing), linear

    def pull_on(coarsening: float) -> tuple[float, float]:
        # Seeds land in their cells' middles and within the reach, which moves the linear speed.
        length, cell = reach / coarsening, spacing * coarsening
        shares = cell_shares(kernel, length, cell, math.ceil(length / cell))
        return tails.least_speed(cell * (np.arange(shares.size) - shares.size // 2), shares, *rates)

    return Experiment(trajectory, pull_on(1), spacing, lambda c: pull_on(c)[0] - linear), linear


def _constant(value: float) -> Callable[[Any], Any]:
    return lambda _: value


def _of_density(name: str, function: Profile) -> Profile:
    """Wrap a user's function for arrays, and refuse one that depends on the place or the time."""
    local = LocalFunction(name, function, results=1, typical=[1.0], x=np.zeros(32), formulas=False)
    if local.named:
        raise ValueError(f"{name} must depend on the density alone, not on {local.named[0]}")

    def values(density: Array) -> Array:
        with np.errstate(all="ignore"):
            return local([density], 0.0)[0] + 0 * density

    return values


def _capacity(gain: Profile, negligible: float) -> float:
    """Return the lowest density at which growth gives way to decline."""
    is_growing = gain(DENSITIES) > negligible
    if not is_growing.any():
        raise NoAnswer("the population declines at every density, so there is no front")
    if not (turns := np.flatnonzero(is_growing[:-1] & ~is_growing[1:])).size:
        raise NoAnswer("the population grows without limit: growth must fall at high density")
    low, high = DENSITIES[turns[0] : turns[0] + 2]
    return bisect(
        lambda u: (gain(np.array([u])).item() > negligible) - 0.5, low, high, xtol=1e-14 * low
    )
