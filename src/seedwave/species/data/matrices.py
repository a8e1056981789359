"""Reads and checks the matrices of a plant with stages, from lists of rows or from tables."""

from collections.abc import Mapping
from itertools import islice
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.sparse.csgraph import connected_components

from seedwave.arrays import Array
from seedwave.errors import ConfigError, nearest
from seedwave.numerals import is_number, read_number
from seedwave.paper.validation import validated
from seedwave.species.life_cycle import LifeCycle
from seedwave.species.settings import MATRICES, Stages
from seedwave.tables.cells import Cell, Row, Sheet
from seedwave.tables.table import TOP_ROWS, Table, named_sheets, plain_name

MOST_STAGES, LARGEST_ENTRY = 500, 1e12
# A stage's chances to survive may add up to this much, since published ones are rounded.
MOST_SURVIVAL = 1.01
OUT_OF_RANGE = f"must be a number from 0 to {LARGEST_ENTRY:g}"


def read_matrices(stages: Stages) -> LifeCycle:
    """Return the checked life cycle, or raise a ConfigError whose message starts with the key."""
    names, years = stages.names, []
    for key, year in _years(stages).items():
        names, matrices = _of_one_year(key, year, names)
        years.append(matrices)
    assert names
    life = LifeCycle.of_years(years, names)
    _require_a_cycle(life)
    return life


def _years(stages: Stages) -> dict[str, Stages]:
    """Return the settings of each year, by their keys. They share those that are no matrices."""
    if stages.years is None:
        return {"stages": stages}
    shared, years = stages.model_dump(exclude={"years"}, exclude_none=True), {}
    for number, year in enumerate(stages.years, 1):
        key = f"stages.years[{number}]"
        if not isinstance(year, Mapping) or {"years", "names"} & year.keys():
            raise ConfigError(
                f"{key} must hold one year's matrices, as `survival` and `fecundity`."
            )
        years[key] = validated(Stages, shared | dict(year), f"{key}.")
    return years


def _of_one_year(
    place: str, stages: Stages, known: tuple[str, ...] | None
) -> tuple[tuple[str, ...], Array]:
    """Return the stages' names and U, F and L. `known` has the names, if they are settled."""
    given = {key: stages.at(key) for key in MATRICES if stages.at(key) is not None}
    found = {key: _matrix_of(f"{place}.{key}", value) for key, value in given.items()}
    first, size = next((key, len(matrix)) for key, (_, matrix) in found.items())
    headers = [header for header, _ in found.values() if header]
    names = list(known or next(iter(headers), map(str, range(1, size + 1))))
    if len(names) != size and not stages.names:
        raise ConfigError(f"{place} has {size} stages, and the first year has {len(names)}.")
    if len(set(map(plain_name, names))) != size or len(names) != size:
        raise ConfigError(f"stages.names must be {size} different names, one for each stage.")
    for key, (header, matrix) in found.items():
        if len(matrix) != size:
            raise ConfigError(f"{place}.{key} has {len(matrix)} stages, and {first} has {size}.")
        _require_one_order(f"{place}.{key}", header, names)
    matrices = {"local": np.zeros((size, size))} | {key: each for key, (_, each) in found.items()}
    if stages.seeding:
        are_seeds = _seeds_among(projection := matrices.pop("projection"), names, stages)
        matrices |= {"survival": projection * ~are_seeds, "fecundity": projection * are_seeds}
    for name, total in zip(names, matrices["survival"].sum(axis=0), strict=True):
        if total > MOST_SURVIVAL:
            raise ConfigError(
                f"{place}.{first}: the chances to survive from the stage {name} add up to "
                f"{total:.3g}. A column must be the stage that a plant comes from. "
                + (_PARTING_A_PROJECTION if stages.seeding else _PARTING_THE_SURVIVAL)
            )
    survival, fecundity = matrices["survival"], matrices["fecundity"]
    if (survival > 0).sum() > 1 and (fecundity == survival)[survival > 0].all():
        raise ConfigError(
            f"{place}.fecundity holds every entry of the survival, as a whole projection does. "
            "Keep only the offspring in it."
        )
    return tuple(names), np.array([survival, fecundity, matrices["local"]])


