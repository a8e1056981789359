"""Where a front is, and how fast it moves: in a simulation, or in a survey."""

import math
from collections.abc import Callable, Sequence
from datetime import date, timedelta
from typing import Any

import numpy as np

from seedwave import checks
from seedwave.arrays import Array, Numbers
from seedwave.quantity import ROUNDING, NoAnswer, Quantity, Unreliable

# A front has reached the edge once the density there exceeds this share of the front's level.
EDGE_SHARE = 1e-6
# A population has died out once its greatest density is under this share of the front's level.
EXTINCT_SHARE = 1e-3
# A front is pinned if it ends up within this share of the ground that it has covered.
PINNED_SHARE = 1e-4
# A long-time speed needs so many times, and a front at all but four of them.
FEWEST_FOR_LIMIT, FEWEST_POSITIONS = 16, 4
# A tail that falls by e between two points is this far from its chord, as a share of the fall.
GREATEST_BULGE = 0.1
# An error bar over this share of a speed is too wide to be of much use.
WIDE_BAR = 0.03
HEAD_STARTS = np.geomspace(1e-4, 5, 64)  # in lengths of the run
SIDES = {"right": 1, "left": -1}
DATE_UNITS = {"Y": "per year", "M": "per month", "W": "per week"}


def interpolate(x: Array, values: Array, position: float) -> float:
    """Return the value at `position` of the cubic through the four nearest grid points."""
    first = min(max(int(np.searchsorted(x, position)) - 2, 0), len(x) - 4)
    near = slice(first, first + 4)
    return _cubic_through(x[near].tolist(), values[near].tolist())(float(position))


def front_position(
    x: Numbers, density: Numbers, level: float, *, side: str = "right", background: float = 0.0
) -> float:
    """Return the outermost place at which a density equals a level.

    The places may be uneven and in any order. Missing values are left out, and repeated
    measurements at one place are averaged.

    Parameters
    ----------
    x : array_like
        The places along a line, such as a grid's cells or the plots of a transect.
    density : array_like
        The density at each place.
    level : float
        The density that marks the front.
    side : {"right", "left"}, optional
        The side of the population on which the empty land lies.
    background : float, optional
        The density that still counts as empty land at the end of the data.

    Returns
    -------
    float
        The front's position, interpolated between the places.

    Raises
    ------
    ValueError
        If an argument has the wrong type, shape or sign. The message names the argument.
    NoAnswer
        If the density never reaches the level, or if the population has reached the end of the
        data. It has if the last density exceeds `background` by a millionth of the level.

    Warns
    -----
    AccuracyWarning
        If the front lies in a gap of the data.

    Examples
    --------
    >>> import seedwave as sw
    >>> round(sw.front_position([0, 10, 20, 30, 40], [1, 0.9, 0.5, 0.1, 0], level=0.5), 3)
    20.0
    """
    level, sign = checks.positive("level", level), SIDES[checks.one_of("side", side, SIDES)]
    background = checks.number("background", background, 0, level)
    _require_one_order("x", x, "density", density)
    listed, density = _paired("x", x, "density", density)
    listed, is_known = sign * listed, ~np.isnan(density)
    x, density = listed[is_known], density[is_known]
    if not (np.diff(x) > 0).all():
        x, place, repeats = np.unique(x, return_inverse=True, return_counts=True)
        density = np.bincount(place, density) / repeats
    if x.size < 2:
        raise ValueError(f"density must be known at two places or more, not at {x.size}")
    if density.min() < -max(level, 0.2 * density.max()):  # more than noise, as a code like −999 is
        raise ValueError(f"density cannot be {density.min():g}: give missing values as NaN")
    if density[-1] > background + EDGE_SHARE * level or density[-1] >= level:
        raise Unreliable(
            f"the front has reached the {side} edge of the domain, which must be wider. "
            "(A front that faces the other way needs `side`, and noisy data need `background`.)"
        )
    if (last := last_occupied(density, level)) < 0:
        if (peak := density.max()) < EXTINCT_SHARE * level:
            raise NoAnswer("the population has died out")
        raise NoAnswer(f"the density peaks at {peak:.2g}, below the front_level of {level:g}")
    if np.unique(listed[(listed > x[last]) & (listed < x[last + 1])]).size > 1:
        low, high = sorted(sign * x[last : last + 2])
        checks.warn(f"the front lies in a gap of the data, somewhere from {low:g} to {high:g}")
    return sign * crossing(x, density, level, last)


