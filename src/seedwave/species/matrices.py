"""Reads and checks the matrices of a plant with stages, from lists of rows or from tables."""

import math
from os import PathLike
from pathlib import Path
from typing import Any, NamedTuple

from seedwave.errors import ConfigError, nearest
from seedwave.numerals import is_number, read_number
from seedwave.species.settings import MOST_STAGES, Stages
from seedwave.tables.sheets import Row, Sheet
from seedwave.tables.table import Table, named_sheets, plain_name

Matrix = list[list[float]]
# A stage's chances to survive may add up to this much, since published ones are rounded.
MOST_SURVIVAL = 1.01


class Matrices(NamedTuple):
    """The stages' names and matrices. A column is the stage that a plant comes from."""

    names: list[str]
    survival: Matrix
    fecundity: Matrix


def read_matrices(stages: Stages) -> Matrices:
    """Return the checked matrices, or raise a ConfigError whose message starts with the key."""
    keys = ["projection"] if stages.seeding else ["survival", "fecundity"]
    found = {key: _matrix_of(key, stages.at(key)) for key in keys}
    size = len(found[keys[0]][1])
    headers = [header for header, _ in found.values() if header]
    names = list(stages.names or next(iter(headers), map(str, range(1, size + 1))))
    if len(set(map(plain_name, names))) != size or len(names) != size:
        raise ConfigError(f"stages.names must be {size} different names, one for each stage.")
    for key, (header, matrix) in found.items():
        if len(matrix) != size:
            raise ConfigError(f"stages.{key} has {len(matrix)} stages, and survival has {size}.")
        _require_one_order(f"stages.{key}", header, names)
    if stages.seeding:
        matrices = _split(names, found["projection"][1], stages.seeding)
    else:
        matrices = Matrices(names, found["survival"][1], found["fecundity"][1])
    for name, column in zip(names, zip(*matrices.survival, strict=True), strict=True):
        if sum(column) > MOST_SURVIVAL:
            cure = "list it under `seeding`" if stages.seeding else "put its seeds into `fecundity`"
            raise ConfigError(
                f"stages.{keys[0]}: the chances to survive from the stage {name} add up to "
                f"{sum(column):.3g}. A column must be the stage that a plant comes from. "
                f"If this stage bears seed, {cure}."
            )
    return matrices


def _split(names: list[str], projection: Matrix, seeding: tuple[str, ...]) -> Matrices:
    """Take the columns of the seeding stages as the fecundity, and the others as the survival."""
    for name in seeding:
        if plain_name(name) not in map(plain_name, names):
            raise ConfigError(f"stages.seeding: there is no stage {name}. {nearest(name, names)}")
    seeds = [plain_name(name) in map(plain_name, seeding) for name in names]
    rows = [list(zip(row, seeds, strict=True)) for row in projection]
    survival = [[0.0 if is_seeding else entry for entry, is_seeding in row] for row in rows]
    fecundity = [[entry if is_seeding else 0.0 for entry, is_seeding in row] for row in rows]
    return Matrices(names, survival, fecundity)


def _require_one_order(place: str, labels: list[str], names: list[str]) -> None:
    """Raise a ConfigError if two lists have the same stages in different orders."""
    own, others = ([plain_name(name) for name in each] for each in (labels, names))
    if own != others and set(own) == set(others):
        raise ConfigError(f"{place} has the stages in another order than {', '.join(names)}.")


def _matrix_of(key: str, given: Any) -> tuple[list[str], Matrix]:
    """Return the names of a matrix's columns, if it has any, and its checked entries."""
    header: list[str] = []
    if isinstance(given, str | PathLike):
        try:
            header, given = _from_file(Path(given))
        except ConfigError as error:
            raise ConfigError(f"stages.{key}: {error}") from None
    elif hasattr(given, "columns"):
        header, given = [name for name in given.columns if isinstance(name, str)], given.to_numpy()
    given = given.tolist() if hasattr(given, "tolist") else given
    try:
        matrix = [[float(read_number(entry)) for entry in row] for row in given]
    except (TypeError, ValueError):
        matrix = []
    if not 1 <= len(matrix) <= MOST_STAGES or any(len(row) != len(matrix) for row in matrix):
        raise ConfigError(
            f"stages.{key} must be a table's file, or a list of rows of numbers. It needs as many "
            f"rows as columns, and up to {MOST_STAGES}."
        )
    if not all(0 <= entry <= 1e12 and math.isfinite(entry) for row in matrix for entry in row):
        raise ConfigError(f"stages.{key} must hold numbers from 0 to 1e12.")
    return header, matrix


def _from_file(path: Path) -> tuple[list[str], Matrix]:
    """Read a square table of numbers. It may have the stages' names above it, and to its left."""
    fitting = [found for sheet in named_sheets(path, "") if (found := _square_in(path, sheet))]
    if not fitting or (len(fitting) > 1 and not fitting[0].separator):
        raise ConfigError(
            f"{path} must hold one square table of numbers, with no empty cell. The stages' names "
            "may stand in its first row and its first column."
        )
    table = fitting[0]
    entries = [[float(table.number(r, i)) for i in range(len(table.rows))] for r in table.rows]
    return ([] if table.header[0] == "no. 1" else table.header), entries


def _square_in(path: Path, sheet: Sheet) -> Table | None:
    """Return the sheet without its labels, if what is left is square and starts with a number."""
    try:
        rows = [row for _, row in zip(range(MOST_STAGES + 2), sheet.rows, strict=False)]
    except ConfigError:  # another separator may be the right one
        return None
    if not rows:
        return None
    width = len(rows[-1].cells)
    has_words = not all(map(is_number, rows[0].cells[1:] or rows[0].cells))
    has_header = has_words or rows[0].cells[0] == "" or len(rows) > width
    body = rows[1:] if has_header else rows
    size = len(body)
    if width not in (size, size + 1) or any(len(row.cells) != width for row in body):
        return None
    if not size or not is_number(body[0].cells[-1]):
        return None
    header = [str(cell) for cell in rows[0].cells[-size:]] if has_header else []
    if width > size:
        labels = [str(row.cells[0]) for row in body]
        _require_one_order(f"the first column of {path}", labels, header)
        header = header or labels
    if len(header) != size:
        header = [f"no. {place + 1}" for place in range(size)]
    body = [Row(row.number, row.cells[-size:]) for row in body]
    return Table(str(path), sheet.separator, header, body, set(map(plain_name, header)))
