"""Growth with a threshold, for N′ = σN + (1 − σ) K ∗ g(N) with g increasing and K even."""

import math

import numpy as np
from scipy.interpolate import CubicSpline
from scipy.optimize import brentq, minimize_scalar

from seedwave.arrays import Array, Profile
from seedwave.quantity import NoAnswer

LOG_DENSITIES = np.linspace(-90, 0.5, 1811)
# Growth without a threshold is given one near this density. That stops a sparse edge from pulling
# the front, and leaves the speed of a pushed one as it is.
CUT_OFF = 1e-12


class Bistable:
    """The growth g(N) of a population that declines below a threshold density.

    `per_plant` is g(N)/N. It must exceed 1 in one range of densities, from the `threshold` to the
    `plateau`, which ends by N = 1. If there is no such range, NoAnswer is raised.
    """

    def __init__(self, per_plant: Profile, survival: float) -> None:
        density = np.exp(LOG_DENSITIES)
        rates = per_plant(density)
        self.survival, self.lone_plant = survival, float(per_plant(np.zeros(1))[0])
        if self.lone_plant > 1 - 1e-9:
            rates = rates * density / (density + CUT_OFF)
        self._log_rate = CubicSpline(LOG_DENSITIES, np.log(rates))
        best = LOG_DENSITIES[rates.argmax()]
        peak = minimize_scalar(lambda at: -self._log_rate(at), bounds=(best - 0.05, best + 0.05)).x
        if not self._log_rate(peak) > 0:
            raise NoAnswer("the population declines at every density")
        self.threshold, self.plateau = (
            math.exp(brentq(self._log_rate, end, peak)) for end in LOG_DENSITIES[[0, -1]]
        )

    def seeds(self, density: Array) -> Array:
        """Return g(N). It is continued linearly below N = 0, where an iteration may stray."""
        return density * np.exp(self._log_rate(_logs(density)))

    def slope(self, density: Array) -> Array:
        """Return the derivative dg/dN."""
        logs = _logs(density)
        return np.exp(self._log_rate(logs)) * (1 + self._log_rate(logs, 1))

    def direction(self, moving: float) -> int:
        """Return 1 if a front advances, −1 if it retreats, and 0 if it stands still.

        Of the kernel, only the share of seeds that are `moving` matters. If all are, this is the
        sign of ∫ (g − N) dg. A standing front needs the seed rain ψ = N − (1 − moving) g. Where ψ
        falls with N the front has a jump, and gives way only when the rain passes a turning point
        of ψ.
        """
        ranges = np.linspace(0, 1, 4001), np.geomspace(1e-3 * self.threshold, 1, 4001)
        density = self.plateau * np.union1d(*ranges)
        seeds = self.seeds(density)
        needed = density - (1 - moving) * seeds
        if np.trapezoid(moving * seeds - np.maximum.accumulate(needed), seeds) > 0:
            return 1
        kept_by = np.minimum.accumulate(needed[::-1])[::-1]
        return -1 if np.trapezoid(moving * seeds - kept_by, seeds) < 0 else 0


def _logs(density: Array) -> Array:
    """Return the logarithms of densities, clipped to the range in which growth is tabulated."""
    return np.log(density.clip(math.exp(LOG_DENSITIES[0]), math.exp(LOG_DENSITIES[-1])))
