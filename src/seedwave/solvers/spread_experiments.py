"""Sets a model up for measuring its speed: the linear speed, and a grid and a run that suit it.

If no density does better than a sparse one, the front is pulled. That is the theorem of Kolmogorov,
Petrovsky and Piskunov (1937) for diffusion, and of Weinberger (1982) for generations.
"""

import math
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np

from seedwave.arrays import Array, Function, Profile
from seedwave.quantity import NoAnswer, Quantity, Unreliable
from seedwave.solvers import growth_curve, tails
from seedwave.solvers.dispersal import cell_shares, kernel_dispersal
from seedwave.solvers.fronts import front_position
from seedwave.solvers.growth_curve import DENSITIES, ROUNDING, SHARES, SPARSE, Curve
from seedwave.solvers.integrodifference import solve_integrodifference
from seedwave.solvers.kernel_sampling import SampledKernel, sampled_kernel
from seedwave.solvers.reaction_diffusion import Species, solve_reaction_diffusion

# A first run lasts this many growth times, on a grid as fine as this.
GROWTH_TIMES, MOST_GENERATIONS = 100, 2000
CELLS_PER_DIFFUSION_LENGTH, CELLS_PER_KERNEL_WIDTH, MOST_REACH_CELLS = 4, 8, 3000
# On that grid, a jump in the growth is spread over this share of its density to either side.
JUMP_WIDTH = 0.25
# A further run may update so many cells, or with a kernel multiply so many pairs of them. Either
# takes about half a minute.
MOST_UPDATES, MOST_PRODUCTS = 2e9, 1e11


class RunSize(NamedTuple):
    """The factors by which a run is longer than the first, and its grid finer.

    For the error bar, a grid is then coarsened again, and a kernel's reach shortened as much.
    """

    lengthening: int = 1
    refinement: int = 1
    coarsening: float = 1.0

    @property
    def spacing(self) -> float:
        """The width of a cell, in cells of the first grid."""
        return self.coarsening / self.refinement


class Experiment(NamedTuple):
    """A model that is set up for measuring its speed.

    `trajectory` makes a run, and returns times and the front's positions. `pull` gives the linear
    speed and the decay rate λ on a run's grid, if a sparse population grows. With generations, a
    steep growth may lock a front to whole cells. `locking` gives their width, and by how much that
    can change the speed.
    """

    trajectory: Callable[[RunSize], tuple[Array, Array]]
    is_affordable: Callable[[RunSize], bool]
    pull: Callable[[RunSize], tuple[float, float]] | None
    locking: Callable[[RunSize], tuple[float, float]] = lambda _: (0.0, 0.0)


class SpreadPlan(NamedTuple):
    """What is known of a front beforehand. It has no `experiment` if it moves at `linear` speed.

    `natural_speed` is the distance that individuals cover in a growth time, over that time.
    """

    linear: Quantity
    natural_speed: float
    experiment: Experiment | None = None


UNKNOWN = Quantity(math.nan, math.nan)


