"""The record of our own results, against which `verify` holds a build."""

import math
from collections.abc import Iterator

import numpy as np
import pandas as pd

# Other processors round differently. This share of a value, or of 1 for a difference near zero
# that a closed form gives, is far more than that moves it.
RELATIVE_SLACK, ABSOLUTE_SLACK = 1e-8, 1e-12
# Another processor may follow another random path. Three 95 % intervals are four standard
# deviations of the difference between two estimates.
STOCHASTIC_INTERVALS = 3


def record_of(built: pd.DataFrame) -> pd.DataFrame:
    """Return the table that `verify` compares with: each value, and a tolerance from its error."""
    tolerance = built.uncertainty * np.where(built.stochastic, STOCHASTIC_INTERVALS, 1)
    tolerance += RELATIVE_SLACK * built.value.abs() + ABSOLUTE_SLACK
    record = built[["paper", "id"]].assign(
        value=[float(f"{value:.10g}") for value in built.value],
        tolerance=[float(f"{each:.2g}") for each in tolerance],
    )
    return record.sort_values(["paper", "id"])


def differences(built: pd.DataFrame, record: pd.DataFrame) -> Iterator[str]:
    """Yield a message for each quantity that is missing, new, or outside its recorded tolerance."""
    both = record.merge(
        built, "outer", ["paper", "id"], suffixes=("_recorded", ""), indicator="side"
    )
    for row in both.to_dict("records"):
        name, value, recorded = f"{row['paper']} {row['id']}", row["value"], row["value_recorded"]
        if row["side"] != "both":
            yield f"{name} is not in {'this build' if row['side'] == 'left_only' else 'the record'}"
        elif math.isnan(value) != math.isnan(recorded) or abs(value - recorded) > row["tolerance"]:
            yield f"{name} is {value:.8g}, recorded as {recorded:.8g} ± {row['tolerance']:g}"
