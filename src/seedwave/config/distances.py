"""Reads a species' measured distances from its table. docs/species.md says what is accepted."""

import re
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from seedwave.config.columns import bare_list, distance_column, is_missing, likeliest_header
from seedwave.config.messages import nearest
from seedwave.config.plants import (
    FEWEST_DISTANCES,
    LONGEST_DISTANCE,
    MOST_DISTANCES,
    SHORTEST_DISTANCE,
    DistanceFile,
    Plant,
)
from seedwave.config.reading import ConfigError
from seedwave.config.sheets import Cell, Row
from seedwave.config.table import NoHeader, Table, plain_name, read_table

SPECIES_NAME = re.compile(r"(plant |tree |seed )?(species|spp?|taxon)")


class Measured(NamedTuple):
    """`distances` has the zeros too. `remark` is a doubt that does not stop the forecast."""

    distances: list[float]
    file: str
    column: str
    missing: int
    filtered_out: int
    remark: str

    @property
    def zeros(self) -> int:
        return self.distances.count(0)

    def summary(self) -> str:
        text = f"{len(self.distances)} rows of {self.file}, column {self.column}, were used"
        text += f", {self.zeros} of them zero. Left out: {self.missing} missing"
        text += f", and {self.filtered_out} by the filter." if self.filtered_out else "."
        return f"{text} {self.remark}".strip()


class CheckedPlant(Plant):
    measured: Any  # None if a kernel is given


def checked_plant(name: str, plant: Plant) -> CheckedPlant:
    try:
        return CheckedPlant(
            **dict(plant), measured=plant.distances and read_distances(plant.distances)
        )
    except ConfigError as error:
        raise ConfigError(f"species.{name}.distances: {error}") from None


def read_distances(source: DistanceFile) -> Measured:
    table, column = _table_of(source)
    rows = table.rows
    for name, wanted in source.where.items():
        rows = _matching(table, rows, name, wanted)
    known = [row for row in rows if not is_missing(row.cells[column])]
    distances = [_distance(table, row, column) for row in known]
    positive, missing = sum(each > 0 for each in distances), len(rows) - len(known)
    if positive < FEWEST_DISTANCES:
        cure = "Widen `where`, or add rows." if source.where else "Add rows, or give a `kernel`."
        raise ConfigError(
            f"{table.source}, column {table.header[column]}: too few rows are left. "
            f"Of {len(rows)}, {missing} are missing and {len(known) - positive} are zero. "
            f"A fit needs {FEWEST_DISTANCES} distances above zero. {cure}"
        )
    if len(distances) > MOST_DISTANCES:
        raise ConfigError(
            f"{table.source} has {len(distances):,} distances, and the limit is "
            f"{MOST_DISTANCES:,}. Keep a random part of them."
        )
    name, remark = Path(source.file).name, _pooled_species(table, known, source)
    left_out = len(table.rows) - len(rows)
    return Measured(sorted(distances), name, table.header[column], missing, left_out, remark)


def _distance(table: Table, row: Row, column: int) -> float:
    cure = "Correct it, or write NA if it is not known."
    try:
        value = table.number(row, column)
    except ConfigError as error:
        raise ConfigError(
            f"{error} {cure}" if str(error).endswith("a number.") else error
        ) from None
    if value < 0:
        raise table.mistake(row, column, f"a distance cannot be negative, as {value} is. {cure}")
    if value and not SHORTEST_DISTANCE <= value <= LONGEST_DISTANCE:
        limits = f"from {SHORTEST_DISTANCE:g} to {LONGEST_DISTANCE:g}"
        raise table.mistake(row, column, f"a distance is 0, or {limits}. {cure}")
    return abs(float(value))


def _matching(table: Table, rows: list[Row], name: str, wanted: tuple[str, ...]) -> list[Row]:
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
    """Values match whatever their case and spacing, and 2006 matches 2006.0."""
    return re.sub(r"^(\d+)[.,]0{1,2}$", r"\1", " ".join(str(cell).casefold().split()))


def _pooled_species(table: Table, rows: list[Row], source: DistanceFile) -> str:
    filtered = set(map(plain_name, source.where))
    for column, name in enumerate(table.header):
        is_species = SPECIES_NAME.fullmatch(plain_name(name)) and plain_name(name) not in filtered
        if is_species and (count := len({_key(row.cells[column]) for row in rows})) > 1:
            return f"Rows with {count} values of {name} are pooled. `where` can part them."
    return ""


def _table_of(source: DistanceFile) -> tuple[Table, int]:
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
    return table, table.column(name)
