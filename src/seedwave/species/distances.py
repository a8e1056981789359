"""Reads a species' distances or traps from a table. docs/field-data.md has the rules."""

import math
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from seedwave.errors import ConfigError
from seedwave.species import doubts, undeclared
from seedwave.species.columns import bare_list, distance_column, is_missing
from seedwave.species.settings import (
    FEWEST_DISTANCES,
    FEWEST_TRAP_DISTANCES,
    MOST_DISTANCES,
    MOST_SEEDS,
    NO_COUNT,
    DistanceFile,
    TableFile,
    TrapFile,
)
from seedwave.species.table_rows import (
    complete_rows,
    count_in,
    distance_in,
    file_name,
    filtered_rows,
    group_numbers_in,
    number_in,
    table_with,
)
from seedwave.tables.sheets import Row
from seedwave.tables.table import Table

FEW_GROUPS = 10
OPEN_ENDS = "inf", "+inf", "infinity", "∞"


class Measured(NamedTuple):
    """The rows that were read from a table, in the order of their distances, and those left out.

    `columns` has the further values that the table gives for each row, among `count`, `upper`,
    `area` and `group`. An open bin's upper end is None. `doubts` are warnings that do not stop the
    forecast, but are shown with it.
    """

    distances: list[float]
    columns: dict[str, list[float | None]]
    file: str
    column: str
    missing: int
    filtered_out: int
    doubts: list[str]

    @property
    def zeros(self) -> int:
        return self.distances.count(0)

    @property
    def counts(self) -> list[float]:
        """The number of seeds in each row."""
        return [each or 0 for each in self.columns.get("count", [1] * len(self.distances))]

    @property
    def has_empirical_kernel(self) -> bool:
        """Whether each seed has a distance, as those in traps and in an open bin have not."""
        ends = zip(self.columns.get("upper", []), self.counts, strict=False)
        return "area" not in self.columns and not any(end is None and n for end, n in ends)

    def summary(self) -> str:
        """Say how many rows were used, and how many were left out."""
        text = f"{len(self.distances)} rows of {self.file}, column {self.column}, were used"
        if "count" in self.columns:
            kind = "as traps that hold" if "area" in self.columns else "which count"
            text += f", {kind} {sum(self.counts):.0f} seeds"
        else:
            text += f", {self.zeros} of them zero"
        if "group" in self.columns:
            text += f", in {len(set(self.columns['group']))} groups"
        text += f". Left out: {self.missing} missing"
        return text + (f", and {self.filtered_out} by the filter." if self.filtered_out else ".")


def read_distances(source: DistanceFile, unit: str, is_line: bool) -> Measured:
    """Read the distances of the rows that pass the filter, or raise a ConfigError."""
    count = "" if source.count == NO_COUNT else source.count
    table, column = _table_of(source, [name for name in (count, source.upper) if name])
    name, rows = table.header[column], filtered_rows(table, source)
    known = complete_rows(rows, [column, *([table.column(count)] if count else [])])
    doubts.refuse_summaries(table, known)
    distances = [distance_in(table, row, column, is_line) for row in known]
    undeclared.refuse_unread_counts(table, known, column, source)
    columns: dict[str, list[float | None]] = {}
    if count:
        columns["count"] = [count_in(table, row, table.column(count)) for row in known]
    if source.upper:
        ends = zip(known, distances, strict=True)
        columns["upper"] = [_upper_end(table, row, source.upper, lower) for row, lower in ends]
    measured = Measured(distances, columns, file_name(table, source), name, 0, 0, [])
    _require_within_search(table, known, column, source, measured)

    uppers = columns.get("upper", distances)
    moved = sum(n for n, d, end in zip(measured.counts, distances, uppers, strict=True) if d or end)
    if moved < FEWEST_DISTANCES:
        cure = "Widen `where`, or add rows." if source.where else "Add rows, or give a `kernel`."
        raise ConfigError(
            f"{table.source}, column {name}: too few rows are left. Of {len(rows)}, "
            f"{len(rows) - len(known)} are missing and {measured.zeros} are zero. "
            f"A fit needs {FEWEST_DISTANCES} distances above zero. {cure}"
        )
    measured.doubts.extend(undeclared.doubts_of_layout(table, known, column, source))
    measured.doubts.extend(_doubts_of_distances(measured, source))
    return _finished(measured, table, source, rows, known, unit)


def read_traps(source: TrapFile, unit: str, is_line: bool) -> Measured:
    """Read the traps of the rows that pass the filter, or raise a ConfigError."""
    names = [
        source.distance,
        source.count,
        *([source.area] if isinstance(source.area, str) else []),
    ]
    table = table_with(source, names)
    distance, count, *area = map(table.column, names)
    rows = filtered_rows(table, source)
    known = complete_rows(rows, [distance, count, *area])
    doubts.refuse_summaries(table, known)
    distances = [distance_in(table, row, distance, is_line) for row in known]
    columns: dict[str, list[float | None]] = {
        "count": [count_in(table, row, count) for row in known],
        "area": [_area(table, row, area[0]) if area else float(source.area) for row in known],
    }
    measured = Measured(
        distances, columns, file_name(table, source), table.header[distance], 0, 0, []
    )
    places, seeds = len(set(map(abs, distances))), sum(measured.counts)
    if places < FEWEST_TRAP_DISTANCES or seeds < FEWEST_DISTANCES:
        raise ConfigError(
            f"{table.source} has {seeds:.0f} seeds in traps at {places} different distances. A fit "
            f"needs {FEWEST_DISTANCES} seeds and {FEWEST_TRAP_DISTANCES} distances."
        )
    return _finished(measured, table, source, rows, known, unit)


