"""Kernels that take measured distances as they are."""

import math
from collections.abc import Callable
from functools import cached_property

import numpy as np

from seedwave.arrays import Array
from seedwave.kernels.kernel import Kernel, log_mean_exp
from seedwave.kernels.marginal import Marginal
from seedwave.quantity import NoAnswer


class EmpiricalKernel(Kernel):
    """The kernel of seeds that travel just these distances, with these shares. The rest stay."""

    def __init__(self, distances: Array, shares: Array, dimension: int) -> None:
        super().__init__(_without_density)
        self.journeys, self.dimension = (distances, shares), dimension

    @property
    def tail_rate(self) -> float:
        return math.inf


class SignedKernel(EmpiricalKernel):
    """The same for displacements along a line, whose two sides may differ."""

    def __init__(self, displacements: Array, shares: Array) -> None:
        super().__init__(np.abs(displacements), shares, dimension=1)
        self.displacements, self.shares = displacements, shares
        self.leftward = float(shares[displacements < 0].sum()) + (1 - self.moving) / 2

    def log_moments(self, coarsening: float) -> Callable[[float], float]:
        # Shares that add up to 1 but for rounding must not leave a seed that stays.
        staying = round(1 - self.moving, 14)
        points, shares = np.append(self.displacements, 0), np.append(self.shares, staying)
        return lambda rate: log_mean_exp(rate * points, shares)

    def mirrored(self) -> Kernel:
        return self._mirror

    def tabulated(self, coarsening: float) -> Marginal:
        """Return the table of the right side alone."""
        # A table sends half of its seeds each way. The least share keeps an empty side a table.
        doubled = np.where(self.displacements > 0, 2 * self.shares, 1e-300)
        return Marginal(self.journeys[0], doubled, coarsening, self.dimension)

    @cached_property
    def _mirror(self) -> Kernel:
        return SignedKernel(-self.displacements, self.shares)


def _without_density(x: Array) -> Array:
    raise NoAnswer("measured distances have no density")
