"""What was seen of the seeds' dispersal: distances, bins or traps."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple, Self

import numpy as np

from seedwave.arrays import Array
from seedwave.errors import ConfigError
from seedwave.kernels.family_kernel import FamilyKernel
from seedwave.kernels.kernel import Kernel
from seedwave.species.data.rows import CURE, Rows
from seedwave.species.notes import Code, Note
from seedwave.species.settings import LONGEST_DISTANCE, MOST_SEEDS, SHORTEST_DISTANCE

FEWEST_SEEDS, FEW_GROUPS = 5, 10


class Origin(NamedTuple):
    """The rows that observations were made of, in the order of their distances.

    `columns` has the `distance`, and any of `count`, `upper`, `area` and `group`. `grouped_by`
    names the column whose labels are resampled.
    """

    columns: dict[str, Array]
    unit: str
    grouped_by: str
    missing: int
    filtered_out: int
    summary: str
    notes: list[Note]


@dataclass(frozen=True, kw_only=True, eq=False)
class Observations(ABC):
    """Counts of seeds at distances, in the plane or on a line. `read` checks them."""

    distances: Array
    counts: Array
    dimension: int
    origin: Origin

    @property
    @abstractmethod
    def lengths(self) -> Array:
        """One positive and finite length for each count, which sets the scale of a search."""

    @property
    def empirical_kernel(self) -> Kernel | None:
        """The kernel of the measured distances themselves, if each seed has one."""
        return None

    @abstractmethod
    def log_likelihoods(self, kernel: FamilyKernel, log_stretches: Array) -> Array:
        """Return the log-likelihood of the kernel, for each factor by which it is stretched."""

    @abstractmethod
    def sought(self) -> tuple[float, float]:
        """Return the least and the greatest distance at which seeds were sought."""

    def shares(self, kernel: FamilyKernel) -> Array:
        """Return the shares of a kernel's seeds that fall before, within and beyond that range."""
        with np.errstate(divide="ignore"):
            ends = np.log([0, *self.sought(), np.inf])
        return np.exp(kernel.log_share_between(ends[:-1], ends[1:]))

    def staying(self, kernel: FamilyKernel) -> float:
        """Return the share of all seeds that stay, if the others follow this kernel."""
        return 0.0

    @abstractmethod
    def resamples(self, count: int, seed: int) -> Iterator[Self]:
        """Yield bootstrap resamples, of whole groups if there are any. The seed fixes them."""

    @abstractmethod
    def pooled(self, most: int) -> Self:
        """Return the observations with neighbouring distances pooled, into at most `most`."""


def repeats_in_resample(size: int, random: np.random.Generator) -> Array:
    """Draw `size` times among as many items, and return how often each was drawn."""
    return random.multinomial(size, np.full(size, 1 / size)).astype(float)


def check_ranges(rows: Rows, dimension: int) -> None:
    """Raise a ConfigError for a distance or a count that there cannot be."""
    rows.refuse(
        (rows.values["distance"] < 0) & (dimension == 2),
        "distance",
        f"a distance cannot be negative, as {{}} is. {CURE} If the sign is a direction along a "
        "line, give the species `space: line`.",
    )
    for role in {"distance", "upper"} & rows.values.keys():
        sizes = np.abs(rows.values[role])
        is_outside = (sizes < SHORTEST_DISTANCE) | (sizes > LONGEST_DISTANCE)
        limits = f"from {SHORTEST_DISTANCE:g} to {LONGEST_DISTANCE:g}"
        is_wrong = is_outside & (sizes > 0) & np.isfinite(sizes)
        rows.refuse(is_wrong, role, f"a distance is 0, or {limits}. {CURE}")
    if (counts := rows.values.get("count")) is not None:
        rows.refuse(
            (counts < 0) | (counts % 1 != 0),
            "count",
            "a count is a whole number from 0, and {} is none. Give the seeds that were counted, "
            "and no mean, share or density.",
        )
        rows.refuse(counts.cumsum() > MOST_SEEDS, "count", f"the limit is {MOST_SEEDS:g} seeds.")


def origin_of(rows: Rows, columns: dict[str, Array], unit: str, group: int | None) -> Origin:
    """Put checked rows in order, with the groups by the labels in the column `group`."""
    notes, name = list(rows.notes), "" if group is None else rows.table.header[group]
    counts = columns.get("count", np.ones(len(rows)))
    if group is not None:
        groups: Any = rows.labels(group).of_rows(rows.indices).groups()
        if (filled := np.unique(groups[counts > 0]).size) < 2:
            raise ConfigError(f"{rows.table.source}: `group` needs two labels or more in {name}.")
        if filled < FEW_GROUPS:
            notes.append(_few_groups(name, filled, is_asked=group == rows.group))
        columns = columns | {"group": groups}
    order = np.lexsort(list(columns.values())[::-1])
    missing = rows.passing.size - len(rows)
    filtered_out = len(rows.table.row_numbers) - rows.passing.size

    path = Path(rows.source.file)
    file = path.name + rows.table.source.removeprefix(str(path))
    summary = f"{len(rows)} rows of {file}, column {rows.name('distance')}, were used, "
    if "count" in columns:
        kind = "as traps that hold" if "area" in columns else "which count"
        summary += f"{kind} {counts.sum():.0f} seeds"
    else:
        summary += f"each as one seed, {(columns['distance'] == 0).sum()} of them at zero"
    if name:
        summary += f", in {np.unique(columns['group']).size} groups by {name}"
    summary += f". Left out: {missing} missing"
    summary += f", and {filtered_out} by the filter." if filtered_out else "."
    ordered = {role: values[order] for role, values in columns.items()}
    return Origin(ordered, unit, name, missing, filtered_out, summary, notes)


def _few_groups(name: str, count: int, is_asked: bool) -> Note:
    text = f"The {count} groups by {name} are few to resample, so the intervals are rough."
    if not is_asked:
        text = (
            f"The distances differ by {name} far beyond chance, so the intervals resample its "
            f"{count} groups, and not single seeds. So few make them rough. If the groups are "
            "different species or treatments, forecast each by itself with `where`."
        )
    return Note(Code.FEW_GROUPS, text)
