"""What a species' picture and its page both read from the forecast."""

import math
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
import xarray as xr

from seedwave.arrays import Array
from seedwave.jobs.netcdf import parameters_of
from seedwave.review.captions import spelled
from seedwave.review.wording import typeset
from seedwave.species.forecast import Forecast
from seedwave.species.fronts.habitat import widest_gap
from seedwave.species.settings import Z95


def number(value: float, digits: int = 3) -> str:
    """Write a number to so many digits, and without a power of ten while that is easier to read."""
    if not math.isfinite(value):
        return "∞" if value > 0 else "–"
    return typeset(f"{float(f'{value:.{digits}g}'):g}")


def factor(value: float) -> str:
    """Write a factor of growth with enough digits to tell how far it is from 1."""
    return number(value, 3 if abs(value - 1) > 0.1 else 4 if abs(value - 1) > 0.01 else 5)


def percent(share: float) -> str:
    """Write a share to two digits, and never as all or nothing unless it is."""
    if 0 < share < 1e-4:
        return "under 0.01 %"
    return "over 99 %" if 0.995 <= share < 1 else f"{number(100 * share, 2)} %"


def span(values: Iterable[float]) -> str:
    """Write the range of the finite values."""
    finite = list(filter(math.isfinite, values))
    return " to ".join(dict.fromkeys(map(number, (min(finite), max(finite)))))


def joined(words: Sequence[str]) -> str:
    *others, last = words
    return f"{', '.join(others)} and {last}" if others else last


def named(*rows: Any) -> str:
    """List the families of these rows in words."""
    return joined([row.family.replace("_", " ") for row in rows])


class Runs(NamedTuple):
    """What whole plants do with one kernel. Without runs, their `number` is 0 and the rest NaN."""

    number: int
    speed: float
    error: float
    low: float
    high: float
    extinction: float
    gap_reached: float
    gap_crossed: float


class Crowding(NamedTuple):
    """How a full cell holds plants back: the config's word, a clause, and its results' prefix."""

    key: str
    clause: str
    prefix: str = ""


FEWER_SEEDS = Crowding("seeds", "crowded plants set fewer seeds")
THINNED = Crowding("seedlings", "seedlings are thinned to the free places")
RUN_COLUMNS = (
    *("runs", "realised_speed", "realised_speed_uncertainty", "realised_low", "realised_high"),
    *("extinction", "gap_reached", "gap_crossed"),
)


