"""Measured distances, and their resamples."""

from collections.abc import Iterator
from typing import Any, NamedTuple, Self

import numpy as np

from seedwave import checks
from seedwave.arrays import Array
from seedwave.species.settings import (
    FEWEST_DISTANCES,
    LONGEST_DISTANCE,
    MOST_DISTANCES,
    SHORTEST_DISTANCE,
)

# For resampling, more distances than this are pooled into as many classes, even in logarithms.
MOST_CLASSES = 4000


class Sample(NamedTuple):
    """Measured distances: each positive one in rising order with its count, and the zeros."""

    distances: Array
    counts: Array
    zeros: int

    @classmethod
    def of(cls, distances: Any) -> Self:
        """Check a user's list of distances and count them. Missing values are left out."""
        if getattr(distances, "shape", ())[1:] == (1,):  # a table of one column
            distances = np.ravel(distances)
        if getattr(distances, "dtype", None) == np.dtype(bool):
            raise ValueError("distances must be numbers, not True and False")
        values = checks.numbers("distances", distances, gaps=True)
        if (values < 0).any():
            place = int(np.argmax(values < 0))
            raise ValueError(f"distances cannot be {values[place]:g}, as at position {place}")
        positive = values[values > 0]
        if not FEWEST_DISTANCES <= positive.size <= MOST_DISTANCES:
            limits = f"from {FEWEST_DISTANCES} to {MOST_DISTANCES:,}"
            raise ValueError(f"distances must have {limits} above 0, not {positive.size}")
        if positive.min() < SHORTEST_DISTANCE or positive.max() > LONGEST_DISTANCE:
            limits = f"from {SHORTEST_DISTANCE:g} to {LONGEST_DISTANCE:g}"
            raise ValueError(f"distances must be 0, or {limits}")
        distinct, counts = np.unique(positive, return_counts=True)
        return cls(distinct, counts.astype(float), int((values == 0).sum()))

    @property
    def moving(self) -> float:
        """The share of the seeds that do not stay."""
        return float(self.counts.sum() / (self.counts.sum() + self.zeros))

    def resamples(self, count: int, seed: int) -> Iterator["Sample"]:
        """Yield bootstrap resamples, zeros included. The same seed gives the same resamples."""
        distances, counts = self._classes()
        counts, random = np.append(counts, self.zeros), np.random.default_rng(seed)
        for _ in range(count):
            drawn = random.multinomial(round(counts.sum()), counts / counts.sum())
            is_drawn = drawn[:-1] > 0
            yield Sample(distances[is_drawn], drawn[:-1][is_drawn].astype(float), int(drawn[-1]))

    def _classes(self) -> tuple[Array, Array]:
        """Return the distances and their counts, pooled into classes if there are very many."""
        if self.distances.size <= MOST_CLASSES:
            return self.distances, self.counts
        logs = np.log(self.distances / self.distances[0])
        classes = np.unique(np.rint(MOST_CLASSES * logs / logs[-1]), return_inverse=True)[1]
        counts = np.bincount(classes, self.counts).astype(float)
        return np.bincount(classes, self.counts * self.distances) / counts, counts
