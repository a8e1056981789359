"""A species' forecast as one dataset. Its table, its page and its picture are views of that."""

import json
import math
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, Self

import numpy as np
import pandas as pd
import xarray as xr

from seedwave.arrays import Array, axes, labelled
from seedwave.species.notes import Code, Note
from seedwave.species.settings import Z95

if TYPE_CHECKING:  # a page needs none of the code that reads tables
    from seedwave.species.question import Question

# The unit of a length, which is that of the distances.
LENGTH = "length"
# Each column's meaning, and whether it is a length.
COLUMNS = {
    "log_likelihood": ("log-likelihood of the positive distances", False),
    "aic": ("Akaike's information criterion; the least fits best", False),
    "front": ("kind of front", False),
    "speed": ("advance of the front in a step; infinite if it accelerates", True),
    "speed_low": ("lower end of the speed's 95 % interval", True),
    "speed_high": ("upper end of the speed's 95 % interval", True),
    "core_share": ("part of the later front that descends from behind the midpoint", False),
    "founding_width": ("full width of the narrowest strip that spreads", True),
    "scale": ("a, the kernel's scale", True),
    "shape": ("b, the kernel's shape; for wald a length", False),
    "share_accelerating": ("part of the resamples whose front accelerates", False),
    "speed_uncertainty": ("numerical error bar of the speed", True),
    "core_share_uncertainty": ("numerical error bar of the core's share", False),
    "founding_width_uncertainty": ("numerical error bar of the founding width", True),
    "note": ("why a value is missing or special", False),
}
# The same for the columns that only some species have.
FURTHER_COLUMNS = {
    "speed_back": ("advance of the other edge; negative if it is washed away", True),
    "speed_mean_year": ("speed if every year were the mean one", True),
    "span_by_sample": ("width of the speed's interval from the sampling alone", True),
    "span_by_growth": ("width of the speed's interval from the doubt in R alone", True),
    "span_by_predation": ("width of the speed's interval from the doubt in θ alone", True),
    "realised_speed": ("mean speed of the runs of whole plants that survive", True),
    "realised_speed_uncertainty": ("standard error of that mean", True),
    "realised_low": ("speed that 2.5 % of those runs fall short of", True),
    "realised_high": ("speed that 2.5 % of those runs exceed", True),
    "extinction": ("share of the runs of whole plants that die out", False),
    "gap_reached": ("share of the runs that get to the widest gap", False),
    "gap_crossed": ("share of the runs that get beyond it", False),
    "observed_speed": ("mean speed of the measured front", True),
    "observed_low": ("lower end of the measured speed's 95 % interval", True),
    "observed_high": ("upper end of the measured speed's 95 % interval", True),
}
# The same for the columns of the user's table.
MEASURED = {
    "distance": ("measured distance", LENGTH),
    "count": ("seeds that the row stands for", "1"),
    "upper": ("upper end of the bin; infinite if it is open", LENGTH),
    "area": ("area of the trap, in the table's own unit", "1"),
    "group": ("number of the group that is resampled as one", "1"),
}
MATRICES = {
    "survival": "U, the chance to pass to a stage",
    "fecundity": "F, the offspring that disperse",
    "local": "L, the offspring that stay",
}
SAME_FOR_ALL = "predation", "predation_stops", "predation_kills"
# The data rule out a family whose AIC lies this far above the least.
POOR_AIC = 10


