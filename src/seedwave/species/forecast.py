"""One row of a forecast for each family of kernels, with an interval from resampled distances."""

import math
from collections.abc import Iterable, Mapping
from contextlib import suppress
from itertools import islice
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from seedwave import checks
from seedwave.arrays import Numbers
from seedwave.models.validation import validated
from seedwave.progress import Progress
from seedwave.quantity import NoAnswer, Unreliable
from seedwave.species.families import Distribution
from seedwave.species.fitting import Fit, described_fit, fit
from seedwave.species.population import GRIDS, MISSING, FrontForecast, Population, Seeds
from seedwave.species.sample import Sample
from seedwave.species.settings import (
    FAMILIES,
    FEWEST_RESAMPLES,
    MOST_RESAMPLES,
    GivenKernel,
    Life,
)

# Each end of the interval leaves out this share of the resamples.
TAIL = 0.025
# A numerical error bar above this share of its value gets a note.
COARSE = 0.02
TOO_LOW = (
    "The longest distance sets this speed, and no resample has a longer one. "
    "So the interval is too low: rare longer journeys would make the true front faster."
)


class Interval(NamedTuple):
    """The 95 % interval of a speed, and the numbers of resamples that accelerate or fail."""

    low: float
    high: float
    accelerating: int
    failed: int


def forecast_spread(
    distances: Numbers | None = None,
    *,
    growth: float,
    survival: float = 0.0,
    predation: float = 0.0,
    masting: Mapping[str, float] | bool | None = None,
    kernel: Mapping[str, Any] | None = None,
    families: str | Iterable[str] = FAMILIES,
    resamples: int = FEWEST_RESAMPLES,
    seed: int = 1,
) -> pd.DataFrame:
    """Forecast how a plant's front spreads, by each family of kernels fitted to its seeds.

    The distances and the kernels lie in the plane, and the front is a straight line in it. Give
    either `distances` or a `kernel`. docs/species.md has the model and every column.

    Parameters
    ----------
    distances : array_like, optional
        The distances that single seeds travelled in the plane, in any one unit. At least five must
        be above zero. Missing values are left out, and zeros stand for seeds that stay.
    growth : float
        The offspring that a sparse plant leaves in its life, without predation. The solvers count
        offspring per generation, which is `growth * (1 - survival)`.
    survival : float, optional
        The chance that a plant outlives a step.
    predation : float, optional
        θ of Doublet et al. (2023): the density at which half of the seeds are eaten, where a full
        stand has the density 1. It brings an Allee effect.
    masting : mapping, optional
        A cycle of crops, with the keys `period`, `diapause`, `epsilon` and `wraps`. By default
        every crop is the same.
    kernel : mapping, optional
        A kernel in the plane, with the keys `family`, `scale` and, if the family has one, `shape`.
    families : str or list of str, optional
        The families to forecast by. "empirical" takes the distances as they are.
    resamples : int, optional
        The number of bootstrap resamples behind each interval, from 200 to 10,000.
    seed : int, optional
        The seed of the resampling.

    Returns
    -------
    pandas.DataFrame
        A row for each family. Among its columns are the kind of `front`, its `speed` in the
        distances' unit per step, and the 95 % interval from `speed_low` to `speed_high`. A given
        `kernel` gets one row, and no interval.

    Raises
    ------
    ValueError
        If an argument has the wrong type, shape or sign. The message names the argument.

    Examples
    --------
    >>> import seedwave as sw
    >>> forecast = sw.forecast_spread(kernel={"family": "gaussian", "scale": 10}, growth=3)
    >>> forecast["front"].item(), round(forecast["speed"].item(), 1)
    ('pulled', 10.5)
    """
    given = {"growth": growth, "survival": survival, "predation": predation, "masting": masting}
    life = validated(Life, given)
    resamples = checks.whole("resamples", resamples, FEWEST_RESAMPLES, MOST_RESAMPLES)
    seed = checks.whole("seed", seed)
    if (distances is None) == (kernel is None):
        raise ValueError("give either distances or a kernel")
    if kernel is not None:
        rows = [given_row(validated(GivenKernel, kernel, "kernel."), life)]
    else:
        families = [families] if isinstance(families, str) else families
        listed = checks.list_of("families", families, str)
        names = [checks.one_of("each of families", name.lower(), FAMILIES) for name in listed]
        sample = Sample.of(distances)
        rows = [fitted_row(name, sample, life, resamples, seed) for name in dict.fromkeys(names)]
    return pd.DataFrame(rows).set_index("family")


