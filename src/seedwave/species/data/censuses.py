"""The speed of a real front, from its censuses."""

import math
from collections.abc import Iterator
from typing import NamedTuple, Self

import numpy as np
import pandas as pd
from scipy.special import stdtrit

from seedwave.arrays import Array
from seedwave.errors import ConfigError
from seedwave.quantity import Quantity
from seedwave.solvers.front_speeds import mean_speed
from seedwave.species.data.rows import Rows, quoted, table_with
from seedwave.species.data.screening import screen_rows, unit_of
from seedwave.species.settings import ObservedFront
from seedwave.tables.table import Table

FEWEST_CENSUSES = 4


class Censuses(NamedTuple):
    """The time and the front's position at each census, and the number of its replicate."""

    times: Array
    positions: Array
    replicates: Array

    @classmethod
    def read(cls, source: ObservedFront, table: Table | None, unit: str) -> Self:
        """Check the table that a source names, or the one given, or raise a ConfigError.

        A census without its replicate's label is left out, and so is a replicate with one time.
        """
        names = {"time": source.time, "position": source.position}
        rows = Rows(table or table_with(source, [*names.values()]), source, names)
        codes = np.zeros(len(rows), dtype=np.intp)
        if rows.group is not None:
            codes = rows.labels(rows.group).of_rows(rows.indices).codes
        censuses = pd.DataFrame({"label": codes, **rows.values})[codes >= 0]
        rows.ambiguities += _find_repeats(rows, censuses)
        screen_rows(rows, "time", "position")
        unit_of(rows, ["position"], unit)
        rows.settle()
        censuses = censuses[censuses.groupby("label").time.transform("nunique") > 1]
        if censuses.label.nunique() < 2 and censuses.time.nunique() < FEWEST_CENSUSES:
            raise ConfigError(
                f"{rows.table.source} needs censuses at {FEWEST_CENSUSES} different times, or two "
                "groups with two each."
            )
        censuses = censuses.sort_values(list(censuses))
        replicates = pd.factorize(censuses.label)[0]
        return cls(censuses.time.to_numpy(), censuses.position.to_numpy(), replicates)

    def speeds(self) -> list[Quantity]:
        """Return the mean speed of each replicate, with half of its 95 % interval."""
        chosen = (self.replicates == each for each in np.unique(self.replicates))
        return [mean_speed(self.times[rows], self.positions[rows]) for rows in chosen]

    def speed(self) -> Quantity:
        """Return the mean speed. With replicates, its 95 % interval comes from their scatter."""
        if len(speeds := self.speeds()) == 1:
            return speeds[0]
        values = np.array([each.value for each in speeds])
        error = stdtrit(values.size - 1, 0.975) * values.std(ddof=1) / math.sqrt(values.size)
        return Quantity(float(values.mean()), float(error))


def _find_repeats(rows: Rows, censuses: pd.DataFrame) -> Iterator[str]:
    """Yield a message if one front has several rows at one time. They would be averaged."""
    if not (is_repeat := censuses.duplicated(["label", "time"])).any():
        return
    row, header = int(is_repeat.idxmax()), rows.table.header
    front, cure = "the front", ""
    if rows.group is not None:
        front = f"the {header[rows.group]} {rows.labels(rows.group).names[censuses.label[row]]}"
    else:
        parting = (
            header[column]
            for column, labels in rows.label_columns()
            if not censuses.assign(label=labels.codes).duplicated(["label", "time"]).any()
        )
        name = next(parting, "")
        how = f"add `group: {quoted(name)}`" if name else "label them in a column, as `group`"
        cure = f" If they are replicates, {how}."
    problem = (
        f"{front} has several rows at {censuses.time[row]:g}. Keep one for each census, with the "
        f"place of the foremost plant.{cure}"
    )
    yield str(rows.mistake(row, "time", problem))
