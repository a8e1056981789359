"""Seeds that leave in all directions, as a straight front sees them.

A seed that travels r moves X = r cos φ along the front's normal, so that

    S(x) = P(X > x) = mean of arccos(min(x/r, 1))/π

On a line it moves r to either side, and S(x) is half of the share with r > x.

S is tabulated at distances that grow by a fixed ratio. So the table holds a sharp core and a tail
that is many orders of magnitude longer, and the mean over r is a convolution.
"""

import math
from functools import cached_property

import numpy as np

from seedwave.arrays import Array, Profile

LOG_STEP = 0.01
# Distances are kept within these multiples of their median.
SHORTEST, LONGEST = 1e-12, 1e40
# arcsin(x/r) is left out where x/r is less.
NEGLIGIBLE = 1e-7


class Marginal:
    """The kernel along one axis, for seeds that travel the `radii` with the chances `masses`.

    The radii are positive distances in the plane, or on a line if the `dimension` is 1.
    Any probability left over is that of staying.
    """

    def __init__(
        self, radii: Array, masses: Array, coarsening: float = 1.0, dimension: int = 2
    ) -> None:
        self.moving = float(masses.sum())
        self.median = float(np.quantile(radii, 0.5 - 1e-9, weights=masses, method="inverted_cdf"))
        step = coarsening * LOG_STEP
        places = np.log((radii / self.median).clip(SHORTEST, LONGEST)) / step
        first = math.floor(places.min() + math.log(1e-3) / step)
        rings = _binned(places - first - 0.5, masses)
        # Ring k lies midway between the knots k and k + 1.
        knots = self.median * np.exp(step * (first + np.arange(rings.size + 1)))
        ratios = np.exp(-np.arange(step / 2, -math.log(NEGLIGIBLE), step))
        inwards = rings[::-1]
        short = (
            np.convolve(inwards, np.arcsin(ratios) / math.pi)[: rings.size] if dimension == 2 else 0
        )
        self.knots = np.append(0.0, knots)
        self.tails = np.concatenate([[self.moving / 2], (inwards.cumsum() / 2 - short)[::-1], [0]])

    @cached_property
    def _integral(self) -> Profile:
        """The integral of S from 0."""
        from scipy.interpolate import PPoly  # slow to import

        slopes = np.diff(self.tails) / np.diff(self.knots)
        return PPoly([slopes, self.tails[:-1]], self.knots).antiderivative()

    def tail(self, x: Array) -> Array:
        """Return S(x), the chance that a seed moves further than x ≥ 0 along the axis."""
        return np.interp(x, self.knots, self.tails)

    def distance_exceeded_by(self, share: float) -> float:
        """Return the x at which S(x) has fallen to this share of S(0)."""
        return float(np.interp(-share * self.tails[0], -self.tails, self.knots))

    def overshoot(self, x: float) -> float:
        """Return the mean of max(X − x, 0). A tail beyond the table goes on as a power of x."""
        middle, end = self.median * LONGEST * np.array([1e-25, 1e-5])
        beyond = np.append(x, self.knots[(self.knots > x) & (self.knots < end)])
        within = float(np.trapezoid(self.tail(beyond), beyond))
        if not (last := float(self.tail(end))):
            return within
        power = math.log(self.tail(middle) / last) / math.log(end / middle)
        return within + last * end / (power - 1) if power > 1 else math.inf

    def steps(self) -> tuple[Array, Array]:
        """Return displacements to the right, and the chance of each."""
        return (self.knots[1:] + self.knots[:-1]) / 2, -np.diff(self.tails)

    def weights(self, x: Array, first: int = 0) -> Array:
        """Return the matrix from the seeds made at the nodes x to those arriving at x[first:].

        The seeds are linear between nodes, and constant beyond the outer ones. For such seeds the
        arrivals are exact, however sharp or wide the kernel is beside the nodes' spacing.
        """
        offsets = np.subtract.outer(x[first:], x)
        distances, sides = np.abs(offsets), np.where(offsets[:, 1:] >= 0, 1.0, -1.0)
        integrals = self._integral(np.minimum(distances, self.knots[-1]))
        parts = np.abs(np.diff(integrals))
        lengths, middles = np.diff(x), (distances[:, 1:] + distances[:, :-1]) / 2
        means = parts / lengths
        # Where that difference would lose its digits, S in the middle stands for the mean of S.
        is_rounded = (parts < 1e-8 * integrals[:, 1:]) | (lengths < 1e-4 * middles)
        means[is_rounded] = self.tail(middles[is_rounded])
        weights = np.diff(sides * means, prepend=0, append=0) + (offsets == 0)
        return np.maximum(weights, 0)


def _binned(places: Array, masses: Array) -> Array:
    """Sum the masses at whole numbers. Each is shared between the two on either side of it."""
    lower, upper_share = np.divmod(places, 1)
    index, size = lower.astype(int), int(lower.max()) + 2
    below = np.bincount(index, masses * (1 - upper_share), size).astype(float)
    return below + np.bincount(index + 1, masses * upper_share, size)
