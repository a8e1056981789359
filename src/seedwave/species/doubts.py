"""Signs that a table's rows are not what the config takes them for."""

import json
import math
import re
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise

from seedwave.errors import ConfigError
from seedwave.species.columns import is_distance_name, is_missing
from seedwave.species.settings import TableFile
from seedwave.tables.sheets import Row
from seedwave.tables.table import Table, plain_name

SUMMARY_LABEL = re.compile(r"((grand |sub)?total|sum|mean|average|median):?", re.IGNORECASE)
SPECIES_NAME = re.compile(r"(plant |tree |seed )?(species|spp?|taxon)")
GROUP_NAME = re.compile(r"(mother|dam|parent|cache|nest|granary|colony)( ?(id|no|tree|plant))?")
SEARCHED_NAME = re.compile(r"search(ed)?( ?(radius|limit|distance))?( \w+)?")
YAML_WORDS = "no", "yes", "on", "off", "true", "false", "null"
UNITS = "mm", "cm", "m", "km", "ft"
UNIT_IN_NAME = re.compile(rf".+[ (\[]({'|'.join(UNITS)})[)\]]?")
NUMBER_WITH_UNIT = re.compile(rf"[\d.,]+ ?({'|'.join(UNITS)})")


def refuse_summaries(table: Table, rows: list[Row]) -> None:
    """Raise a ConfigError if a row is labelled as a total or a mean, and so is no seed."""
    for row in rows:
        for label in filter(SUMMARY_LABEL.fullmatch, map(str, row.cells)):
            raise ConfigError(
                f"{table.source}, row {row.number} is labelled {label}, so it is no seed. "
                "Delete the row, or change its label."
            )


def refuse_doubtful_guess(table: Table, column: int) -> None:
    """Raise a ConfigError if the column that was guessed may not hold the distances.

    The only column of plain numbers may number the seeds, beside distances written as 1.5 m.
    """
    if len(table.header) == 1 or is_distance_name(table.header[column]):
        return
    has_rival = any(
        NUMBER_WITH_UNIT.fullmatch(str(cell)) for row in table.rows for cell in row.cells
    )
    if has_rival or is_numbering(table.rows, column):
        raise ConfigError(
            f"{table.source}: only the column {table.header[column]} holds plain numbers, but they "
            "may be no distances. Write these without a unit, and name them with `column`."
        )


def unit_in(name: str) -> str:
    """Return the unit of length at the end of a column's name, or "" if there is none."""
    found = UNIT_IN_NAME.fullmatch(plain_name(name))
    return found[1] if found else ""


def doubts_of_columns(
    table: Table, rows: list[Row], column: int, source: TableFile
) -> Iterator[str]:
    """Yield warnings about unfilled labels, pooled species, groups and repeated headers.

    `rows` are the rows that are used, and `column` holds their distances.
    """
    filtered = set(map(plain_name, source.where))
    for index, name in enumerate(table.header):
        if plain_name(name) in filtered:
            blank = [
                r for r in table.rows if r.cells[index] == "" and not is_missing(r.cells[column])
            ]
            if blank:
                yield (
                    f"{len(blank)} distances have no {name}, the first in row {blank[0].number}. "
                    "If a label stands once for a block of rows, fill it down."
                )
        elif SPECIES_NAME.fullmatch(plain_name(name)):
            if (count := len({plain_name(row.cells[index]) for row in rows})) > 1:
                yield f"Rows with {count} values of {name} are pooled. A filter can part them."
        elif GROUP_NAME.fullmatch(plain_name(name)) and not source.group:
            if 1 < len({row.cells[index] for row in rows}) <= len(rows) / 2:
                yield (
                    f"Rows that share their {name} are taken as independent, which may make the "
                    f"intervals too narrow. To resample them together, add `group: {quoted(name)}`."
                )
        elif SEARCHED_NAME.fullmatch(plain_name(name)) and not getattr(source, "searched", True):
            yield f"The column {name} is not used. Give a limit of the search as `searched`."
    if table.repeated_header:
        yield f"The header stands again in row {table.repeated_header}. All its blocks are pooled."


def doubts_of_values(distances: list[float], name: str, unit: str) -> Iterator[str]:
    """Yield a warning if a distance such as 999 may be a missing one, or the unit seems wrong."""
    if re.fullmatch("9{3,}", longest := f"{max(distances):.12g}"):
        yield f"The longest distance is {longest}. If that means a missing one, write NA."
    if unit in UNITS and unit_in(name) not in ("", unit):
        yield f"The column seems to be in {unit_in(name)}, but the results are labelled {unit}."


def of_binning(distances: Sequence[float], counts: Sequence[float]) -> Iterator[str]:
    """Yield a warning if distances that are taken as exact look binned.

    `distances` are the different positive ones in rising order. They look binned if they repeat,
    and either lie on a grid that is coarse beside their median, or are just a few round numbers.
    """
    if len(distances) < 2 or sum(counts) < 1.5 * len(distances):
        return
    step = min(far - near for near, far in pairwise(distances))
    multiples = [(each - distances[0]) / step for each in distances]
    median = next(
        d for d, n in zip(distances, accumulate(counts), strict=True) if n >= sum(counts) / 2
    )
    taken = "but are taken as exact. That can favour the wrong family, and so the wrong forecast."
    if step >= median / 10 and all(abs(each - round(each)) < 1e-6 for each in multiples):
        cure = f"If they are, add `rounded_to: {step:.6g}`."
        yield f"The distances look binned, in steps of {step:.6g}, {taken} {cure}"
    elif len(distances) <= 20 and all(float(f"{each:.3g}") == each for each in distances):
        yield (
            f"The distances look binned, with just {len(distances)} different values, {taken} "
            "If they are, give the bins' lower ends as the distances, and their ends as `upper`."
        )


def of_drift(displacements: Sequence[float], counts: Sequence[float]) -> Iterator[str]:
    """Yield a warning if the mean of signed distances lies over three standard errors from 0."""
    if min(displacements, default=0) >= 0:
        return
    pairs, total = list(zip(displacements, counts, strict=True)), sum(counts)
    mean = sum(each * count for each, count in pairs) / total
    error = math.sqrt(sum((each - mean) ** 2 * count for each, count in pairs)) / total
    if abs(mean) > 3 * error:
        yield (
            f"The seeds drift: their mean displacement is {mean:.3g} ± {error:.2g}. The kernel is "
            "taken as symmetric, so the front is faster than forecast on that side, and slower on "
            "the other."
        )


def quoted(name: str) -> str:
    """Write a column's name as a config needs it."""
    is_plain = re.fullmatch(r"[^\W\d][\w .()/-]*", name) and name.lower() not in YAML_WORDS
    return name if is_plain else json.dumps(name, ensure_ascii=False)


def is_numbering(rows: list[Row], column: int) -> bool:
    """Tell whether a column merely numbers the rows, as 1, 2, 3 and so on."""
    return all(str(row.cells[column]) == str(place) for place, row in enumerate(rows, 1))
