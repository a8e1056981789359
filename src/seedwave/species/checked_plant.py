"""A species of the config, with the contents of the tables that it names."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from statistics import median_low
from typing import Any

from seedwave.errors import ConfigError
from seedwave.species import doubts
from seedwave.species.distances import Measured, read_distances, read_traps
from seedwave.species.matrices import read_matrices
from seedwave.species.run_size import require_feasible
from seedwave.species.settings import FEWEST_CENSUSES, ObservedFront, Plant
from seedwave.species.table_rows import (
    complete_rows,
    filtered_rows,
    group_numbers_in,
    number_in,
    table_with,
)


class CheckedPlant(Plant):
    """Each of these is None if the species names no such table."""

    measured: Any = None
    matrices: Any = None
    censuses: Any = None


def checked_plant(name: str, plant: Plant) -> CheckedPlant:
    """Return a species with the contents of its tables, or raise a ConfigError.

    A species without a `unit` takes the one in the name of its column of distances.
    """
    found, is_line = dict(plant), plant.space == "line"
    if plant.distances:
        with _named(f"species.{name}.distances: "):
            found["measured"] = read_distances(plant.distances, plant.unit, is_line)
    if plant.traps:
        with _named(f"species.{name}.traps: "):
            found["measured"] = read_traps(plant.traps, plant.unit, is_line)
    if measured := found.get("measured"):
        found["unit"] = plant.unit or doubts.unit_in(measured.column)
        if plant.forecast_families == ("empirical",) and not measured.has_empirical_kernel:
            raise ConfigError(
                f"species.{name}.families: traps and open bins have no empirical one."
            )
    if plant.stages:
        with _named(f"species.{name}."):
            found["matrices"] = read_matrices(plant.stages)
    if plant.observed and plant.observed.file:
        with _named(f"species.{name}.observed: "):
            _require_one_unit(plant.observed.position, found["unit"])
            found["censuses"] = _read_censuses(plant.observed)
    if plant.individuals:
        with _named(f"species.{name}: "):
            require_feasible(plant.individuals, plant, _typical_distance(plant, measured))
    return CheckedPlant.model_construct(**found)


@contextmanager
def _named(prefix: str) -> Iterator[None]:
    """Put the config's key before the message of a ConfigError."""
    try:
        yield
    except ConfigError as error:
        raise ConfigError(f"{prefix}{error}") from None


def _typical_distance(plant: Plant, measured: Measured | None) -> float:
    """Return a length of the order of the seeds' journeys, without any fit."""
    if measured is None:
        assert plant.kernel
        return plant.kernel.scale
    rows = zip(measured.distances, measured.counts, strict=True)
    return median_low([abs(distance) for distance, count in rows if distance and count] or [0.0])


def _require_one_unit(column: str, unit: str) -> None:
    """Raise a ConfigError if the name of the column of positions has another unit of length."""
    if unit in doubts.UNITS and doubts.unit_in(column) not in ("", unit):
        raise ConfigError(
            f"the column {column} is not in {unit}, as the distances are. Convert it."
        )


def _read_censuses(source: ObservedFront) -> dict[str, list[Any]]:
    """Read the censuses of a real front, in the order of their replicates and times."""
    table = table_with(source, [source.time, source.position])
    columns = [table.column(source.time), table.column(source.position)]
    labels = [table.column(source.group)] if source.group else []
    rows = complete_rows(filtered_rows(table, source), [*columns, *labels])
    groups = group_numbers_in(table, rows, source.group) if source.group else [0] * len(rows)
    records, times = [], defaultdict(set)
    for group, row in zip(groups, rows, strict=True):
        time, position = (number_in(table, row, column) for column in columns)
        if not abs(time) + abs(position) < 1e100:
            raise table.mistake(row, columns[1], "a time and a position must be finite.")
        records.append((group, time, position))
        times[group].add(time)
    lengths = [len(each) for each in times.values() if len(each) > 1]
    if len(lengths) < 2 and sum(lengths) < FEWEST_CENSUSES:
        raise ConfigError(
            f"{table.source} needs censuses at {FEWEST_CENSUSES} different times, or two groups "
            "with two each."
        )
    by_column = map(list, zip(*sorted(records), strict=True))
    return dict(zip(("group", "time", "position"), by_column, strict=True))
