"""Works out the points of a sweep: a grid, a sample or a table. docs/sweeps.md has the three.

Throughout, `kinds` holds the type of each key that may vary, and `where` is the sweep's dotted key
for messages.
"""

import math
from collections.abc import Mapping, Sequence
from fractions import Fraction
from pathlib import Path
from typing import Any

from seedwave.errors import ConfigError, nearest
from seedwave.paper.section import Section
from seedwave.paper.validation import validated
from seedwave.paper.workloads import SizeLimits
from seedwave.sweeps.settings import Range, Sampling, Sweep, TableFile
from seedwave.sweeps.typed_values import Columns
from seedwave.tables.table import Table, plain_name, read_table

# Up to here floating point holds every whole number.
LARGEST_END = 2**53


def require_few_enough(points: int, limits: SizeLimits, where: str) -> None:
    if points > limits.sweep_points:
        raise ConfigError(
            f"{where} has {points} points, and the limit is "
            f"{limits.sweep_points}. If it is meant, raise limits.sweep_points."
        )


def grid_axes(sweep: Sweep, kinds: Mapping[str, type], config: Section, where: str) -> Columns:
    """Return the values along each axis of a grid, by key."""
    vary = _varied(sweep, kinds, where)
    counts = {
        key: _count_of(each, kinds[key], f"{where}.vary.{key}")
        if isinstance(each, Range)
        else len(each)
        for key, each in vary.items()
    }
    require_few_enough(math.prod(counts.values()), config.at("limits"), where)
    return {
        key: _values_of(each, kinds[key], counts[key]) if isinstance(each, Range) else each
        for key, each in vary.items()
    }


def sample_points(sweep: Sweep, kinds: Mapping[str, type], config: Section, where: str) -> Columns:
    """Return each key's value at every point of a random sample."""
    assert sweep.sample
    vary = _varied(sweep, kinds, where)
    for key, each in vary.items():
        if isinstance(each, Range) and each.count:
            raise ConfigError(f"{where}.vary.{key} takes no count: sample.points gives the size.")
        if not isinstance(each, Range) and any(isinstance(item, list | dict) for item in each):
            raise ConfigError(f"{where}.vary.{key} must list plain values.")
    require_few_enough(sweep.sample.points, config.at("limits"), where)
    return _sampled(vary, kinds, sweep.sample, config.at("seed"))


def table_points(
    file: TableFile, paper: str, kinds: Mapping[str, type]
) -> tuple[Table, dict[str, list[Any]], dict[str, list[str]]]:
    """Read a table of points. Return it, each key's values, and each label's texts."""
    names = {name: key for key in kinds for name in (key, f"{paper}.{key}")}
    table = read_table(Path(file.file), names, file.sheet, file.labels)
    labels = {name: table.column(name) for name in file.labels}
    key_of = {plain_name(name): key for name, key in names.items()}
    values: dict[str, list[Any]] = {}
    for column, name in enumerate(table.header):
        key = key_of.get(plain_name(name))
        if key and column in labels.values():
            raise ConfigError(f"{table.source}: {name} is a parameter, so it cannot be a label.")
        if column in labels.values():
            continue
        if not key:
            raise ConfigError(
                f"{table.source}, column {name}: that is not a scalar parameter of {paper}. "
                f"{nearest(name, kinds)} To keep it as text, list it under `labels`."
            )
        if key in values:
            raise ConfigError(f"{table.source} has two columns for {key}; keep one.")
        if kinds[key] is str:
            values[key] = [str(cell).lower() for cell in table.columns[column]]
        else:
            values[key] = [table.number(row, column) for row in range(len(table.row_numbers))]
    if not values:
        raise ConfigError(f"{table.source} has labels, but no column for a parameter.")
    texts = {name: list(map(str, table.columns[i])) for name, i in labels.items()}
    return table, values, texts


