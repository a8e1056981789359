"""What a forecast says and what it hangs on, in words that are made from its numbers."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import xarray as xr
from scipy.stats import binom

from scripts.species.shown import best_fit, moved_seeds, seeds_beyond
from seedwave.arrays import Array
from seedwave.jobs.netcdf import parameters_of
from seedwave.review.captions import spelled
from seedwave.review.wording import typeset
from seedwave.species.settings import Z95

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
        self.best = self.rows[best_fit(data)]
        self.is_fitted, self.has_traps = "distance" in data, "area" in data
        self.has_stages = "fecundity" in data
        self.is_binned = "upper" in data or "rounded_to" in data.attrs
        self.unit = data.attrs["unit"] or "units"
        self.per_step = f"{self.unit} per step"
        # Counts that scatter more than Poisson's tell the families apart less than the AIC says.
        self.scatter = max(1.0, getattr(self.best, "scatter", 1.0))

    @property
    def own(self) -> xr.Dataset:
        """The curves for the species' own crops."""
        return self.data.sel(scenario="masting" if self.life["masting"] else "steady")

    @property
    def plausible(self) -> list[Any]:
        """The rows of the fitted families that the data do not rule out."""
        return [row for row in self.rows if self.worse_by(row) <= POOR_AIC]

    def worse_by(self, row: Any) -> float:
        """Return how much greater a family's AIC is than the best fit's, allowing for scatter."""
        return float((row.aic - self.best.aic) / self.scatter)

    def interval_of(self, key: str) -> str:
        """Write R or θ, with its interval if it was given as one."""
        value, factor = self.life[key], math.exp(Z95 * self.life.get(f"{key}_log_sd", 0))
        if factor == 1:
            return spelled(value)
        return f"{number(value)} (from {number(value / factor)} to {number(value * factor)})"

    def headline(self) -> str:
        best, name = self.best, listed([self.best.family])
        if not self.has_stages and self.life["growth"] <= 1:
            return "The population cannot grow: a plant must leave more than one offspring."
        if best.front == "none":
            return str(best.note if math.isnan(best.speed) else "The edge stands still.")
        start = f"With the {name} kernel" + (
            ", which fits best," if self.is_fitted and best.aic < math.inf else ","
        )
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
            is_certain = math.isnan(self.best.speed_low)
            lack = "there is no interval" if is_certain else "the interval leaves out its error"
            yield f"The kernel was given and not fitted, so {lack}."
            return
        best = self.best
        if close := [r.family for r in self.rows if r is not best and self.worse_by(r) < CLOSE_AIC]:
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
        if spread > best.speed_high - best.speed_low:
            yield "That is wider than the best fit's interval, which takes its family for granted."

    def _speed_by(self, row: Any) -> str:
        remark = ", a far worse fit" if self.worse_by(row) > POOR_AIC else ""
        return f"{number(row.speed)} ({listed([row.family])}{remark})"

    def _sampling(self) -> Iterator[str]:
        if self.has_traps and self.scatter > 2:
            yield f"The counts vary {number(self.scatter)} times as much as chance alone would make"
            yield "them. So the intervals come from resampling the traps,"
            yield "and ΔAIC is divided by that factor."
        if not self.is_fitted or self.has_traps or math.isnan(self.best.speed_low):
            return
        distances, _ = seeds_beyond(self.data)
        count = moved_seeds(self.data)
        if count < FEW_DISTANCES:
            yield f"{count:.0f} distances above zero are few, and tend to miss the tail."
            yield "So the true speed lies above an interval more often than 95 % suggests."
        if 3 * distances.size < count and not (self.is_binned or "group" in self.data):
            values = f"have just {distances.size} different values"
            values = values if distances.size > 1 else "are all the same"
            yield f"The {count:.0f} distances above zero {values}."
            yield "That may be rounding. But if seeds travelled together, as to one cache,"
            yield "they are not independent, and the intervals are too narrow."

    def _tail(self) -> Iterator[str]:
        if not self.is_fitted or self.has_traps:
            return
        far, found = (each[::-1] for each in seeds_beyond(self.data))
        if far.size and not math.isnan(self.best.scale):
            yield from self._tail_of_best(far, found)
        if "too low" in self.rows[0].note:
            yield "The longest distance sets the empirical speed, and no resample has a longer one."
            yield "So the empirical interval is too low: the true front may well be faster."

    def _tail_of_best(self, far: Array, found: Array) -> Iterator[str]:
        """`found` counts the seeds that got at least as `far`, from the farthest on."""
        fitted = self.data.tail_distance.sel(family=self.best.family)
        shares = np.exp(np.interp(np.log(far), np.log(fitted), np.log(fitted.exceeding)))
        longest = "last bin starts at" if self.is_binned else "longest distance is"
        yield f"The {longest} {far[0]:g} {self.unit}."
        rarity = number(round(1 / shares[0])) if shares[0] > 1e-6 else "over a million"
        yield f"The best fit sends one moving seed in {rarity} further than that."
        if "searched" in self.data.attrs:
            unseen = number(100 * (1 - self.best.share_seen))
            yield f"It puts {unseen} % beyond the searched radius."
            return
        total = moved_seeds(self.data)
        tested = max(int((found <= 1 + min(total // 10, FARTHEST)).sum()), 1)
        chances = binom.sf(found[:tested] - 1, total, shares[:tested])
        if chances[worst := chances.argmin()] * tested < UNLIKELY:
            yield f"But its tail is too thin for these data: {found[worst]:.0f} seeds got as far as"
            yield f"{far[worst]:g} {self.unit}, where it expects {total * shares[worst]:.2g} seeds."
            if "empirical" in self.data.family:
                yield "So weigh the empirical kernel too."

    def _predation(self) -> Iterator[str]:
        if self.has_stages or self.life["growth"] <= 1:
            return
        if self.life["predation"]:
            yield from self._at_other_predation()
            yield from self._without_predation()
        else:
            yield from self._with_predation()

    def _limits(self) -> Iterator[str]:
        if self.has_stages or self.life["growth"] <= 1:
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
        if np.isnan(speeds).all():
            return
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
