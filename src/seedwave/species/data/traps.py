"""Seeds counted in traps at distances from one source, with their likelihood and their resamples.

A count is Poisson with the mean Q × area × f(r)/(2πr), where f is the density of the distance and
Q is the number of seeds released. On a line the mean is Q × length × f(r)/2.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Self

import numpy as np
from scipy.special import gammaln

from seedwave.arrays import Array
from seedwave.errors import ConfigError
from seedwave.kernels.family_kernel import FamilyKernel
from seedwave.species.data.labels import Indices
from seedwave.species.data.observations import (
    FEWEST_SEEDS,
    Observations,
    check_ranges,
    origin_of,
    repeats_in_resample,
)
from seedwave.species.data.rows import Rows, table_with
from seedwave.species.data.screening import screen_rows, unit_of
from seedwave.species.settings import TrapFile
from seedwave.tables.table import Table

FEWEST_DISTANCES = 3
# A trap at the source counts as lying at this share of the next one's distance.
AT_SOURCE = 1e-9


@dataclass(frozen=True, kw_only=True, eq=False)
class Traps(Observations):
    """Each trap's distance, count and area. `groups` numbers the units that are resampled."""

    areas: Array
    groups: Indices

    @classmethod
    def read(cls, source: TrapFile, table: Table | None, dimension: int, unit: str) -> Self:
        """Check the table that a source names, or the one given, or raise a ConfigError."""
        names = {"distance": source.distance, "count": source.count}
        if isinstance(source.area, str):
            names["area"] = source.area
        rows = Rows(table or table_with(source, [*names.values()]), source, names)
        screen_rows(rows, "distance", "count")
        unit = unit_of(rows, ["distance"], unit)
        rows.settle()
        check_ranges(rows, dimension)
        areas = rows.values["area"] if "area" in names else np.full(len(rows), source.area)
        rows.refuse(areas <= 0, "area", "a trap's area must be above 0. Write NA for no trap.")
        places, seeds = np.unique(np.abs(rows.values["distance"])).size, rows.values["count"].sum()
        if places < FEWEST_DISTANCES or seeds < FEWEST_SEEDS:
            raise ConfigError(
                f"{rows.table.source} has {seeds:.0f} seeds in traps at {places} different "
                f"distances. A fit needs {FEWEST_SEEDS} seeds and {FEWEST_DISTANCES} distances."
            )
        origin = origin_of(rows, rows.values | {"area": areas}, unit, rows.group)
        return cls(
            distances=np.abs(origin.columns["distance"]),
            counts=origin.columns["count"],
            dimension=dimension,
            origin=origin,
            areas=origin.columns["area"],
            groups=origin.columns.get("group", np.arange(len(rows))).astype(np.intp),
        )

    @property
    def lengths(self) -> Array:
        """The distances, with a trap at the source moved just off it."""
        least = self.distances[self.distances > 0].min(initial=1.0)
        return np.maximum(self.distances, AT_SOURCE * least)

    def sought(self) -> tuple[float, float]:
        return float(self.lengths.min()), float(self.lengths.max())

    def log_likelihoods(self, kernel: FamilyKernel, log_stretches: Array) -> Array:
        """Return the log-likelihood at the best Q, for each factor that stretches the kernel."""
        logs = self._log_means(kernel, log_stretches)
        return logs @ self.counts - self.counts.sum() - gammaln(self.counts + 1).sum()

    def expected(self, kernel: FamilyKernel) -> Array:
        """Return the mean count of each trap, at the best Q."""
        return np.exp(self._log_means(kernel, np.zeros(1))[0])

    def scatter(self, kernel: FamilyKernel) -> float:
        """Return how many times more the counts vary than Poisson's: the deviance per trap."""
        logs, filled = self._log_means(kernel, np.zeros(1))[0], self.counts > 0
        deviance = 2 * self.counts[filled] @ (np.log(self.counts[filled]) - logs[filled])
        return float(deviance / max(self.counts.size - len(kernel.parameters) - 1, 1))

    def resamples(self, count: int, seed: int) -> Iterator[Self]:
        random = np.random.default_rng(seed)
        for _ in range(count):
            repeats = repeats_in_resample(self.groups.max() + 1, random)[self.groups]
            is_drawn = repeats > 0
            yield replace(
                self,
                distances=self.distances[is_drawn],
                counts=(repeats * self.counts)[is_drawn],
                areas=(repeats * self.areas)[is_drawn],
                groups=self.groups[is_drawn],
            )

    def pooled(self, most: int) -> Self:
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
        groups = np.arange(areas.size)
        return replace(self, distances=moments / areas, counts=counts, areas=areas, groups=groups)

    def _log_means(self, kernel: FamilyKernel, log_stretches: Array) -> Array:
        """Return the logarithm of each trap's mean count. The best Q makes them add up right."""
        logs = np.log(self.lengths)
        with np.errstate(over="ignore"):  # far out, (r/a)ᵇ overflows and the density is 0
            densities = (
                kernel.log_distance_density(logs - log_stretches[:, None])
                - (self.dimension - 1) * logs
            )
        caught = np.maximum(densities, -1e280) + np.log(self.areas)
        caught -= caught.max(axis=1, keepdims=True)
        return caught - np.log(np.exp(caught).sum(axis=1, keepdims=True) / self.counts.sum())