def _require_a_cycle(life: LifeCycle) -> None:
    """Raise a ConfigError if no seed ever bears seed."""
    links = life.survival + life.local + life.fecundity > 0
    cycle = connected_components(links, connection="strong")[1]
    if life.fecundity.any() and not life.fecundity[cycle[:, None] == cycle].any():
        raise ConfigError(
            "stages: no seed ever grows into a plant that bears seed. In each matrix, a column "
            "must be the stage that a plant comes from."
        )


_PARTING_THE_SURVIVAL = (
    "If this one holds offspring, move those that disperse into `fecundity`, and those that stay, "
    "such as clones, into `local`."
)
_PARTING_A_PROJECTION = (
    "If this stage bears seed, list it under `seeding`, and the stages that its seeds enter under "
    "`newborn`. If it makes clones, give the matrices `survival`, `fecundity` and `local` instead."
)


def _seeds_among(projection: Array, names: list[str], stages: Stages) -> NDArray[np.bool]:
    """Tell which entries of a projection are seeds. Raise a ConfigError if that is in doubt."""
    seeding = _chosen("seeding", stages.seeding or (), names)
    if stages.newborn:
        return np.outer(_chosen("newborn", stages.newborn, names), seeding)
    # Seeds enter an earlier stage. An entry that leads on, or to a seeding stage, may be survival.
    leads_on = np.tri(len(names), dtype=bool) & (projection <= MOST_SURVIVAL)
    for new, old in np.argwhere((projection > 0) & seeding & (seeding[:, None] | leads_on)):
        raise ConfigError(
            f"stages.seeding: the stage {names[old]} seems to survive, since its entry in the row "
            f"{names[new]} is {projection[new, old]:g}. That would be scattered as seed. List "
            "the stages that its seeds enter under `newborn`."
        )
    return np.outer(np.ones_like(seeding), seeding)


def _chosen(key: str, listed: tuple[str, ...], names: list[str]) -> NDArray[np.bool]:
    """Tell for each stage whether it is listed under this key."""
    plain = list(map(plain_name, names))
    for name in listed:
        if plain_name(name) not in plain:
            raise ConfigError(f"stages.{key}: there is no stage {name}. {nearest(name, names)}")
    return np.isin(plain, list(map(plain_name, listed)))


def _require_one_order(place: str, labels: list[str], names: list[str]) -> None:
    """Raise a ConfigError if two lists have the same stages in different orders."""
    own, others = ([plain_name(name) for name in each] for each in (labels, names))
    if own != others and set(own) == set(others):
        raise ConfigError(f"{place} has the stages in another order than {', '.join(names)}.")


def _matrix_of(key: str, given: Any) -> tuple[list[str], Array]:
    """Return the names of a matrix's columns, if it has any, and its checked entries."""
    if isinstance(given, str | PathLike):
        try:
            return _from_file(Path(given))
        except ConfigError as error:
            raise ConfigError(f"{key}: {error}") from None
    header = [name for name in getattr(given, "columns", ()) if isinstance(name, str)]
    if header:
        _require_one_order(f"the index of {key}", list(map(str, given.index)), header)
    rows = np.asarray(given).tolist() if hasattr(given, "__array__") else given
    is_listed = isinstance(rows, list | tuple) and 1 <= len(rows) <= MOST_STAGES
    if not is_listed or not all(np.iterable(row) and not isinstance(row, str) for row in rows):
        raise ConfigError(
            f"{key} must be a table's file, or a list of up to {MOST_STAGES} rows of numbers."
        )
    matrix = np.empty((len(rows), len(rows)))
    for i, row in enumerate(map(list, rows)):
        if len(row) != len(rows):
            raise ConfigError(
                f"{key}, row {i + 1} has {len(row)} entries. It needs as many rows as columns."
            )
        for j, entry in enumerate(row):
            try:
                matrix[i, j] = float(read_number(entry))
            except (TypeError, ValueError):
                matrix[i, j] = np.nan
            if not 0 <= matrix[i, j] <= LARGEST_ENTRY:
                problem = f"{OUT_OF_RANGE}, not {str(entry)[:50]}"
                raise ConfigError(f"{key}, row {i + 1}, column {j + 1} {problem}.")
    return header, matrix


