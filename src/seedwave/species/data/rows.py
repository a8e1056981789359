"""The rows of a user's table that a forecast uses, and their numbers and labels."""

import json
import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from pathlib import Path

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from seedwave.arrays import Array
from seedwave.errors import ConfigError, nearest
from seedwave.numerals import AMBIGUOUS, WITH_POINT, forms_of, is_number, plain_number
from seedwave.species.data.columns import best_header, is_missing
from seedwave.species.data.labels import BLANK, Indices, Labels, label_of
from seedwave.species.notes import Code, Note
from seedwave.species.settings import NO_COLUMN, TableFile
from seedwave.tables.cells import Cell
from seedwave.tables.table import NoHeader, Table, read_table

CURE = "Correct it, delete the row, or list the code under `missing` if it stands for no value."
LARGEST = 1e100
# The columns that the config does not name are judged by so many rows, before any is read whole.
SAMPLED_ROWS = 5000
MOST_LABELS = 1_500_000  # the cells of those columns that are then read
# The role of the only column whose cells may be empty: the upper ends of bins.
MAY_BE_OPEN = "upper"
OPEN_ENDS = "inf", "+inf", "infinity", "∞"
YAML_WORDS = "no", "yes", "on", "off", "true", "false", "null"


def table_with(source: TableFile, names: list[str]) -> Table:
    """Read the table that has these columns of numbers, or raise a ConfigError."""
    path, group = Path(source.file), [source.group] if source.group not in ("", NO_COLUMN) else []
    try:
        return read_table(path, names, source.sheet, [*source.where, *group])
    except NoHeader:
        if header := best_header(path, source.sheet):
            hint = nearest(names[0], header)
            raise ConfigError(f"{path} has no column {names[0]}. {hint}") from None
        raise


def quoted(name: str) -> str:
    """Write a column's name as a config needs it."""
    is_plain = re.fullmatch(r"[^\W\d][\w .()/-]*", name) and name.lower() not in YAML_WORDS
    return name if is_plain else json.dumps(name, ensure_ascii=False)


