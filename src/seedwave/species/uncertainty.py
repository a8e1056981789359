"""The interval of a speed, from resamples of the data and draws of R and θ, and its parts."""

import math
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice, repeat
from typing import NamedTuple

import numpy as np
from scipy.special import ndtri

from seedwave.kernels.empirical import EmpiricalKernel
from seedwave.kernels.family_kernel import FamilyKernel
from seedwave.progress import Progress
from seedwave.quantity import NoAnswer
from seedwave.species.data.observations import Observations
from seedwave.species.fitting import Fit
from seedwave.species.fronts.population import ACCELERATES, DECLINES, GRIDS, Advance, Population
from seedwave.species.maximum_likelihood import maximum_likelihood
from seedwave.species.settings import Z95

# Each end of the interval leaves out this share of the resamples.
TAIL = 0.025


class Interval(NamedTuple):
    """The 95 % interval of a speed, and the numbers of resamples that have no finite one."""

    low: float
    high: float
    accelerating: int
    failed: int
    dying: int


def outcome_of(fit: Fit, population: Population, grids: tuple[float, ...] = GRIDS) -> Advance:
    """Return the front for one kernel. If the data do not fix that, only its tail can tell."""
    if population.declines:
        return DECLINES
    if fit.kernel and fit.is_fixed:
        return population.outcome(fit.kernel, grids)
    runs_away = fit.kernel and fit.kernel.has_fat_tail and population.lone_plant_multiplies
    return ACCELERATES if runs_away else Advance("none")


def lacks_upper_end(fit: Fit, population: Population) -> bool:
    """Tell whether the longest measured distance sets the speed. No resample has a longer one."""
    return isinstance(fit.kernel, EmpiricalKernel) and population.lone_plant_multiplies


def interval(
    fit: Fit, data: Observations | None, population: Population, count: int, seed: int
) -> Interval:
    """Return the bootstrap interval of the speed, from `count` resamples.

    The coarsest grid puts the resamples in order. The two at the interval's ends are then solved in
    full. A population that dies out counts as the slowest, and at an end as the speed 0.
    """

    def cases() -> Iterator[tuple[Observations | None, dict[str, float]]]:
        resamples = data.resamples(count, seed) if data else repeat(None)
        return zip(resamples, _deviations(count, seed), strict=False)

    def speed(
        resample: Observations | None, drawn: dict[str, float], grids: tuple[float, ...]
    ) -> float:
        refitted = _refitted(fit, resample) if resample else fit
        outcome = outcome_of(refitted, _shifted(population, drawn), grids)
        if outcome is DECLINES:
            return -math.inf
        # A fit that runs towards putting all seeds at the source has the speed 0 as its limit.
        is_at_source = not refitted.is_fixed and refitted.shares[0] > 0.5
        return 0.0 if is_at_source and outcome is not ACCELERATES else outcome.speed.value

    speeds, report = np.empty(count), Progress(count, "resamples")
    for index, case in enumerate(cases()):
        report(index)
        speeds[index] = speed(*case, GRIDS[:1])
    outside = math.floor(TAIL * (count + 1)) - 1
    low, high = (
        speed(*next(islice(cases(), index, None)), GRIDS)
        for index in np.argsort(speeds, kind="stable")[[outside, -1 - outside]].tolist()
    )
    is_open = math.isnan(high) or lacks_upper_end(fit, population)
    ends = np.array([min(low, high), math.inf if is_open else max(low, high)])
    ends[ends == -math.inf] = speeds[np.isfinite(speeds)].min(initial=0.0)
    special = np.isposinf(speeds), np.isnan(speeds), np.isneginf(speeds)
    return Interval(*ends.tolist(), *(int(each.sum()) for each in special))


def spans(
    fit: Fit, data: Observations | None, population: Population, count: int, seed: int
) -> dict[str, float]:
    """Return the width that the speed's interval would have from each doubt alone."""
    life, widths = population.life, dict.fromkeys(["sample", "growth", "predation"], math.nan)
    if data and fit.kernel:
        found = interval(fit, data, Population(life.shifted()), count, seed)
        widths["sample"] = found.high - found.low
    for key in life.log_sds:
        ends = (outcome_of(fit, _shifted(population, {key: z})) for z in (-Z95, Z95))
        low, high = (0.0 if each is DECLINES else each.speed.value for each in ends)
        widths[key] = abs(high - low)
    return {f"span_by_{name}": width for name, width in widths.items()}


def _deviations(count: int, seed: int) -> Iterator[dict[str, float]]:
    """Yield a normal draw for R and one for θ. They are stratified, so that few are enough."""
    random, quantiles = np.random.default_rng([seed, 1]), ndtri((np.arange(count) + 0.5) / count)
    for growth, predation in zip(*(random.permutation(quantiles) for _ in range(2)), strict=True):
        yield {"growth": growth, "predation": predation}


def _shifted(population: Population, deviations: dict[str, float]) -> Population:
    life = population.life
    return Population(life.shifted(**deviations)) if life.log_sds else population


def _refitted(near: Fit, resample: Observations) -> Fit:
    """Fit a kernel's family to a resample. One that cannot be fitted is used as it is."""
    if isinstance(near.kernel, FamilyKernel) and resample.counts.any():
        with suppress(NoAnswer):
            kernel = maximum_likelihood(near.kernel.family, resample, near.kernel)
            return Fit(kernel, shares=tuple(resample.shares(kernel).tolist()))
    return Fit(resample.empirical_kernel)
