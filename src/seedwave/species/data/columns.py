"""Finds the distances in a table when the config does not name their column."""

import re
from collections.abc import Collection, Iterator
from contextlib import suppress
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

from seedwave.errors import ConfigError
from seedwave.numerals import WITH_POINT, is_number
from seedwave.species.data.units import unit_called
from seedwave.tables.cells import Cell, Row
from seedwave.tables.table import MOST_ROWS, TOP_ROWS, Table, named_sheets, plain_name, too_long

MISSING = {"", "na", "n/a", "#n/a", "nan", "null", "."}
# As in distance, Dist (m) and dispersal_distance_cm.
DISTANCE_NAME = re.compile(
    r"(seed )?(dispersal )?dist(ances?|anz|ancia)? ?(in )?[(\[]?([mck]?m|ft|met(er|re)s)?[)\]]?"
)


class Layout(NamedTuple):
    """The likeliest header of a sheet.

    `numeric` holds those of its names that stand above numbers, and `numbers` counts these numbers.
    """

    sheet: str
    header: list[str]
    numeric: list[str]
    numbers: int


def is_missing(cell: Cell) -> bool:
    return str(cell).casefold() in MISSING


def bare_list(path: Path, sheet: str) -> Table | None:
    """Read a file with one number in each row and no header. Return None for any other file.

    A number with a comma does not count, since the comma might separate two columns.
    """
    sheets = named_sheets(path, sheet)
    if sheets[0].name and len(sheets) > 1:
        return None
    top = list(islice(sheets[0].rows, 2))
    firsts = [row.cells[0] for row in top]
    if not top or not all(WITH_POINT.fullmatch(str(each)) or is_missing(each) for each in firsts):
        return None
    numbers, column = list[int](), list[Cell]()
    for row in chain(top, sheets[0].rows):
        if len(row.cells) > 1:
            return None
        if len(column) == MOST_ROWS:
            raise too_long(str(path), MOST_ROWS)
        numbers.append(row.number)
        column += row.cells
    name = "no. 1"
    return Table(str(path), sheets[0].separator, [name], [column], numbers, {plain_name(name)})


def best_header(path: Path, sheet: str) -> list[str]:
    """Return the names in the row that has the most numbers below it."""
    return max(_layouts(path, sheet), key=_numbers, default=Layout("", [], [], 0)).header


def distance_column(path: Path, sheet: str, filters: Collection[str]) -> str:
    """Guess the name of the column of distances, or raise a ConfigError if it is in doubt.

    It is the only column that is called a distance, or else the only one with numbers that is not
    among the `filters`.
    """
    layouts = [each for each in _layouts(path, sheet) if each.numbers]
    if not layouts:
        cure = "Put a name above the distances, and give it as `column`."
        raise ConfigError(f"{path} has no numbers under a header. {cure}")
    if layouts[0].sheet:
        layouts = [each for each in layouts if any(map(is_distance_name, each.header))] or layouts
        if len(layouts) > 1:
            listed = ", ".join(each.sheet for each in layouts)
            raise ConfigError(
                f"{path} has several sheets that fit: {listed}. Name one with `sheet`."
            )
    layout, taken = max(layouts, key=_numbers), set(map(plain_name, filters))
    possible = [
        name
        for name in layout.header
        if (name in layout.numeric or "dist" in plain_name(name)) and plain_name(name) not in taken
    ]
    found = list(dict.fromkeys(filter(is_distance_name, layout.header))) or possible
    if len(found) != 1:
        raise ConfigError(
            f"{path} leaves a doubt which column has the distances. Name it with `column`: "
            f"one of {', '.join((found or layout.header)[:24])}."
        )
    return found[0]


def refuse_ambiguous_guess(table: Table, column: int) -> None:
    """Raise a ConfigError if the column that was guessed may not hold the distances.

    The only column of plain numbers may number the seeds, beside distances written as 1.5 m.
    """
    if len(table.header) == 1 or is_distance_name(table.header[column]):
        return
    top = (str(cell) for cells in table.columns for cell in cells[:TOP_ROWS])
    has_rival = any(
        unit_called(re.sub(r"^[\d.,]+", "", cell)) for cell in top if cell[:1].isdigit()
    )
    if has_rival or all(str(cell) == str(n) for n, cell in enumerate(table.columns[column], 1)):
        raise ConfigError(
            f"{table.source}: only the column {table.header[column]} holds plain numbers, but they "
            "may be no distances. Write these without a unit, and name them with `column`."
        )


def is_distance_name(name: str) -> bool:
    return bool(DISTANCE_NAME.fullmatch(plain_name(name)))


def _numbers(layout: Layout) -> int:
    return layout.numbers


def _layouts(path: Path, name: str) -> Iterator[Layout]:
    """Yield the likeliest header for each sheet of a workbook, or each separator of a text."""
    for sheet in named_sheets(path, name):
        rows: list[Row] = []
        with suppress(ConfigError):  # `read_table` tells it, if this separator is the right one
            rows.extend(islice(sheet.rows, TOP_ROWS))
        below, best, best_merit = dict[int, int](), Layout(sheet.name, [], [], 0), (0, True)
        for row in reversed(rows):  # so a header wins over a title that fits as well
            numbers = [column for column, cell in enumerate(row.cells) if is_number(cell)]
            texts = ((i, c) for i, c in enumerate(row.cells) if not (is_number(c) or is_missing(c)))
            names = {column: str(cell) for column, cell in texts}
            count = sum(below.get(column, 0) for column in names)
            if (merit := (count, any(map(is_distance_name, names.values())))) > best_merit:
                numeric = [text for column, text in names.items() if column in below]
                best, best_merit = Layout(sheet.name, [*names.values()], numeric, count), merit
            below |= {column: below.get(column, 0) + 1 for column in numbers}
        yield best