def diffusing(growth: Function, diffusivity: float, formulas: bool) -> SpreadPlan:
    """Set up a reaction–diffusion model."""
    rate = Curve("growth", growth, formulas)
    capacity, level, sparse, sparse_error, pace = growth_curve.landmarks(rate, 0.0)
    rate.examine(capacity)
    linear, natural_speed = UNKNOWN, math.sqrt(diffusivity * pace)
    if grows := sparse > sparse_error + ROUNDING * pace:
        speed = 2 * math.sqrt(diffusivity * sparse)
        linear = Quantity(speed, speed * (sparse_error / sparse + ROUNDING))
        if rate.is_greatest_when_sparse(capacity, capacity):
            return SpreadPlan(linear, natural_speed)

    rates, crowded = rate(capacity * SHARES), rate(np.array([1.1 * capacity])).item()
    length = math.sqrt(diffusivity / max(pace, min(-2 * crowded, 16 * pace)))
    # The sign of ∫ u g du gives the direction, and the greatest rate bounds the speed.
    advances = (SHARES * rates).sum() > 0
    greatest = rates.max() if advances else (SHARES * rates / (SHARES - 1)).max()
    fastest, softened = 2 * math.sqrt(diffusivity * max(sparse, greatest)), rate.for_runs(capacity)

    def layout(run: RunSize) -> tuple[float, tuple[float, float], float]:
        duration = run.lengthening * GROWTH_TIMES / pace
        margin, way = 8 * math.sqrt(diffusivity * duration), fastest * duration
        domain = (-margin / 2, way + margin) if advances else (-way - margin, margin)
        return duration, domain, run.spacing * length / CELLS_PER_DIFFUSION_LENGTH

    def trajectory(run: RunSize) -> tuple[Array, Array]:
        duration, domain, spacing = layout(run)
        times = np.linspace(0, duration, 129)
        result = solve_reaction_diffusion(
            [Species("u", diffusivity, lambda x: capacity * (x < 0))],
            softened(JUMP_WIDTH * run.spacing),
            domain=domain,
            spacing=spacing,
            times=times,
            formulas=formulas,
        )
        return times, np.array([front_position(result.x.values, u, level) for u in result.u.values])

    def is_affordable(run: RunSize) -> bool:
        duration, (left, right), spacing = layout(run)
        return 2 * diffusivity * duration * (right - left) / spacing**3 < MOST_UPDATES

    def pull(_: RunSize) -> tuple[float, float]:
        return linear.value, math.sqrt(sparse / diffusivity)

    return SpreadPlan(
        linear, natural_speed, Experiment(trajectory, is_affordable, pull if grows else None)
    )


def dispersing(
    growth: Function, survival: Function, kernel: Profile, sign: int, formulas: bool
) -> SpreadPlan:
    """Set up a model with generations, for a front that faces right (+1) or left (−1).

    Speeds count in the direction in which it faces.
    """
    seeds = sampled_kernel(kernel, sign)
    fecundity, staying = Curve("growth", growth, formulas), Curve("survival", survival, formulas)
    mass, is_fat = seeds.masses.sum(), seeds.tail_rate == 0
    gain = growth_curve.landmarks(lambda n: staying(n) + mass * fecundity(n) - 1, 1e-12)
    for curve in fecundity, staying:
        curve.examine(gain.capacity)
    is_neutral = abs(gain.sparse) <= gain.sparse_error + ROUNDING
    if is_fat and gain.sparse > 0 and not is_neutral:
        return SpreadPlan(Quantity(math.inf, 0.0), math.inf)
    seeds.require_all()
    if is_fat and is_neutral:
        raise NoAnswer(
            "a sparse population just replaces itself, and the kernel's tail is fat. Whether the "
            "front accelerates then depends on the tail's far end, which no simulation can hold"
        )

    width = float(np.ptp(_quantiles(seeds.points, seeds.masses, 0.1))) / 2.5
    reach = 2 * float(np.abs(_quantiles(seeds.points, seeds.masses, 1e-7)).max())
    pace, linear = min(1.0, gain.pace), UNKNOWN
    less_lone, lone = np.transpose([f(gain.capacity * SPARSE) for f in (fecundity, staying)])
    if grows := gain.sparse > 0 and not is_neutral and lone[0] > 1e-20:
        linear, unsettled = (tails.linear_speed(seeds, *rates) for rates in (lone, less_lone))
        linear = Quantity(linear.value, linear.uncertainty + abs(unsettled.value - linear.value))
        if _is_surely_pulled(fecundity, staying, mass, gain.capacity):
            return SpreadPlan(linear, width * math.sqrt(pace))
        reach = max(reach, _reach_of_the_leaders(seeds, *lone))
    cell = width / CELLS_PER_KERNEL_WIDTH
    reach = min(reach, MOST_REACH_CELLS * cell)
    if seeds.masses[np.abs(seeds.points) > reach / 2].sum() > 1e-3 * mass:
        raise Unreliable(
            "the kernel's tail is too long beside its core for one grid to hold both. "
            "Cut it off where no seed goes, and scale it to a mass of 1"
        )
    softened = [curve.for_runs(gain.capacity) for curve in (staying, fecundity)]

    def facing_right(x: Array) -> Array:
        return kernel(sign * x)

    def layout(run: RunSize) -> tuple[int, int]:
        generations = run.lengthening * min(math.ceil(GROWTH_TIMES / pace), MOST_GENERATIONS)
        return generations, math.ceil(reach / run.coarsening / (cell * run.spacing))

    def trajectory(run: RunSize) -> tuple[Array, Array]:
        generations, reach_cells = layout(run)
        half = (generations + 2) * (reach_cells + 1) * cell * run.spacing
        stays, breeds = (curve(JUMP_WIDTH * run.spacing) for curve in softened)
        result = solve_integrodifference(
            lambda x: gain.capacity * (x < 0),
            stays,
            breeds,
            kernel_dispersal(facing_right, reach / run.coarsening),
            domain=(-half, half),
            spacing=cell * run.spacing,
            generations=generations,
            level=gain.level,
            keep=[],
            formulas=formulas,
        )
        if np.isnan(result.front).any():
            raise NoAnswer("the population behind the front does not keep up its density")
        return np.arange(generations + 1.0), result.front.values

    def is_affordable(run: RunSize) -> bool:
        generations, reach_cells = layout(run)
        # Some eight reaches still change, and each cell of the domain costs as 1000 products do.
        return generations * reach_cells * (16 * reach_cells + 2000) < MOST_PRODUCTS

    @cache
    def pull(run: RunSize) -> tuple[float, float]:
        # Seeds land in their cells' middles and within the reach, which moves the linear speed.
        count, spacing = layout(run)[1], cell * run.spacing
        shares = cell_shares(facing_right, reach / run.coarsening, spacing, count)
        return tails.least_speed(spacing * np.arange(-count, count + 1), shares, *lone)

    def locking(run: RunSize) -> tuple[float, float]:
        # From cell to cell, the density changes by about this step at most.
        step = gain.capacity * run.spacing / (2 * CELLS_PER_KERNEL_WIDTH)
        densities = np.arange(step / 2, gain.capacity + step, step)
        roughness = sum(np.abs(np.diff(densities * f(densities), 4)) for f in (staying, fecundity))
        return cell * run.spacing, cell * run.spacing * min(1, np.max(roughness) / gain.capacity)

    experiment = Experiment(trajectory, is_affordable, pull if grows else None, locking)
    return SpreadPlan(linear, width * math.sqrt(pace), experiment)


