"""Seeds counted in traps at distances from one source, with their likelihood and their resamples.

A count is Poisson with the mean Q × area × f(r)/(2πr), where f is the density of the distance and
Q is the number of seeds released. On a line the mean is Q × length × f(r)/2.
"""

import math
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple, Self

import numpy as np
from numpy.typing import NDArray
from scipy.special import gammaln

from seedwave import checks
from seedwave.arrays import Array
from seedwave.species.families import Distribution
from seedwave.species.sample import column_of, counts_of, group_numbers, repeats_in_resample
from seedwave.species.settings import FEWEST_DISTANCES, FEWEST_TRAP_DISTANCES

# A trap at the source counts as lying at this share of the next one's distance.
AT_SOURCE = 1e-9


class Traps(NamedTuple):
    """Each trap's distance, count and area. `groups` numbers the units that are resampled."""

    distances: Array
    counts: Array
    areas: Array
    groups: NDArray[np.intp]
    dimension: int = 2

    @classmethod
    def of(cls, traps: Any, dimension: int = 2) -> Self:
        """Check a user's mapping of lists. Traps with a missing value are left out."""
        needed = {"distance", "count", "area"}
        keys = set(traps.keys()) if isinstance(traps, Mapping) or hasattr(traps, "columns") else {}
        if not needed <= set(keys) <= {*needed, "group"}:
            raise ValueError(
                "traps must have the keys distance, count and area, and may have group"
            )
        distances = column_of("traps' distance", traps["distance"])
        counts = counts_of("traps' count", traps["count"], distances.size)
        if np.ndim(traps["area"]):
            areas = column_of("traps' area", traps["area"], distances.size)
        else:
            areas = np.full(distances.size, checks.number("traps' area", traps["area"]))
        is_used = ~np.isnan(distances + counts + areas)
        if (areas <= 0).any() or (dimension == 2 and (distances < 0).any()):
            raise ValueError("traps need areas above 0, and in the plane no distance below 0")
        distances, counts, areas = np.abs(distances[is_used]), counts[is_used], areas[is_used]
        if np.unique(distances).size < FEWEST_TRAP_DISTANCES or counts.sum() < FEWEST_DISTANCES:
            raise ValueError(
                f"traps must stand at {FEWEST_TRAP_DISTANCES} different distances or more, "
                f"and hold {FEWEST_DISTANCES} seeds or more"
            )
        has_groups = "group" in keys
        groups = group_numbers(traps["group"], is_used) if has_groups else np.arange(counts.size)
        return cls(distances, counts, areas, groups, dimension)

    @property
    def has_empirical_kernel(self) -> bool:
        """Traps sample only some distances, so they are no kernel by themselves."""
        return False

    @property
    def lengths(self) -> Array:
        """The distances, with a trap at the source moved just off it."""
        least = self.distances[self.distances > 0].min(initial=1.0)
        return np.maximum(self.distances, AT_SOURCE * least)

    def share_seen(self, kernel: Distribution) -> float:
        """Return the share of a kernel's seeds that fall between the first trap and the last."""
        return float(
            np.exp(kernel.log_share_between(*np.log([self.lengths.min(), self.lengths.max()])))
        )

    def moving(self, kernel: Distribution) -> float:
        """Return 1, since traps cannot tell how many seeds stay."""
        return 1.0

    def log_likelihoods(self, kernel: Distribution, log_stretches: Array) -> Array:
        """Return the log-likelihood at the best Q, for each factor that stretches the kernel."""
        logs = self._log_means(kernel, log_stretches)
        return logs @ self.counts - self.counts.sum() - gammaln(self.counts + 1).sum()

    def expected(self, kernel: Distribution) -> Array:
        """Return the mean count of each trap, at the best Q."""
        return np.exp(self._log_means(kernel, np.zeros(1))[0])

    def scatter(self, kernel: Distribution) -> float:
        """Return how many times more the counts vary than Poisson's: the deviance per trap."""
        logs, filled = self._log_means(kernel, np.zeros(1))[0], self.counts > 0
        deviance = 2 * self.counts[filled] @ (np.log(self.counts[filled]) - logs[filled])
        parameters = 2 if math.isnan(kernel.shape) else 3
        return float(deviance / max(self.counts.size - parameters, 1))

    def resamples(self, count: int, seed: int) -> Iterator["Traps"]:
        """Yield bootstrap resamples of the traps, or of whole groups. The seed fixes them."""
        random = np.random.default_rng(seed)
        for _ in range(count):
            repeats = repeats_in_resample(self.groups.max() + 1, random)[self.groups]
            is_drawn = repeats > 0
            yield Traps(
                self.distances[is_drawn],
                (repeats * self.counts)[is_drawn],
                (repeats * self.areas)[is_drawn],
                self.groups[is_drawn],
                self.dimension,
            )

    def pooled(self, most: int) -> "Traps":
        """Join the traps at one distance, which leaves the best fit as it is.

        If more than `most` distances remain, neighbouring ones are joined too.
        """
        keys, logs = self.distances, np.log(self.lengths / self.lengths.min())
        if np.unique(keys).size > most:
            keys = np.rint(most * logs / logs.max())
        place = np.unique(keys, return_inverse=True)[1]
        counts, areas, moments = (
            np.bincount(place, each).astype(float)
            for each in (self.counts, self.areas, self.areas * self.distances)
        )
        return Traps(moments / areas, counts, areas, np.arange(areas.size), self.dimension)

    def _log_means(self, kernel: Distribution, log_stretches: Array) -> Array:
        """Return the logarithm of each trap's mean count. The best Q makes them add up right."""
        logs = np.log(self.lengths)
        with np.errstate(over="ignore"):  # far out, (r/a)ᵇ overflows and the density is 0
            densities = (
                kernel.log_density(logs - log_stretches[:, None]) - (self.dimension - 1) * logs
            )
        caught = np.maximum(densities, -1e280) + np.log(self.areas)
        caught -= caught.max(axis=1, keepdims=True)
        return caught - np.log(np.exp(caught).sum(axis=1, keepdims=True) / self.counts.sum())
