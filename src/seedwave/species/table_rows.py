"""What the tables of distances, traps and censuses share: their filter, and their cells' checks."""

import re
from collections.abc import Collection
from itertools import islice
from pathlib import Path

from seedwave.errors import ConfigError, nearest
from seedwave.species.columns import is_missing, likeliest_header
from seedwave.species.settings import LONGEST_DISTANCE, MOST_SEEDS, SHORTEST_DISTANCE, TableFile
from seedwave.tables.sheets import Cell, Row
from seedwave.tables.table import NoHeader, Table, read_table

CURE = "Correct it, write NA if it is not known, or delete the row."


def table_with(source: TableFile, names: Collection[str]) -> Table:
    """Read the table that has these columns of numbers, or raise a ConfigError."""
    path, labels = Path(source.file), [*source.where, *filter(None, [source.group])]
    try:
        return read_table(path, names, source.sheet, labels)
    except NoHeader:
        if header := likeliest_header(path, source.sheet):
            name = next(iter(names))
            raise ConfigError(f"{path} has no column {name}. {nearest(name, header)}") from None
        raise


def file_name(table: Table, source: TableFile) -> str:
    """Return the name of the table's file without its folder, and with its sheet if it has one."""
    return Path(source.file).name + table.source.removeprefix(str(Path(source.file)))


def filtered_rows(table: Table, source: TableFile) -> list[Row]:
    """Return the rows that pass the filter. Each value that it asks for must occur."""
    rows = table.rows
    for name, wanted in source.where.items():
        column, keys = table.column(name), set(map(_key, wanted))
        present = {_key(row.cells[column]): str(row.cells[column])[:50] for row in table.rows}
        for value in wanted:
            if _key(value) not in present:
                hint = nearest(value, islice(present.values(), 1000))
                raise ConfigError(
                    f"{table.source}, column {table.header[column]}: no row has {value!r}, so "
                    f"`where` leaves none of these. {hint}"
                )
        rows = [row for row in rows if _key(row.cells[column]) in keys]
    return rows


def complete_rows(rows: list[Row], columns: Collection[int]) -> list[Row]:
    """Return the rows that have a value in each of these columns."""
    return [row for row in rows if not any(is_missing(row.cells[each]) for each in columns)]


def number_in(table: Table, row: Row, column: int) -> float:
    """Return a cell as a number, or raise a ConfigError that says how to correct it."""
    try:
        return float(table.number(row, column))
    except ConfigError as error:
        if re.fullmatch(r"[\d.,]+ ?(-|–|to) ?[\d.,]+", str(row.cells[column])):
            cure = "Put the two ends of a bin into two columns, and name the second as `upper`."
            raise ConfigError(f"{error} {cure}") from None
        has_cure = not str(error).endswith("is not a number.")
        raise (error if has_cure else ConfigError(f"{error} {CURE}")) from None


def distance_in(table: Table, row: Row, column: int, may_have_sign: bool) -> float:
    """Return a cell as a distance, or raise a ConfigError that says how to correct it."""
    value = number_in(table, row, column)
    if value < 0 and not may_have_sign:
        line = "If the sign is a direction along a line, give the species `space: line`."
        problem = f"a distance cannot be negative, as {value:g} is. {CURE} {line}"
        raise table.mistake(row, column, problem)
    if value and not SHORTEST_DISTANCE <= abs(value) <= LONGEST_DISTANCE:
        limits = f"from {SHORTEST_DISTANCE:g} to {LONGEST_DISTANCE:g}"
        raise table.mistake(row, column, f"a distance is 0, or {limits}. {CURE}")
    return value or 0.0


def count_in(table: Table, row: Row, column: int) -> float:
    """Return a cell as a number of seeds, or raise a ConfigError that says how to correct it."""
    value = number_in(table, row, column)
    if not (0 <= value <= MOST_SEEDS and value.is_integer()):
        problem = f"a count is a whole number from 0, and {value:g} is none. Give the seeds that"
        raise table.mistake(row, column, f"{problem} were counted, and no mean, share or density.")
    return value


def group_numbers_in(table: Table, rows: list[Row], name: str) -> list[int]:
    """Number the rows' groups by their labels. A row without a label is a group by itself."""
    column = table.column(name)
    labels = [_key(row.cells[column]) for row in rows]
    numbers = {label: n for n, label in enumerate(sorted(set(labels))) if not is_missing(label)}
    return [numbers.get(label, len(rows) + place) for place, label in enumerate(labels)]


def _key(cell: Cell) -> str:
    """Return a cell as filters compare it: without case and spacing, and with 2006.0 as 2006."""
    return re.sub(r"^(\d+)[.,]0{1,2}$", r"\1", " ".join(str(cell).casefold().split()))
