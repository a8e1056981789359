"""Finds a table of counts, of traps or of bins that the config takes for one of single seeds."""

import re
from collections.abc import Iterator
from statistics import correlation

from seedwave.errors import ConfigError
from seedwave.numerals import is_number
from seedwave.species.columns import is_missing
from seedwave.species.doubts import is_numbering, quoted
from seedwave.species.settings import DistanceFile
from seedwave.tables.sheets import Row
from seedwave.tables.table import Table, plain_name

_THINGS = r"(seed(ling)?s?|indiv(idual)?s?|plants|recruits|propagules|fruits?|caught|found)"
_MANY = r"(n|no|nb|nr|num|number|total|sum)"
# As in numseeds, Seedlings, total_count, seedNumber and No. of seeds. A lone "seed" is a label.
COUNT_NAME = re.compile(
    rf"{_MANY} ?(of )?{_THINGS}|{_THINGS} ?{_MANY}"
    r"|(.*[ (])?(seeds|seedlings|individuals|recruits)\b.*"
    r"|.*counts?\)?|counts? .*|n|num|number|total|freq(uency)?|abundance|"
    r"recovered|recaptures|anzahl|nombre"
)
TRAP_NAME = re.compile(r".*trap.*|(.* )?area\b.*")
UPPER_NAME = re.compile(r"(.* )?(upper|to|max|high|hi|end)( .*)?")


def refuse_unread_counts(table: Table, rows: list[Row], column: int, source: DistanceFile) -> None:
    """Raise a ConfigError if a column seems to count seeds, and the config does not mention it."""
    name = next(_count_columns(table, rows, column, source), None)
    if source.count or name is None:
        return
    distance = quoted(table.header[column])
    message = (
        f"{table.source}: the column {name} seems to count seeds, "
        "but each row would be taken as one.\n"
        f"  If it does, add to `distances`:  count: {quoted(name)}\n"
        "  If each row is one seed, add:    count: none"
    )
    if traps := _trap_columns(table, rows, column, name):
        area = next((each for each in traps if "area" in plain_name(each)), traps[0])
        message += (
            "\n  If the rows are seed traps, write in place of `distances`:  "
            f"traps: {{file: …, distance: {distance}, count: {quoted(name)}, area: {quoted(area)}}}"
        )
    raise ConfigError(message)


def doubts_of_layout(
    table: Table, rows: list[Row], column: int, source: DistanceFile
) -> Iterator[str]:
    """Yield a warning if the table seems to have the bins' upper ends, or to be one of traps."""
    if source.count not in ("", "none") and (
        traps := _trap_columns(table, rows, column, source.count)
    ):
        yield (
            f"The column {traps[0]} suggests seed traps, but the counts are taken as all the seeds "
            "at their distance. Traps cover less of each wider ring, so give them as `traps`."
        )
    lower = _numbers(rows, column)
    if not source.count and len(table.header) <= 3 and _is_series(list(lower.values())):
        for index, name in enumerate(table.header):
            is_free = index != column and plain_name(name) not in _declared(source)
            if (
                is_free
                and _may_count(_numbers(rows, index))
                and not is_numbering(table.rows, index)
            ):
                yield (
                    f"Each row is taken as one seed. If the column {name} counts them, add "
                    f"`count: {quoted(name)}`, and otherwise `count: none`."
                )
    for index, name in enumerate(table.header):
        if not source.upper and index != column and UPPER_NAME.fullmatch(plain_name(name)):
            upper = _numbers(rows, index)
            if len(upper) > 1 and all(end > lower.get(row, end) for row, end in upper.items()):
                yield (
                    f"The distances look binned, with their upper ends in the column {name}, which "
                    f"is not used. If they are, add `upper: {quoted(name)}`."
                )


def _count_columns(
    table: Table, rows: list[Row], column: int, source: DistanceFile
) -> Iterator[str]:
    """Yield the columns that seem to count seeds, by their names or else by their numbers."""
    taken = _declared(source) | {plain_name(table.header[column])}
    others = [i for i, name in enumerate(table.header) if plain_name(name) not in taken]
    for index in others:
        if COUNT_NAME.fullmatch(plain_name(table.header[index])):
            values = _numbers(rows, index).values()
            if set(values) - {1} and min(values) >= 0 and not is_numbering(table.rows, index):
                yield table.header[index]
    distances = _numbers(rows, column)
    if source.upper or source.rounded_to or _is_series(list(distances.values())):
        for index in others:
            if _falls_like_counts(distances, _numbers(rows, index)):
                yield table.header[index]


def _is_series(distances: list[float]) -> bool:
    """Tell whether distances look chosen and not measured: a few round ones, in rising order."""
    are_round = all(float(f"{each:.3g}") == each for each in distances)
    return 4 <= len(distances) <= 40 and are_round and distances == sorted(set(distances))


def _declared(source: DistanceFile) -> set[str]:
    """Return the plain names of the columns to which the config gives another meaning."""
    return {plain_name(each) for each in (*source.where, source.group, source.upper)}


def _may_count(numbers: dict[int, float]) -> bool:
    """Tell whether a column holds various whole numbers, and none below 0."""
    return len(set(numbers.values())) > 2 and not any(n < 0 or n % 1 for n in numbers.values())


def _falls_like_counts(distances: dict[int, float], counts: dict[int, float]) -> bool:
    """Tell whether a column holds whole numbers that fall with the distance."""
    rows = [row for row in distances if row in counts]
    sizes, values = [abs(distances[row]) for row in rows], [counts[row] for row in rows]
    if len(set(values)) < 3 or len(set(sizes)) < 3 or not _may_count(counts):
        return False
    return correlation(_ranks(sizes), _ranks(values)) < -0.5


def _ranks(values: list[float]) -> list[int]:
    places = {value: place for place, value in enumerate(sorted(set(values)))}
    return [places[each] for each in values]


def _trap_columns(table: Table, rows: list[Row], column: int, count: str) -> list[str]:
    """List the other columns of numbers whose names speak of traps or of areas."""
    return [
        name
        for index, name in enumerate(table.header)
        if index != column and plain_name(name) != plain_name(count)
        if TRAP_NAME.fullmatch(plain_name(name)) and _numbers(rows[:100], index)
    ]


def _numbers(rows: list[Row], column: int) -> dict[int, float]:
    """Return a column's numbers by their rows, roughly read. It is empty if the column has text."""
    cells = {
        row.number: str(row.cells[column]) for row in rows if not is_missing(row.cells[column])
    }
    if not all(map(is_number, cells.values())):
        return {}
    tidy = {row: re.sub(r"['’\s]|[.,](?=\d{3}[.,])", "", cell) for row, cell in cells.items()}
    return {row: float(cell.replace(",", ".").replace("−", "-")) for row, cell in tidy.items()}
