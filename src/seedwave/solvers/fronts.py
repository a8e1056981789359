"""Where a front is, and how fast it moves. Every solver uses these functions."""

import math

import numpy as np

from seedwave.arrays import Array
from seedwave.quantity import ROUNDING, NoAnswer, Quantity, Unreliable

# A front has reached the edge once the density there exceeds this share of the front's level.
EDGE_SHARE = 1e-6
# A population has died out once its greatest density is under this share of the front's level.
EXTINCT_SHARE = 1e-3
# A front that stays within this distance is pinned.
PINNED_RANGE = 1e-4


def interpolate(x: Array, values: Array, position: float) -> float:
    """The cubic through the four grid points around `position`."""
    first = min(max(int(np.searchsorted(x, position)) - 2, 0), len(x) - 4)
    t = (position - x[first + 1]) / (x[first + 2] - x[first + 1])
    return _cubic(values[first : first + 4].tolist(), float(t))


def front_position(x: Array, density: Array, level: float) -> float:
    """The largest x at which the density equals `level`, on a uniform grid.

    Raises NoAnswer if there is none, or if the front has reached the end of the grid.
    """
    x, density = np.asarray(x), np.asarray(density)
    if density[-1] > EDGE_SHARE * level or density[-3:].max() >= level:
        raise Unreliable("the front has reached the edge of the domain, which must be wider")
    last = density.size - 1 - int(np.argmax(density[::-1] >= level))
    if density[last] < level:
        if (peak := density.max()) < EXTINCT_SHARE * level:
            raise NoAnswer("the population has died out")
        raise NoAnswer(f"the density peaks at {peak:.2g}, below the front_level of {level:g}")
    around = density[[max(last - 1, 0), last, last + 1, last + 2]].tolist()
    low, high = 0.0, 1.0
    for _ in range(16):
        middle = (low + high) / 2
        low, high = (middle, high) if _cubic(around, middle) >= level else (low, middle)
    above, below = _cubic(around, low), _cubic(around, high)
    crossing = low + (high - low) * (above - level) / (above - below) if above > below else low
    return float(x[last] + crossing * (x[last + 1] - x[last]))


def front_or_nan(x: Array, density: Array, level: float) -> float:
    """For a trajectory, in which a time without a front is a gap and not an error."""
    try:
        return front_position(x, density, level)
    except Unreliable:
        raise
    except NoAnswer:
        return math.nan


def front_speed(times: Array, positions: Array, *, pulled: bool = False) -> Quantity:
    """The long-time speed, fitted to the second half of a trajectory.

    A pulled front lags logarithmically, so its fit is x = ct + k ln t + a/√t + b (Ebert and van
    Saarloos, 2000). The uncertainty is the most that the speed moves with the fitted window.
    """
    times, positions = np.asarray(times, dtype=float), np.asarray(positions, dtype=float)
    if times.size < 16:
        raise ValueError(f"a speed needs 16 positions or more, not {times.size}")
    elapsed = times / times[-1]
    if np.isnan(positions[elapsed >= 0.5]).any():
        raise NoAnswer("there is no front in part of the run's second half")
    drift = float(np.ptp(positions[elapsed >= 0.5]))
    if drift < PINNED_RANGE:
        return Quantity(0.0, 2 * drift / times[-1] + ROUNDING, "the front is pinned")

    def fit(start: float, end: float) -> float:
        window = (elapsed >= start) & (elapsed <= end) & ~np.isnan(positions)
        t = elapsed[window]
        terms = [t, t**0, np.log(t), t**-0.5] if pulled else [t, t**0]
        return float(np.linalg.lstsq(np.transpose(terms), positions[window])[0][0] / times[-1])

    speed = fit(0.5, 1)
    others = [fit(0.25, 1), fit(0.125, 0.5)] if pulled else [fit(0.5, 0.75), fit(0.75, 1)]
    return Quantity(speed, max(abs(other - speed) for other in others) + ROUNDING * abs(speed))


def advance_by_quarters(times: Array, positions: Array) -> Array:
    """The distance that a front covers in each quarter of a run."""
    return np.diff(np.interp(np.linspace(times[0], times[-1], 5), times, positions))


def _cubic(values: list[float], t: float) -> float:
    """Lagrange's polynomial through values at t = −1, 0, 1 and 2."""
    a, b, c, d = values
    return (
        t * (t - 1) * (d * (t + 1) - a * (t - 2)) / 6
        + (t + 1) * (t - 2) * (b * (t - 1) - c * t) / 2
    )
