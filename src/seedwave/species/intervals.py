"""The interval of a speed, from resamples of the data and draws of R and θ, and its parts."""

import math
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice, repeat
from typing import NamedTuple

import numpy as np
from scipy.special import ndtri

from seedwave.progress import Progress
from seedwave.quantity import NoAnswer
from seedwave.species.dispersal import SeedDispersal, measured_seeds, seeds_of
from seedwave.species.families import Distribution
from seedwave.species.fitting import LEAST_SEEN
from seedwave.species.likeliest import Measurements, fit
from seedwave.species.population import ACCELERATES, DECLINES, GRIDS, FrontForecast, Population
from seedwave.species.sample import Sample
from seedwave.species.settings import Z95
from seedwave.species.stages import StagedPopulation

AnyPopulation = Population | StagedPopulation
# Each end of the interval leaves out this share of the resamples.
TAIL = 0.025
UNFIXED = FrontForecast("none", note="No speed is given for it.")


class Interval(NamedTuple):
    """The 95 % interval of a speed, and the numbers of resamples that have no finite one."""

    low: float
    high: float
    accelerating: int
    failed: int
    dying: int


def outcome_of(
    dispersal: SeedDispersal, population: AnyPopulation, grids: tuple[float, ...] = GRIDS
) -> FrontForecast:
    """Return the front for one kernel. If the data do not fix that, only its tail can tell."""
    if dispersal.seeds is None:
        return FrontForecast("none")
    if dispersal.is_fixed:
        return population.outcome(dispersal.seeds, grids)
    runs_away = dispersal.seeds.has_fat_tail and population.lone_plant_multiplies
    return ACCELERATES if runs_away else UNFIXED


def interval(
    dispersal: SeedDispersal, population: AnyPopulation, count: int, seed: int
) -> Interval:
    """Return the bootstrap interval of the speed, from `count` resamples.

    The coarsest grid puts the resamples in order. The two at the interval's ends are then solved in
    full. A population that dies out counts as the slowest, and at an end as the speed 0.
    """

    def cases() -> Iterator[tuple[Measurements | None, dict[str, float]]]:
        resamples = dispersal.data.resamples(count, seed) if dispersal.data else repeat(None)
        return zip(resamples, _deviations(count, seed), strict=False)

    def speed(
        data: Measurements | None, drawn: dict[str, float], grids: tuple[float, ...]
    ) -> float:
        refitted = dispersal if data is None else _refitted(dispersal.kernel, data)
        outcome = outcome_of(refitted, _shifted(population, drawn), grids)
        return -math.inf if outcome is DECLINES else outcome.speed.value

    speeds, report = np.empty(count), Progress(count, "resamples")
    for index, case in enumerate(cases()):
        report(index)
        speeds[index] = speed(*case, GRIDS[:1])
    outside = math.floor(TAIL * (count + 1)) - 1
    low, high = (
        speed(*next(islice(cases(), index, None)), GRIDS)
        for index in np.argsort(speeds, kind="stable")[[outside, -1 - outside]].tolist()
    )
    ends = np.array([min(low, high), math.inf if math.isnan(high) else max(low, high)])
    ends[ends == -math.inf] = speeds[np.isfinite(speeds)].min(initial=0.0)
    special = np.isposinf(speeds), np.isnan(speeds), np.isneginf(speeds)
    return Interval(*ends.tolist(), *(int(each.sum()) for each in special))


def spans(
    dispersal: SeedDispersal, population: Population, count: int, seed: int
) -> dict[str, float]:
    """Return the width that the speed's interval would have from each doubt alone."""
    life, widths = population.life, dict.fromkeys(["sample", "growth", "predation"], math.nan)
    if dispersal.data and dispersal.seeds:
        found = interval(dispersal, Population(life.shifted()), count, seed)
        widths["sample"] = found.high - found.low
    for key in life.uncertain:
        ends = (outcome_of(dispersal, _shifted(population, {key: z})) for z in (-Z95, Z95))
        low, high = (0.0 if each is DECLINES else each.speed.value for each in ends)
        widths[key] = abs(high - low)
    return {f"span_by_{name}": width for name, width in widths.items()}


def _deviations(count: int, seed: int) -> Iterator[dict[str, float]]:
    """Yield a normal draw for R and one for θ. They are stratified, so that few are enough."""
    random, quantiles = np.random.default_rng([seed, 1]), ndtri((np.arange(count) + 0.5) / count)
    for growth, predation in zip(*(random.permutation(quantiles) for _ in range(2)), strict=True):
        yield {"growth": growth, "predation": predation}


def _shifted(population: AnyPopulation, deviations: dict[str, float]) -> AnyPopulation:
    if isinstance(population, Population) and population.life.uncertain:
        return Population(population.life.shifted(**deviations))
    return population


def _refitted(near: Distribution | None, data: Measurements) -> SeedDispersal:
    """Fit a kernel's family to a resample. One that cannot be fitted is used as it is."""
    if near and data.counts.any():
        with suppress(NoAnswer):
            kernel = fit(near.family, data, near)
            is_fixed = data.share_seen(kernel) >= LEAST_SEEN
            return SeedDispersal(seeds_of(kernel, data.moving(kernel)), kernel, is_fixed=is_fixed)
    if isinstance(data, Sample) and data.has_empirical_kernel:
        return SeedDispersal(measured_seeds(data))
    return SeedDispersal(None)
