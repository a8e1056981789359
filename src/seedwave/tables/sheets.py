"""Opens a table's file, and splits a text into rows in each way that may be meant."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import chain, islice, tee
from pathlib import Path

from seedwave.errors import ConfigError
from seedwave.tables.cells import SAVE_AS, Row, Sheet, trimmed
from seedwave.tables.encoding import decoded

# Where two of these read a file equally well, the earlier one counts.
SEPARATORS = "\t", ";", ",", "|", " "
MOST_MEGABYTES, MOST_COLUMNS = 100, 16_384
ZIP_FILE, OLD_EXCEL_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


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
        from seedwave.tables.workbook import workbook_sheets  # slow to import, and rarely needed

        return workbook_sheets(path, raw)
    text = decoded(raw).replace("\ufeff", "").rstrip("\x1a")
    if raw.startswith(OLD_EXCEL_FILE) or "\0" in text:
        raise ConfigError(f"{path} is neither text nor an .xlsx workbook. {SAVE_AS}")
    declared = re.match(r'(?i)"?sep=(.)', text)  # Excel's own hint
    separators = [declared[1]] if declared else SEPARATORS
    utf8 = text.encode()  # the readers share these bytes, whereas each would copy a string
    return [Sheet("", each, _split(path, utf8, each)) for each in separators]


def _split(path: Path, utf8: bytes, separator: str) -> Iterator[Row]:
    """Yield the rows of a text, split at one separator. An unclosed quotation mark is an error."""
    lines: Iterator[str] = io.TextIOWrapper(io.BytesIO(utf8), "utf-8")
    if separator == " ":
        lines = (line.replace("\t", " ").strip() + "\n" for line in lines)
    if _has_row_names(top := list(islice(lines, 2)), separator):
        top[0] = f'""{separator}{top[0]}'
    lines, read_lines = tee(chain(top, lines))
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    number = 1
    try:
        for cells, line in zip(reader, read_lines, strict=False):
            # A stray quotation mark would hide the rows that follow it.
            if further := reader.line_num - number:
                list(csv.reader([line, *islice(read_lines, further)], reader.dialect, strict=True))
                if any(_holds_rows(cell, separator, len(cells)) for cell in cells):
                    raise csv.Error
            if (width := len(cells)) > MOST_COLUMNS:
                raise ConfigError(f"{path}, row {number} has over {MOST_COLUMNS:,} cells.")
            if row := trimmed([*map(str.strip, cells)]):
                yield Row(number, row, width - len(row))
            number += 1 + further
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
