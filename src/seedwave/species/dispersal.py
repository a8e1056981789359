"""How far the seeds go by one family of kernels: fitted, given, or as they were measured."""

import math
from typing import NamedTuple

from seedwave.species.families import Distribution
from seedwave.species.fitting import LEAST_SEEN, Fit, described_fit
from seedwave.species.likeliest import Measurements
from seedwave.species.population import Seeds
from seedwave.species.sample import Sample
from seedwave.species.settings import GivenKernel


class SeedDispersal(NamedTuple):
    """The seeds' distances, if there is a kernel, and where these come from.

    The empirical kernel has no `kernel`, and a given one has no `data`. `is_fixed` is false if the
    fit has run to the edge of its range, so that only the kind of its tail is known.
    """

    seeds: Seeds | None
    kernel: Distribution | None = None
    data: Measurements | None = None
    fit: Fit = Fit()
    is_fixed: bool = True


def given_dispersal(given: GivenKernel, dimension: int) -> SeedDispersal:
    """Return the dispersal by a kernel that the user gives."""
    kernel = Distribution(given.family, given.scale, given.shape or math.nan, dimension)
    return SeedDispersal(seeds_of(kernel), kernel, fit=Fit(kernel.scale, kernel.shape))


def fitted_dispersal(family: str, data: Measurements) -> SeedDispersal:
    """Return the dispersal by one family, which is fitted to the data unless it is empirical."""
    if family == "empirical":
        assert isinstance(data, Sample)
        lacking = "It lacks the seeds beyond the searched radius, so it is too slow."
        note = lacking if data.searched < math.inf else ""
        return SeedDispersal(measured_seeds(data), data=data, fit=Fit(note=note))
    if math.isnan((best := described_fit(family, data)).scale):
        return SeedDispersal(None, data=data, fit=best)
    kernel = Distribution(family, best.scale, best.shape, data.dimension)
    seeds = seeds_of(kernel, data.moving(kernel))
    return SeedDispersal(seeds, kernel, data, best, data.share_seen(kernel) >= LEAST_SEEN)


def seeds_of(kernel: Distribution, moving: float = 1.0) -> Seeds:
    """Return the seeds' distances under a distribution, if only the share `moving` travels."""
    distances, shares = kernel.rings()
    return Seeds(distances, moving * shares, kernel.has_fat_tail, kernel.dimension)


def measured_seeds(sample: Sample) -> Seeds:
    """Return the distances as they were recorded, each with its share of all seeds."""
    shares, has_moved = sample.counts / (sample.counts.sum() + sample.zeros), sample.distances > 0
    return Seeds(sample.distances[has_moved], shares[has_moved], dimension=sample.dimension)
