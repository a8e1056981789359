"""What a kernel's tail makes of a pulled front.

    c = min over λ > 0 of ln(survival + growth ∫ K(x) exp(λx) dx)/λ     Weinberger (1982)

If the integral is infinite for every λ, the front accelerates (Kot, Lewis and van den Driessche,
1996).
"""

import math
from typing import Any

import numpy as np

from seedwave import checks
from seedwave.arrays import Array, Function, Profile
from seedwave.quantity import NoAnswer, Quantity
from seedwave.solvers.fronts import SIDES
from seedwave.solvers.functions import FEW_CELLS, is_pointwise, sample
from seedwave.solvers.quadrature import point_masses

# A kernel is searched for at these distances, so it may be in any unit of length.
DISTANCES = np.geomspace(1e-20, 1e20, 40 * 64 + 1)
MASS_TOLERANCE = 1e-4
# A tail is followed down to this share of the kernel's peak.
FAINTEST = 1e-250
ACCELERATES = "the front accelerates: the kernel's tail is fatter than any exponential"


def linear_spreading_speed(
    kernel: Function, growth: float, *, survival: float = 0.0, side: str = "right"
) -> Quantity:
    """Return the distance that a pulled front moves in a generation, without simulating.

        c = min over λ > 0 of ln(survival + growth ∫ K(x) exp(λx) dx) / λ

    This is the formula of Weinberger (1982). A pushed front is faster.

    Parameters
    ----------
    kernel : callable
        The density K of a seed's displacement on the line. For a fit of distances in the plane,
        give its `line_kernel`.
    growth : float
        The offspring that a lone plant leaves by seed in a generation.
    survival : float, optional
        The chance that a lone plant lives on for another generation.
    side : {"right", "left"}, optional
        The side of the population on which the empty land lies.

    Returns
    -------
    Quantity
        The speed, which is negative leftwards. If the kernel's tail is fat, the value is infinite
        and the `reason` says that the front accelerates. A tail that is only slightly fatter than
        an exponential may be missed, unless the kernel is a `Kernel` that declares it.

    Raises
    ------
    ValueError
        If an argument has the wrong type, shape or sign. The message names the argument.
    NoAnswer
        If a sparse population does not grow.

    Warns
    -----
    AccuracyWarning
        If the kernel's mass is not 1.

    Examples
    --------
    >>> import seedwave as sw
    >>> from scipy import stats
    >>> round(sw.linear_spreading_speed(stats.norm.pdf, growth=3).value, 4)  # √(2 ln 3)
    1.4823
    """
    growth, survival = checks.positive("growth", growth), checks.number("survival", survival, 0)
    sign = SIDES[checks.one_of("side", side, SIDES)]
    ends, points, masses = whole_kernel(kernel)
    if not survival + growth * masses.sum() > 1 + 1e-9:
        raise NoAnswer("a sparse population does not grow, so no front is pulled")
    end = ends[sign > 0]
    if (rate := tail_rate(kernel, end)) == 0:
        return Quantity(sign * math.inf, 0.0, ACCELERATES)
    speed = least_speed(sign * points, masses, growth, survival, rate)[0]
    near = sign * points < (abs(end) / 2 if rate < math.inf else math.inf)
    shorter = least_speed(sign * points[near], masses[near], growth, survival, rate)[0]
    scale = abs(speed) + np.abs(points) @ masses
    return Quantity(sign * speed, float(abs(speed - shorter) + 1e-6 * scale))


def least_speed(
    points: Array, masses: Array, growth: float, survival: float, steepest: float = math.inf
) -> tuple[float, float]:
    """Return the rightward linear speed for seeds that land at these points, and its λ.

    `masses` are the chances of the points. The decay rate λ is sought up to `steepest`.
    """
    from scipy.optimize import minimize_scalar

    points, logs = points[masses > 0], np.log(growth * masses[masses > 0])
    if survival:
        points, logs = np.append(points, 0), np.append(logs, math.log(survival))
    scale = float(np.average(np.abs(points), weights=np.exp(logs))) or 1.0

    def speed(log_rate: float) -> float:
        exponents = logs + math.exp(log_rate) * points
        top = exponents.max()
        return (top + math.log(np.exp(exponents - top).sum())) / math.exp(log_rate)

    bounds = math.log(1e-12 / scale), math.log(min(1e9 / scale, steepest))
    best = minimize_scalar(speed, bounds=bounds, options={"xatol": 1e-7})
    return float(min(best.fun, speed(bounds[1]))), math.exp(best.x)


