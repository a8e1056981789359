"""Reads the winds that seeds meet: one speed, a list, or a table."""

import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from seedwave.arrays import Array
from seedwave.errors import ConfigError
from seedwave.numerals import read_number
from seedwave.paper.validation import validated
from seedwave.species.data.codes import find_codes
from seedwave.species.data.rows import CURE, Rows, quoted, table_with
from seedwave.species.data.summaries import find_summary_rows
from seedwave.species.settings import NO_COLUMN, WindFile
from seedwave.tables.table import plain_name

# In m/s. A weaker wind counts as a calm.
WEAKEST, STRONGEST = 1e-3, 90
# More different speeds than this are pooled into classes, each so much weaker than the last.
MOST_SPEEDS, CLASS_RATIO = 200, 1.02
OTHER_UNIT = re.compile(r"(?<![a-z])(km\W*(p|per\W)?h|kph|knots?|kts?|kn|mph|cm|ft|beaufort|bft)")
FREQUENCY = re.compile(r"\b(n|counts?|hours|days|freq\w*|share|percent\w*|proportion|weight)\b")


def read_winds(key: str, given: Any) -> tuple[Array, Array, str]:
    """Return the speeds in rising order, the share of the seeds for each, and words on a table."""
    if isinstance(given, Mapping):
        source = validated(WindFile, dict(given), f"{key}.")
        try:
            speeds, counts, used = _from_table(source)
        except ConfigError as error:
            raise ConfigError(f"{key}: {error}") from None
    else:
        speeds = _from_list(key, given)
        counts, used = np.ones(speeds.size), ""
    speeds, counts = np.where(speeds < WEAKEST, 0, speeds)[counts > 0], counts[counts > 0]
    if not speeds.any():
        raise ConfigError(f"{key} has no wind above 0, so no seed would move.")
    labels = speeds
    if np.unique(speeds).size > MOST_SPEEDS:
        # The strongest wind bounds the tail, so it keeps a class of its own.
        steps = np.log(speeds.max() / np.maximum(speeds, WEAKEST / 10)) / np.log(CLASS_RATIO)
        labels = -np.ceil(steps)
    classes = np.unique(labels, return_inverse=True)[1]
    totals = np.bincount(classes, counts).astype(float)
    return np.bincount(classes, counts * speeds) / totals, totals / totals.sum(), used


def _from_list(key: str, given: Any) -> Array:
    listed = given if np.iterable(given) and not isinstance(given, str) else [given]
    try:
        speeds = np.array([read_number(each) for each in listed], dtype=float)
    except (TypeError, ValueError):
        speeds = np.array([np.nan])
    if speeds.ndim > 1 or not ((speeds >= 0) & (speeds <= STRONGEST)).all():
        raise ConfigError(
            f"{key} must be a number from 0 to {STRONGEST} m/s, a list of such, or a table as in "
            "{file: winds.csv, column: speed}."
        )
    return speeds


def _from_table(source: WindFile) -> tuple[Array, Array, str]:
    """Return a table's speeds, and how often each blows. That may be any weight, such as hours."""
    names = {"wind": source.column}
    names |= {"count": source.count} if source.count not in ("", NO_COLUMN) else {}
    table = table_with(source, [*names.values()])
    columns, place = list(table.columns), table.column(source.column)
    columns[place] = ["0" if str(cell).lower() == "calm" else cell for cell in columns[place]]
    rows = Rows(replace(table, columns=columns), source, names)
    if not len(rows):
        raise ConfigError(f"{rows.table.source}, column {rows.name('wind')}: no row is left.")
    rows.ambiguities += find_codes(rows)
    for role in rows.values:
        rows.ambiguities += list(find_summary_rows(rows, role))[:1]
    if OTHER_UNIT.search(rows.name("wind").lower()):
        rows.ambiguities.append(
            f"{rows.table.source}, column {rows.name('wind')}: winds must be in m/s. Nothing is "
            "converted."
        )
    for column in () if source.count else rows.unnamed:
        if FREQUENCY.search(plain_name(name := rows.table.header[column])):
            rows.ambiguities.append(
                f"{rows.table.source}: the column {name} may say how often each wind blows. If so, "
                f"add `count: {quoted(name)}`, and otherwise `count: none`."
            )
    rows.settle()
    speeds, counts = rows.values["wind"], rows.values.get("count", np.ones(len(rows)))
    problem = f"a wind is from 0 to {STRONGEST} m/s, and {{}} is not. {CURE}"
    rows.refuse((speeds < 0) | (speeds > STRONGEST), "wind", problem)
    rows.refuse(counts < 0, "count", f"how often a wind blows cannot be {{}}. {CURE}")
    used = f"{len(rows)} of the {len(table.row_numbers)} rows of {Path(source.file).name} were used"
    return speeds, counts, used