class Rows:
    """The rows that pass a table's filter, and that have a number in each column that is read.

    `names` gives each role, such as "distance" or "count", the name of its column. `values` then
    has the numbers by role, and `indices` the places of these rows in the table. `ambiguities` has
    what would be misread, unless the table is meant as it is written.
    """

    def __init__(self, table: Table, source: TableFile, names: Mapping[str, str]) -> None:
        self.table, self.source = replace(table, points_are_decimal=source.as_written), source
        self.columns = {role: table.column(name) for role, name in names.items()}
        self.group = None if source.group in ("", NO_COLUMN) else table.column(source.group)
        self.ambiguities, self.notes, self._labels = list[str](), list[Note](), dict[int, Labels]()
        codes = [label_of(code).replace("−", "-") for code in source.missing]
        self._missing_words = {code.casefold() for code in codes}
        self._missing_numbers = [plain_number(c) for c in codes if WITH_POINT.fullmatch(c)]

        self.passing = self._filtered()
        values = {role: self._numbers(column, role) for role, column in self.columns.items()}
        is_known = ~np.isnan([each for role, each in values.items() if role != MAY_BE_OPEN]).any(0)
        self.indices = self.passing[is_known]
        self.values = {role: each[is_known] for role, each in values.items()}
        if repeated := table.repeated_header:
            text = f"The header stands again in row {repeated}. All its blocks are pooled."
            self.notes.append(Note(Code.REPEATED_HEADER, text))

    def __len__(self) -> int:
        return self.indices.size

    def name(self, role: str) -> str:
        return self.table.header[self.columns[role]]

    def mistake(self, row: int, role: str, problem: str) -> ConfigError:
        """Return an error that names one of these rows as its table has it."""
        return self.table.mistake(int(self.indices[row]), self.columns[role], problem)

    def refuse(self, is_wrong: NDArray[np.bool], role: str, problem: str) -> None:
        """Raise a ConfigError for the first wrong row. Its value replaces any {} in `problem`."""
        if is_wrong.any():
            row = int(is_wrong.argmax())
            raise self.mistake(row, role, problem.replace("{}", f"{self.values[role][row]:g}"))

    def settle(self) -> None:
        """Raise a ConfigError that lists the ambiguities, unless the table is meant as written."""
        if self.ambiguities and not self.source.as_written:
            last = "If every row, label and number means just what it says, add `as_written: true`."
            raise ConfigError("\n".join([*self.ambiguities, f"{self.table.source}: {last}"]))

    def labels(self, column: int) -> Labels:
        """Return a column as labels, for every row of the table."""
        if column not in self._labels:
            self._labels[column] = Labels.of(self.table.columns[column])
        return self._labels[column]

    def sample(self, column: int) -> list[Cell]:
        """Return a column's cells in some of these rows: in all, or in runs throughout."""
        cells = self.table.columns[column]
        return [cells[index] for index in self.indices[self.sampled].tolist()]

    @cached_property
    def sampled(self) -> Indices:
        """The places of the sampled rows among these. Runs keep a group's rows together."""
        runs = np.linspace(0, max(len(self) - 100, 0), SAMPLED_ROWS // 100).astype(int)
        starts = runs if len(self) > SAMPLED_ROWS else np.arange(0, len(self), 100)
        return np.unique(np.minimum(starts[:, None] + np.arange(100), len(self) - 1))

    @property
    def others(self) -> list[int]:
        """The columns that are not read as numbers."""
        return [i for i in range(len(self.table.header)) if i not in self.columns.values()]

    @property
    def unnamed(self) -> list[int]:
        """The columns of which the config says nothing."""
        named = {self.group, *map(self.table.column, self.source.where)}
        return [column for column in self.others if column not in named]

    def label_columns(self) -> Iterator[tuple[int, Labels]]:
        """Yield the other columns whose cells recur, each with the labels of these rows.

        In a huge table, those with the fewest labels stand for all.
        """
        counts = {column: len(set(self.sample(column))) for column in self.others}
        recurring = [c for c, count in counts.items() if 1 < count <= 0.75 * self.sampled.size]
        for column in sorted(recurring, key=counts.__getitem__)[: MOST_LABELS // (len(self) + 1)]:
            yield column, self.labels(column).of_rows(self.indices)

    def rough_numbers(self, column: int) -> Array:
        """Return the sampled cells of a column that is not read, with NaN for any but a number."""
        whole = (
            re.sub(r"['’\s]|[.,](?=\d{3}\b)(?<!\b0.)", "", str(c)) for c in self.sample(column)
        )
        texts = [text.replace(",", ".").replace("−", "-") for text in whole]
        numbers = np.array([float(t) if WITH_POINT.fullmatch(t) else math.nan for t in texts])
        return np.where(np.isin(numbers, self._missing_numbers), math.nan, numbers)

    def _filtered(self) -> Indices:
        """Return the places of the rows that pass the filter. Each value in it must occur."""
        passes = np.ones(len(self.table.row_numbers), dtype=bool)
        blanks = {}
        for name, values in self.source.where.items():
            column = self.table.column(name)
            labels = self.labels(column)
            wanted = [code for value in values for code in self._matches(column, value, values)]
            blanks[column] = wanted
            passes &= np.isin(labels.codes, wanted)
        for column, wanted in blanks.items():
            self._screen_blanks(column, wanted)
        return np.flatnonzero(passes)

    def _matches(self, column: int, value: str, listed: tuple[str, ...]) -> list[int]:
        """Return the codes of a column's labels that a filter's value asks for."""
        labels, label = self.labels(column), label_of(value)
        if is_missing(label):
            return [BLANK] if label == "" else [BLANK - 1]
        alike = [name for name in labels.names if name.casefold() == label.casefold()]
        place = f"{self.table.source}, column {self.table.header[column]}"
        if not alike or (len(alike) > 1 and self.source.as_written and label not in alike):
            hint = nearest(value, [name[:50] for name in labels.names[:1000]])
            raise ConfigError(
                f"{place}: no row has {value!r}, so `where` leaves none of these. {hint}"
            )
        if len(alike) > 1 and not set(alike) <= set(map(label_of, listed)):
            self.ambiguities.append(
                f"{place}: the labels {' and '.join(alike[:5])} differ only in case. If they mean "
                "the same, write them alike, or list them all under `where`."
            )
            alike = [label] if label in alike else alike
        return [labels.names.index(name) for name in alike]

    def _screen_blanks(self, column: int, wanted: list[int]) -> None:
        """Flag the blanks in a filter's column if they stand for a label, or else note them."""
        cells = self.table.columns[next(iter(self.columns.values()))]
        blanks = np.flatnonzero(self.labels(column).codes == BLANK).tolist()
        if BLANK in wanted or not (lost := [i for i in blanks if not is_missing(cells[i])]):
            return
        self.screen_dittos(column, np.arange(len(cells)), wanted)
        text = (
            f"Rows without a label under {self.table.header[column]} are left out: {len(lost)} "
            f"of them, from row {self.table.row_numbers[lost[0]]} on."
        )
        self.notes.append(Note(Code.UNLABELLED, text))

    def screen_dittos(self, column: int, indices: Indices, wanted: list[int] | None = None) -> None:
        """Flag a column in which, among these rows of the table, a label heads a blank block."""
        if (row := self.labels(column).of_rows(indices).first_ditto(wanted)) is not None:
            problem = (
                "the cell above seems to be written once for a block of rows. Fill it down, or "
                "write NA where it is not known."
            )
            self.ambiguities.append(str(self.table.mistake(int(indices[row]), column, problem)))

    def _numbers(self, column: int, role: str) -> Array:
        """Return a column's numbers in the rows that pass the filter, with NaN for missing ones."""
        cells = np.array(self.table.columns[column], dtype=object)[self.passing]
        places, distinct = pd.factorize(cells, use_na_sentinel=False)
        firsts = self.passing[np.unique(places, return_index=True)[1]]
        forms = forms_of(distinct)
        self._screen_thousands(column, forms, distinct, firsts)
        if self._are_plain(forms):
            numbers = np.where(np.isin(distinct, ["", "NA"]), math.nan, distinct).astype(float)
        else:
            numbers = np.array([self._number(row, column, role) for row in firsts.tolist()])
        numbers[np.isin(numbers, self._missing_numbers)] = math.nan
        if role != MAY_BE_OPEN and (is_huge := np.abs(numbers) > LARGEST).any():
            raise self.table.mistake(firsts[is_huge][0], column, f"the number is too large. {CURE}")
        return numbers[places] + 0.0  # so that −0 is 0

    def _are_plain(self, forms: set[str]) -> bool:
        """Tell whether numbers of these forms can be converted all at once."""
        forms = forms - {"", "NA"}
        has_doubtful_points = any(map(AMBIGUOUS.fullmatch, forms))
        return all(map(WITH_POINT.fullmatch, forms)) and not (
            has_doubtful_points and self.table.decimal_marks != "."
        )

    def _number(self, row: int, column: int, role: str) -> float:
        """Return a cell as a number, or raise a ConfigError that says how to correct it."""
        text = str(self.table.columns[column][row])
        is_open = role == MAY_BE_OPEN and text.casefold() in OPEN_ENDS
        if is_open or is_missing(text) or label_of(text).casefold() in self._missing_words:
            return math.nan
        try:
            return float(self.table.number(row, column))
        except ConfigError as error:
            if re.fullmatch(r"[\d.,]+ ?(-|–|to) ?[\d.,]+", text):
                cure = "Put the ends of a bin into two columns, and name the second as `upper`."
                raise ConfigError(f"{error} {cure}") from None
            has_cure = is_number(text) or text.startswith("=")
            raise (error if has_cure else ConfigError(f"{error} {CURE}")) from None

    def _screen_thousands(
        self, column: int, forms: set[str], cells: NDArray[np.object_], rows: Indices
    ) -> None:
        """Flag a column whose every point has three digits after it, as between thousands.

        Three decimals throughout are no sign of that. Whole numbers beside them are, and so is a
        last 0 in all.
        """
        forms = {form.replace("−", "-") for form in forms if is_number(form)}
        pointed = {form for form in forms if "." in form}
        if not pointed or not all(map(AMBIGUOUS.fullmatch, pointed)):
            return
        others = forms - pointed - {"0"}
        if all(re.fullmatch(r"[+-]?\d+", form) for form in others) and (
            others or all(form.endswith("0") for form in pointed)
        ):
            row, cell = next((r, c) for r, c in zip(rows, cells, strict=True) if _has_point(c))
            problem = (
                f"the point in {cell} may mark thousands. If it does, write "
                f"{cell.replace('.', '')}, and the others likewise."
            )
            self.ambiguities.append(str(self.table.mistake(row, column, problem)))


def _has_point(cell: Cell) -> bool:
    return isinstance(cell, str) and "." in cell and is_number(cell)
