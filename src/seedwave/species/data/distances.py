"""Measured distances, exact or in bins, with their likelihood and their resamples."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Self

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy.sparse import csr_array

from seedwave.arrays import Array
from seedwave.errors import ConfigError
from seedwave.kernels.empirical import EmpiricalKernel, SignedKernel
from seedwave.kernels.family_kernel import FamilyKernel
from seedwave.kernels.kernel import Kernel
from seedwave.species.data.columns import bare_list, distance_column, refuse_ambiguous_guess
from seedwave.species.data.direction import checked_direction
from seedwave.species.data.observations import (
    FEWEST_SEEDS,
    Observations,
    Origin,
    check_ranges,
    origin_of,
    repeats_in_resample,
)
from seedwave.species.data.rows import Rows, table_with
from seedwave.species.data.screening import notes_of_binning, screen_rows, unit_of
from seedwave.species.data.unread_columns import explaining_column, find_unread_columns
from seedwave.species.settings import NO_COLUMN, Direction, DistanceFile
from seedwave.tables.table import Table

# For resampling, more distances than this are pooled into as many classes, even in logarithms.
MOST_CLASSES = 4000


@dataclass(frozen=True, kw_only=True, eq=False)
class Distances(Observations):
    """Each measured distance in rising order with its count, and the seeds that stayed.

    With `bins`, which holds their lower and upper ends, a distance is the value recorded for a bin,
    or its middle. `groups` has a row of counts for each group, and its last column is of the zeros.
    Only if the `direction` is signed does a distance keep its sign.
    """

    direction: Direction
    zeros: int
    bins: Array | None
    searched: float
    groups: csr_array | None

    @classmethod
    def read(cls, source: DistanceFile, table: Table | None, dimension: int, unit: str) -> Self:
        """Check the table that a source names, or the one given, or raise a ConfigError."""
        rows = _rows_of(source, table)
        screen_rows(rows, "distance", "count" if "count" in rows.values else None)
        counts, group = rows.values.get("count", np.ones(len(rows))), rows.group
        if len(rows):
            rows.ambiguities += find_unread_columns(rows, source)
        if len(rows) and not source.group:
            group = explaining_column(rows, counts.clip(0))
            if group is not None:
                rows.screen_dittos(group, rows.indices)
        unit = unit_of(rows, [each for each in ("distance", "upper") if each in rows.values], unit)
        rows.settle()
        check_ranges(rows, dimension)
        columns = dict(rows.values)
        if source.upper:
            columns["upper"] = _upper_ends(rows)
        _require_enough_within_search(rows, source, _classes(columns, source.rounded_to), counts)
        return cls._counted(origin_of(rows, columns, unit, group), source, dimension)

    @classmethod
    def _counted(cls, origin: Origin, source: DistanceFile, dimension: int) -> Self:
        """Count the seeds at each distance, and note what they look like."""
        signed = origin.columns["distance"]
        counts = origin.columns.get("count", np.ones(signed.size))
        ends = origin.columns.get("upper", signed)
        is_used = counts > 0
        middles = ((signed + np.where(ends < np.inf, ends, signed)) / 2)[is_used]
        classes, counts = _classes(origin.columns, source.rounded_to)[:, is_used], counts[is_used]
        direction: Direction = "both"
        if dimension == 1:
            direction = checked_direction(source.direction, middles, counts, origin.notes)
        if direction == "signed":
            classes[0] = np.copysign(classes[0], middles)

        moves = classes[2] > 0
        # Complex numbers sort by their two parts, and far faster than the columns of an array do.
        keys = (classes[0] + 1j * classes[1])[moves]
        _, firsts, index = np.unique(keys, return_index=True, return_inverse=True)
        distinct, places = classes[:, moves][:, firsts], np.full(counts.size, firsts.size)
        places[moves] = index
        totals = np.bincount(places, counts, firsts.size + 1).astype(float)
        radius, bins, groups = source.searched or math.inf, None, None
        if source.upper or source.rounded_to:
            bins = np.minimum(distinct[1:], radius)
        elif direction != "signed":
            origin.notes.extend(notes_of_binning(distinct[0], totals[:-1]))
        if "group" in origin.columns:
            labels = np.unique(origin.columns["group"][is_used], return_inverse=True)[1]
            groups = csr_array((counts, (labels, places)), (labels.max() + 1, totals.size))
        return cls(
            distances=distinct[0],
            counts=totals[:-1],
            dimension=dimension,
            origin=origin,
            direction=direction,
            zeros=int(totals[-1]),
            bins=bins,
            searched=radius,
            groups=groups,
        )

    @property
    def is_plain(self) -> bool:
        """Whether each distance is exact, and no seed was lost for having gone too far."""
        return self.bins is None and self.searched == math.inf

    @property
    def empirical_kernel(self) -> Kernel | None:
        if np.isinf(self.distances).any():
            return None
        shares, moves = self._seeds / (self._seeds.sum() + self.zeros), self.distances != 0
        if self.direction == "signed":
            return SignedKernel(self.distances[moves], shares[moves])
        return EmpiricalKernel(self.distances[moves], shares[moves], self.dimension)

    @property
    def _seeds(self) -> Array:
        """The seeds on both sides. Of those that left, a search on one side finds half."""
        return self.counts * np.where((self.distances > 0) & (self.direction == "one_side"), 2, 1)

    @property
    def lengths(self) -> Array:
        if self.bins is None:
            return np.abs(self.distances)
        return np.where(np.isinf(self.bins[1]), 2 * self.bins[0], self.bins.mean(axis=0))

    def sought(self) -> tuple[float, float]:
        return 0.0, self.searched

    def staying(self, kernel: FamilyKernel) -> float:
        """Return the share of all seeds that stay. All includes those that went too far to find."""
        zeros = self.zeros * math.exp(self._log_seen(kernel, np.zeros(1))[0])
        return float(zeros / (self._seeds.sum() + zeros))

    def log_likelihoods(self, kernel: FamilyKernel, log_stretches: Array) -> Array:
        shifts = log_stretches[:, None]
        if self.bins is None:
            each: Array = kernel.log_distance_density(np.log(self.distances) - shifts) - shifts
        else:
            with np.errstate(divide="ignore"):  # the first bin starts at 0
                lower, upper = np.log(self.bins)
            each = kernel.log_share_between(lower - shifts, upper - shifts)
        # A seed that counts twice is no further evidence.
        mean = each @ self._seeds / self._seeds.sum()
        return np.asarray(self.counts.sum() * (mean - self._log_seen(kernel, log_stretches)))

    def resamples(self, count: int, seed: int) -> Iterator[Self]:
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
            yield replace(
                pooled,
                distances=pooled.distances[is_drawn],
                counts=drawn[:-1][is_drawn].astype(float),
                zeros=int(drawn[-1]),
                bins=None if pooled.bins is None else pooled.bins[:, is_drawn],
                groups=None,
            )

    def pooled(self, most: int) -> Self:
        if self.distances.size <= most:
            return self
        logs = np.log(self.lengths / self.lengths.min())
        labels = np.copysign(1 + np.rint(most * logs / logs.max()), self.distances)
        classes = np.unique(labels, return_inverse=True)[1]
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
        return replace(self, distances=distances, counts=counts, bins=bins, groups=groups)

    def _log_seen(self, kernel: FamilyKernel, log_stretches: Array) -> Array:
        if self.searched == math.inf:
            return np.zeros_like(log_stretches)
        return kernel.log_share_between(np.array(-np.inf), math.log(self.searched) - log_stretches)


def _rows_of(source: DistanceFile, table: Table | None) -> Rows:
    """Read the table unless it is given, and find its column of distances if that has no name."""
    count = "" if source.count == NO_COLUMN else source.count
    others = {role: name for role, name in (("count", count), ("upper", source.upper)) if name}
    path, name = Path(source.file), source.column
    if not (table or name or others) and (table := bare_list(path, source.sheet)):
        name = table.header[0]
    if not table:
        taken = [*source.where, *others.values(), source.group]
        name = name or distance_column(path, source.sheet, taken)
        table = table_with(source, [name, *others.values()])
        if not source.column:
            refuse_ambiguous_guess(table, table.column(name))
    return Rows(table, source, {"distance": name} | others)


def _upper_ends(rows: Rows) -> Array:
    """Return the bins' upper ends, of which an open one is infinite, or raise a ConfigError."""
    lower = rows.values["distance"]
    upper = np.where(np.isnan(rows.values["upper"]), np.inf, rows.values["upper"])
    rows.refuse((upper == np.inf) & (lower <= 0), "upper", "only a bin above 0 can be open.")
    is_empty = (upper <= lower) & ((lower != 0) | (upper != 0))
    rows.refuse(is_empty, "upper", "a bin must end above its start, and {} does not.")
    is_astride = (lower < 0) & (upper > 0) & (upper != -lower)
    rows.refuse(is_astride, "upper", "a bin that holds 0 must end there, or be centred on it.")
    return upper


