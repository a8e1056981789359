"""Measured distances, exact or in bins, with their likelihood and their resamples."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple, Self

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy.sparse import csr_array

from seedwave import checks
from seedwave.arrays import Array
from seedwave.species.families import Distribution
from seedwave.species.settings import (
    FEWEST_DISTANCES,
    LONGEST_DISTANCE,
    MOST_DISTANCES,
    MOST_SEEDS,
    SHORTEST_DISTANCE,
)

# For resampling, more distances than this are pooled into as many classes, even in logarithms.
MOST_CLASSES = 4000


class Sample(NamedTuple):
    """Each measured distance in rising order with its count, and the seeds that stayed.

    With `bins`, which holds their lower and upper ends, a distance is the value recorded for a bin,
    or its middle. `groups` has a row of counts for each group, and its last column is of the zeros.
    """

    distances: Array
    counts: Array
    zeros: int
    dimension: int = 2
    bins: Array | None = None
    searched: float = math.inf
    groups: csr_array | None = None

    @classmethod
    def of(
        cls,
        distances: Any,
        dimension: int = 2,
        *,
        count: Any = None,
        rounded_to: float | None = None,
        upper: Any = None,
        searched: float | None = None,
        group: Any = None,
    ) -> Self:
        """Check a user's lists, and count the distances. Rows with a missing one are left out."""
        values = column_of("distances", distances)
        counts = np.ones(values.size) if count is None else counts_of("count", count, values.size)
        if dimension == 2 and (values < 0).any():
            place = int(np.argmax(values < 0))
            raise ValueError(
                f"distances cannot be {values[place]:g}, as at position {place}, "
                'unless they lie along a line: then give space="line"'
            )
        radius = math.inf if searched is None else checks.positive("searched", searched)
        classes, is_binned = (
            _classes_of(values, rounded_to, upper),
            not (rounded_to is upper is None),
        )
        is_used = ~np.isnan(values) & (counts > 0)
        classes, counts = classes[:, is_used], counts[is_used]
        _check_range(classes, counts, radius, is_binned)

        stays = classes[2] == 0
        distinct, index = np.unique(classes[:, ~stays], axis=1, return_inverse=True)
        places = np.full(counts.size, distinct.shape[1])
        places[~stays] = index.ravel()
        totals = np.bincount(places, counts, distinct.shape[1] + 1).astype(float)
        bins = np.minimum(distinct[1:], radius) if is_binned else None
        groups = None
        if group is not None:
            labels = group_numbers(group, is_used)
            groups = csr_array((counts, (labels, places)), (labels.max() + 1, totals.size))
        return cls(distinct[0], totals[:-1], int(totals[-1]), dimension, bins, radius, groups)

    @property
    def is_plain(self) -> bool:
        """Whether each distance is exact, and no seed was lost for having gone too far."""
        return self.bins is None and self.searched == math.inf

    @property
    def has_empirical_kernel(self) -> bool:
        """Whether each seed has a distance, as one in an open bin has not."""
        return bool(np.isfinite(self.distances).all())

    @property
    def lengths(self) -> Array:
        """One positive and finite length for each class, which sets the scale of a search."""
        if self.bins is None:
            return self.distances
        return np.where(np.isinf(self.bins[1]), 2 * self.bins[0], self.bins.mean(axis=0))

    def share_seen(self, kernel: Distribution) -> float:
        """Return the share of a kernel's seeds that fall within the searched radius."""
        return float(np.exp(self._log_seen(kernel, np.zeros(1))[0]))

    def moving(self, kernel: Distribution) -> float:
        """Return the share of all seeds that do not stay, with those that went too far to find."""
        found = self.counts.sum()
        return float(found / (found + self.zeros * self.share_seen(kernel)))

    def log_likelihoods(self, kernel: Distribution, log_stretches: Array) -> Array:
        """Return the log-likelihood of the kernel, for each factor by which it is stretched."""
        shifts = log_stretches[:, None]
        if self.bins is None:
            each: Array = kernel.log_density(np.log(self.distances) - shifts) - shifts
        else:
            with np.errstate(divide="ignore"):  # the first bin starts at 0
                lower, upper = np.log(self.bins)
            each = kernel.log_share_between(lower - shifts, upper - shifts)
        return each @ self.counts - self.counts.sum() * self._log_seen(kernel, log_stretches)

    def resamples(self, count: int, seed: int) -> Iterator["Sample"]:
        """Yield bootstrap resamples of the seeds, or of whole groups. The seed fixes them."""
        pooled, random = self.pooled(MOST_CLASSES), np.random.default_rng(seed)
        counts = np.append(pooled.counts, self.zeros)
        shares = counts / counts.sum()
        for _ in range(count):
            drawn: NDArray[Any] = (
                random.multinomial(round(counts.sum()), shares)
                if pooled.groups is None
                else repeats_in_resample(pooled.groups.shape[0], random) @ pooled.groups
            )
            is_drawn = drawn[:-1] > 0
            yield pooled._replace(
                distances=pooled.distances[is_drawn],
                counts=drawn[:-1][is_drawn].astype(float),
                zeros=int(drawn[-1]),
                bins=None if pooled.bins is None else pooled.bins[:, is_drawn],
                groups=None,
            )

    def pooled(self, most: int) -> "Sample":
        """Return the sample with neighbouring distances pooled, if it has more than `most`."""
        if self.distances.size <= most:
            return self
        logs = np.log(self.lengths / self.lengths.min())
        classes = np.unique(np.rint(most * logs / logs.max()), return_inverse=True)[1]
        counts = np.bincount(classes, self.counts).astype(float)
        bins = groups = None
        if self.bins is not None:
            ends = pd.DataFrame(self.bins.T).groupby(classes)
            bins = np.array([ends[0].min(), ends[1].max()])
        if self.groups is not None:
            targets = np.append(classes, counts.size)
            merging = csr_array((np.ones(targets.size), (np.arange(targets.size), targets)))
            groups = self.groups @ merging
        distances = np.bincount(classes, self.counts * self.distances) / counts
        return self._replace(distances=distances, counts=counts, bins=bins, groups=groups)

    def _log_seen(self, kernel: Distribution, log_stretches: Array) -> Array:
        if self.searched == math.inf:
            return np.zeros_like(log_stretches)
        return kernel.log_share_between(np.array(-np.inf), math.log(self.searched) - log_stretches)


