"""Finds the header and the rows of a CSV, TSV or .xlsx file. docs/tables.md has the rules."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, islice, pairwise
from pathlib import Path
from unicodedata import normalize

from seedwave.errors import ConfigError, nearest
from seedwave.numerals import (
    AMBIGUOUS,
    GROUPED,
    WITH_COMMA,
    WITH_POINT,
    decimal_mark,
    forms_of,
    is_number,
    plain_number,
)
from seedwave.tables.cells import Cell, Row, Sheet
from seedwave.tables.sheets import read_sheets

# The header and the separator are found in this many rows from the top.
TOP_ROWS = 200
MOST_ROWS, MOST_CELLS = 1_000_000, 10_000_000


class NoHeader(ConfigError):
    """No row has any of the names that were sought."""


def plain_name(name: Cell) -> str:
    """Return a column's name in the form in which names are compared.

    Case does not count, nor the Unicode form of an accent, nor whether _, -, . or a space separates
    the words.
    """
    return re.sub(r"[\s._-]+", " ", normalize("NFC", str(name))).strip("# ").casefold()


@dataclass(frozen=True)
class Table:
    """A header, and the cells below each of its names. `source` is for messages.

    A row is known by its index from 0, and `row_numbers` has what the user calls it.
    """

    source: str
    separator: str
    header: list[str]
    columns: list[list[Cell]]
    row_numbers: Sequence[int]
    numeric: set[str]  # the plain names of the columns that should hold numbers
    repeated_header: int = 0  # the first row in which it stands again
    points_are_decimal: bool = False

    def place(self, row: int) -> str:
        """Name the file and the row, for a message."""
        return f"{self.source}, row {self.row_numbers[row]}"

    def mistake(self, row: int, column: int, problem: str) -> ConfigError:
        """Return an error whose message names the file, the row and the column."""
        return ConfigError(f"{self.place(row)}, column {self.header[column]}: {problem}")

    def column(self, name: str) -> int:
        """Return the index of the only column with this name, or raise a ConfigError."""
        found = [i for i, each in enumerate(self.header) if plain_name(each) == plain_name(name)]
        if not found:
            raise ConfigError(f"{self.source} has no column {name}. {nearest(name, self.header)}")
        if len(found) > 1:
            raise ConfigError(f"{self.source} has {len(found)} columns called {name}; keep one.")
        return found[0]

    def number(self, row: int, column: int) -> int | float:
        """Return a cell as a number. An empty or ambiguous cell raises a ConfigError."""
        cell = self.columns[column][row]
        if not isinstance(cell, str):
            return cell
        text = cell.replace("−", "-")
        if ambiguous := AMBIGUOUS.fullmatch(text):
            if ambiguous[1] not in self.decimal_marks:
                whole, decimal = re.sub("[.,]", "", text), text.replace(",", ".")
                problem = f"{cell} may have thousands or decimals. Write {whole} or {decimal}0."
                raise self.mistake(row, column, problem)
        elif grouped := GROUPED.fullmatch(text):
            text = text.replace(grouped[1], "")
        if WITH_POINT.fullmatch(text) or WITH_COMMA.fullmatch(text):
            return plain_number(text)
        problem = f"{cell[:50]!r} is not a number." if cell else "the cell is empty."
        if cell.startswith("="):
            problem += " Open the file in a spreadsheet and save it, so that it holds the value."
        raise self.mistake(row, column, problem)

    @cached_property
    def decimal_marks(self) -> str:
        """Return the decimal mark that the table's numbers agree on, or "" if it is in doubt."""
        named = zip(self.header, self.columns, strict=True)
        columns = (cells for name, cells in named if plain_name(name) in self.numeric)
        marks = set(map(decimal_mark, forms_of(chain(*columns)))) - {""}
        if self.points_are_decimal and "," not in marks:
            return "."
        if marks:
            return marks.pop() if len(marks) == 1 else ""
        # Semicolons are the habit of the places where a point groups thousands.
        return "" if self.separator == ";" else "."


