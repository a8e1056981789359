"""Turns a notebook's arrays into the settings and the tables that a config would give."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from seedwave import checks
from seedwave.errors import ConfigError
from seedwave.paper.validation import validated
from seedwave.species.question import Question, question_of
from seedwave.species.settings import NO_COLUMN, Plant
from seedwave.tables.cells import Cell
from seedwave.tables.table import MOST_ROWS, Table, too_long


class ArrayTable(Table):
    """A table of a user's arrays, whose rows are known by their positions from 0."""

    def place(self, row: int) -> str:
        return f"{self.source}, position {row}"

    def mistake(self, row: int, column: int, problem: str) -> ConfigError:
        if self.source == "distances":  # whose columns are arguments of their own
            return ConfigError(f"{self.header[column]}, position {row}: {problem}")
        return super().mistake(row, column, problem)


def question_of_arguments(
    settings: dict[str, Any],
    distances: Any,
    recorded: Mapping[str, Any],
    traps: Any,
    observed: Any,
    read: Mapping[str, Any],
) -> Question:
    """Check the arguments of a forecast, and warn of what the data look like.

    `recorded` holds those that say how the distances were recorded, and `read` those that say how
    any array is to be read.
    """
    given = {name: value for name, value in recorded.items() if value is not None}
    if distances is None and given:
        raise ConfigError(f"{next(iter(given))} describes distances, and cannot be given without.")
    arrays, sources = dict[str, dict[str, Any]](), dict[str, dict[str, Any]]()
    if distances is not None:
        columns = {name: given.pop(name) for name in ("count", "upper", "group") if name in given}
        if str(columns.get("group")) == NO_COLUMN:
            del columns["group"]
        arrays["distances"] = {"distances": distances} | columns
        sources["distances"] = {"column": "distances"} | {name: name for name in columns} | given
    if traps is not None:
        arrays["traps"] = _columns("traps", traps, ["distance", "count", "area"])
        sources["traps"] = {name: name for name in arrays["traps"]}
        if not np.ndim(arrays["traps"]["area"]):
            sources["traps"]["area"] = checks.positive("traps' area", arrays["traps"].pop("area"))
    if isinstance(observed, Mapping) and "speed" in observed:
        settings = settings | {"observed": observed}
    elif observed is not None:
        arrays["observed"] = _columns("observed", observed, ["time", "position"])
        sources["observed"] = {name: name for name in arrays["observed"]}

    read = {name: _listed(value) for name, value in read.items() if value is not None}
    tree = settings | {"families": _listed(settings.get("families"))}
    tree |= {key: {"file": key} | source | read for key, source in sources.items()}
    try:
        plant = validated(Plant, tree)
    except ConfigError as error:  # a mistake of the whole has no key to start its message
        raise ConfigError(f"The forecast{error}" if str(error)[0] == " " else error) from None
    question = question_of(plant, {key: _table(key, columns) for key, columns in arrays.items()})
    for note in question.notes:
        checks.warn(note.text)
    return question


def _listed(value: Any) -> Any:
    return list(value) if np.iterable(value) and not isinstance(value, str) else value


def _columns(key: str, table: Any, needed: list[str]) -> dict[str, Any]:
    """Return the columns of a user's mapping or DataFrame, which may also have a `group`."""
    is_table = isinstance(table, Mapping) or hasattr(table, "columns")
    if not set(needed) <= (keys := set(table.keys()) if is_table else set()) <= {*needed, "group"}:
        raise ConfigError(f"{key} must have the keys {', '.join(needed)}, and may have group.")
    return {name: table[name] for name in (*needed, "group") if name in keys}


def _table(key: str, arrays: Mapping[str, Any]) -> Table:
    """Return a user's lists, all of one length, as the columns of a table."""
    indices = [each.index for each in arrays.values() if isinstance(each, pd.Series)]
    if any(not each.equals(indices[0]) and set(each) == set(indices[0]) for each in indices):
        raise ConfigError(f"The Series of {key} have their index in different orders. Sort them.")
    columns = [
        _labels(values) if name == "group" else _numbers(name, values)
        for name, values in arrays.items()
    ]
    if (size := len(columns[0])) > MOST_ROWS:
        raise too_long(key, MOST_ROWS)
    for name, column in zip(arrays, columns, strict=True):
        if len(column) != size:
            problem = f"must have one value for each of the {size} rows, not {len(column)}"
            raise ConfigError(f"{name} {problem}.")
    return ArrayTable(key, "", list(arrays), columns, range(size), set())


def _numbers(name: str, values: Any) -> list[Cell]:
    """Return a user's list or one-column table as numbers, with NaN for what is missing."""
    if getattr(values, "shape", ())[1:] == (1,):
        values = np.ravel(values)
    if getattr(values, "dtype", None) == np.dtype(bool):
        raise ConfigError(f"{name} must be numbers, not True and False.")
    return checks.numbers(name, values, gaps=True, infinite=name == "upper").tolist()


def _labels(values: Any) -> list[Cell]:
    """Return a user's labels as cells, with a blank for each that is missing."""
    if isinstance(values, str) or not np.iterable(values):
        raise ConfigError("group must have one label for each row.")
    labels = pd.Series(list(values), dtype=object)
    return labels.where(labels.notna(), "").map(str).tolist()