def given_row(kernel: GivenKernel, life: Life) -> dict[str, Any]:
    """Return the forecast's row for a kernel that the user gives. It has no interval."""
    given = Distribution(kernel.family, kernel.scale, kernel.shape or math.nan)
    return _row(kernel.family, Fit(given.scale, given.shape), seeds_of(given), Population(life))


def fitted_row(
    family: str, sample: Sample, life: Life, resamples: int, seed: int
) -> dict[str, Any]:
    """Return the forecast's row for one family that is fitted to the distances."""
    population = Population(life)
    if family == "empirical":
        row = _row(family, Fit(), measured_seeds(sample), population)
    elif math.isnan((best := described_fit(family, sample)).scale):
        row = _row(family, best, None, population)
    else:
        seeds = seeds_of(Distribution(family, best.scale, best.shape), sample.moving)
        row = _row(family, best, seeds, population)
    if math.isnan(row["speed"]):
        return row
    found = interval(family, sample, population, resamples, seed)
    notes = [row["note"]]
    if family == "empirical" and population.lone_plant_multiplies:
        notes.append(TOO_LOW)
    if found.failed:
        notes.append(f"{found.failed} resamples gave no speed, and count as the fastest.")
    return row | {
        "speed_low": found.low,
        "speed_high": found.high,
        "share_accelerating": found.accelerating / resamples,
        "note": " ".join(filter(None, notes)),
    }


def seeds_of(distribution: Distribution, moving: float = 1.0) -> Seeds:
    """Return the seeds' distances under a distribution, if only the share `moving` travels."""
    distances, shares = distribution.rings()
    return Seeds(distances, moving * shares, distribution.has_fat_tail)


def measured_seeds(sample: Sample) -> Seeds:
    """Return the measured distances as they are, each with its share of all seeds."""
    return Seeds(sample.distances, sample.counts / (sample.counts.sum() + sample.zeros))


def _resampled_seeds(family: str, sample: Sample) -> Seeds:
    """Fit the family to a resample. One with too few different distances is used as it is."""
    if family != "empirical" and sample.distances.size:
        with suppress(NoAnswer):
            return seeds_of(fit(family, sample), sample.moving)
    return measured_seeds(sample)


def _row(family: str, best: Fit, seeds: Seeds | None, population: Population) -> dict[str, Any]:
    """Compute the front and the founding width for these seeds, and return the forecast's row."""
    outcome = FrontForecast("none") if seeds is None else population.outcome(seeds)
    width, notes = MISSING, [best.note, outcome.note]
    if seeds and outcome.front == "pushed" and not population.lone_plant_multiplies:
        try:
            width = population.founding_width(seeds)
        except Unreliable as reason:
            notes.append(f"No founding width is given: {reason}.")
    for name, each in ("speed", outcome.speed), ("founding width", width):
        if each.uncertainty > COARSE * abs(each.value):
            notes.append(f"The grid leaves the {name} uncertain by {each.uncertainty:.2g}.")
    return {
        "family": family,
        "log_likelihood": best.log_likelihood,
        "aic": best.aic,
        "front": outcome.front,
        "speed": outcome.speed.value,
        "speed_low": math.nan,
        "speed_high": math.nan,
        "core_share": outcome.core_share.value,
        "founding_width": width.value,
        "scale": best.scale,
        "shape": best.shape,
        "share_accelerating": math.nan,
        "speed_uncertainty": outcome.speed.uncertainty,
        "core_share_uncertainty": outcome.core_share.uncertainty,
        "founding_width_uncertainty": width.uncertainty,
        "note": " ".join(filter(None, notes)),
    }


def interval(
    family: str, sample: Sample, population: Population, count: int, seed: int
) -> Interval:
    """Return the bootstrap interval of the speed, from `count` resamples of the distances.

    The coarsest grid puts the resamples in order. The two at the interval's ends are then solved in
    full.
    """

    def speed(resample: Sample, grids: tuple[float, ...]) -> float:
        return population.outcome(_resampled_seeds(family, resample), grids).speed.value

    speeds, report = np.empty(count), Progress(count, "resamples")
    for index, resample in enumerate(sample.resamples(count, seed)):
        report(index)
        speeds[index] = speed(resample, GRIDS[:1])
    outside = math.floor(TAIL * (count + 1)) - 1
    low, high = (
        speed(next(islice(sample.resamples(count, seed), index, None)), GRIDS)
        for index in np.argsort(speeds, kind="stable")[[outside, -1 - outside]].tolist()
    )
    ends = min(low, high), math.inf if math.isnan(high) else max(low, high)
    return Interval(*ends, int(np.isinf(speeds).sum()), int(np.isnan(speeds).sum()))