def read_table(
    path: Path, names: Collection[str], sheet: str = "", labels: Collection[str] = ()
) -> Table:
    """Read the table whose header has the most of these `names` and `labels`.

    `names` are those of columns of numbers, and `labels` those of columns of text. A mistake raises
    a ConfigError that names the file, and the row and the column if one is at fault.
    """
    sheets, wanted = named_sheets(path, sheet), set(map(plain_name, [*names, *labels]))
    tops = [_Top(each, wanted) for each in sheets]
    best = max(tops, key=_Top.merit)
    if not best.known:
        raise best.failure or NoHeader(f"{path} {_without_header(tops, names)}")
    if rivals := [top.sheet.name for top in tops if top.sheet.name and top.known and top != best]:
        listed = ", ".join([best.sheet.name, *rivals])
        raise ConfigError(f"{path} has several sheets that fit: {listed}. Name one with `sheet`.")
    if best.failure:
        raise best.failure
    source = f"{path}, sheet {best.sheet.name}" if best.sheet.name else str(path)
    numeric = set(map(plain_name, names))
    if lost := _data_among(best.title, best.header.cells, numeric):
        raise ConfigError(
            f"{source}, row {lost.number} looks like data, but the header is in row "
            f"{best.header.number}. Keep one header, above all the data."
        )
    return _squared(source, best, numeric)


def too_long(source: str, rows: int) -> ConfigError:
    """Return the error for a table that has more than this many rows."""
    return ConfigError(
        f"{source} has over {rows:,} rows. The limit is {MOST_ROWS:,} rows and {MOST_CELLS:,} "
        "cells. Keep only the columns that are needed, or a random part of the rows."
    )


def named_sheets(path: Path, name: str) -> list[Sheet]:
    """Return the file's sheet of this name, or all of its sheets if the name is empty."""
    sheets = read_sheets(path)
    named = [each for each in sheets if not name or _folded(name) == _folded(each.name)]
    if not named:
        titles = [each.name for each in sheets if each.name]
        hint = nearest(name, titles) if titles else "It is no workbook."
        raise ConfigError(f"{path} has no sheet {name}. {hint}")
    return named


def _folded(name: str) -> str:
    return normalize("NFC", name).casefold()


class _Top:
    """The first rows of a sheet, split into a title, the likeliest header and the body below it."""

    def __init__(self, sheet: Sheet, wanted: set[str]) -> None:
        self.sheet, self.wanted, self.rows, self.failure = sheet, wanted, list[Row](), None
        try:
            self.rows.extend(islice(sheet.rows, TOP_ROWS))
        except ConfigError as error:  # it matters only if this separator is the right one
            self.failure = error
        counts = [sum(plain_name(cell) in wanted for cell in row.cells) for row in self.rows]
        self.known = max(counts, default=0)
        if self.known:
            # A title may name a column too, but among other words.
            places = (place for place, count in enumerate(counts) if count == self.known)
            place = min(places, key=lambda place: _words(self.rows[place], wanted))
            self.title, self.header = self.rows[:place], self.rows[place]
            self.body = self.rows[place + 1 :]
            if sheet.separator == " " and self.header.cells[0] == "#":  # as numpy.savetxt has it
                self.header = self.header._replace(cells=self.header.cells[1:])

    def merit(self) -> tuple[int, ...]:
        """Score how well this way of reading the file fits, so that the best can be chosen.

        A separator that gives every row the header's width beats one that does not, and among those
        any other beats spaces, between which an empty cell leaves no trace. Then the score counts
        the header's wanted names, whether all rows can be read, and the numbers below those names.
        """
        if not self.known:
            return (-1,)
        header, has_spaces = self.header.cells, self.sheet.separator == " "
        body = [row for row in self.body if not _is_marked(row)]
        widths = {len(row.cells) + row.spare for row in (self.header, *body)}
        is_square = len(widths) == 1 and widths != {1}
        fits = is_square or (not has_spaces and all(len(row.cells) <= len(header) for row in body))
        numbers = sum(_numbers_in(row, header, self.wanted) for row in body)
        return is_square, is_square and not has_spaces, self.known, fits, numbers


def _numbers_in(row: Row, header: list[Cell], names: set[str]) -> int:
    """Count the numbers of a row that stand in columns whose header matches one of `names`."""
    pairs = zip(header, row.cells, strict=False)
    return sum(plain_name(name) in names and is_number(cell) for name, cell in pairs)


