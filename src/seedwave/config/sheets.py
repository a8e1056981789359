"""The cells of a table's file, before anything is known of what they mean."""

import csv
import io
import re
import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from seedwave.config.reading import ConfigError, decoded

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


class Sheet(NamedTuple):
    """One way to read a file: a workbook's sheet, or a text split at one separator."""

    name: str
    separator: str
    rows: Iterator[Row]


def read_sheets(path: Path) -> list[Sheet]:
    """Empty rows are left out, and so are the empty cells at the end of a row."""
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
    lines: Iterator[str] = io.StringIO(text, newline=None)
    if separator == " ":
        lines = (line.replace("\t", " ").strip() + "\n" for line in lines)
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    number = 1
    try:
        for cells in reader:
            # A quotation mark that is never closed would hide the rows that follow it.
            if any(_holds_rows(cell, separator, len(cells)) for cell in cells):
                raise csv.Error
            if row := _trimmed([*cells]):
                yield Row(number, row)
            number = reader.line_num + 1
    except csv.Error:
        raise ConfigError(f"{path}, row {number}: a quotation mark is not closed.") from None


def _holds_rows(cell: str, separator: str, width: int) -> bool:
    """A note may well have several lines, but not ones with as many cells as a row."""
    later_lines = cell.split("\n")[1:]
    return any(
        line.count(separator) >= width - 1 and re.search(r"\d", line) for line in later_lines
    )


def _of_workbook(path: Path, raw: bytes) -> list[Sheet]:
    from openpyxl import load_workbook  # slow to import, and rarely needed

    sheets = []
    try:
        with warnings.catch_warnings(action="ignore"):  # of styles that it cannot keep
            for sheet in load_workbook(io.BytesIO(raw), read_only=True, data_only=True).worksheets:
                sheet.reset_dimensions()  # some programs write wrong ones
                numbered = enumerate(sheet.iter_rows(values_only=True), 1)
                rows = [Row(n, _trimmed([*map(_as_cell, values)])) for n, values in numbered]
                sheets.append(Sheet(sheet.title, "", (row for row in rows if row.cells)))
    except Exception:  # a damaged workbook fails in any of the zip, XML and openpyxl layers
        raise ConfigError(f"{path} is not a readable .xlsx workbook. {SAVE_AS}") from None
    return sheets


def _as_cell(value: object) -> Cell:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return value
    return "" if value is None else str(value)


def _trimmed(cells: list[Cell]) -> list[Cell]:
    cells = [cell.strip() if isinstance(cell, str) else cell for cell in cells]
    while cells and cells[-1] == "":
        cells.pop()
    return cells