def _classes(columns: dict[str, Array], rounded_to: float | None) -> Array:
    """Return for each row its distance, and the least and the greatest that it stands for."""
    lower = columns["distance"]
    if (upper := columns.get("upper")) is None:
        sizes, half = np.abs(lower), (rounded_to or 0) / 2
        return np.array([sizes, np.maximum(sizes - half, 0), sizes + half])
    near, far = np.sort(np.abs([lower, upper]), axis=0)
    near = np.where((lower < 0) & (upper > 0), 0, near)
    return np.array([(near + far) / 2, near, far])


def _require_enough_within_search(
    rows: Rows, source: DistanceFile, classes: Array, counts: Array
) -> None:
    """Raise a ConfigError if a seed lies beyond the searched radius, or too few have moved."""
    distances, near, far = classes
    if source.searched is not None:
        is_beyond = (near > source.searched) | ((near == source.searched) & (far > near))
        problem = f"a seed was found at {{}}, though `searched` is {source.searched:g}."
        rows.refuse(is_beyond & (counts > 0), "distance", problem)
    if counts[distances > 0].sum() < FEWEST_SEEDS:
        cure = "Widen `where`, or add rows." if source.where else "Add rows, or give a `kernel`."
        raise ConfigError(
            f"{rows.table.source}, column {rows.name('distance')}: too few rows are left. Of "
            f"{rows.passing.size}, {rows.passing.size - len(rows)} are missing and "
            f"{(distances == 0).sum()} are zero. A fit needs {FEWEST_SEEDS} distances above zero. "
            f"{cure}"
        )