def _varied(sweep: Sweep, kinds: Mapping[str, type], where: str) -> dict[str, Any]:
    """Return the sweep's `vary` as a list of values or a Range for each key, once it is checked."""
    if not sweep.vary:
        raise ConfigError(f"{where}.vary is empty. Name the keys to vary, or give a `table`.")
    for key, values in sweep.vary.items():
        if key not in kinds:
            hint = nearest(key, kinds)
            if key.rpartition(".")[0] in kinds:
                hint = "A range is written {from: 1, to: 2, count: 5}."
            raise ConfigError(
                f"{where}.vary.{key} is not a scalar parameter of {sweep.paper}. {hint}"
            )
        if not values:
            raise ConfigError(f"{where}.vary.{key} lists no values.")
    return {
        key: _read_range(each, kinds[key], f"{where}.vary.{key}")
        if isinstance(each, dict)
        else each
        for key, each in sweep.vary.items()
    }


def _read_range(given: Mapping[str, Any], kind: type, where: str) -> Range:
    """Validate the range of a key whose values have the type `kind`."""
    span = validated(Range, given, f"{where}.")
    if kind is str:
        raise ConfigError(f"{where} takes names, so it has no range. List them in [ ].")
    ends = span.start, span.to
    if kind is int and not all(end.is_integer() and abs(end) < LARGEST_END for end in ends):
        raise ConfigError(f"{where} takes whole numbers, so `from` and `to` must be, below 2⁵³.")
    if span.log and min(ends) <= 0:
        raise ConfigError(f"{where} is logarithmic, so `from` and `to` must be above 0.")
    return span


def _count_of(span: Range, kind: type, where: str) -> int:
    """Return the most values that a grid takes from a range. Whole numbers need no count."""
    wholes = abs(int(span.to) - int(span.start)) + 1
    if span.count is None:
        if kind is not int or span.log:
            raise ConfigError(f"{where}.count is missing. It is the number of values.")
        return wholes
    if (span.count == 1) != (span.start == span.to):
        raise ConfigError(f"{where} includes both ends, so count is 1 just if from and to agree.")
    return min(span.count, wholes) if kind is int and not span.log else span.count


def _values_of(span: Range, kind: type, count: int) -> list[Any]:
    """Return `count` evenly spaced values of a range, as one would type them: 0.3, not 0.1 + 0.2.

    A value has the same bits whatever the count. Whole numbers are rounded, and each is kept once.
    """
    start, end = Fraction(repr(span.start)), Fraction(repr(span.to))
    shares = [Fraction(step, count - 1) for step in range(1, count - 1)]
    if span.log:
        rise = math.log(end) - math.log(start)
        between = [Fraction(f"{math.exp(math.log(start) + rise * s):.13g}") for s in shares]
    else:
        between = [start + (end - start) * share for share in shares]
    exact = [start, *between, end][:count]
    if kind is int:
        return list(dict.fromkeys(math.floor(value + Fraction(1, 2)) for value in exact))
    return [float(value) for value in exact]


def _sampled(
    vary: Mapping[str, Range | Sequence[Any]],
    kinds: Mapping[str, type],
    sample: Sampling,
    seed: int,
) -> Columns:
    """Draw the sample, as a column of values for each key.

    The first points of a Sobol sample stay the same when more are asked for.
    """
    from scipy.stats import qmc  # slow to import

    seed = seed if sample.seed is None else sample.seed
    if sample.method == "sobol":
        cube = qmc.Sobol(len(vary), rng=seed).random_base2((sample.points - 1).bit_length())
    else:
        cube = qmc.LatinHypercube(len(vary), rng=seed).random(sample.points)
    return {
        key: [_value_at(share, values, kinds[key]) for share in shares.tolist()]
        for (key, values), shares in zip(vary.items(), cube[: sample.points].T, strict=True)
    }


def _value_at(share: float, values: Range | Sequence[Any], kind: type) -> Any:
    """Map a number in [0, 1) to one of the listed values, or to a value in the range.

    Each whole number n stands for the stretch up to n + 1, so the ends get their full share.
    """
    if not isinstance(values, Range):
        return values[min(int(share * len(values)), len(values) - 1)]
    low, high = sorted((values.start, values.to))
    top = high + 1 if kind is int else high
    value = low * (top / low) ** share if values.log else low + share * (top - low)
    return int(min(value, high) // 1) if kind is int else min(value, high)