def laplace_speed(growth: float, survival: float, precision: float = 1e-5) -> tuple[float, float]:
    """Return the linear speed for the kernel ½ exp(−|x|), and the decay rate λ of its front.

    This is `least_speed` where the integral has a closed form, 1/(1 − λ²). The rate is found to
    within `precision`, and the speed to about its square.
    """
    from scipy.optimize import minimize_scalar

    def speed(rate: float) -> float:
        return math.log(survival + growth / (1 - rate**2)) / rate

    best = minimize_scalar(speed, bounds=(1e-9, 1), options={"xatol": precision})
    return best.fun, best.x


def kernel_masses(kernel: Profile, edges: Array, tolerance: float = 1e-9) -> tuple[Array, Array]:
    """Return a quadrature of the kernel as points and masses, and refuse a negative kernel."""
    points, masses, _ = point_masses("kernel", kernel, edges, tolerance)
    if not is_pointwise(kernel, points[:: 1 + points.size // 100]):
        raise ValueError("kernel must give its density at each distance from that distance alone")
    if masses.min() < -1e-12 * masses.max():
        raise ValueError(f"kernel is no density: it is negative at {points[masses.argmin()]:g}")
    return points, np.maximum(masses, 0)


def graded_edges(left: float, right: float) -> Array:
    """Return the edges of quadrature intervals from left < 0 to right > 0.

    They crowd towards 0, where a kernel may have a sharp peak.
    """
    shares = np.union1d(np.geomspace(1e-24, 1, 385), np.linspace(0, 1, 513))
    return np.union1d(left * shares, right * shares)


def whole_kernel(kernel: Profile) -> tuple[tuple[float, float], Array, Array]:
    """Return the two places where a kernel fades out, and its points and masses between them."""
    left, right = (sign * _extent(kernel, sign) for sign in (-1, 1))
    points, masses = kernel_masses(kernel, graded_edges(left, right))
    if not 0 < masses.sum() < 1e6:
        raise ValueError(f"kernel is no density: its mass is {masses.sum():g}")
    if abs(masses.sum() - 1) > MASS_TOLERANCE:
        checks.warn(f"the kernel's mass is {masses.sum():.5g}, not 1, which multiplies the growth")
    return (left, right), points, masses


def is_declared_fat(kernel: Profile) -> bool:
    """Tell whether this is a `Kernel` that says that its tails are fat. It is then symmetric."""
    return bool(getattr(kernel, "has_fat_tail", False))


def tail_rate(kernel: Profile, end: float) -> float:
    """Return the decay rate of a kernel's far tail: 0 if it is fat, and infinite if it is thin.

    The rate is the limit of −d ln K/d|x| towards `end`. The slopes over the last three doublings
    are extrapolated by Aitken's rule.
    """
    if abs(end) >= DISTANCES[-1] or is_declared_fat(kernel):
        return 0.0
    x = end / 1.05 * np.array([1 / 8, 1 / 4, 1 / 2, 1])
    values = _values(kernel, x)
    if not (values > 0).all() or values[-1] * abs(end) > 1e-30:  # it ends before it has faded
        return math.inf
    first, second, last = -np.diff(np.log(values)) / np.diff(np.abs(x))
    if last > second * (1 + 1e-9):
        return math.inf
    if second - last < 1e-9 * last or first - second > 10 * (second - last):
        return float(last)
    ratio = (second - last) / (first - second) if first > second else 1
    limit = last - (second - last) * ratio / (1 - ratio) if ratio < 1 else 0
    return float(limit) if limit > last / 2 else 0.0


def _extent(kernel: Profile, sign: int) -> float:
    """Return the distance on one side beyond which the kernel is negligible."""
    weights = np.abs(_values(kernel, sign * DISTANCES)) * DISTANCES
    counting = np.flatnonzero(weights > FAINTEST * weights.max())
    return float(DISTANCES[min(counting.max(initial=0) + 1, DISTANCES.size - 1)])


def _values(kernel: Profile, x: Array) -> Array:
    """Evaluate a kernel, with 0 wherever its formula overflows far out in the tail."""

    def guarded(distance: Any) -> Any:
        try:
            return np.nan_to_num(kernel(distance), posinf=0, neginf=0)
        except OverflowError:
            return 0.0

    checks.require_function("kernel", kernel)
    return sample("kernel", guarded, x, compared=FEW_CELLS)