def column_of(name: str, values: Any, size: int | None = None, infinite: bool = False) -> Array:
    """Return a user's list or one-column table as an array, with NaN for what is missing."""
    if getattr(values, "shape", ())[1:] == (1,):
        values = np.ravel(values)
    if getattr(values, "dtype", None) == np.dtype(bool):
        raise ValueError(f"{name} must be numbers, not True and False")
    found = checks.numbers(name, values, gaps=True, infinite=infinite)
    if size not in (None, found.size):
        raise ValueError(
            f"{name} must have one value for each of the {size} rows, not {found.size}"
        )
    return found


def counts_of(name: str, values: Any, size: int) -> Array:
    """Return a user's counts of seeds, with NaN for those that are missing."""
    counts = column_of(name, values, size)
    known = counts[~np.isnan(counts)]
    if (known < 0).any() or (known % 1).any() or known.sum() > MOST_SEEDS:
        raise ValueError(
            f"{name} must hold whole numbers from 0, and {MOST_SEEDS:g} at most in all"
        )
    return counts


def group_numbers(labels: Any, is_used: NDArray[np.bool]) -> NDArray[np.intp]:
    """Number the groups of the rows that are used. A row without a label is a group by itself."""
    if (
        isinstance(labels, str)
        or not np.iterable(labels)
        or len(listed := list(labels)) != is_used.size
    ):
        raise ValueError(f"group must have one label for each of the {is_used.size} rows")
    numbers = pd.factorize(pd.Series(listed, dtype=object)[is_used], sort=True)[0]
    numbers[numbers < 0] = numbers.max() + 1 + np.arange((numbers < 0).sum())
    if numbers.max() < 1:
        raise ValueError("group must have two different labels or more, to resample them")
    return numbers


def repeats_in_resample(size: int, random: np.random.Generator) -> Array:
    """Draw `size` times among as many items, and return how often each was drawn."""
    return random.multinomial(size, np.full(size, 1 / size)).astype(float)


def _classes_of(values: Array, rounded_to: float | None, upper: Any) -> Array:
    """Return for each row its distance, and the least and the greatest that it stands for."""
    if upper is None:
        half = 0 if rounded_to is None else checks.positive("rounded_to", rounded_to) / 2
        sizes = np.abs(values)
        return np.array([sizes, np.maximum(sizes - half, 0), sizes + half])
    if rounded_to is not None:
        raise ValueError("give either upper or rounded_to, and not both")
    ends = column_of("upper", upper, values.size, infinite=True)
    ends = np.where(np.isnan(ends), np.inf, ends)
    is_astride = (values < 0) & (ends > 0)
    is_empty = (ends <= values) & (np.abs(values) + np.abs(ends) > 0)
    is_everything = (values == 0) & np.isinf(ends)
    if (is_wrong := is_empty | (is_astride & (ends != -values)) | is_everything).any():
        place = int(np.argmax(is_wrong))
        raise ValueError(
            f"upper must lie above distances, and a bin that holds 0 must end there or be centred "
            f"on it, unlike that from {values[place]:g} to {ends[place]:g} at position {place}"
        )
    near, far = np.sort(np.abs([values, ends]), axis=0)
    near = np.where(is_astride, 0, near)
    return np.array([(near + far) / 2, near, far])


def _check_range(classes: Array, counts: Array, searched: float, is_binned: bool) -> None:
    """Raise a ValueError if there are too few or too many distances, or one is out of range."""
    distances, near, _ = classes
    if (moved := counts[distances > 0].sum()) < FEWEST_DISTANCES or counts.size > MOST_DISTANCES:
        limits = f"from {FEWEST_DISTANCES} to {MOST_DISTANCES:,}"
        raise ValueError(f"distances must have {limits} above 0, not {moved:.0f}")
    lengths = classes[(classes > 0) & np.isfinite(classes)]
    if lengths.min() < SHORTEST_DISTANCE or lengths.max() > LONGEST_DISTANCE:
        limits = f"from {SHORTEST_DISTANCE:g} to {LONGEST_DISTANCE:g}"
        raise ValueError(f"distances must be 0, or {limits}")
    if near.max() > searched or (is_binned and near.max() == searched):
        raise ValueError(f"searched is {searched:g}, but a seed went as far as {near.max():g}")
