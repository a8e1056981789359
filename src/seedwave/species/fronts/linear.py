"""The speed of a pulled front, after Neubert and Caswell (2000), Ecology 81:1613.

    c = min over λ of Λ(λ) / λ

Λ is the long-run rate of growth by the matrices U + L + M(λ) F. U + L stays in place and F
disperses. M is the mean of exp(λx) over the seeds' displacements x.
"""

import math
from functools import cached_property

import numpy as np
from scipy.optimize import minimize_scalar
from scipy.sparse.csgraph import connected_components

from seedwave.arrays import Array
from seedwave.kernels.kernel import Kernel
from seedwave.quantity import Quantity
from seedwave.species.fronts.growth_rates import growth_rate


class LinearFront:
    """The matrices of a sparse population by year, from which its speed follows for any kernel.

    Only the stages on a path from seed to seed carry a front. The others, such as plants too old to
    bear seed or clones that never do, are left out.
    """

    def __init__(self, staying: Array, dispersing: Array) -> None:
        self._of_all_stages = growth_rate(staying, dispersing)
        seeds = dispersing.any(axis=0)
        cycle = connected_components(staying.any(axis=0) | seeds, connection="strong")[1]
        carries = np.isin(cycle, cycle[(seeds & (cycle[:, None] == cycle)).any(axis=0)])
        self._rate = self._of_all_stages
        if not carries.all():
            kept = np.outer(carries, carries)
            self._rate = growth_rate(staying * kept, dispersing * kept)
        self.spreads = self._rate(0.0) > 1e-12

    @cached_property
    def log_growth(self) -> float:
        """The logarithm of the factor by which a sparse population changes in a typical step."""
        return self._of_all_stages(0.0)

    @property
    def grows(self) -> bool:
        return self.spreads or self.log_growth > 1e-12

    def speed(self, kernel: Kernel, coarsening: float, is_rough: bool = False) -> Quantity:
        """Return the linear speed. The population must spread, and the tail must not be fat."""
        decay, log_moment = self._slowest_profile(kernel, coarsening)
        rate = self._rate(log_moment, is_rough)
        return Quantity(rate / decay, self._rate.uncertainty(log_moment) / decay)

    def elasticities(self, kernel: Kernel, coarsening: float) -> Array:
        """Return d ln c/d ln a for each entry a of U + L + F.

        At the least speed the change of λ drops out. So this is dΛ/d ln a, over Λ.
        """
        log_moment = self._slowest_profile(kernel, coarsening)[1]
        return self._rate.elasticities(log_moment) / self._rate(log_moment)

    def _slowest_profile(self, kernel: Kernel, coarsening: float) -> tuple[float, float]:
        """Return the λ that gives the least speed, and ln M there."""
        log_moment, length = kernel.log_moments(coarsening), kernel.median

        def speed(log_decay: float) -> float:
            decay = math.exp(log_decay) / length
            return self._rate(log_moment(decay), is_rough=True) / decay

        bounds = math.log(1e-14), math.log(min(1e9, kernel.tail_rate * length))
        inner = minimize_scalar(speed, bounds=bounds, options={"xatol": 1e-7}).x
        decay = math.exp(min(inner, bounds[1], key=speed)) / length
        return decay, log_moment(decay)
