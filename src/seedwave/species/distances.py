"""Reads a species' measured distances from its table. docs/species.md says what is accepted."""

import re
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from seedwave.errors import ConfigError, nearest
from seedwave.species import doubts
from seedwave.species.columns import bare_list, distance_column, is_missing, likeliest_header
from seedwave.species.settings import (
    FEWEST_DISTANCES,
    LONGEST_DISTANCE,
    MOST_DISTANCES,
    SHORTEST_DISTANCE,
    DistanceFile,
    Plant,
)
from seedwave.tables.sheets import Cell, Row
from seedwave.tables.table import NoHeader, Table, read_table


class Measured(NamedTuple):
    """The distances that were read from a table, zeros included, and the rows left out.

    `doubts` are warnings that do not stop the forecast, but are shown with it.
    """

    distances: list[float]
    file: str
    column: str
    missing: int
    filtered_out: int
    doubts: list[str]

    @property
    def zeros(self) -> int:
        return self.distances.count(0)

    def summary(self) -> str:
        """Say in two sentences how many rows were used, and how many were left out."""
        text = f"{len(self.distances)} rows of {self.file}, column {self.column}, were used"
        text += f", {self.zeros} of them zero. Left out: {self.missing} missing"
        return text + (f", and {self.filtered_out} by the filter." if self.filtered_out else ".")


class CheckedPlant(Plant):
    measured: Any  # None if a kernel is given


def checked_plant(name: str, plant: Plant) -> CheckedPlant:
    """Return a species with the distances from its table.

    A species without a `unit` takes the one in its column's name.
    """
    if not plant.distances:
        return CheckedPlant(**dict(plant), measured=None)
    try:
        measured = read_distances(plant.distances, plant.unit)
    except ConfigError as error:
        raise ConfigError(f"species.{name}.distances: {error}") from None
    unit = plant.unit or doubts.unit_in(measured.column)
    return CheckedPlant(**dict(plant) | {"unit": unit}, measured=measured)


def read_distances(source: DistanceFile, unit: str) -> Measured:
    """Read the distances of the rows that pass the filter, or raise a ConfigError."""
    table, column = _table_of(source)
    name = table.header[column]
    rows = table.rows
    for label, wanted in source.where.items():
        rows = _matching(table, rows, label, wanted)
    known = [row for row in rows if not is_missing(row.cells[column])]
    doubts.refuse_summaries(table, known)
    distances = [_distance(table, row, column) for row in known]
    positive, missing = sum(each > 0 for each in distances), len(rows) - len(known)
    if positive < FEWEST_DISTANCES:
        cure = "Widen `where`, or add rows." if source.where else "Add rows, or give a `kernel`."
        raise ConfigError(
            f"{table.source}, column {name}: too few rows are left. "
            f"Of {len(rows)}, {missing} are missing and {len(known) - positive} are zero. "
            f"A fit needs {FEWEST_DISTANCES} distances above zero. {cure}"
        )
    if len(distances) > MOST_DISTANCES:
        raise ConfigError(
            f"{table.source} has {len(distances):,} distances, and the limit is "
            f"{MOST_DISTANCES:,}. Keep a random part of them."
        )
    file = Path(source.file).name + table.source.removeprefix(str(Path(source.file)))  # and sheet
    found = [
        *doubts.doubts_of_columns(table, known, column, source.where),
        *doubts.doubts_of_values(distances, name, unit),
    ]
    return Measured(sorted(distances), file, name, missing, len(table.rows) - len(rows), found)


def _distance(table: Table, row: Row, column: int) -> float:
    """Return a cell as a distance, or raise a ConfigError that says how to correct it."""
    cure = "Correct it, write NA if it is not known, or delete the row."
    try:
        value = table.number(row, column)
    except ConfigError as error:
        has_cure = not str(error).endswith("is not a number.")
        raise (error if has_cure else ConfigError(f"{error} {cure}")) from None
    if value < 0:
        raise table.mistake(row, column, f"a distance cannot be negative, as {value} is. {cure}")
    if value and not SHORTEST_DISTANCE <= value <= LONGEST_DISTANCE:
        limits = f"from {SHORTEST_DISTANCE:g} to {LONGEST_DISTANCE:g}"
        raise table.mistake(row, column, f"a distance is 0, or {limits}. {cure}")
    return abs(float(value))


def _matching(table: Table, rows: list[Row], name: str, wanted: tuple[str, ...]) -> list[Row]:
    """Keep the rows whose column `name` has one of the wanted values. Each must occur."""
    column, keys = table.column(name), set(map(_key, wanted))
    present = {_key(row.cells[column]): str(row.cells[column])[:50] for row in table.rows}
    for value in wanted:
        if _key(value) not in present:
            raise ConfigError(
                f"{table.source}, column {table.header[column]}: no row has {value!r}, so "
                f"`where` leaves none of these. {nearest(value, islice(present.values(), 1000))}"
            )
    return [row for row in rows if _key(row.cells[column]) in keys]


def _key(cell: Cell) -> str:
    """Return a cell as filters compare it: without case and spacing, and with 2006.0 as 2006."""
    return re.sub(r"^(\d+)[.,]0{1,2}$", r"\1", " ".join(str(cell).casefold().split()))


def _table_of(source: DistanceFile) -> tuple[Table, int]:
    """Read a species' table, and return it with the index of its column of distances."""
    path = Path(source.file)
    if not source.column and (bare := bare_list(path, source.sheet)):
        return bare, 0
    name = source.column or distance_column(path, source.sheet, source.where)
    try:
        table = read_table(path, [name], source.sheet, source.where)
    except NoHeader:
        if header := likeliest_header(path, source.sheet):
            raise ConfigError(f"{path} has no column {name}. {nearest(name, header)}") from None
        raise
    if not source.column:
        doubts.refuse_doubtful_guess(table, table.column(name))
    return table, table.column(name)
