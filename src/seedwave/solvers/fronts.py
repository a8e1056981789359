"""Where a front is: in a simulation, or in a survey."""

from collections.abc import Callable
from typing import Any

import numpy as np

from seedwave import checks
from seedwave.arrays import Array, Numbers
from seedwave.quantity import NoAnswer, Unreliable

# A front has reached the edge once the density there exceeds this share of the front's level.
EDGE_SHARE = 1e-6
# A population has died out once its greatest density is under this share of the front's level.
EXTINCT_SHARE = 1e-3
# A tail that falls by e between two points is this far from its chord, as a share of the fall.
GREATEST_BULGE = 0.1
SIDES = {"right": 1, "left": -1}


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
    require_one_order("x", x, "density", density)
    listed, density = paired("x", x, "density", density)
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


def require_one_order(where: str, places: Any, what: str, values: Any) -> None:
    """Refuse two pandas series that have the same index in different orders.

    pandas would pair their values by label, and NumPy by position.
    """
    if not (hasattr(places, "iloc") and hasattr(values, "iloc")):
        return
    if not places.index.equals(values.index) and set(places.index) == set(values.index):
        raise ValueError(f"{where} and {what} have their index in different orders: sort both")


def paired(where: str, places: Any, what: str, values: Any) -> tuple[Array, Array]:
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


def _cubic_through(nodes: list[float], values: list[float]) -> Callable[[float], float]:
    """Return the polynomial through up to four points, in Newton's form. It overwrites `values`."""
    for order in range(1, len(nodes)):
        for k in range(len(nodes) - 1, order - 1, -1):
            values[k] = (values[k] - values[k - 1]) / (nodes[k] - nodes[k - order])
    (a, b, c, d), (first, second, third) = [*values, 0.0, 0.0][:4], [*nodes, 0.0][:3]
    return lambda t: a + (t - first) * (b + (t - second) * (c + (t - third) * d))