def last_occupied(density: Array, level: float) -> int:
    """Return the index of the last cell whose density is at or above the level, or −1."""
    last = density.size - 1 - int(np.argmax(density[::-1] >= level)) if density.size else -1
    return last if last >= 0 and density[last] >= level else -1


def crossing(x: Array, density: Array, level: float, last: int) -> float:
    """Return the x at which the density falls through the level, just after the cell `last`.

    The cubic through the nearest points is used if it keeps near the chord, as it does for a
    profile that the points resolve. On rough data a cubic swings, so the chord itself is taken.
    """
    first = max(min(last - 1, x.size - 4), 0)
    start, length = float(x[last]), float(x[last + 1] - x[last])
    nodes = [(each - start) / length for each in x[first : first + 4].tolist()]
    cubic = _cubic_through(nodes, density[first : first + 4].tolist())
    inner, outer = density[last : last + 2].tolist()
    for share in 0.25, 0.75:
        chord = inner + share * (outer - inner)
        if abs(cubic(share) - chord) > GREATEST_BULGE * (inner - outer):
            return start + length * (inner - level) / (inner - outer)
    low, high = 0.0, 1.0
    for _ in range(16):
        middle = (low + high) / 2
        low, high = (middle, high) if cubic(middle) >= level else (low, middle)
    above, below = cubic(low), cubic(high)
    share = low + (high - low) * (above - level) / (above - below) if above > below else low
    return start + share * length


def require_room(edge_density: float, level: float, side: str, cure: str) -> None:
    """Raise Unreliable if the density at an edge shows that the front has reached it."""
    if edge_density > EDGE_SHARE * level:
        raise Unreliable(f"the front has reached the {side} edge of the {cure}")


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
        unit. The uncertainty is the most that the speed moves with the fitted window, or twice the
        fit's standard error if that is more. That error takes the scatter about the fit as
        independent. With under 16 times it is half of a 95 % interval, which holds both for errors
        of measurement and for a front that advances by chance.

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
    _require_one_order("times", times, "positions", positions)
    times, unit = _as_numbers(times)
    times, positions = _paired("times", times, "positions", positions)
    if (count := np.unique(times).size) < FEWEST_POSITIONS:
        raise ValueError(f"a speed needs {FEWEST_POSITIONS} different times or more, not {count}")
    span = float(np.ptp(times))
    elapsed, positions = _known((times - times.min()) / span, positions)
    if count < FEWEST_FOR_LIMIT or np.unique(elapsed).size < FEWEST_FOR_LIMIT - 4:
        advance, doubt, _ = mean_speed(elapsed, positions)
        note = f"the mean over {np.unique(elapsed).size} times, and not the long-time speed"
        return Quantity(advance / span, doubt / span, f"{unit}; {note}" if unit else note)
    share = _share_of_run(elapsed)
    drift, rounding = float(np.ptp(positions[share >= 0.5])), ROUNDING * np.abs(positions).max()
    positions = positions - positions[-1]
    age = (
        elapsed + _head_start(elapsed[share >= 0.125], positions[share >= 0.125])
        if pulled
        else None
    )

    def fit(start: float, end: float, count: int) -> tuple[float, float]:
        window = (share >= start) & (share <= end)
        terms = _terms(elapsed[window] if age is None else age[window], count)
        weights = np.linalg.pinv(terms)
        misfit = positions[window] - terms @ (weights @ positions[window])
        scatter = math.sqrt(misfit @ misfit / (len(terms) - len(weights)))
        return float(weights[0] @ positions[window]), scatter * float(np.linalg.norm(weights[0]))

    def estimate(count: int, *windows: tuple[float, float]) -> tuple[float, float]:
        (advance, standard_error), *others = (fit(*each, count) for each in windows)
        return advance, max(2 * standard_error, *(abs(other - advance) for other, _ in others))

    if pulled:
        advance, doubt = estimate(4, (0.5, 1), (0.25, 1), (0.125, 0.5))
    else:
        advance, doubt = estimate(2, (0.5, 1), (0.5, 0.75), (0.75, 1))
    if pulled and doubt > WIDE_BAR * abs(advance):
        # Four terms magnify noise, or a wobble in patchy land. Three do so far less, but may miss
        # by as much as the logarithm has changed the speed of a straight line.
        rough, error = estimate(3, (0.25, 1), (0.5, 1), (0.125, 1))
        error += abs(rough - fit(0.5, 1, 2)[0])
        advance, doubt = (rough, error) if error < doubt else (advance, doubt)
    is_settling = drift < PINNED_SHARE * np.ptp(positions) and abs(advance) < 4 * doubt
    if is_settling or drift <= rounding:
        return Quantity(0.0, float(2 * drift + rounding) / span, "the front is pinned")
    if pulled and doubt > 2 * WIDE_BAR * abs(advance):
        unit = "; ".join(filter(None, [unit, "a longer series would narrow this error bar"]))
    return Quantity(advance / span, float(doubt + rounding) / span, unit)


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
    misfit = positions - positions.mean() - speed * centred
    of_measurement = (misfit @ misfit) * (weights @ weights)
    gaps = np.diff(times)
    surprises = np.diff(positions) - gaps * (positions[-1] - positions[0]) / gaps.sum()
    of_chance = (surprises**2 / gaps).sum() * (weights.cumsum()[:-1] ** 2 @ gaps)
    standard_error = math.sqrt(max(of_measurement, of_chance) / freedom)
    return Quantity(speed, float(stdtrit(freedom, 0.975) * standard_error + rounding))


