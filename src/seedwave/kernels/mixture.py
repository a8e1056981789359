"""The kernel of seeds that have several vectors, or that meet several winds."""

from collections.abc import Callable, Sequence
from functools import cached_property

import numpy as np
from scipy.special import logsumexp

from seedwave.arrays import Array
from seedwave.kernels.family_kernel import FamilyKernel
from seedwave.kernels.kernel import Kernel, log_mean_exp


class MixedKernel(Kernel):
    """Each seed follows one of the `parts`, with its share as the chance. The rest stay."""

    def __init__(self, parts: Sequence[FamilyKernel], shares: Array) -> None:
        self.parts, self.shares, self.dimension = parts, shares, parts[0].dimension
        mean = float(shares @ [each.mean_distance for each in parts])
        super().__init__(self._log_density, mean, has_fat_tail=not self.tail_rate)

    @cached_property
    def journeys(self) -> tuple[Array, Array]:
        distances, masses = np.stack([each.journeys for each in self.parts], axis=1)
        return distances.ravel(), (self.shares[:, None] * masses).ravel()

    @property
    def tail_rate(self) -> float:
        return min(each.tail_rate for each in self.parts)

    def log_moments(self, coarsening: float) -> Callable[[float], float]:
        of_parts = [each.log_moments(coarsening) for each in self.parts]
        shares = np.append(self.shares, 1 - self.shares.sum())
        return lambda rate: log_mean_exp(np.array([*(f(rate) for f in of_parts), 0]), shares)

    def split_longest(self) -> tuple[FamilyKernel, float, Kernel]:
        """Return the part with the longest tail, its share, and the mixture if its seeds stay."""
        reaches = [(-each.tail_rate, each.mean_distance) for each in self.parts]
        index = reaches.index(max(reaches))
        others = [each for place, each in enumerate(self.parts) if place != index]
        rest = MixedKernel(others, np.delete(self.shares, index))
        return self.parts[index], float(self.shares[index]), rest

    def _log_density(self, x: Array) -> Array:
        logs = np.stack([each.log_density(x) for each in self.parts], axis=-1)
        return np.asarray(logsumexp(logs, axis=-1, b=self.shares))