class Forecast:
    """A dataset with a row for each family of kernels, and notes that have a code."""

    def __init__(self, dataset: xr.Dataset) -> None:
        self.dataset = dataset

    @classmethod
    def of_family(
        cls, family: str, row: Mapping[str, Any], arrays: Mapping[str, Any], notes: Sequence[Note]
    ) -> Self:
        """Return the forecast by one family, from the columns of its row and its other arrays."""
        row = {**row, "note": " ".join(note.text for note in notes)}
        dataset = xr.Dataset(
            {name: column(name, value) for name, value in row.items()} | {**arrays}
        )
        dataset = dataset.set_coords([name for name in SAME_FOR_ALL if name in dataset])
        dataset.attrs["notes"] = json.dumps([note._replace(family=family) for note in notes])
        family_axis = axes(family=([family], "family of kernels"))
        return cls(dataset.expand_dims("family").assign_coords(family_axis))

    @classmethod
    def of(cls, question: "Question", parts: Sequence["Forecast"]) -> Self:
        """Join the forecasts by single families, and add what the user has given."""
        datasets = [part.dataset for part in parts]
        dataset = xr.concat(datasets, "family", "minimal", "minimal", "override", join="exact")
        dataset.update(_matrices(question) | _measured_front(question, len(parts)))
        if question.observations:
            for name, values in question.observations.origin.columns.items():
                dataset[name] = labelled("row", values, *MEASURED[name])
        notes = [*question.notes, *(note for part in parts for note in part.notes)]
        dataset.attrs = _origin(question) | dataset.attrs | {"notes": json.dumps(notes)}
        dataset.attrs["unit"] = question.unit
        return cls(dataset)

    @cached_property
    def notes(self) -> list[Note]:
        return [Note(Code(code), *rest) for code, *rest in json.loads(self.dataset.attrs["notes"])]

    def note(self, family: str, code: Code) -> Note | None:
        """Return a family's note with this code, if it has one."""
        return next((n for n in self.notes if (n.family, n.code) == (family, code)), None)

    def table(self) -> pd.DataFrame:
        """Return a row for each family."""
        columns = ["family", *COLUMNS, *(name for name in FURTHER_COLUMNS if name in self.dataset)]
        return pd.DataFrame({name: self.dataset[name].values for name in columns})

    def elasticities(self) -> pd.DataFrame:
        """Return each entry's elasticity, for each family whose front has a finite speed."""
        entries = self.dataset.elasticity.transpose("family", "from_stage", "to_stage")
        table = entries.to_series().dropna().reset_index()
        return table.rename(columns={"from_stage": "from", "to_stage": "to"})

    @cached_property
    def scatter(self) -> float:
        """How many times more the counts of traps vary about the closest fit than Poisson's would.

        They tell the families apart that much less than the AIC says.
        """
        return max(1.0, float(self.dataset.get("scatter", xr.DataArray(1)).fillna(math.inf).min()))

    @cached_property
    def worse_by(self) -> dict[str, float]:
        """By how much each family's AIC, if it has one, exceeds the least, allowing for scatter."""
        aic: Array = self.dataset.aic.values
        least = aic[~np.isnan(aic)].min(initial=math.inf)
        return dict(zip(self.families, ((aic - least) / self.scatter).tolist(), strict=True))

    @property
    def families(self) -> list[str]:
        return self.dataset.family.values.tolist()

    def is_ruled_out(self, family: str) -> bool:
        return self.worse_by[family] > POOR_AIC

    def is_fixed(self, family: str) -> bool:
        """Tell whether a family has a kernel, of which more is known than the kind of its tail."""
        return not (self.note(family, Code.NOT_FITTED) or self.note(family, Code.NOT_FIXED))

    @property
    def plausible(self) -> list[str]:
        """The fitted families that the data fix, and do not rule out."""
        return [f for f in self.families if self.worse_by[f] <= POOR_AIC and self.is_fixed(f)]

    def best(self, among: Iterable[str] | None = None) -> str:
        """Return the family to go by: the closest plausible fit, or else the closest of all."""

        def merit(family: str) -> tuple[bool, float, bool]:
            worse_by = np.nan_to_num(self.worse_by[family], nan=POOR_AIC)
            is_void = bool(self.note(family, Code.NOT_FITTED))
            return family not in self.plausible, math.inf if is_void else worse_by, is_void

        return min(self.families if among is None else among, key=merit)


def column(name: str, values: Any, dims: str = "") -> tuple[Any, ...]:
    """Return a column of the forecast's table as a variable, with its meaning and unit."""
    meaning, is_length = (COLUMNS | FURTHER_COLUMNS)[name]
    return labelled(dims, values, meaning, LENGTH if is_length else "1")


def _origin(question: "Question") -> dict[str, Any]:
    """Return the attributes that say which rows of the user's table were used, and how."""
    if not question.observations:
        return {"source": question.source}
    origin, source = question.observations.origin, question.plant.distances
    recorded = source.model_dump(include={"rounded_to", "searched", "direction"}) if source else {}
    return {
        "source": origin.summary,
        "grouped_by": origin.grouped_by,
        "rows_used": origin.columns["distance"].size,
        "rows_missing": origin.missing,
        "rows_zero": int((origin.columns["distance"] == 0).sum()),
        "rows_filtered_out": origin.filtered_out,
    } | {key: value for key, value in recorded.items() if value}


def _matrices(question: "Question") -> dict[str, Any]:
    """Return the matrices of a plant with stages, as variables: their mean, and any years."""
    if not (names := question.life.names):
        return {}
    life, dims = question.life, "to_stage from_stage"
    stages = axes(to_stage=(names, "stage after a step"), from_stage=(names, "stage before a step"))
    found = {key: labelled(dims, getattr(life, key), words) for key, words in MATRICES.items()}
    if life.varies:
        found |= axes(year=(range(1, len(life.years) + 1), "number of a kind of year"))
        for (key, words), matrices in zip(MATRICES.items(), life.years.swapaxes(0, 1), strict=True):
            found[f"{key}_by_year"] = labelled(f"year {dims}", matrices, words)
    return stages | found


def _measured_front(question: "Question", rows: int) -> dict[str, Any]:
    """Return the speed of the real front for each row, and its censuses if there are any."""
    if not (observed := question.plant.observed):
        return {}
    found = {}
    if censuses := question.censuses:
        speed, half_width, _ = censuses.speed()
        found = {
            "census_time": labelled("census", censuses.times, "time of a census, in steps"),
            "census_position": labelled("census", censuses.positions, "the front's place", LENGTH),
            "census_replicate": labelled("census", censuses.replicates, "number of the replicate"),
        }
    else:
        assert observed.speed is not None and observed.standard_error is not None
        speed, half_width = observed.speed, Z95 * observed.standard_error
    speeds = {"speed": speed, "low": speed - half_width, "high": speed + half_width}
    for key, value in speeds.items():
        found[f"observed_{key}"] = column(f"observed_{key}", np.full(rows, value), "family")
    return found