def advance_by_quarters(times: Array, positions: Array) -> Array:
    """Return the distance that a front covers in each quarter of a run."""
    return np.diff(np.interp(np.linspace(times[0], times[-1], 5), times, positions))


def _require_one_order(where: str, places: Any, what: str, values: Any) -> None:
    """Refuse two pandas series that have the same index in different orders.

    pandas would pair their values by label, and NumPy by position.
    """
    if not (hasattr(places, "iloc") and hasattr(values, "iloc")):
        return
    if not places.index.equals(values.index) and set(places.index) == set(values.index):
        raise ValueError(f"{where} and {what} have their index in different orders: sort both")


def _paired(where: str, places: Any, what: str, values: Any) -> tuple[Array, Array]:
    """Return two lists as arrays of equal length, without the pairs whose place is missing.

    `where` and `what` are the names of the two arguments, for messages.
    """
    places, values = (
        checks.numbers(where, places, gaps=True),
        checks.numbers(what, values, gaps=True),
    )
    if places.size != values.size:
        raise ValueError(f"{where} has {places.size} values, but {what} has {values.size}")
    return places[~np.isnan(places)], values[~np.isnan(places)]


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

    def misfit(head_start: Sequence[float]) -> Array:
        basis = np.linalg.qr(_terms(elapsed + head_start[0], 4))[0]
        return positions - basis @ (basis.T @ positions)

    plain = float(np.linalg.norm(misfit([0])))
    if plain <= 100 * ROUNDING * np.linalg.norm(positions):
        return 0.0
    sizes = np.array([np.linalg.norm(misfit([each])) for each in HEAD_STARTS])
    dips = np.flatnonzero((sizes[1:-1] < sizes[:-2]) & (sizes[1:-1] <= sizes[2:])) + 1
    fits = [
        least_squares(
            lambda start: misfit(start) / plain,
            HEAD_STARTS[dip],
            bounds=(HEAD_STARTS[dip - 1], HEAD_STARTS[dip + 1]),
            gtol=1e-12,
        )
        for dip in dips
        if sizes[dip] < plain / 2
    ]
    best = min(fits, key=lambda fit: fit.cost, default=None)
    return float(best.x[0]) if best and np.linalg.norm(best.fun) < 0.01 else 0.0


def _cubic_through(nodes: list[float], values: list[float]) -> Callable[[float], float]:
    """Return the polynomial through up to four points, in Newton's form. It overwrites `values`."""
    for order in range(1, len(nodes)):
        for k in range(len(nodes) - 1, order - 1, -1):
            values[k] = (values[k] - values[k - 1]) / (nodes[k] - nodes[k - order])
    (a, b, c, d), (first, second, third) = [*values, 0.0, 0.0][:4], [*nodes, 0.0][:3]
    return lambda t: a + (t - first) * (b + (t - second) * (c + (t - third) * d))