def _is_surely_pulled(fecundity: Curve, staying: Curve, mass: float, capacity: float) -> bool:
    """Tell whether lone plants do best, and others leave some, at all densities that can occur."""
    # Overcompensation carries a density past the capacity, but not past what any lower one leaves.
    stay, breed = (np.fmax.accumulate(DENSITIES * f(DENSITIES)) for f in (staying, fecundity))
    is_bound = (stay + mass * breed <= DENSITIES) & (capacity <= DENSITIES)
    if not is_bound.any():
        return False
    top = DENSITIES[is_bound.argmax()]
    rates = np.array([f(growth_curve.densities_up_to(top)) for f in (staying, fecundity)])
    is_positive = bool((rates >= 0).all() and rates.any(axis=0).all())
    return is_positive and all(
        f.is_greatest_when_sparse(capacity, top) for f in (staying, fecundity)
    )


def _reach_of_the_leaders(seeds: SampledKernel, growth: float, survival: float) -> float:
    """Return twice the distance within which the seeds land that pull a front."""
    decay = tails.least_speed(seeds.points, seeds.masses, growth, survival, seeds.tail_rate)[1]
    tilted = np.log(seeds.masses + 1e-320) + decay * np.where(seeds.masses > 0, seeds.points, 0)
    return 2 * float(_quantiles(seeds.points, np.exp(tilted - tilted.max()), 1e-6)[1])


def _quantiles(points: Array, weights: Array, share: float) -> Array:
    """Return the points beyond which this share of the weights lies, on the left and the right."""
    return points[np.searchsorted(np.cumsum(weights) / weights.sum(), [share, 1 - share])]
