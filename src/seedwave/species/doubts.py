"""Signs that a table's rows are not what a forecast takes them for: one seed each, of one plant."""

import re
from collections.abc import Collection, Iterator

from seedwave.errors import ConfigError
from seedwave.numerals import is_number
from seedwave.species.columns import is_distance_name, is_missing
from seedwave.tables.sheets import Row
from seedwave.tables.table import Table, plain_name

SUMMARY_LABEL = re.compile(r"((grand |sub)?total|sum|mean|average|median):?", re.IGNORECASE)
SPECIES_NAME = re.compile(r"(plant |tree |seed )?(species|spp?|taxon)")
COUNT_NAME = re.compile(r"((n|no|num|number)( of)? )?seeds|(seed )?counts?|n|freq(uency)?")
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
    if has_rival or _is_numbering(table.rows, column):
        raise ConfigError(
            f"{table.source}: only the column {table.header[column]} holds plain numbers, but they "
            "may be no distances. Write these without a unit, and name them with `column`."
        )


def unit_in(name: str) -> str:
    """Return the unit of length at the end of a column's name, or "" if there is none."""
    found = UNIT_IN_NAME.fullmatch(plain_name(name))
    return found[1] if found else ""


def doubts_of_columns(
    table: Table, rows: list[Row], column: int, filters: Collection[str]
) -> Iterator[str]:
    """Yield warnings about unfilled labels, pooled species, counts and repeated headers.

    `rows` are the rows that are used, and `column` holds their distances.
    """
    filtered = set(map(plain_name, filters))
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
        elif index != column and COUNT_NAME.fullmatch(plain_name(name)):
            counts = {row.cells[index] for row in rows if is_number(row.cells[index])}
            if counts - {1, "1"} and not _is_numbering(table.rows, index):
                yield f"Each row counts as one seed, whatever its {name}. Give each seed a row."
    if table.repeated_header:
        yield f"The header stands again in row {table.repeated_header}. All its blocks are pooled."


def doubts_of_values(distances: list[float], name: str, unit: str) -> Iterator[str]:
    """Yield a warning if a distance such as 999 may be a missing one, or the unit seems wrong."""
    if re.fullmatch("9{3,}", longest := f"{max(distances):.12g}"):
        yield f"The longest distance is {longest}. If that means a missing one, write NA."
    if unit in UNITS and unit_in(name) not in ("", unit):
        yield f"The column seems to be in {unit_in(name)}, but the results are labelled {unit}."


def _is_numbering(rows: list[Row], column: int) -> bool:
    """Tell whether a column merely numbers the rows, as 1, 2, 3 and so on."""
    return all(str(row.cells[column]) == str(place) for place, row in enumerate(rows, 1))