class Story:
    """A forecast with a record for each family in `rows`. `best` is the one to go by.

    `allowed` holds the plausible fits, or else the best alone. No advice rests on another fit.
    """

    def __init__(self, data: xr.Dataset) -> None:
        self.data, self.forecast, self.life = data, Forecast(data), parameters_of(data)
        columns = [name for name, each in data.items() if each.dims == ("family",)]
        self.rows: list[Any] = list(data[columns].to_dataframe().reset_index().itertuples())
        self.row_of = {row.family: row for row in self.rows}
        self.best = self.row_of[self.forecast.best()]
        self.allowed = [self.row_of[each] for each in self.forecast.plausible] or [self.best]
        self.ruled_out = [row for row in self.rows if self.forecast.is_ruled_out(row.family)]
        self.is_fitted, self.has_traps = "distance" in data, "area" in data
        self.has_stages = "fecundity" in data
        self.is_binned = "upper" in data or "rounded_to" in data.attrs
        self.has_runs = math.isfinite(getattr(self.best, "extinction", math.nan))
        self.is_signed, self.has_years = "speed_back" in data, "speed_mean_year" in data
        self.is_one_sided = data.attrs.get("direction") == "one_side"
        self.speed_name = "long-time speed" if self.has_runs else "speed"
        self.habitat = (self.life["individuals"] or {}).get("habitat", [1])
        self.gap, self.has_habitat = widest_gap(self.habitat), min(self.habitat) < 1
        self.unit = data.attrs["unit"] or "units"
        self.per_step = f"{self.unit} per step"

    @property
    def crowdings(self) -> list[Crowding]:
        """The kinds of crowding that were run. There are two if the user has left it open."""
        if not (individuals := self.life["individuals"]):
            return []
        if "thinned_runs" in self.data:
            return [FEWER_SEEDS, THINNED._replace(prefix="thinned_")]
        return [
            THINNED if self.has_stages or individuals["crowding"] == THINNED.key else FEWER_SEEDS
        ]

    @property
    def growth_factor(self) -> float:
        """The factor by which a sparse population without predators changes in a typical step."""
        if "growth_factor" in self.data:
            return self.best.growth_factor
        return self.life["survival"] + (1 - self.life["survival"]) * self.life["growth"]

    @property
    def vectors(self) -> list[dict[str, Any]]:
        """The parts of a given kernel, as the config has them."""
        given = self.life["kernel"] or []
        return given if isinstance(given, list) else [given]

    @property
    def has_wind(self) -> bool:
        return any(each.get("wind") for each in self.vectors)

    def runs(self, prefix: str = "", row: Any = None) -> Runs:
        """Return the runs whose results have this prefix, by the best kernel or by another."""
        return Runs._make(getattr(row or self.best, prefix + key, math.nan) for key in RUN_COLUMNS)

    def with_the_kernel(self) -> str:
        """Begin a sentence on the forecast by the best kernel."""
        if self.best.family == "mixture" or self.has_wind:
            return "With this wind," if len(self.vectors) == 1 else "With this mixture,"
        start, worse_by = f"With the {named(self.best)} kernel,", self.forecast.worse_by
        if np.isfinite(list(worse_by.values())).sum() < 2:
            return start
        is_closest = worse_by[self.best.family] == 0
        return f"{start} {'which fits best' if is_closest else 'the best fit that the data fix'},"

    def standing(self, family: str) -> str:
        """Say in a word or two what the data make of a fitted family."""
        if math.isnan(self.forecast.worse_by[family]):
            return ""
        if self.forecast.is_ruled_out(family):
            return "ruled out"
        if not self.forecast.is_fixed(family):
            return "not fixed"
        return "best fit" if family == self.best.family else "plausible"

    def is_trusted(self, family: str) -> bool:
        return self.standing(family) not in ("ruled out", "not fixed")

    def interval_of(self, key: str) -> str:
        """Write R or θ, with its interval if it was given as one."""
        value, factor = self.life[key], math.exp(Z95 * self.life[f"{key}_log_sd"])
        if factor == 1:
            return spelled(value)
        return f"{number(value)} (from {number(value / factor)} to {number(value * factor)})"

    def stage_elasticities(self) -> tuple[Any, pd.Series]:
        """Return the best trusted row with a finite speed, and its stages' elasticities in order.

        A stage's is the sum over all that its plants become or bear. Without such a row it is None.
        """
        known = self.data.elasticity.dropna("family")
        if not (families := list(filter(self.is_trusted, known.family.values.tolist()))):
            return None, pd.Series()
        sums = known.sel(family=(family := self.forecast.best(families))).sum("to_stage")
        return self.row_of[family], sums.to_series().sort_values(ascending=False, kind="stable")

    def moved_seeds(self) -> float:
        """Count the seeds that did not stay. Those in a first bin from 0 count as having moved."""
        data = self.data
        has_moved = (
            (data.distance != 0) | (data.get("upper", 0) != 0) | ("rounded_to" in data.attrs)
        )
        # Half of the seeds in a bin around 0 lie on the side that was not searched.
        weights = 1 - 0.5 * (data.distance == 0) * (data.get("upper", 0) == 0) * self.is_one_sided
        return float((has_moved * weights * data.get("count", 1)).sum())

    def seeds_beyond(self, side: int = 0) -> tuple[Array, Array]:
        """Return the different distances above 0, and how many seeds got at least as far as each.

        For a bin, the distance is that of its inner end. A `side` of ±1 takes only that sign.
        """
        data = self.data
        inner = np.maximum(data.distance.values, -data.get("upper", data.distance).values)
        inner = inner - data.attrs.get("rounded_to", 0) / 2
        counts = data["count"].values if "count" in data else np.ones(inner.size)
        is_shown = (inner > 0) & (counts > 0) & (side * data.distance.values >= 0)
        distinct, place = np.unique(inner[is_shown], return_inverse=True)
        return distinct, np.bincount(place, counts[is_shown])[::-1].cumsum()[::-1].astype(float)
