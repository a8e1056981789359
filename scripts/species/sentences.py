"""What a forecast says and what it hangs on, in words that are made from its numbers."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import xarray as xr

from seedwave.pipeline.netcdf import parameters_of
from seedwave.pipeline.wording import typeset

# Fits whose AIC lies this close to the best one's are not told apart by the data.
CLOSE_AIC = 2


def number(value: float) -> str:
    """To three digits, and without a power of ten while that is easier to read."""
    if not math.isfinite(value):
        return "∞" if value > 0 else "–"
    return typeset(f"{float(f'{value:.3g}'):g}")


def listed(families: Sequence[str]) -> str:
    *others, last = (each.replace("_", " ") for each in families)
    return f"{', '.join(others)} and {last}" if others else last


class Story:
    """`rows` has a record for each family. `best` is the one with the least AIC, or the only one."""

    def __init__(self, data: xr.Dataset) -> None:
        self.data, self.life = data, parameters_of(data)
        columns = [name for name, each in data.items() if each.dims == ("family",)]
        self.rows: list[Any] = list(data[columns].to_dataframe().reset_index().itertuples())
        self.best = min(self.rows, key=lambda row: np.nan_to_num(row.aic, nan=math.inf))
        self.unit = data.attrs["unit"] or "units"
        self.own = data.sel(scenario="masting" if self.life["masting"] else "steady")

    def headline(self) -> str:
        best, name = self.best, listed([self.best.family])
        if self.life["growth"] <= 1:
            return "The population cannot grow: a plant must leave more than one offspring."
        if best.front == "none":
            return str(best.note if math.isnan(best.speed) else "The edge stands still.")
        start = f"With the {name} kernel" + (", which fits best," if len(self.rows) > 1 else ",")
        if best.front == "accelerating":
            return f"{start} the front accelerates. It has no finite speed."
        if math.isnan(best.speed):
            return f"{start} the front is {best.front}. {best.note}"
        moves = "retreats" if best.front == "retreating" else f"is {best.front}, and advances"
        text = f"{start} the front {moves} by {number(abs(best.speed))} {self.unit} per step."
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
        ends = [f"{number(r.speed)} ({listed([r.family])})" for r in (finite[0], finite[-1])]
        yield f"The {'other ' * bool(runaway)}kernels give from {ends[0]} to {ends[1]} {self.unit} per step."
        if runaway:
            yield "So the forecast hangs on the kernel's far tail, which the data cannot fix."
        elif math.isfinite(width := best.speed_high - best.speed_low):
            yield (
                "That is a wider range than the best fit's interval, which leaves out the choice of family."
                if spread > width
                else "That is a narrower range than the best fit's interval, so more distances would help most."
            )

    def _tail(self) -> Iterator[str]:
        if len(self.rows) == 1:
            return
        longest = float(self.data.distance.max())
        yield f"The longest distance is {number(longest)} {self.unit}."
        fitted = self.data.tail_distance.sel(family=self.best.family)
        share = math.exp(np.interp(math.log(longest), np.log(fitted), np.log(fitted.exceeding)))
        rarity = number(round(1 / share)) if share > 1e-6 else "over a million"
        yield f"The best fit sends one moving seed in {rarity} further than that."
        if "too low" in self.rows[0].note:
            yield "The longest distance sets the empirical speed, and no resample has a longer one."
            yield "So the empirical interval is too low."

    def _predation(self) -> Iterator[str]:
        if self.life["growth"] <= 1:
            return
        free = self.data.speed_without_predation.values
        if self.life["predation"]:
            finite, count = free[np.isfinite(free)], int(np.isinf(free).sum())
            cases = [
                f"accelerate under {count} of the kernels" if free.size > 1 else "accelerate"
            ] * bool(count)
            if finite.size:
                span = " to ".join(dict.fromkeys(map(number, (finite.min(), finite.max()))))
                cases.append(
                    f"advance by {span} {self.unit} per step{' under the others' * bool(count)}"
                )
            yield f"Without predation the front would {', and '.join(cases)}."
        else:
            level = self.own.isel(
                level=int(
                    np.argmin(
                        abs(np.log(self.own.predation.values / self.own.predation.values[-1] / 0.1))
                    )
                )
            )
            speeds = level.speed_by_predation.values
            if not np.isinf(speeds).any() and np.isfinite(speeds).any():
                span = " to ".join(
                    dict.fromkeys(map(number, (np.nanmin(speeds), np.nanmax(speeds))))
                )
                yield "Predation would bring an Allee effect, and with it a finite speed whatever the tail:"
                yield f"{span} {self.unit} per step at θ = {number(float(level.predation))}."
        stops, kills = float(self.own.predation_stops), float(self.own.predation_kills)
        if math.isfinite(stops):
            yield f"The front stops advancing at θ = {number(stops)},"
            yield f"and the population dies out from θ = {number(kills)}, whichever family is right."
        else:
            yield "No predation stops the front, since one crop in each cycle meets no predators."

    def _descent(self) -> Iterator[str]:
        best = self.best
        if best.front == "pulled":
            yield "A pulled front descends from its few foremost plants, so the core's share is 0."
        elif best.front == "pushed" and math.isfinite(best.core_share):
            yield f"Of the later front, {100 * best.core_share:.0f} % descends from the plants behind its midpoint."
        if math.isfinite(best.founding_width):
            yield f"A new strip must be {number(best.founding_width)} {self.unit} wide to spread."
