"""How fast a front moves, from its positions in a simulation or in a survey."""

import math
from collections.abc import Sequence
from datetime import date, timedelta
from typing import Any

import numpy as np

from seedwave import checks
from seedwave.arrays import Array, Numbers
from seedwave.quantity import ROUNDING, NoAnswer, Quantity
from seedwave.solvers.fronts import paired, require_one_order
from seedwave.solvers.scatter import SpeedFit, interval_with_chance

# A front is pinned if it ends up within this share of the ground that it has covered.
PINNED_SHARE = 1e-4
# A long-time speed needs so many times, and a front at all but four of them.
FEWEST_FOR_LIMIT, FEWEST_POSITIONS = 16, 4
# The kind of scatter is judged from all but the run's first eighth, or from at least so many times.
FEWEST_FOR_SCATTER = 32
# An error bar over this share of a speed is too wide to be of much use.
WIDE_BAR = 0.03
HEAD_STARTS = np.geomspace(1e-4, 5, 64)  # in lengths of the run
DATE_UNITS = {"Y": "per year", "M": "per month", "W": "per week"}


def front_speed(
    times: Numbers | Sequence[date | timedelta], positions: Numbers, *, pulled: bool = False
) -> Quantity:
    """Estimate a front's long-time speed, by a fit to the second half of its positions.

    The fit is a straight line. A pulled front lags logarithmically, so its fit is x = ct + k ln t +
    a/√t + b (Ebert and van Saarloos, 2000), with t counted from its release. If the positions
    wobble too much for that, the last term in t is left out, and the error bar allows for it.

    With under 16 times, as in most surveys, a line is fitted to all of them. That is the mean speed
    over the survey and not the long-time one, as the `reason` then says.

    Parameters
    ----------
    times : array_like
        At least 4 different times, as numbers or dates. They may be uneven, in any order and from
        any origin.
    positions : array_like
        The front's position at each time. Missing positions are left out.
    pulled : bool, optional
        Whether to allow for the lag of a pulled front.

    Returns
    -------
    Quantity
        The speed, in length per unit time. Leftwards is negative. For dates, the `reason` names the
        unit. The uncertainty is half of a 95 % interval, which holds both for errors of measurement
        and for a front that advances by chance. With 16 times or more it is also at least the most
        that the speed moves with the fitted window.

    Raises
    ------
    ValueError
        If an argument has the wrong type, shape or sign. The message names the argument.
    NoAnswer
        If too many positions are missing, or all those of the run's last eighth.

    Warns
    -----
    AccuracyWarning
        If the last positions are missing.

    Examples
    --------
    >>> import seedwave as sw
    >>> years = range(1990, 2020)
    >>> round(sw.front_speed(years, [2.5 * (year - 1990) for year in years]).value, 6)
    2.5
    """
    require_one_order("times", times, "positions", positions)
    times, unit = _as_numbers(times)
    times, positions = paired("times", times, "positions", positions)
    return fitted_speed(times, positions, pulled=pulled, has_chance=True, unit=unit)


def fitted_speed(
    times: Array,
    positions: Array,
    *,
    pulled: bool = False,
    has_chance: bool = False,
    unit: str = "",
) -> Quantity:
    """Fit a speed as `front_speed` does. A deterministic model's steps leave nothing to chance."""
    if (count := np.unique(times).size) < FEWEST_POSITIONS:
        raise ValueError(f"a speed needs {FEWEST_POSITIONS} different times or more, not {count}")
    span = float(np.ptp(times))
    elapsed, positions = _known((times - times.min()) / span, positions)
    if count < FEWEST_FOR_LIMIT or np.unique(elapsed).size < FEWEST_FOR_LIMIT - 4:
        advance, bar, _ = mean_speed(elapsed, positions)
        note = f"the mean over {np.unique(elapsed).size} times, and not the long-time speed"
        return Quantity(advance / span, bar / span, f"{unit}; {note}" if unit else note)
    share = _share_of_run(elapsed)
    drift, rounding = float(np.ptp(positions[share >= 0.5])), ROUNDING * np.abs(positions).max()
    positions = positions - positions[-1]
    age = elapsed + (
        _head_start(elapsed[share >= 0.125], positions[share >= 0.125]) if pulled else 0
    )

    earliest = min(0.125, share[-FEWEST_FOR_SCATTER:][0])

    def fit(start: float, end: float, count: int) -> SpeedFit:
        window = (share >= start) & (share <= end) & (age > 0 if count > 2 else True)
        return SpeedFit(elapsed[window], _terms(age[window], count), positions[window])

    def estimate(count: int, *windows: tuple[float, float]) -> tuple[float, float]:
        best, *others = (fit(*each, count) for each in windows)
        chance = interval_with_chance(best, fit(earliest, 1, count)) if has_chance else 0.0
        shifts = (abs(other.speed - best.speed) for other in others)
        return best.speed, max(2 * best.standard_error, chance, *shifts)

    if pulled:
        advance, bar = estimate(4, (0.5, 1), (0.25, 1), (0.125, 0.5))
    else:
        advance, bar = estimate(2, (0.5, 1), (0.5, 0.75), (0.75, 1))
    if pulled and bar > WIDE_BAR * abs(advance):
        # Four terms magnify noise, or a wobble in patchy land. Three do so far less, but may miss
        # by as much as the logarithm has changed the speed of a straight line.
        rough, error = estimate(3, (0.25, 1), (0.5, 1), (0.125, 1))
        error += abs(rough - fit(0.5, 1, 2).speed)
        advance, bar = (rough, error) if error < bar else (advance, bar)
    is_settling = drift < PINNED_SHARE * np.ptp(positions) and abs(advance) < 4 * bar
    if is_settling or drift <= rounding:
        return Quantity(0.0, float(2 * drift + rounding) / span, "the front is pinned")
    if pulled and bar > 2 * WIDE_BAR * abs(advance):
        unit = "; ".join(filter(None, [unit, "a longer series would narrow this error bar"]))
    return Quantity(advance / span, float(bar + rounding) / span, unit)


