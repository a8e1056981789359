"""The cells and rows of a table's file, before anything is known of what they mean."""

from collections.abc import Iterator
from typing import NamedTuple

# Only a workbook has cells that are known to be numbers.
Cell = str | int | float
SAVE_AS = "Save it as CSV in UTF-8, or as .xlsx."


class Row(NamedTuple):
    number: int  # as an editor or a spreadsheet shows it
    cells: list[Cell]
    spare: int = 0  # empty cells that followed them in a text


class Sheet(NamedTuple):
    """One way to read a file: a workbook's sheet, or a text split at one separator."""

    name: str
    separator: str
    rows: Iterator[Row]


def trimmed(cells: list[Cell]) -> list[Cell]:
    """Drop the empty cells at the end of a row, and return the same list."""
    while cells and cells[-1] == "":
        cells.pop()
    return cells
