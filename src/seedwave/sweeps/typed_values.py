"""Types and validates a sweep's values, by the rules of the parameters that they replace."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import product
from typing import Any

from pydantic import ValidationError

from seedwave.errors import ConfigError
from seedwave.paper.section import Section
from seedwave.paper.validation import validated
from seedwave.sweeps.settings import Sweep
from seedwave.trees import merged, nested

Columns = dict[str, Sequence[Any]]


def typed_axes(axes: Columns, sweep: Sweep, config: Section, where: str) -> Columns:
    """Convert the values along a grid's axes to their parameters' types, and validate them.

    Keys of one section are validated in every combination, since a rule may tie them together.
    """
    typed: dict[str, list[Any]] = {key: list(values) for key, values in axes.items()}
    for keys in _by_section(axes):
        check = _checker(keys, sweep, config)
        for places in product(*(range(len(axes[key])) for key in keys)):
            pairs = list(zip(keys, places, strict=True))
            found = check([axes[key][place] for key, place in pairs], f"{where}.vary.")
            for (key, place), value in zip(pairs, found, strict=True):
                typed[key][place] = value
    for key, values in typed.items():
        if len(set(values)) < len(values):
            raise ConfigError(f"{where}: {key} lists a value twice.")
    return {key: tuple(values) for key, values in typed.items()}


def typed_points(
    columns: Mapping[str, Sequence[Any]], sweep: Sweep, config: Section, place: Callable[[int], str]
) -> Columns:
    """Convert the values at each point to their parameters' types, and validate them.

    `place(index)` starts the message about a mistake at that point.
    """
    typed: Columns = {}
    for keys in _by_section(columns):
        check, rows = _checker(keys, sweep, config), zip(*(columns[k] for k in keys), strict=True)
        found = [check(row, place(index)) for index, row in enumerate(rows)]
        typed |= dict(zip(keys, zip(*found, strict=True), strict=True))
    return {key: typed[key] for key in columns}


def _by_section(keys: Iterable[str]) -> Iterable[list[str]]:
    """Group dotted keys by the section that they belong to."""
    groups: dict[str, list[str]] = {}
    for key in keys:
        groups.setdefault(key if key == "seed" else key.rpartition(".")[0], []).append(key)
    return groups.values()


def _checker(keys: list[str], sweep: Sweep, config: Section) -> Callable[..., list[Any]]:
    """Return a function that converts and validates values for these keys of one section.

    That function takes the values, and the text with which the message of a mistake starts.
    """
    base = config if keys == ["seed"] else config.at(sweep.paper)
    path, names = keys[0].rpartition(".")[0], [key.rpartition(".")[2] for key in keys]
    section = base.at(path) if path else base
    fixed = {} if base is config else dict(section)

    def check(values: Sequence[Any], prefix: str) -> list[Any]:
        try:
            found = section.model_validate(fixed | dict(zip(names, values, strict=True)))
        except ValidationError:  # the slower way gives the message its full key
            changes = nested(dict(zip(keys, values, strict=True)))
            validated(type(base), merged(base.model_dump(), changes), prefix)
            raise
        return [getattr(found, name) for name in names]

    return check
