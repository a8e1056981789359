"""What a user's function of the density alone says of a front, before anything is simulated."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np
from scipy.optimize import bisect

from seedwave.arrays import Array, Function, Profile
from seedwave.quantity import NoAnswer
from seedwave.solvers.functions import FormulaDiffers, LocalFunction, is_pointwise
from seedwave.solvers.meaning import TwoMeanings
from seedwave.solvers.tracing import Formula

# A function is examined at these densities, so they may be in any unit.
PER_DECADE = 200
DENSITIES = np.geomspace(1e-30, 1e15, 45 * PER_DECADE + 1)
SHARES = np.arange(0.5, 1000) / 1000
# The limit at low density is taken at the second of these shares of the capacity. The first shows
# how well it has settled.
SPARSE = np.array([1e-70, 1e-100])
# Two values of a function count as equal within this share.
ROUNDING = 1e-7
MOST_JUMPS = 16
# A table also holds these shares of the capacity. It is then right to about 10⁻⁸.
TABULATED = np.append(np.geomspace(SPARSE[-1], 1e-4, 500), np.linspace(1e-4, 2, 20000))


class Curve:
    """A user's function of the density, which takes arrays. Its `name` is for messages."""

    def __init__(self, name: str, function: Function, formulas: bool) -> None:
        self.name, self.function, self.formulas = name, function, formulas
        self.examine(1.0)
        try:
            self(DENSITIES)
        except (LookupError, ValueError) as error:
            if isinstance(error, TwoMeanings):
                raise
            raise ValueError(
                f"{name} is examined at all densities up to {DENSITIES[-1]:g}, and failed: "
                f"{error}. Let a table keep its last value, as np.interp does"
            ) from error
        if not is_pointwise(self, SHARES):
            raise ValueError(f"{name} must depend on the local density, not on the whole grid")
        if floor := _rounding_floor(self):
            self.function = lambda density: function(density + floor)
            self.examine(1.0)

    def examine(self, size: float) -> None:
        """Refuse the function if it has two meanings at densities of this size, or takes x or t."""
        self._local = self._wrapped(size, formulas=False)
        if named := self._local.named:
            raise ValueError(f"{self.name} must depend on the density alone, not on {named[0]}")

    def _wrapped(self, size: float, formulas: bool) -> LocalFunction:
        return LocalFunction(
            self.name, self.function, results=1, typical=[size], x=np.zeros(32), formulas=formulas
        )

    def _formula(self, capacity: float) -> Formula | None:
        """Return the function's formula, if it has one that holds at a run's densities."""
        local = self._wrapped(capacity, self.formulas)
        with suppress(FormulaDiffers), np.errstate(all="ignore"):
            local([densities_up_to(4 * capacity)], 0.0)
            return local.formula
        return None

    def __call__(self, density: Array) -> Array:
        with np.errstate(all="ignore"):
            return self._local([density], 0.0)[0] + 0 * density

    def is_greatest_when_sparse(self, capacity: float, top: float) -> bool:
        """Tell whether no density up to `top` gives a greater value than a sparse one does."""
        sparse = self(SPARSE * capacity)[-1]
        return bool((self(densities_up_to(top)) <= sparse + ROUNDING * abs(sparse)).all())

    def for_runs(self, capacity: float) -> Callable[[float], Function]:
        """Return the function as a run needs it, for a given width of its jumps.

        On a grid a jump errs to first order, and with generations it locks a front to whole cells.
        So it is spread over a band of densities that narrows with the grid, which errs to second
        order. The width is a share of the jump's distance from 0 or from the capacity.

        A function without a formula is tabulated, since a run would call it millions of times.
        """
        formula, jumps = self._formula(capacity), _jumps(self, 4 * capacity)
        jumps = [(at, size) for at, size in jumps if abs(at - capacity) > 1e-6 * capacity]

        def with_width(width: float) -> Function:
            bands = [(at, size, width * min(at, abs(capacity - at))) for at, size in jumps]

            def soft(density: Any) -> Any:
                value = formula([density, 0.0])[0] if formula else self(density)
                for at, size, band in bands:
                    inside = np.maximum(1 - abs(density - at) / band, 0)
                    value = value + size * (0.5 - (density > at)) * inside * inside
                return value

            if formula:
                return soft
            near = [at + band * np.linspace(-1, 1, 256) for at, _, band in bands]
            nodes = np.unique(np.concatenate([capacity * TABULATED, DENSITIES, *near]))
            values = soft(nodes)
            return lambda density: np.interp(density, nodes, values)

        return with_width