def mean_speed(times: Array, positions: Array) -> Quantity:
    """Return the slope of a line through a few censuses, with half of its 95 % interval.

    Censuses at one time are averaged. The scatter about the line may be error of measurement, or
    chance that adds up from step to step, so the interval is the wider of those two. Two times give
    no interval.
    """
    from scipy.special import stdtrit

    times, place, repeats = np.unique(times, return_inverse=True, return_counts=True)
    rounding = ROUNDING * np.abs(positions).max() / np.ptp(times)
    positions = np.bincount(place, positions - positions[0]) / repeats
    centred = times - times.mean()
    weights = centred / (centred @ centred)
    speed, freedom = float(weights @ positions), times.size - 2
    if not freedom:
        return Quantity(speed, math.inf)
    residuals = positions - positions.mean() - speed * centred
    of_measurement = (residuals @ residuals) * (weights @ weights)
    gaps = np.diff(times)
    surprises = np.diff(positions) - gaps * (positions[-1] - positions[0]) / gaps.sum()
    of_chance = (surprises**2 / gaps).sum() * (weights.cumsum()[:-1] ** 2 @ gaps)
    standard_error = math.sqrt(max(of_measurement, of_chance) / freedom)
    return Quantity(speed, float(stdtrit(freedom, 0.975) * standard_error + rounding))


def advance_by_quarters(times: Array, positions: Array) -> Array:
    """Return the distance that a front covers in each quarter of a run."""
    return np.diff(np.interp(np.linspace(times[0], times[-1], 5), times, positions))


def _as_numbers(times: Any) -> tuple[Any, str]:
    """Return times as numbers, and the unit of a speed if they are dates or durations.

    These count in days, unless their own unit is longer.
    """
    array = np.asarray(times)
    if array.dtype == object and array.size and hasattr(array.flat[0], "toordinal"):
        from pandas import to_datetime

        array = to_datetime(array, utc=True).tz_localize(None).to_numpy()
    elif array.dtype == object and array.size and hasattr(array.flat[0], "total_seconds"):
        array = array.astype("timedelta64[us]")
    if array.dtype.kind not in "mM" or not array.size:
        return times, ""
    unit = np.datetime_data(array.dtype)[0]
    step = np.timedelta64(1, unit if unit in DATE_UNITS else "D")  # type: ignore[call-overload]
    return (array - np.nanmin(array)) / step, DATE_UNITS.get(unit, "per day")


def _known(elapsed: Array, positions: Array) -> tuple[Array, Array]:
    """Return the times and positions in order of time, without the missing positions.

    Too many missing positions raise NoAnswer, since a gap at the end may mean that the front has
    gone.
    """
    order = np.lexsort([positions, elapsed])
    order = order[~np.isnan(positions[order])]
    elapsed, positions = elapsed[order], positions[order]
    if not elapsed.size or elapsed[-1] < 7 / 8:
        raise NoAnswer("there is no front in the last eighth of the run")
    if np.unique(elapsed).size < FEWEST_POSITIONS:
        raise NoAnswer(f"there is no front at all but {np.unique(elapsed).size} of the times")
    if elapsed[-1] < 1:
        checks.warn("the last positions are missing: if the front has gone, it has no speed")
    return elapsed, positions


def _share_of_run(elapsed: Array) -> Array:
    """Return how far through the run each observation lies, from 0 to 1.

    That goes by time. If a window of the fit would then have too few times, it goes by their rank.
    """
    times, rank = np.unique(elapsed, return_inverse=True)
    counts = np.histogram(times, [0.125, 0.5, 0.75, 1])[0]
    share = elapsed if (counts >= [5, 3, 3]).all() else rank / (times.size - 1)
    return share.round(9)  # so that a time on a window's edge counts in any unit


def _terms(age: Array, count: int) -> Array:
    """Return so many columns of a fit: t and 1, and for a pulled front also ln t and 1/√t."""
    lag = [np.log(age), age**-0.5] if count > 2 else []
    return np.transpose([age, age**0, *lag][:count])


def _head_start(elapsed: Array, positions: Array) -> float:
    """Estimate how long before the first time a pulled front was released.

    The answer is 0, unless another value fits the positions far better.
    """
    from scipy.optimize import least_squares

    def residuals(head_start: Sequence[float]) -> Array:
        basis = np.linalg.qr(_terms(elapsed + head_start[0], 4))[0]
        return positions - basis @ (basis.T @ positions)

    plain = float(np.linalg.norm(residuals([0])))
    if plain <= 100 * ROUNDING * np.linalg.norm(positions):
        return 0.0
    sizes = np.array([np.linalg.norm(residuals([each])) for each in HEAD_STARTS])
    dips = np.flatnonzero((sizes[1:-1] < sizes[:-2]) & (sizes[1:-1] <= sizes[2:])) + 1
    fits = [
        least_squares(
            lambda start: residuals(start) / plain,
            HEAD_STARTS[dip],
            bounds=(HEAD_STARTS[dip - 1], HEAD_STARTS[dip + 1]),
            gtol=1e-12,
        )
        for dip in dips
        if sizes[dip] < plain / 2
    ]
    best = min(fits, key=lambda fit: fit.cost, default=None)
    return float(best.x[0]) if best and np.linalg.norm(best.fun) < 0.01 else 0.0
