"""What a forecast says and what it hangs on, in words that are made from its numbers."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import xarray as xr
from scipy.special import bdtrc

from seedwave.arrays import Array
from seedwave.pipeline.netcdf import parameters_of
from seedwave.pipeline.wording import typeset

# Fits whose AIC lies this close to the best one's are not told apart by the data.
CLOSE_AIC = 2
# A fit's tail is too thin if it gives the farthest seeds, up to that many, less than this chance.
FARTHEST, UNLIKELY = 50, 0.01


def number(value: float) -> str:
    """To three digits, and without a power of ten while that is easier to read."""
    if not math.isfinite(value):
        return "∞" if value > 0 else "–"
    return typeset(f"{float(f'{value:.3g}'):g}")


def span(values: Array) -> str:
    """Of the finite ones."""
    finite = values[np.isfinite(values)]
    return " to ".join(dict.fromkeys(map(number, (finite.min(), finite.max()))))


def listed(families: Sequence[str]) -> str:
    *others, last = (each.replace("_", " ") for each in families)
    return f"{', '.join(others)} and {last}" if others else last


class Story:
    """`rows` has a record for each family. `best` has the least AIC, or is the only one."""

    def __init__(self, data: xr.Dataset) -> None:
        self.data, self.life = data, parameters_of(data)
        columns = [name for name, each in data.items() if each.dims == ("family",)]
        self.rows: list[Any] = list(data[columns].to_dataframe().reset_index().itertuples())
        self.best = min(self.rows, key=lambda row: np.nan_to_num(row.aic, nan=math.inf))
        self.unit = data.attrs["unit"] or "units"
        self.per_step = f"{self.unit} per step"
        self.own = data.sel(scenario="masting" if self.life["masting"] else "steady")

    def headline(self) -> str:
        best, name = self.best, listed([self.best.family])
        if self.life["growth"] <= 1:
            return "The population cannot grow: a plant must leave more than one offspring."
        if best.front == "none":
            return str(best.note if math.isnan(best.speed) else "The edge stands still.")
        start = f"With the {name} kernel" + (", which fits best," if len(self.rows) > 1 else ",")
        if best.front == "accelerating":
            text = f"{start} the front accelerates. It has no finite speed."
            if math.isfinite(best.speed_low):
                finite = number(100 * (1 - best.share_accelerating))
                text += f" But {finite} % of the resamples have one, and the 95 % interval starts"
                text += f" at {number(best.speed_low)} {self.per_step}."
            return text
        if math.isnan(best.speed):
            return f"{start} the front is {best.front}. {best.note}"
        moves = "retreats" if best.front == "retreating" else f"is {best.front}, and advances"
        text = f"{start} the front {moves} by {number(abs(best.speed))} {self.per_step}."
        if math.isnan(best.speed_low):
            return text
        ends = f"from {number(best.speed_low)} to {number(best.speed_high)}"
        text += f" The 95 % interval of its speed is {ends}."
        if best.share_accelerating:
            text += (
                f" In {number(100 * best.share_accelerating)} % of the resamples it accelerates."
            )
        return text

    def sentences(self) -> list[str]:
        parts = self._families(), self._tail(), self._predation(), self._descent()
        return [text for part in parts if (text := " ".join(part))]

    def _families(self) -> Iterator[str]:
        if len(self.rows) == 1:
            yield "The kernel was given and not fitted, so the speed has no interval."
            return
        best = self.best
        if close := [r.family for r in self.rows if r is not best and r.aic < best.aic + CLOSE_AIC]:
            yield f"By AIC the data do not tell the best fit from {listed(close)}."
        if runaway := [row.family for row in self.rows if row.front == "accelerating"]:
            yield f"The front accelerates under {len(runaway)} of the {len(self.rows)} kernels:"
            yield f"{listed(runaway)}."
        finite = sorted((r for r in self.rows if math.isfinite(r.speed)), key=lambda r: r.speed)
        if len(finite) < 2 or not (spread := finite[-1].speed - finite[0].speed):
            return
        slowest, fastest = (
            f"{number(r.speed)} ({listed([r.family])})" for r in (finite[0], finite[-1])
        )
        yield "The other kernels give" if runaway else "The kernels give"
        yield f"from {slowest} to {fastest} {self.per_step}."
        if runaway:
            yield "So the forecast hangs on the kernel's far tail, which the data cannot fix."
        elif spread > best.speed_high - best.speed_low:
            yield "That is wider than the best fit's interval, which takes its family for granted."
        elif not math.isnan(best.speed_low):
            yield "The best fit's interval is wider than that, so more distances would help most."

    def _tail(self) -> Iterator[str]:
        if len(self.rows) == 1:
            return
        far = np.sort(self.data.distance.values[self.data.distance.values > 0])[::-1]
        fitted = self.data.tail_distance.sel(family=self.best.family)
        shares = np.exp(np.interp(np.log(far), np.log(fitted), np.log(fitted.exceeding)))
        yield f"The longest distance is {number(far[0])} {self.unit}."
        rarity = number(round(1 / shares[0])) if shares[0] > 1e-6 else "over a million"
        yield f"The best fit sends one moving seed in {rarity} further than that."
        ranks = np.arange(1 + min(far.size // 10, FARTHEST))
        chances = bdtrc(ranks, far.size, shares[ranks])
        if chances.min() * ranks.size < UNLIKELY:
            edge = far[chances.argmin()]
            expected, found = far.size * shares[chances.argmin()], (far >= edge).sum()
            yield f"But its tail is too thin for these data: from {number(edge)} {self.unit} on it"
            yield f"expects {number(expected)} of the seeds, where there are {found}."
            yield "So weigh the empirical kernel too."
        if "too low" in self.rows[0].note:
            yield "The longest distance sets the empirical speed, and no resample has a longer one."
            yield "So the empirical interval is too low."

    def _predation(self) -> Iterator[str]:
        if self.life["growth"] <= 1:
            return
        yield from self._without_predation() if self.life["predation"] else self._with_predation()
        stops, kills = float(self.own.predation_stops), float(self.own.predation_kills)
        if math.isfinite(stops):
            yield f"The front stops advancing at θ = {number(stops)},"
            yield f"and the population dies out from θ = {number(kills)}, whatever the family."
        else:
            yield "No predation stops the front, since one crop in each cycle meets no predators."

    def _without_predation(self) -> Iterator[str]:
        speeds = self.data.speed_without_predation.values
        start, count = "Without predation the front would", int(np.isinf(speeds).sum())
        if not np.isfinite(speeds).any():
            yield f"{start} accelerate."
        elif count:
            yield f"{start} accelerate under {count} of the kernels,"
            yield f"and advance by {span(speeds)} {self.per_step} under the others."
        else:
            yield f"{start} advance by {span(speeds)} {self.per_step}."

    def _with_predation(self) -> Iterator[str]:
        """At about a tenth of what the population can bear."""
        shares = self.own.predation.values / self.own.predation.values[-1]
        example = self.own.isel(level=int(np.searchsorted(shares, 0.08)))
        speeds = example.speed_by_predation.values
        if np.isfinite(speeds).any() and not np.isinf(speeds).any():
            yield "Predation would bring an Allee effect, and a finite speed whatever the tail:"
            yield f"{span(speeds)} {self.per_step} at θ = {number(example.predation.item())}."

    def _descent(self) -> Iterator[str]:
        best = self.best
        if best.front == "pulled":
            yield "A pulled front descends from its few foremost plants, so the core's share is 0."
        elif best.front == "pushed" and math.isfinite(best.core_share):
            yield f"Of the later front, {100 * best.core_share:.0f} % descends from the plants"
            yield "behind its midpoint."
        if math.isfinite(best.founding_width):
            yield f"A new strip must be {number(best.founding_width)} {self.unit} wide to spread."