class Gain(NamedTuple):
    """The landmarks of a population's net gain per capita.

    `capacity` is the lowest density at which growth gives way to decline, and `level` marks the
    front. `sparse` is the gain's limit at low density, which is known to within `sparse_error`.
    `pace` is the gain's greatest size below the capacity.
    """

    capacity: float
    level: float
    sparse: float
    sparse_error: float
    pace: float


def landmarks(gain: Profile, negligible: float) -> Gain:
    """Examine the net gain per capita, which counts as growth only above `negligible`."""
    capacity = _capacity(gain, negligible)
    less_sparse, sparse = gain(capacity * SPARSE).tolist()
    pace = max(float(np.abs(gain(capacity * SHARES)).max()), abs(sparse))
    if not abs(less_sparse - sparse) < 1e-3 * pace:
        raise NoAnswer(
            f"growth nears no limit by {SPARSE[-1]:g} of the capacity, "
            "so no run can show a steady speed"
        )
    # Growth may all but stall after a first peak. Denser levels then lag far behind the front.
    densities = densities_up_to(capacity / 2)
    totals = densities * gain(densities)
    has_peaked = (totals > 0) & (totals < 0.99 * np.maximum.accumulate(totals))
    level = densities[totals[: has_peaked.argmax()].argmax()] if has_peaked.any() else capacity / 2
    return Gain(capacity, float(level), sparse, abs(less_sparse - sparse), pace)


def densities_up_to(top: float) -> Array:
    """Return rising densities below `top`, which lie close on a linear and on a log scale."""
    return np.union1d(DENSITIES[: np.searchsorted(DENSITIES, top / 100)], top * SHARES[10:])


def _capacity(gain: Profile, negligible: float) -> float:
    """Return the lowest density at which growth gives way to decline."""
    is_growing = gain(DENSITIES) > negligible
    if not is_growing.any():
        raise NoAnswer("the population declines at every density, so there is no front")
    if not (turns := np.flatnonzero(is_growing[:-1] & ~is_growing[1:])).size:
        raise NoAnswer(
            "the population grows without limit: "
            f"growth must fall at a density under {DENSITIES[-1]:g}"
        )
    low, high = DENSITIES[turns[0] : turns[0] + 2]
    return bisect(
        lambda u: (gain(np.array([u])).item() > negligible) - 0.5, low, high, xtol=1e-14 * low
    )


def _rounding_floor(curve: Profile) -> float:
    """Return the density below which rounding spoils a function such as (1 − e⁻ⁿ)/n, or 0.

    Such a function is constant up to some density. It then leaps, and zigzags for many decades
    about the value that it should have had.
    """
    values = curve(DENSITIES)
    with np.errstate(all="ignore"):
        steps = np.diff(values)
        first = int(np.argmax(steps != 0))
        zone = steps[first : first + 9 * PER_DECADE]
        is_leap = abs(zone[0]) > 0.1 * np.ptp(values[first : first + 9 * PER_DECADE])
        zigzags = np.count_nonzero(zone[1:] * zone[:-1] < 0)
    return float(1e8 * DENSITIES[first]) if is_leap and zigzags > 2 * PER_DECADE else 0.0


def _jumps(curve: Profile, top: float) -> list[tuple[float, float]]:
    """List a function's greatest jumps below `top`: the last density before each, and its size."""
    densities = densities_up_to(top)
    values = curve(densities)
    with np.errstate(all="ignore"):
        steps = np.abs(np.diff(values))
        stands_out = np.nan_to_num(np.diff(np.diff(values) / np.diff(densities), 2), posinf=0)
    excess = np.abs(stands_out) * np.diff(densities)[1:-1]
    is_peak = (excess >= np.roll(excess, 1)) & (excess > np.roll(excess, -1))
    ranked = np.argsort(-excess * is_peak)[:MOST_JUMPS]
    picked = 1 + ranked[is_peak[ranked]]
    if not picked.size:
        return []
    low, high = densities[picked], densities[picked + 1]
    for _ in range(60):  # each halving keeps the half in which the function changes more
        middle = (low + high) / 2
        before, at, after = curve(np.concatenate([low, middle, high])).reshape(3, -1)
        is_in_lower = np.abs(at - before) > np.abs(after - at)
        low, high = np.where(is_in_lower, low, middle), np.where(is_in_lower, middle, high)
    sizes = curve(high * (1 + 1e-12)) - curve(low * (1 - 1e-12))
    is_jump = np.abs(sizes) > np.maximum(steps[picked] / 10, ROUNDING * np.abs(values[picked]))
    return list(zip(low[is_jump].tolist(), sizes[is_jump].tolist(), strict=True))