def _finished(
    measured: Measured,
    table: Table,
    source: TableFile,
    rows: list[Row],
    known: list[Row],
    unit: str,
) -> Measured:
    """Add the groups and the doubts that any table may raise, and put the rows in order.

    `rows` are those that pass the filter, and `known` those of them that were used.
    """
    if len(known) > MOST_DISTANCES or sum(measured.counts) > MOST_SEEDS:
        raise ConfigError(
            f"{table.source} has {len(known):,} distances, and the limit is {MOST_DISTANCES:,}, "
            f"for {MOST_SEEDS:g} seeds in all. Keep a random part of them."
        )
    columns, found = dict(measured.columns), list(measured.doubts)
    if source.group:
        columns["group"] = [*group_numbers_in(table, known, source.group)]
        filled = {g for g, n in zip(columns["group"], measured.counts, strict=True) if n}
        if len(filled) < 2:
            raise ConfigError(
                f"{table.source}: `group` needs two labels or more in {source.group}."
            )
        if len(filled) < FEW_GROUPS:
            found.append(f"{len(filled)} groups are few to resample, so the intervals are rough.")
    found += doubts.doubts_of_columns(table, known, table.column(measured.column), source)
    found += doubts.doubts_of_values(measured.distances, measured.column, unit)
    records = zip(measured.distances, *columns.values(), strict=True)
    ordered = sorted(records, key=lambda record: [math.inf if v is None else v for v in record])
    distances, *others = map(list, zip(*ordered, strict=True))
    return measured._replace(
        distances=distances,
        columns=dict(zip(columns, others, strict=True)),
        missing=len(rows) - len(known),
        filtered_out=len(table.rows) - len(rows),
        doubts=found,
    )


def _doubts_of_distances(measured: Measured, source: DistanceFile) -> Iterator[str]:
    """Yield a warning if exact distances look binned, or if signed ones drift."""
    if not (source.upper or source.rounded_to or any("binned" in each for each in measured.doubts)):
        totals = Counter[float]()
        for distance, count in zip(measured.distances, measured.counts, strict=True):
            totals[abs(distance)] += int(count)
        sizes = sorted(each for each in totals if each and totals[each])
        yield from doubts.of_binning(sizes, [totals[each] for each in sizes])
    ends = zip(measured.distances, measured.columns.get("upper", measured.distances), strict=True)
    middles = [lower if upper is None else (lower + upper) / 2 for lower, upper in ends]
    yield from doubts.of_drift(middles, measured.counts)


def _upper_end(table: Table, row: Row, name: str, lower: float) -> float | None:
    """Return the upper end of a row's bin, or None if it is open."""
    column = table.column(name)
    is_open = is_missing(row.cells[column]) or str(row.cells[column]).casefold() in OPEN_ENDS
    if is_open and lower > 0:
        return None
    if is_open:
        raise table.mistake(row, column, "only a bin that starts above 0 can be open.")
    upper = distance_in(table, row, column, may_have_sign=True)
    if upper <= lower and (lower or upper):
        raise table.mistake(row, column, f"a bin must end above its start, which is {lower:g}.")
    if lower < 0 < upper != -lower:
        raise table.mistake(row, column, "a bin that holds 0 must end there, or be centred on it.")
    return upper


def _area(table: Table, row: Row, column: int) -> float:
    if not 0 < (area := number_in(table, row, column)) < math.inf:
        raise table.mistake(row, column, "a trap's area must be above 0. Write NA for no trap.")
    return area


def _require_within_search(
    table: Table, rows: list[Row], column: int, source: DistanceFile, measured: Measured
) -> None:
    """Raise a ConfigError if a seed was found beyond the searched radius."""
    if source.searched is None:
        return
    uppers = measured.columns.get("upper", measured.distances)
    for row, lower, upper, count in zip(
        rows, measured.distances, uppers, measured.counts, strict=True
    ):
        near = max(lower, -(math.inf if upper is None else upper)) - (source.rounded_to or 0) / 2
        is_binned = bool(source.upper or source.rounded_to)
        if count and (near > source.searched or (is_binned and near == source.searched)):
            problem = f"a seed was found at {lower:g}, though `searched` is {source.searched:g}."
            raise table.mistake(row, column, problem)


def _table_of(source: DistanceFile, others: list[str]) -> tuple[Table, int]:
    """Read a species' table, and return it with the index of its column of distances.

    `others` names its further columns of numbers.
    """
    path = Path(source.file)
    if not (source.column or others) and (bare := bare_list(path, source.sheet)):
        return bare, 0
    name = source.column or distance_column(
        path, source.sheet, [*source.where, *others, source.group]
    )
    table = table_with(source, [name, *others])
    if not source.column:
        doubts.refuse_doubtful_guess(table, table.column(name))
    return table, table.column(name)
