"""Reads the cells of a table's file, before anything is known of what they mean."""

import csv
import io
import re
import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from seedwave.errors import ConfigError
from seedwave.tables.encoding import decoded

# Where two of these read a file equally well, the earlier one counts.
SEPARATORS = "\t", ";", ",", "|", " "
MOST_MEGABYTES = 100
ZIP_FILE, OLD_EXCEL_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
SAVE_AS = "Save it as CSV or as .xlsx."

# Only a workbook has cells that are known to be numbers.
Cell = str | int | float


class Row(NamedTuple):
    number: int  # as an editor or a spreadsheet shows it
    cells: list[Cell]
    spare: int = 0  # empty cells that followed them in a text


class Sheet(NamedTuple):
    """One way to read a file: a workbook's sheet, or a text split at one separator."""

    name: str
    separator: str
    rows: Iterator[Row]


def read_sheets(path: Path) -> list[Sheet]:
    """Return each way to read the file: a workbook's sheets, or a text split at each separator.

    Empty rows are left out, and so are the empty cells at the end of a row.
    """
    try:
        if path.stat().st_size > MOST_MEGABYTES * 10**6:
            raise ConfigError(f"{path} is larger than the limit of {MOST_MEGABYTES} MB.")
        raw = path.read_bytes()
    except OSError as error:
        raise ConfigError(f"{path} cannot be read: {error.strerror}.") from None
    if raw.startswith(ZIP_FILE):
        return _of_workbook(path, raw)
    text = decoded(raw).replace("\ufeff", "").rstrip("\x1a")
    if raw.startswith(OLD_EXCEL_FILE) or "\0" in text:
        raise ConfigError(f"{path} is neither text nor an .xlsx workbook. {SAVE_AS}")
    declared = re.match(r'(?i)"?sep=(.)', text)  # Excel's own hint
    separators = [declared[1]] if declared else SEPARATORS
    return [Sheet("", each, _split(path, text, each)) for each in separators]


def _split(path: Path, text: str, separator: str) -> Iterator[Row]:
    """Yield the rows of a text, split at one separator. An unclosed quotation mark is an error."""
    lines = io.StringIO(text, newline=None).readlines()
    if separator == " ":
        lines = [line.replace("\t", " ").strip() + "\n" for line in lines]
    if _has_row_names(lines, separator):
        lines[0] = f'""{separator}{lines[0]}'
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    number = 1
    try:
        for cells in reader:
            # A stray quotation mark would hide the rows that follow it.
            if reader.line_num > number:
                list(csv.reader(lines[number - 1 : reader.line_num], reader.dialect, strict=True))
                if any(_holds_rows(cell, separator, len(cells)) for cell in cells):
                    raise csv.Error
            if row := _trimmed([*cells]):
                yield Row(number, row, len(cells) - len(row))
            number = reader.line_num + 1
    except csv.Error:
        raise ConfigError(f"{path}, row {number}: a quotation mark is not closed.") from None


def _has_row_names(lines: list[str], separator: str) -> bool:
    """Tell whether the rows start with the row names of R's write.table.

    R quotes these names, unlike the numbers, and gives them no place in the header.
    """
    if len(lines) < 2 or not (lines[0].startswith('"') and re.match(r'"\d+"', lines[1])):
        return False
    header, first = (re.sub('"[^"]*"', '""', line).strip().split(separator) for line in lines[:2])
    return len(first) == len(header) + 1 and set(header) == {'""'} != set(first)


def _holds_rows(cell: str, separator: str, width: int) -> bool:
    """Tell whether a quoted cell has swallowed later rows, as after a stray quotation mark.

    A note may have several lines too. A line counts as a row if it has at least `width` fields, and
    one of them is a number.
    """
    later_rows = (line.split(separator) for line in cell.split("\n")[1:])
    return any(
        len(row) >= width and any(re.fullmatch(r"[\s.,+-]*\d[\d\s.,eE+-]*", each) for each in row)
        for row in later_rows
    )


def _of_workbook(path: Path, raw: bytes) -> list[Sheet]:
    """Return the sheets of an .xlsx workbook, whose bytes are `raw`."""
    from openpyxl import load_workbook  # slow to import, and rarely needed

    try:
        with warnings.catch_warnings(action="ignore"):  # of styles that it cannot keep
            books = (
                load_workbook(io.BytesIO(raw), read_only=True, data_only=values).worksheets
                for values in (True, False)
            )
            return [_of_worksheet(*pair) for pair in zip(*books, strict=True)]
    except Exception:  # a damaged workbook fails in any of the zip, XML and openpyxl layers
        raise ConfigError(f"{path} is not a readable .xlsx workbook. {SAVE_AS}") from None


def _of_worksheet(values: Any, formulas: Any) -> Sheet:
    """Return a worksheet's rows, given the sheet as read for its values and for its formulas."""
    for sheet in values, formulas:
        sheet.reset_dimensions()  # some programs write wrong ones
    pairs = enumerate(zip(values.rows, formulas.rows, strict=True), 1)
    rows = [Row(number, _trimmed([*map(_as_cell, *pair)])) for number, pair in pairs]
    return Sheet(values.title, "", (row for row in rows if row.cells))


def _as_cell(saved: Any, typed: Any) -> Cell:
    """Return a workbook cell's saved number or text.

    A formula that was saved without its value is returned as text, so that it is not taken for an
    empty cell.
    """
    if isinstance(saved.value, int | float) and not isinstance(saved.value, bool):
        return saved.value
    if saved.value is not None:
        return str(saved.value)
    is_unsaved = typed.data_type == "f" and saved.data_type == "n"
    return str(getattr(typed.value, "text", typed.value)) if is_unsaved else ""


def _trimmed(cells: list[Cell]) -> list[Cell]:
    """Strip the spaces around each cell, and drop the empty cells at the row's end."""
    cells = [cell.strip() if isinstance(cell, str) else cell for cell in cells]
    while cells and cells[-1] == "":
        cells.pop()
    return cells
