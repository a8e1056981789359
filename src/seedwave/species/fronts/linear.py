"""The speed of a pulled front, after Neubert and Caswell (2000), Ecology 81:1613.

    c = min over λ of ln ρ(U + L + M(λ) F) / λ

U + L stays in place and F disperses. M is the mean of exp(λx) over the seeds' displacements x, and
ρ is the dominant eigenvalue.
"""

import math

import numpy as np
from scipy.linalg import eig
from scipy.optimize import minimize_scalar
from scipy.sparse.csgraph import connected_components

from seedwave.arrays import Array
from seedwave.kernels.kernel import Kernel

# Beyond this ln M, ln ρ is continued as a straight line, so that no entry overflows.
LARGEST_LOG = 200.0


class LinearFront:
    """The matrices of a sparse population, from which its speed follows for any kernel.

    Only the stages on a path from seed to seed carry a front. The others, such as plants too old to
    bear seed or clones that never do, are left out.
    """

    def __init__(self, staying: Array, dispersing: Array) -> None:
        self.grows = _log_radius(staying + dispersing) > 1e-12
        cycle = connected_components(staying + dispersing > 0, connection="strong")[1]
        seeded = cycle[((dispersing > 0) & (cycle[:, None] == cycle)).any(axis=0)]
        carries = np.isin(cycle, seeded)
        self.staying, self.dispersing = (
            each * np.outer(carries, carries) for each in (staying, dispersing)
        )
        self.spreads = self._log_rate(0.0) > 1e-12

    def speed(self, kernel: Kernel, coarsening: float) -> float:
        """Return the linear speed. The population must spread, and the tail must not be fat."""
        return self._least_speed(kernel, coarsening)[0]

    def elasticities(self, kernel: Kernel, coarsening: float) -> Array:
        """Return d ln c/d ln a for each entry a of U + L + F.

        At the least speed the change of λ drops out. So this is the elasticity of ρ to that entry
        of U + L + M F, over ln ρ.
        """
        log_moment = self._least_speed(kernel, coarsening)[1]
        matrix = self._matrix(min(log_moment, LARGEST_LOG))
        values, left, right = eig(matrix, left=True)
        dominant = values.real.argmax()
        parts = np.outer(np.abs(left[:, dominant]), np.abs(right[:, dominant])) * matrix
        return np.asarray(parts / parts.sum() / self._log_rate(log_moment))

    def _least_speed(self, kernel: Kernel, coarsening: float) -> tuple[float, float]:
        """Return the linear speed, and ln M at the λ that gives it."""
        log_moment, length = kernel.log_moments(coarsening), kernel.median

        def speed(log_decay: float) -> float:
            decay = math.exp(log_decay) / length
            return self._log_rate(log_moment(decay)) / decay

        bounds = math.log(1e-14), math.log(min(1e9, kernel.tail_rate * length))
        inner = minimize_scalar(speed, bounds=bounds, options={"xatol": 1e-7}).x
        best = min(inner, bounds[1], key=speed)
        return speed(best), log_moment(math.exp(best) / length)

    def _log_rate(self, log_moment: float) -> float:
        """Return ln ρ(U + L + M F), given ln M."""
        if log_moment > LARGEST_LOG:
            last = self._log_rate(LARGEST_LOG)
            return last + (last - self._log_rate(LARGEST_LOG - 1)) * (log_moment - LARGEST_LOG)
        return _log_radius(self._matrix(log_moment))

    def _matrix(self, log_moment: float) -> Array:
        return self.staying + math.exp(log_moment) * self.dispersing


def _log_radius(matrix: Array) -> float:
    return math.log(np.abs(np.linalg.eigvals(matrix)).max() + 1e-300)