def _from_file(path: Path) -> tuple[list[str], Array]:
    """Read a square table of numbers. It may have the stages' names above it, and to its left."""
    fitting = [found for sheet in named_sheets(path, "") if (found := _square_in(path, sheet))]
    if not fitting or (len(fitting) > 1 and not fitting[0].separator):
        raise ConfigError(
            f"{path} must hold one square table of numbers, for up to {MOST_STAGES} stages. Their "
            "names may stand above it and to its left."
        )
    table = max(fitting, key=lambda each: len(each.header))  # 0,9 is also one decimal number
    size = len(table.header)
    for row, column in np.argwhere(np.isin(np.array(table.columns, dtype=str).T, ["", "-", "–"])):
        raise table.mistake(
            row, column, "the cell has no number. Write 0 if there is no such step."
        )
    matrix = np.array([[table.number(i, j) for j in range(size)] for i in range(size)], dtype=float)
    for row, column in np.argwhere((matrix < 0) | (matrix > LARGEST_ENTRY)):
        raise table.mistake(row, column, f"an entry {OUT_OF_RANGE}, not {matrix[row, column]:g}.")
    return ([] if table.header[0] == "no. 1" else table.header), matrix


def _square_in(path: Path, sheet: Sheet) -> Table | None:
    """Return the square of numbers at the end of a sheet, if just names and a title are above."""
    try:
        rows = list(islice(sheet.rows, MOST_STAGES + TOP_ROWS))
    except ConfigError:  # another separator may be the right one
        return None
    while rows and not any(map(is_number, rows[-1].cells)):  # a footnote
        rows.pop()
    width = max((len(row.cells) for row in rows if _is_numeric(row)), default=0)
    if not width:
        return None
    size = width - _has_labels(rows, width)
    title, body = rows[:-size], rows[-size:]
    has_header = bool(title) and _is_header(title[-1], size, width)
    header = [str(cell) for cell in title.pop().cells[-size:]] if has_header else []
    has_more = any(_is_numeric(row) and len(row.cells) == width for row in title)
    if has_more or len(body) != size or size > MOST_STAGES:
        return None
    if width > size:
        labels = [str(row.cells[0]) for row in body]
        _require_one_order(f"the first column of {path}", labels, header)
        header = header or labels
    header = header or [f"no. {place + 1}" for place in range(size)]
    padded: list[list[Cell]] = [(row.cells + [""] * width)[width - size : width] for row in body]
    if any(len(row.cells) > width for row in body):
        return None
    columns, numbers = list(map(list, zip(*padded, strict=True))), [row.number for row in body]
    return Table(str(path), sheet.separator, header, columns, numbers, set(map(plain_name, header)))


def _is_numeric(row: Row) -> bool:
    """Tell whether numbers fill at least half of a row, apart from its label and its gaps."""
    cells = [cell for cell in row.cells[1:] or row.cells if cell != ""]
    return 2 * sum(map(is_number, cells)) >= len(cells)


def _is_counting(cells: list[Cell]) -> bool:
    return any(
        [*map(str, cells)] == [str(n + start) for n in range(len(cells))] for start in (0, 1)
    )


def _is_header(row: Row, size: int, width: int) -> bool:
    names = row.cells[-size:]
    return len(row.cells) in (size, width) and (_is_counting(names) or not _is_numeric(row))


def _has_labels(rows: list[Row], width: int) -> bool:
    """Tell whether the first column names the stages, by words or by counting them."""
    firsts = [row.cells[0] for row in rows[1 - width :]]
    if width < 2 or len(firsts) < width - 1:
        return False
    if 2 * sum(cell != "" and not is_number(cell) for cell in firsts) > len(firsts):
        return True
    above = rows[-width : 1 - width]
    has_corner = bool(above) and (len(above[0].cells) < width or not is_number(above[0].cells[0]))
    return has_corner and _is_header(above[0], width - 1, width) and _is_counting(firsts)
