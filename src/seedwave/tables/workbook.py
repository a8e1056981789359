"""Reads the sheets of an .xlsx workbook as a spreadsheet shows them."""

import io
import posixpath
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from xml.etree import ElementTree
from zipfile import ZipFile

from openpyxl import load_workbook
from openpyxl.utils import range_boundaries

from seedwave.errors import ConfigError
from seedwave.tables.cells import SAVE_AS, Cell, Row, Sheet, trimmed

MOST_UNPACKED_MEGABYTES = 500
# The last row of each range of merged cells, by its first row and then by its first column from 0.
Merges = dict[int, dict[int, int]]


def workbook_sheets(path: Path, raw: bytes) -> list[Sheet]:
    """Return the sheets of the workbook whose bytes are `raw`. Their rows are read on demand."""
    with _reading(path), ZipFile(io.BytesIO(raw)) as archive:
        if sum(part.file_size for part in archive.infolist()) > MOST_UNPACKED_MEGABYTES * 10**6:
            raise ConfigError(
                f"{path} unpacks to more than the limit of {MOST_UNPACKED_MEGABYTES} MB."
            )
        merges = _merges_by_sheet(archive)
        saved, typed = (
            load_workbook(io.BytesIO(raw), read_only=True, data_only=values).worksheets
            for values in (True, False)
        )
        return [
            Sheet(values.title, "", _rows(path, values, formulas, merges.get(values.title, {})))
            for values, formulas in zip(saved, typed, strict=True)
        ]


@contextmanager
def _reading(path: Path) -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):  # of styles that openpyxl cannot keep
            yield
    except ConfigError:
        raise
    except Exception:  # a damaged workbook fails in any of the zip, XML and openpyxl layers
        raise ConfigError(f"{path} is not a readable .xlsx workbook. {SAVE_AS}") from None


def _merges_by_sheet(archive: ZipFile) -> dict[str, Merges]:
    """Find each sheet's merged cells (ECMA-376, 18.3.1.55), which openpyxl does not stream."""
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    parts = {link.get("Id"): posixpath.join("/xl", link.get("Target", "")) for link in links}
    found: dict[str, Merges] = {}
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
        link = next(value for key, value in sheet.items() if key.endswith("}id"))
        xml = archive.read(parts[link][1:]) if link else b""
        merges = found[sheet.attrib["name"]] = {}
        for cells in re.findall(rb"""mergeCell ref=["'](\w+:\w+)""", xml):
            left, top, _, bottom = range_boundaries(cells.decode())
            merges.setdefault(top, {})[left - 1] = bottom
    return found


def _rows(path: Path, values: Any, formulas: Any, merges: Merges) -> Iterator[Row]:
    """Yield a sheet's rows, given the sheet as read for its values and for its formulas.

    A merged cell counts in each of its rows, unless that row has nothing of its own.
    """
    for sheet in values, formulas:
        sheet.reset_dimensions()  # some programs write wrong ones
    pairs, number = zip(values.rows, formulas.values, strict=True), 0
    merged: dict[int, tuple[int, Cell]] = {}  # by column: the last row, and the value
    while True:
        with _reading(path):
            if (pair := next(pairs, None)) is None:
                return
        number += 1
        cells = trimmed([*map(_as_cell, pair[0], _without_empty_end(pair[1]))])
        for column, last in merges.get(number, {}).items():
            merged[column] = last, cells[column] if column < len(cells) else ""
        if cells:
            for column, (last, value) in merged.items():
                if number <= last and value != "":
                    cells += [""] * (column + 1 - len(cells))
                    cells[column] = value
            yield Row(number, cells)


def _without_empty_end(row: tuple[Any, ...]) -> tuple[Any, ...]:
    """Cut off most of a row's empty end, which mere formatting can make 16,384 cells long."""
    end = filled = len(row) - row.count(None)
    while len(start := row[:end]) - start.count(None) < filled:
        end *= 2
    return start


def _as_cell(saved: Any, typed: Any) -> Cell:
    """Return a workbook cell's saved number or text.

    A formula that was saved without its value is returned as text, so that it is not taken for an
    empty cell.
    """
    if isinstance(saved.value, int | float) and not isinstance(saved.value, bool):
        return saved.value
    if saved.value is not None:
        return str(saved.value).strip()
    is_unsaved = typed is not None and saved.data_type == "n"
    return str(getattr(typed, "text", typed)) if is_unsaved else ""
