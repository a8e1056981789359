"""The checks that any table of the user's must pass. docs/field-data.md lists them."""

from collections.abc import Iterator

import numpy as np

from seedwave.arrays import Array
from seedwave.errors import ConfigError
from seedwave.species.data.codes import find_codes
from seedwave.species.data.rows import Rows
from seedwave.species.data.summaries import (
    find_summary_bins,
    find_summary_replicates,
    find_summary_rows,
)
from seedwave.species.data.units import unit_called, unit_in
from seedwave.species.notes import Code, Note
from seedwave.tables.table import plain_name


def screen_rows(rows: Rows, key: str, role: str | None = None) -> None:
    """Add the ambiguities that any table may have.

    `key` is the role of the distance or the time, and `role` that of what was found there.
    """
    if rows.group is not None:
        rows.screen_dittos(rows.group, rows.passing)
        if alike := rows.labels(rows.group).of_rows(rows.indices).alike_but_for_case():
            rows.ambiguities.append(
                f"{rows.table.source}, column {rows.table.header[rows.group]}: the labels "
                f"{' and '.join(alike)} differ only in case. If they are one, write them alike."
            )
    if role and len(rows) < rows.passing.size:
        cells = rows.table.columns[rows.columns[role]]
        found = [index for index in rows.passing.tolist() if cells[index] != ""]
        for each in sorted({key, "area"} & rows.columns.keys()):
            rows.screen_dittos(rows.columns[each], np.array(found, dtype=np.intp))
    if not len(rows) or rows.source.as_written:
        return
    rows.ambiguities += find_codes(rows)
    summaries = [*find_summary_rows(rows, key)]
    if role:
        summaries += find_summary_replicates(rows, key, role)
    if role == "count":
        summaries += find_summary_rows(rows, role)
    if {"count", "upper"} <= rows.values.keys():
        summaries += find_summary_bins(rows)
    rows.ambiguities += summaries[:1]


def unit_of(rows: Rows, roles: list[str], given: str) -> str:
    """Return the one unit of these columns of lengths, or raise a ConfigError if there are two.

    A unit may stand in a column's name, or in a column of its own. `given` is the species' unit.
    """
    places = {unit_in(rows.name(role)): f"the column {rows.name(role)}" for role in roles}
    for column in (each for each in rows.others if each != rows.group):
        _require_one_unit_of_area(rows, column)
        places |= _units_in_column(rows, column, [rows.columns[role] for role in roles])
    places.pop("", None)
    # A word that we do not know as a unit may yet be this one.
    if places and (unit_called(given) or (given and not rows.source.as_written)):
        places.setdefault(unit_called(given) or given, "the species' unit")
    if len(places) > 1:
        listed = ", but ".join(f"{place} says {unit}" for unit, place in list(places.items())[:2])
        raise ConfigError(
            f"{rows.table.source}: {listed}. Nothing is converted, so bring all to one unit."
        )
    return given or next(iter(places), "")


def _require_one_unit_of_area(rows: Rows, column: int) -> None:
    cells = set(map(str, rows.sample(column))) if "area" in rows.columns else set()
    units = {unit_called(cell[:-1].rstrip("^")) for cell in cells if cell.endswith(("2", "²"))}
    if len(units := units - {""}) > 1:
        raise ConfigError(
            f"{rows.table.source}, column {rows.table.header[column]}: the areas are in "
            f"{'² and '.join(sorted(units))}². Nothing is converted, so bring all to one unit."
        )


def _units_in_column(rows: Rows, column: int, lengths: list[int]) -> dict[str, str]:
    """Return the units that a column gives to the `lengths`, each with where it first stands."""
    header, cells = rows.table.header, [cell for cell in rows.sample(column) if cell != ""]
    units = {cell: unit_called(str(cell)) for cell in set(cells[:200])}
    if 2 * sum(bool(units[cell]) for cell in cells[:200]) <= len(cells[:200]):
        return {}
    name = plain_name(header[column])
    measures = (plain_name(header[i]) for i in rows.others if i != column)
    if any(name.startswith(f"{each} ") or name.endswith(f" {each}") for each in measures):
        return {}  # as height_unit is that of height
    labels = rows.labels(column).of_rows(rows.indices)
    found = {
        unit_called(labels.names[code]): (
            f"the column {header[column]} in row {rows.table.row_numbers[rows.indices[first]]}"
        )
        for code, first in zip(*np.unique(labels.codes, return_index=True), strict=True)
        if code >= 0
    }
    found.pop("", None)
    # An m throughout may as well stand for male, and KM for an observer.
    words = [str(cell) for cell, unit in units.items() if unit]
    is_spelt = any(len(word) > 2 or word in ("mm", "cm", "km", "ft") for word in words)
    is_mixed = len(found) > 1 and all(map(str.islower, words))
    is_beside = column - 1 in lengths and not (
        unit_in(header[column - 1]) or rows.source.as_written
    )
    is_beside = is_beside and all(map(unit_called, rows.labels(column).names))
    return found if "unit" in name or is_spelt or is_mixed or is_beside else {}


def notes_of_binning(distances: Array, counts: Array) -> Iterator[Note]:
    """Yield a note if distances that are taken as exact look binned.

    `distances` are the different positive ones in rising order. They look binned if they repeat,
    and either lie on a grid that is coarse beside their median, or are just a few round numbers.
    """
    if distances.size < 2 or counts.sum() < 1.5 * distances.size:
        return
    step = np.diff(distances).min()
    multiples = (distances - distances[0]) / step
    median = distances[np.searchsorted(counts.cumsum(), counts.sum() / 2)]
    taken = "but are taken as exact. That can favour the wrong family, and so the wrong forecast."
    if step >= median / 10 and (np.abs(multiples - np.rint(multiples)) < 1e-6).all():
        cure = f"If they are, add `rounded_to: {step:.6g}`."
        yield Note(
            Code.BINNED, f"The distances look binned, in steps of {step:.6g}, {taken} {cure}"
        )
    elif distances.size <= 20 and all(float(f"{each:.3g}") == each for each in distances):
        yield Note(
            Code.BINNED,
            f"The distances look binned, with just {distances.size} different values, {taken} "
            "If they are, give the bins' lower ends as the distances, and their ends as `upper`.",
        )
