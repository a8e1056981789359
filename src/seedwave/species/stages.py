"""The front of a plant with stages, after Neubert and Caswell (2000), Ecology 81:1613.

    c = min over λ of ln ρ(U + M(λ) F) / λ

U is the survival and F the fecundity, of which only F disperses. M is the mean of exp(λx) over the
seeds' displacements x, and ρ is the dominant eigenvalue.
"""

import math
from collections.abc import Sequence

import numpy as np
from scipy.linalg import eig
from scipy.optimize import minimize_scalar

from seedwave.arrays import Array
from seedwave.species.matrices import Matrices
from seedwave.species.population import (
    ACCELERATES,
    DECLINES,
    GRIDS,
    STANDS,
    FrontForecast,
    Seeds,
    pulled_front,
)

# Beyond this ln M, ln ρ is continued as a straight line, so that no entry overflows.
LARGEST_LOG = 200.0


class StagedPopulation:
    """A plant's matrices, from which the front follows for any dispersal of its seeds."""

    def __init__(self, matrices: Matrices) -> None:
        self.survival, self.fecundity = np.array(matrices.survival), np.array(matrices.fecundity)
        self.log_growth = self._log_rate(0.0)
        # Without seeds that come to bear seeds themselves, nothing spreads.
        self.lone_plant_multiplies = 1e-12 < self.log_growth < self._log_rate(1.0) - 1e-12

    def outcome(self, seeds: Seeds, grids: Sequence[float] = GRIDS) -> FrontForecast:
        """Return the kind of front that these seeds give, and its speed."""
        if not self.lone_plant_multiplies:
            return DECLINES
        if not seeds.shares.size:
            return STANDS
        if seeds.has_fat_tail:
            return ACCELERATES
        return pulled_front([self._least_speed(seeds, grid)[0] for grid in grids[-3:]])

    def elasticities(self, seeds: Seeds) -> Array:
        """Return d ln c/d ln a for each entry a of U + F. The front must be pulled.

        At the least speed the change of λ drops out. So this is the elasticity of ρ to that entry
        of U + M F, over ln ρ.
        """
        log_mean = self._least_speed(seeds, GRIDS[-1])[1]
        matrix = self._matrix(min(log_mean, LARGEST_LOG))
        values, left, right = eig(matrix, left=True)
        dominant = values.real.argmax()
        parts = np.outer(np.abs(left[:, dominant]), np.abs(right[:, dominant])) * matrix
        return np.asarray(parts / parts.sum() / self._log_rate(log_mean))

    def _least_speed(self, seeds: Seeds, coarsening: float) -> tuple[float, float]:
        """Return the linear speed, and ln M at the λ that gives it."""
        points, masses = seeds.point_masses(coarsening)
        points, logs = points[masses > 0], np.log(masses[masses > 0])
        length = float(np.abs(points) @ np.exp(logs))

        def log_mean(log_decay: float) -> float:
            exponents = logs + math.exp(log_decay) * points / length
            return float(exponents.max() + np.log(np.exp(exponents - exponents.max()).sum()))

        best = minimize_scalar(
            lambda v: self._log_rate(log_mean(v)) / math.exp(v),
            bounds=(math.log(1e-12), math.log(1e9)),
            options={"xatol": 1e-7},
        )
        return length * float(best.fun), log_mean(best.x)

    def _log_rate(self, log_mean: float) -> float:
        """Return ln ρ(U + M F), given ln M."""
        if log_mean > LARGEST_LOG:
            last = self._log_rate(LARGEST_LOG)
            return last + (last - self._log_rate(LARGEST_LOG - 1)) * (log_mean - LARGEST_LOG)
        return math.log(np.abs(np.linalg.eigvals(self._matrix(log_mean))).max() + 1e-300)

    def _matrix(self, log_mean: float) -> Array:
        return self.survival + math.exp(log_mean) * self.fecundity
