"""Doublet et al.'s seed model over many generations: its speed, and who is left at its front.

    a′(x) = ∫ J(x − y) R s(y) / (1 + (R − 1) s(y)) dy

The viable seeds s are those of their eq. 6 or 7, in units of the mean crop. The recruitment
R s/(1 + (R − 1)s) is ours. The front x_t is the largest x with a = `front_level`.
"""

import math
from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np
import xarray as xr
from scipy.optimize import brentq

from scripts.doublet2023.model import parameters, seeds
from scripts.doublet2023.model.kernels import KERNELS, named_kernels
from scripts.studies.model.parameters import MastingGenerations
from seedwave.arrays import Array, Profile, with_uncertainty
from seedwave.models.recruitment import offspring_per_plant
from seedwave.paper import Family, Key, axes, exact, labelled, quantity
from seedwave.progress import progress
from seedwave.quantity import NoAnswer, Quantity, Unreliable, attempt
from seedwave.solvers.dispersal import kernel_dispersal
from seedwave.solvers.front_speeds import advance_by_quarters, fitted_speed
from seedwave.solvers.fronts import front_position, interpolate
from seedwave.solvers.integrodifference import solve_integrodifference
from seedwave.solvers.tails import laplace_speed

# The domain is widened until the front stays inside, up to this many cells.
MOST_CELLS = 100_000
BY_KERNEL_AND_SCENARIO = Family(".{kernel}.{scenario}", kernel=KERNELS, scenario=seeds.SCENARIOS)
BY_LEVEL = Family(".level{level:g}", level=Key("study.levels"))


class Parameters(parameters.Parameters):
    study: MastingGenerations = MastingGenerations()

    def stages(self) -> tuple[int, int]:
        """The generations before and after lineages are marked, each rounded down."""
        generations, share = self.study.generations, self.study.marked_after
        return int(generations * share + 1e-9), int(generations * (1 - share) + 1e-9)


class History(NamedTuple):
    fronts: Array
    shares: Array  # since the marking: the share of the front that descends from marked plants


def offspring(plants: Array, scenario: str, p: Parameters) -> Array:
    """Return the offspring per plant at each density, before their dispersal.

    `scenario` is `none` for no predation, `homogeneous` or `masting`.
    """
    predation = 0.0 if scenario == "none" else p.theta * p.mu
    masting = p.masting if scenario == "masting" else None
    return offspring_per_plant(plants, p.study.growth, predation, masting)


@lru_cache(maxsize=64)
def history(p: Parameters, name: str, scenario: str, coarsening: float) -> History:
    kernel, study, (before, after) = named_kernels(p.kernels)[name], p.study, p.stages()
    # Without an Allee effect, a seed that lands early has every generation in which to multiply.
    depth = 35 + (study.generations * math.log(study.growth) if scenario == "none" else 0)
    reach = brentq(lambda x: float(kernel.log_density(np.array(x))) + depth, 0, 1e15)
    spacing = p.plants.core / math.ceil(p.plants.core / (coarsening * study.spacing))

    def run(
        initial: Profile, cells: int, generations: int, *origins: tuple[float, float]
    ) -> xr.Dataset:
        return solve_integrodifference(
            initial,
            np.zeros_like,
            partial(offspring, scenario=scenario, p=p),
            kernel_dispersal(kernel, reach),
            domain=(0, cells * spacing),
            spacing=spacing,
            generations=generations,
            level=study.front_level,
            keep=range(generations + 1),
            origins=origins,
        )

    def attempt_on(cells: int) -> History:
        first = run(lambda x: 1.0 * (x < p.plants.core), cells, before)
        x, density = first.x.values, first.density.values[-1]
        second = run(lambda _: density, cells, after, (0, _last_front(first, study.front_level)))
        _last_front(second, study.front_level)
        marked = second.fractions.values[:, 0]
        shares = [interpolate(x, v, at) for v, at in zip(marked, second.front.values, strict=True)]
        return History(
            np.append(first.front[:-1], second.front), np.array(shares) / study.front_level
        )

    cells = math.ceil(
        (min(reach, 200 * kernel.mean_distance) + 4 * study.generations * kernel.mean_distance)
        / spacing
    )
    while True:
        try:
            return attempt_on(cells)
        except Unreliable as breakdown:
            if (cells := 2 * cells) > MOST_CELLS:
                cure = "but the study's is at its widest: lower generations or raise spacing"
                raise Unreliable(f"{breakdown}, {cure}") from None


def _last_front(run: xr.Dataset, level: float) -> float:
    """Raises NoAnswer with the cause, if there is none."""
    return front_position(run.x.values, run.density.values[-1], level)


