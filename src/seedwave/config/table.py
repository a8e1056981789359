"""A table as people save it: CSV, TSV or .xlsx. docs/tables.md says what is accepted."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, islice
from pathlib import Path

from seedwave.config.messages import nearest
from seedwave.config.reading import ConfigError
from seedwave.config.sheets import Cell, Row, Sheet, read_sheets

# The header and the separator are found in this many rows from the top.
TOP_ROWS = 200
EXPONENT = r"([eE][+-]?\d+)?"
WITH_POINT = re.compile(rf"[+-]?(\d+\.?\d*|\.\d+){EXPONENT}", re.ASCII)
WITH_COMMA = re.compile(rf"[+-]?\d*,\d+{EXPONENT}", re.ASCII)
# 1 234,5 and 1,234.5 and 1.234.567: a mark between thousands, and maybe another before decimals.
GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([.,'’\s])\d{3}(\1\d{3})*((?!\1)[.,]\d+)?")
# 1,250 and 1.250: either kind of mark.
AMBIGUOUS = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}")


def plain_name(name: Cell) -> str:
    """Names match whatever their case, and whether _, -, . or a space parts their words."""
    return re.sub(r"[\s._-]+", " ", str(name)).strip("# ").casefold()


@dataclass(frozen=True)
class Table:
    """Every row has a cell for each name of the header. `source` names the file in messages."""

    source: str
    separator: str
    header: list[str]
    rows: list[Row]

    def mistake(self, row: Row, column: int, problem: str) -> ConfigError:
        return ConfigError(
            f"{self.source}, row {row.number}, column {self.header[column]}: {problem}"
        )

    def column(self, name: str) -> int:
        found = [i for i, each in enumerate(self.header) if plain_name(each) == plain_name(name)]
        if not found:
            raise ConfigError(f"{self.source} has no column {name}. {nearest(name, self.header)}")
        if len(found) > 1:
            raise ConfigError(f"{self.source} has {len(found)} columns called {name}; keep one.")
        return found[0]

    def number(self, row: Row, column: int) -> int | float:
        cell = row.cells[column]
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
            is_whole = re.fullmatch(r"[+-]?\d{1,30}", text)
            return int(text) if is_whole else float(text.replace(",", "."))
        problem = f"{cell[:50]!r} is not a number." if cell else "the cell is empty."
        raise self.mistake(row, column, problem)

    @cached_property
    def decimal_marks(self) -> str:
        """The mark that can be trusted to stand before decimals, by the table's other numbers."""
        texts = {cell for row in self.rows for cell in row.cells if isinstance(cell, str)}
        clear = [each.replace("−", "-") for each in texts]
        clear = [each for each in clear if not AMBIGUOUS.fullmatch(each)]
        has_points = any("." in each and WITH_POINT.fullmatch(each) for each in clear)
        has_commas = any(map(WITH_COMMA.fullmatch, clear))
        if has_points != has_commas:
            return "." if has_points else ","
        # Semicolons are the habit of the places where a point groups thousands.
        return "" if has_commas or self.separator == ";" else "."


def read_table(path: Path, names: Collection[str], sheet: str = "") -> Table:
    """The table whose header is the row with the most of these `names`.

    Raises ConfigError, which names the file, and the row and the column if there is one at fault.
    """
    sheets, wanted = read_sheets(path), set(map(plain_name, names))
    if sheet:
        titles = [each.name for each in sheets if each.name]
        sheets = [each for each in sheets if each.name.casefold() == sheet.casefold()]
        if not sheets:
            hint = nearest(sheet, titles) if titles else "It is no workbook."
            raise ConfigError(f"{path} has no sheet {sheet}. {hint}")
    tops = [_Top(each, wanted) for each in sheets]
    best = max(tops, key=_Top.merit)
    if not best.known:
        raise best.failure or ConfigError(f"{path} {_without_header(tops, names)}")
    if rivals := [top.sheet.name for top in tops if top.sheet.name and top.known and top != best]:
        listed = ", ".join([best.sheet.name, *rivals])
        raise ConfigError(f"{path} has several sheets that fit: {listed}. Name one with `sheet`.")
    if best.failure:
        raise best.failure
    source = f"{path}, sheet {best.sheet.name}" if best.sheet.name else str(path)
    return _squared(source, best.sheet.separator, best.header, chain(best.body, best.sheet.rows))


class _Top:
    """The first rows of a sheet, parted at the likeliest header."""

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
            self.header, self.body = self.rows[place].cells, self.rows[place + 1 :]
            if sheet.separator == " " and self.header[0] == "#":  # as numpy.savetxt writes it
                self.header = self.header[1:]

    def merit(self) -> tuple[int, ...]:
        """The header's known names, the numbers below these, and the rows that fit under it."""
        if not self.known:
            return (0,)
        below = (pair for row in self.body for pair in zip(self.header, row.cells, strict=False))
        numbers = sum(plain_name(name) in self.wanted and _is_number(cell) for name, cell in below)
        return self.known, numbers, sum(len(row.cells) <= len(self.header) for row in self.body)


def _words(row: Row, wanted: set[str]) -> int:
    """Those of a row that are not a wanted name."""
    return sum(plain_name(cell) not in wanted for cell in row.cells if cell != "")


def _without_header(tops: list[_Top], names: Collection[str]) -> str:
    firsts = [top.rows[0] for top in tops if top.rows]
    if not firsts:
        return "is empty."
    name = str(max(firsts, key=lambda row: len(row.cells)).cells[0])[:50]
    return f"has no header with a known name. It starts with {name!r}. {nearest(name, names)}"


def _squared(source: str, separator: str, header: list[Cell], body: Iterator[Row]) -> Table:
    rows = []
    for number, cells in body:
        if cells == header or _is_comment(cells):  # files that were joined repeat their header
            continue
        # Between spaces a missing cell leaves no trace, and would shift the others.
        if len(cells) > len(header) or (separator == " " and len(cells) < len(header)):
            cure = " Put a number with a decimal comma in quotation marks." * (separator == ",")
            raise ConfigError(
                f"{source}, row {number} has {len(cells)} cells, and the header has {len(header)}."
                + cure * (len(cells) > len(header))
            )
        rows.append(Row(number, cells + [""] * (len(header) - len(cells))))
    if not rows:
        raise ConfigError(f"{source} has no rows below its header.")
    kept = [i for i, name in enumerate(header) if name != "" or not _is_filler(rows, i)]
    names = [str(header[i]) or f"no. {i + 1}" for i in kept]
    return Table(source, separator, names, [Row(n, [cells[i] for i in kept]) for n, cells in rows])


def _is_comment(cells: list[Cell]) -> bool:
    """#12 may be a label, and #N/A is a spreadsheet's failure."""
    is_marked = re.match(r"#+(\s|$)", str(cells[0]))
    return bool(is_marked) and not any(map(_is_number, cells[1:]))


def _is_number(cell: Cell) -> bool:
    return bool(WITH_POINT.fullmatch(str(cell).replace(",", ".")))


def _is_filler(rows: list[Row], column: int) -> bool:
    """Whether a column without a name is empty, or the row numbers that R and pandas write."""
    cells = [str(row.cells[column]) for row in rows]
    if column == 0 and all(cell.isdecimal() for cell in cells):
        return len(set(cells)) == len(cells)
    return not any(cells)
