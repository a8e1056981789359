"""What a forecast says and what it hangs on, in words that are made from its numbers."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import xarray as xr
from scipy.special import bdtrc

from seedwave.arrays import Array
from seedwave.jobs.netcdf import parameters_of
from seedwave.review.wording import typeset

# Fits whose AIC lies this close to the best one's are not told apart by the data. Those that lie
# this far are ruled out.
CLOSE_AIC, POOR_AIC = 2, 10
# A fit's tail is too thin if it gives the farthest seeds, up to that many, less than this chance.
FARTHEST, UNLIKELY = 50, 0.01
FEW_DISTANCES = 100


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
        self.is_fitted = "distance" in data
        measured = data.distance.values if self.is_fitted else np.empty(0)
        self.positive = measured[measured > 0]
        self.unit = data.attrs["unit"] or "units"
        self.per_step = f"{self.unit} per step"
        self.own = data.sel(scenario="masting" if self.life["masting"] else "steady")

    def headline(self) -> str:
        best, name = self.best, listed([self.best.family])
        if self.life["growth"] <= 1:
            return "The population cannot grow: a plant must leave more than one offspring."
        if best.front == "none":
            return str(best.note if math.isnan(best.speed) else "The edge stands still.")
        start = f"With the {name} kernel" + (", which fits best," if self.is_fitted else ",")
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
        text += f" The 95 % interval of its speed is from {number(best.speed_low)}"
        text += f" to {number(best.speed_high)}"
        text += ", where a retreat counts as negative." if best.speed_low < 0 else "."
        if best.share_accelerating:
            text += (
                f" In {number(100 * best.share_accelerating)} % of the resamples it accelerates."
            )
        return text

    def sentences(self) -> list[str]:
        parts = (
            self._families(),
            self._tail(),
            self._sampling(),
            self._predation(),
            self._limits(),
            self._descent(),
        )
        return [text for part in parts if (text := " ".join(part))]

    def _families(self) -> Iterator[str]:
        if not self.is_fitted:
            yield "The kernel was given and not fitted, so there is no interval."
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
        slowest, fastest = self._speed_by(finite[0]), self._speed_by(finite[-1])
        yield "The other kernels give" if runaway else "The kernels give"
        yield f"from {slowest} to {fastest} {self.per_step}."
        if runaway:
            yield "So the forecast hangs on the kernel's far tail, which the data cannot fix."
        elif spread > best.speed_high - best.speed_low:
            yield "That is wider than the best fit's interval, which takes its family for granted."
        elif not math.isnan(best.speed_low):
            yield "So the family matters less than the sampling, by the best fit's interval."

    def _speed_by(self, row: Any) -> str:
        remark = ", a far worse fit" if row.aic > self.best.aic + POOR_AIC else ""
        return f"{number(row.speed)} ({listed([row.family])}{remark})"

    def _sampling(self) -> Iterator[str]:
        if math.isnan(self.best.speed_low):
            return
        positive = self.positive
        if positive.size < FEW_DISTANCES:
            yield f"{positive.size} distances above zero are few, and tend to miss the tail."
            yield "So the true speed lies above an interval more often than 95 % suggests."
        if 3 * (count := np.unique(positive).size) < positive.size:
            values = f"have just {count} different values" if count > 1 else "are all the same"
            yield f"The {positive.size} distances above zero {values}."
            yield "That may be rounding. But if seeds travelled together, as to one cache,"
            yield "they are not independent, and the intervals are too narrow."

    def _tail(self) -> Iterator[str]:
        if not self.is_fitted:
            return
        far = np.sort(self.positive)[::-1]
        fitted = self.data.tail_distance.sel(family=self.best.family)
        shares = np.exp(np.interp(np.log(far), np.log(fitted), np.log(fitted.exceeding)))
        yield f"The longest distance is {far[0]:g} {self.unit}."
        rarity = number(round(1 / shares[0])) if shares[0] > 1e-6 else "over a million"
        yield f"The best fit sends one moving seed in {rarity} further than that."
        ranks = np.arange(1 + min(far.size // 10, FARTHEST))
        chances = bdtrc(ranks, far.size, shares[ranks])
        if chances.min() * ranks.size < UNLIKELY:
            edge = far[chances.argmin()]
            expected, found = far.size * shares[chances.argmin()], (far >= edge).sum()
            yield f"But its tail is too thin for these data: {found} seeds got as far as {edge:g}"
            yield f"{self.unit}, where it expects {expected:.2g} seeds."
            yield "So weigh the empirical kernel too."
        if "too low" in self.rows[0].note:
            yield "The longest distance sets the empirical speed, and no resample has a longer one."
            yield "So the empirical interval is too low: the true front may well be faster."

    def _predation(self) -> Iterator[str]:
        if self.life["growth"] <= 1:
            return
        if self.life["predation"]:
            yield from self._at_other_predation()
            yield from self._without_predation()
        else:
            yield from self._with_predation()

    def _limits(self) -> Iterator[str]:
        if self.life["growth"] <= 1:
            return
        stops, kills = float(self.own.predation_stops), float(self.own.predation_kills)
        if math.isfinite(stops):
            yield f"The front stops advancing at θ = {number(stops)},"
            yield f"and the population dies out from θ = {number(kills)}, whatever the family."
        else:
            yield "Predation cannot stop the front, as one crop in each cycle meets no predators."

    def _at_other_predation(self) -> Iterator[str]:
        speeds = self.data.speed_by_factor.sel(family=self.best.family)
        half, twice = speeds.sel(factor=[0.5, 2]).values
        if math.isfinite(half):
            yield f"At half of your θ the forecast would be {number(half)} {self.per_step}."
        if math.isfinite(twice):
            yield f"At twice your θ it would be {number(twice)}."

    def _without_predation(self) -> Iterator[str]:
        speeds = self.data.speed_by_factor.sel(factor=0).values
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
            if self.is_fitted:
                yield f"The kernels give {span(np.rint(100 * self.data.core_share.values))} %."
        if math.isfinite(best.founding_width):
            yield f"A long, dense strip must be {number(best.founding_width)} {self.unit} wide"
            yield "to spread, and a round patch wider."
