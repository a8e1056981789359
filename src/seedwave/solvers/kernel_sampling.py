"""Finds where a user's kernel puts its seeds, and how its tail decays, by sampling it."""

import math
from typing import Any, NamedTuple

import numpy as np

from seedwave import checks
from seedwave.arrays import Array, Profile
from seedwave.quantity import NoAnswer
from seedwave.solvers.functions import FEW_CELLS, is_pointwise, sample
from seedwave.solvers.quadrature import point_masses

# A kernel is searched for at these distances, so it may be in any unit of length.
DISTANCES = np.geomspace(1e-20, 1e20, 40 * 64 + 1)
# A narrow peak is sought at these multiples of the distance of its bulk.
FARTHER = np.geomspace(1, 1e6, 6 * 1024)
# A mass that lacks no more than this may come from a constant that the user found by quadrature.
NEGLIGIBLE_SEEDS = 1e-8
# A greater change in the number of seeds gets a warning.
MASS_TOLERANCE = 1e-4
# A tail is followed down to this share of the kernel's peak.
FAINTEST = 1e-250


class SampledKernel(NamedTuple):
    """A kernel as masses at rising points, turned so that the front faces right.

    `error` is that of the masses' sum. The kernel fades out at the distance `end`, and its tail on
    that side decays at the `tail_rate`, which is 0 if it is fat and infinite if it is thin.
    """

    points: Array
    masses: Array
    error: float
    end: float
    tail_rate: float

    def require_all(self) -> None:
        """Raise NoAnswer if more seeds are missing than the quadrature can explain."""
        mass = self.masses.sum()
        if 1 - mass > 10 * self.error + NEGLIGIBLE_SEEDS:
            raise NoAnswer(
                f"a share of {1 - mass:.3g} of the kernel's seeds was not found, and the farthest "
                "seeds set the speed. If they lie in a narrow peak, widen it. If they are lost, or "
                f"a constant is rounded, divide the kernel by its mass of {mass:.12g}, and put any "
                "loss into growth"
            )
        if mass > 1 + MASS_TOLERANCE:
            checks.warn(f"the kernel's mass is {mass:.5g}, not 1, which multiplies the growth")


def sampled_kernel(kernel: Profile, sign: int) -> SampledKernel:
    """Sample a whole kernel, for a front that faces right (+1) or left (−1)."""
    # A `Kernel` may be slow far out, so it is taken at its word if that accounts for all its seeds.
    for is_thorough in (False, True) if hasattr(kernel, "has_fat_tail") else (True,):
        left, right = (_landmarks(kernel, side, is_thorough) for side in (-1, 1))
        edges = np.union1d(graded_edges(left[-1], right[-1]), np.append(left, right))
        points, masses, error = kernel_masses(kernel, edges)
        if abs(masses.sum() - 1) < NEGLIGIBLE_SEEDS / 10:
            break
    if not 0 < masses.sum() < 1e6:
        raise ValueError(f"kernel is no density: its mass is {masses.sum():g}")
    end, order = float((right if sign > 0 else left)[-1]), np.argsort(sign * points)
    rate = _tail_rate(kernel, end)
    return SampledKernel(sign * points[order], masses[order], error, abs(end), rate)


def kernel_masses(kernel: Profile, edges: Array) -> tuple[Array, Array, float]:
    """Return a quadrature of the kernel as points, masses and an error. Refuse a false kernel."""
    points, masses, error = point_masses("kernel", kernel, edges)
    if not is_pointwise(kernel, points[:: 1 + points.size // 100]):
        raise ValueError("kernel must give its density at each distance from that distance alone")
    if masses.min() < -1e-12 * masses.max():
        raise ValueError(f"kernel is no density: it is negative at {points[masses.argmin()]:g}")
    return points, np.maximum(masses, 0), error


def graded_edges(left: float, right: float) -> Array:
    """Return the edges of quadrature intervals from left < 0 to right > 0.

    They crowd towards 0, where a kernel may have a sharp peak.
    """
    shares = np.union1d(np.geomspace(1e-24, 1, 385), np.linspace(0, 1, 513))
    return np.union1d(left * shares, right * shares)


def _tail_rate(kernel: Profile, end: float) -> float:
    """Return the decay rate of a kernel's far tail: 0 if it is fat, and infinite if it is thin.

    The rate is the limit of −d ln K/d|x| towards `end`. The slopes over the last three doublings
    are extrapolated by Aitken's rule.
    """
    if abs(end) >= DISTANCES[-1] or getattr(kernel, "has_fat_tail", False):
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


def _landmarks(kernel: Profile, sign: int, is_thorough: bool) -> Array:
    """Return the places around each peak on one side of a kernel, and lastly where it fades out."""
    distances = DISTANCES
    weights = np.abs(_values(kernel, sign * distances)) * distances
    if is_thorough:
        distances = np.union1d(distances, distances[weights.argmax()] * FARTHER)
        weights = np.abs(_values(kernel, sign * distances)) * distances
    counts, rises = weights > FAINTEST * weights.max(), np.diff(weights) > 0
    peaks = np.flatnonzero(rises[:-1] & ~rises[1:] & counts[1:-1]) + 1
    last = min(np.flatnonzero(counts).max(initial=0) + 1, distances.size - 1)
    return sign * distances[[*(peaks - 1), *(peaks + 1), last]]


def _values(kernel: Profile, x: Array) -> Array:
    """Evaluate a kernel, with 0 wherever its formula overflows far out in the tail."""

    def guarded(distance: Any) -> Any:
        try:
            return np.nan_to_num(kernel(distance), posinf=0, neginf=0)
        except OverflowError:
            return 0.0

    checks.require_function("kernel", kernel)
    return sample("kernel", guarded, x, compared=FEW_CELLS)