@quantity(BY_KERNEL_AND_SCENARIO)
def acceleration(p: Parameters, kernel: str, scenario: str, coarsening: float) -> float:
    """Speed in the last quarter of the run over that in the second.

    (x_T − x_{3T/4})/(x_{T/2} − x_{T/4}), for a′ = J ∗ (R s/(1 + (R − 1)s)) with s of eq. 6 or 7.
    """
    return _quickening(history(p, kernel, scenario, coarsening).fronts)


def _quickening(fronts: Array) -> float:
    _, second, _, last = advance_by_quarters(np.linspace(0, 1, fronts.size), fronts)
    if not second > 0:
        raise NoAnswer("the population does not spread")
    return last / second


@quantity(BY_KERNEL_AND_SCENARIO, unit="m")
def speed(p: Parameters, kernel: str, scenario: str, coarsening: float) -> Quantity:
    """Advance of the front in a generation.

    lim x_t/t, for a′ = J ∗ (R s/(1 + (R − 1)s)) with s of eq. 6 or 7.
    """
    fronts = history(p, kernel, scenario, coarsening).fronts
    if _quickening(fronts) > p.study.accelerating:
        raise NoAnswer("the front accelerates, so it has no speed")
    return fitted_speed(np.arange(fronts.size, dtype=float), fronts, pulled=scenario == "none")


@quantity(BY_KERNEL_AND_SCENARIO)
def kept_share(p: Parameters, kernel: str, scenario: str, coarsening: float) -> float:
    """Final share of the front descended from those who stood behind it when they were marked.

    v/a at the front, for v′ = J ∗ ((v/a) R s/(1 + (R − 1)s)) with s of eq. 6 or 7.
    """
    return history(p, kernel, scenario, coarsening).shares[-1]


@quantity(BY_LEVEL)
def masting_cost(p: Parameters, level: float, coarsening: float) -> float:
    """Part of the kept share that masting loses, with J_t and the front at that level.

    1 − (v/a with s of eq. 7)/(v/a with s of eq. 6), at the front.
    """
    return 1 - _share(p, "gaussian", "masting", level, coarsening) / _share(
        p, "gaussian", "homogeneous", level, coarsening
    )


@quantity(BY_LEVEL)
def fat_tail_gain(p: Parameters, level: float, coarsening: float) -> float:
    """Relative gain in the kept share from a fat tail, with the front at that level.

    (v/a with J_f1)/(v/a with J_t) − 1 at the front, with s of eq. 6.
    """
    fat, thin = (
        _share(p, kernel, "homogeneous", level, coarsening) for kernel in ("fat1", "gaussian")
    )
    return fat / thin - 1


def _share(p: Parameters, kernel: str, scenario: str, level: float, coarsening: float) -> float:
    return history(p.changed({"study.front_level": level}), kernel, scenario, coarsening).shares[-1]


@quantity(Family(".{kernel}", kernel=("gaussian", "exponential")), unit="m")
def linear_speed(p: Parameters, kernel: str) -> Quantity:
    """Exact advance in a generation without predation.

    c = min ln(R M(λ))/λ, with M the kernel's moment-generating function (Weinberger, 1982). The
    kernels are those of Section 2.4 and Appendix 1.
    """
    if kernel == "gaussian":
        return exact(p.kernels.gaussian_sd * math.sqrt(2 * math.log(p.study.growth)))
    speed, _ = laplace_speed(p.study.growth, survival=0.0, precision=1e-10)
    return exact(p.kernels.exponential_scale * speed)


def dataset(p: Parameters) -> xr.Dataset:
    before, after = p.stages()
    fronts = np.full((len(KERNELS), len(seeds.SCENARIOS), before + after + 1), np.nan)
    shares, failures = fronts.copy(), np.full(fronts.shape[:2], "", dtype=object)
    for row, column in progress(list(np.ndindex(failures.shape)), "kernels and scenarios"):
        try:
            found = history(p, KERNELS[row], seeds.SCENARIOS[column], 1.0)
            fronts[row, column], shares[row, column, before:] = found
        except NoAnswer as reason:
            failures[row, column] = str(reason)
    speeds = [[attempt(speed, p, k, s) for s in seeds.SCENARIOS] for k in KERNELS]
    dims = "kernel scenario generation"
    return xr.Dataset(
        {
            "front": labelled(dims, fronts, "position of the front; NaN for the reason given", "m"),
            "front_reason": labelled("kernel scenario", failures.astype(str), "why there is none"),
            "share": labelled(dims, shares, "share of the marked lineage at the front; NaN before"),
        }
        | with_uncertainty("speed", "kernel scenario", speeds, "speed per generation, if any", "m"),
        axes(
            kernel=(KERNELS, "dispersal kernel"),
            scenario=(seeds.SCENARIOS, "predation scenario"),
            generation=(range(before + after + 1), "generation"),
        ),
    )
