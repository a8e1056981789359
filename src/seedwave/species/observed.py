"""The speed of a real front, from its censuses."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple, Self

import numpy as np
import pandas as pd
from scipy.special import stdtrit

from seedwave.arrays import Array
from seedwave.quantity import Quantity
from seedwave.solvers.front_speeds import mean_speed
from seedwave.species.sample import column_of
from seedwave.species.settings import FEWEST_CENSUSES


class Censuses(NamedTuple):
    """The time and the front's position at each census, and the number of its replicate."""

    times: Array
    positions: Array
    replicates: Array

    @classmethod
    def of(cls, observed: Any) -> Self:
        """Check a user's mapping of lists. Censuses with a missing value are left out."""
        is_table = isinstance(observed, Mapping) or hasattr(observed, "columns")
        keys = set(observed.keys()) if is_table else set()
        if not {"time", "position"} <= keys <= {"time", "position", "group"}:
            raise ValueError("observed must have the keys time and position, and may have group")
        times = column_of("observed time", observed["time"])
        positions = column_of("observed position", observed["position"], times.size)
        labels = np.asarray(observed["group"], object) if "group" in keys else np.zeros(times.size)
        if labels.shape != times.shape:
            raise ValueError(
                f"observed group must have one label for each of the {times.size} rows"
            )
        table = pd.DataFrame({"time": times, "position": positions, "label": labels}).dropna()
        table = table[table.groupby("label").time.transform("nunique") > 1]
        if table.label.nunique() < 2 and table.time.nunique() < FEWEST_CENSUSES:
            raise ValueError(
                f"observed needs {FEWEST_CENSUSES} different times, or two groups with two each"
            )
        replicates = pd.factorize(table.label, sort=True)[0]
        return cls(table.time.to_numpy(), table.position.to_numpy(), replicates)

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
