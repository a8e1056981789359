"""Doublet et al.'s seed model over many generations: its speed, and who is left at its front."""

import math
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np
import xarray as xr
from scipy.optimize import brentq, minimize_scalar

from seedwave.arrays import Array, Profile, axes, labelled, with_uncertainty
from seedwave.config.model import Config
from seedwave.config.studies import MastingGenerations
from seedwave.models.doublet2023 import seeds
from seedwave.models.doublet2023.kernels import KERNELS, named_kernels
from seedwave.models.doublet2023.parameters import Parameters
from seedwave.progress import progress
from seedwave.quantity import Measure, NoAnswer, Quantity, Unreliable, attempt, exact, refined
from seedwave.solvers.dispersal import kernel_dispersal
from seedwave.solvers.fronts import front_speed, interpolate
from seedwave.solvers.integrodifference import solve_integrodifference

# A front accelerates if its last quarter is this much faster than its second.
ACCELERATING = 1.25
# The domain is widened until the front stays inside, up to this many cells.
MOST_CELLS = 100_000


class History(NamedTuple):
    fronts: Array
    shares: Array  # at the front, of those who stood behind it halfway through; from then on


def offspring(plants: Array, scenario: str, p: Parameters, growth: float) -> Array:
    """Per plant. Viable seeds s, in units of the mean crop, give R s/(1 + (R − 1)s) recruits."""
    viable = seeds.per_plant(plants, scenario, p) / seeds.crops(p.masting).mean()
    return growth * viable / (1 + (growth - 1) * viable * plants)


@lru_cache(maxsize=64)
def history(
    p: Parameters, study: MastingGenerations, name: str, scenario: str, coarsening: float
) -> History:
    kernel, half = named_kernels(p.kernels)[name], study.generations // 2
    # Without an Allee effect, a seed that lands early has every generation in which to multiply.
    depth = 35 + (study.generations * math.log(study.growth) if scenario == "none" else 0)
    reach = brentq(lambda x: float(kernel.log_density(np.array(x))) + depth, 0, 1e15)
    spacing = p.plants.core / math.ceil(p.plants.core / (coarsening * study.spacing))

    def run(initial: Profile, cells: int, origins: list[tuple[float, float]]) -> xr.Dataset:
        return solve_integrodifference(
            initial,
            np.zeros_like,
            partial(offspring, scenario=scenario, p=p, growth=study.growth),
            kernel_dispersal(kernel, reach),
            domain=(0, cells * spacing),
            spacing=spacing,
            generations=half,
            level=study.front_level,
            keep=range(half + 1),
            origins=origins,
        )

    def attempt_on(cells: int) -> History:
        first = run(lambda x: 1.0 * (x < p.plants.core), cells, [])
        if math.isnan(edge := first.front.values[-1]):
            raise NoAnswer("the population has died out")
        x, density = first.x.values, first.density.values[-1]
        second = run(lambda _: density, cells, [(0, edge)])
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
        except Unreliable:
            if (cells := 2 * cells) > MOST_CELLS:
                raise


def acceleration(fronts: Array) -> float:
    _, second, _, last = np.diff(
        np.interp(np.linspace(0, 1, 5), np.linspace(0, 1, fronts.size), fronts)
    )
    if not second > 0:
        raise NoAnswer("the population does not spread")
    return last / second


def speed(p: Parameters, study: MastingGenerations, name: str, scenario: str) -> Quantity:
    def on_grid(coarsening: float) -> Quantity:
        fronts = history(p, study, name, scenario, coarsening).fronts
        if acceleration(fronts) > ACCELERATING:
            raise NoAnswer("the front accelerates, so it has no speed")
        return front_speed(np.arange(fronts.size, dtype=float), fronts, pulled=scenario == "none")

    return refined(on_grid)


def kept_share(p: Parameters, study: MastingGenerations, name: str, scenario: str) -> Quantity:
    return refined(lambda coarsening: history(p, study, name, scenario, coarsening).shares[-1])


def linear_speed(name: str, p: Parameters, growth: float) -> float:
    """min ln(R M(λ))/λ, with M the kernel's moment-generating function (Weinberger, 1982)."""
    if name == "gaussian":
        return p.kernels.gaussian_sd * math.sqrt(2 * math.log(growth))
    least = minimize_scalar(
        lambda k: math.log(growth / (1 - k**2)) / k,
        bounds=(1e-6, 1 - 1e-6),
        options={"xatol": 1e-10},
    )
    return p.kernels.exponential_scale * least.fun


def dataset(config: Config) -> xr.Dataset:
    p, study = config.doublet2023, config.studies.masting_generations
    half = study.generations // 2
    fronts = np.full((len(KERNELS), len(seeds.SCENARIOS), 2 * half + 1), np.nan)
    shares = fronts.copy()
    for row, column in progress(list(np.ndindex(fronts.shape[:2])), "kernels and scenarios"):
        with suppress(NoAnswer):
            found = history(p, study, KERNELS[row], seeds.SCENARIOS[column], 1.0)
            fronts[row, column], shares[row, column, half:] = found
    speeds = [[attempt(partial(speed, p, study, k, s)) for s in seeds.SCENARIOS] for k in KERNELS]
    dims = "kernel scenario generation"
    return xr.Dataset(
        {
            "front": labelled(dims, fronts, "position of the front; NaN after extinction", "m"),
            "share": labelled(dims, shares, "share of the marked lineage at the front; NaN before"),
        }
        | with_uncertainty("speed", "kernel scenario", speeds, "speed per generation, if any", "m"),
        axes(
            kernel=(KERNELS, "dispersal kernel"),
            scenario=(seeds.SCENARIOS, "predation scenario"),
            generation=(range(2 * half + 1), "generation"),
        ),
    )


def measures(config: Config) -> Iterator[Measure]:
    p, study = config.doublet2023, config.studies.masting_generations

    def quickening(name: str, scenario: str) -> Quantity:
        return refined(lambda c: acceleration(history(p, study, name, scenario, c).fronts))

    for name in KERNELS:
        for scenario in seeds.SCENARIOS:
            case = p, study, name, scenario
            yield Measure(
                f"speed.{name}.{scenario}", "Metres per generation", partial(speed, *case)
            )
            meaning = "Speed in the last quarter of the run over that in the second"
            yield Measure(
                f"acceleration.{name}.{scenario}", meaning, partial(quickening, name, scenario)
            )
            meaning = "Final share of the front descended from those who stood behind it halfway"
            yield Measure(f"kept_share.{name}.{scenario}", meaning, partial(kept_share, *case))
    for name in "gaussian", "exponential":
        known = partial(exact, linear_speed(name, p, study.growth))
        yield Measure(f"linear_speed.{name}", "Exact speed without predation", known)