def _data_among(title: list[Row], header: list[Cell], numeric: set[str]) -> Row | None:
    """Return a row of the title that looks like data, or None if there is none.

    Such a row stands under an earlier header, or was sorted to the top of the file. A lone number
    does not count, since it may be a year in the title.
    """
    title = [row for row in title if not _is_marked(row)]
    for above, row in pairwise(title):
        if _numbers_in(row, above.cells, numeric):
            return row
    counts = [_numbers_in(row, header, numeric) for row in title]
    return title[0] if all(counts) and sum(counts) > 1 else None


def _words(row: Row, wanted: set[str]) -> int:
    """Count the filled cells of a row that are not among the wanted names."""
    return sum(plain_name(cell) not in wanted for cell in row.cells if cell != "")


def _without_header(tops: list[_Top], names: Collection[str]) -> str:
    """Return the end of the message for a file in which no header was found."""
    firsts = [top.rows[0] for top in tops if top.rows]
    if not firsts:
        return "is empty."
    name = str(max(firsts, key=lambda row: len(row.cells)).cells[0])[:50]
    return f"has no header with a known name. It starts with {name!r}. {nearest(name, names)}"


def _squared(source: str, top: _Top, numeric: set[str]) -> Table:
    """Build the table below the header, with every row padded to the header's width.

    Comments, repeated headers and unnamed filler columns are left out.
    """
    separator, header, width = top.sheet.separator, top.header.cells, len(top.header.cells)
    cells, numbers, repeated = list[Cell](), list[int](), 0
    most = min(MOST_ROWS, MOST_CELLS // width)
    for row in chain(top.body, top.sheet.rows):
        number, filled, spare = row
        if "#" in str(filled[0]) and _is_marked(row):
            if len(filled) == width and _numbers_in(row, header, numeric):
                problem = "may be a comment or data. Remove the row, or its #."
                raise ConfigError(f"{source}, row {number} {problem}")
        elif filled == header:  # files that were joined repeat their header
            repeated = repeated or number
        elif len(numbers) == most:
            raise too_long(source, most)
        else:
            numbers.append(number)
            cells += filled
            if spare or len(filled) != width:
                _require_fit(row, top.header, separator, source)
                cells += [""] * (width - len(filled))
    if not numbers:
        raise ConfigError(f"{source} has no rows below its header.")
    columns = [cells[i::width] for i in range(width)]
    kept = [i for i, name in enumerate(header) if name != "" or not _is_filler(columns[i], i)]
    names = [str(header[i]) or f"no. {i + 1}" for i in kept]
    return Table(source, separator, names, [columns[i] for i in kept], numbers, numeric, repeated)


def _require_fit(row: Row, header: Row, separator: str, source: str) -> None:
    """Raise a ConfigError if a row's cells cannot be matched with the header's names."""
    width, room = len(row.cells), len(header.cells)
    # A decimal comma may have pushed only empty cells over the edge.
    if separator == "," and row.spare and width + row.spare > room + header.spare:
        joined = (f"{left},{right}" for left, right in pairwise(row.cells) if left != "")
        if any(map(WITH_COMMA.fullmatch, joined)):
            width += row.spare
    # Between spaces a missing cell leaves no trace, and would shift the others.
    if width > room or (separator == " " and width < room):
        cure = {
            ",": " Put a number with a decimal comma in quotation marks.",
            " ": " Fill every cell, or part the cells by tabs or commas.",
        }.get(separator, "")
        raise ConfigError(
            f"{source}, row {row.number} has {width} cells, and the header has {room}.{cure}"
        )


def _is_marked(row: Row) -> bool:
    """Tell whether a row is marked as a comment, by a # and a space.

    A first cell such as #12 may be a label, and #N/A and ### are a spreadsheet's errors.
    """
    return bool(re.match(r"#$|#+\s", str(row.cells[0])))


def _is_filler(column: list[Cell], place: int) -> bool:
    """Tell whether an unnamed column is empty, or holds the row numbers of R or pandas."""
    cells = list(map(str, column))
    if place == 0 and all(cell.isdecimal() for cell in cells):
        return len(set(cells)) == len(cells)
    return not any(cells)
