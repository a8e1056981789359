"""The long-run rate Λ at which a sparse population grows, if its seeds count M times.

A step multiplies the stages' densities by S + M F, where S stays and F disperses. In steady years Λ
is the logarithm of the dominant eigenvalue. If the years differ it is the mean logarithm of the
growth in a step (Tuljapurkar, 1990; Ellner and Schreiber, 2012). Each function takes m = ln M.
"""

import math
from abc import ABC, abstractmethod
from functools import cache, cached_property

import numpy as np
from scipy.linalg import eig

from seedwave.arrays import Array, Profile

# Beyond this size of m, Λ is continued as a straight line, so that no entry overflows.
LARGEST_LOG = 200.0
# Where Λ is costly, it is computed at these m, and interpolated by cubics.
NODES = LARGEST_LOG / math.sinh(6) * np.sinh(np.linspace(-6, 6, 81))
CHEAP_STAGES = 30
# Random years come in so many blocks after one of warming up, each of up to so many steps.
BLOCKS, LONGEST_BLOCK, SHORTEST_BLOCK = 10, 4000, 200


class GrowthRate(ABC):
    """Λ(m), for the matrices of each year."""

    def __init__(self, staying: Array, dispersing: Array) -> None:
        self.staying, self.dispersing = staying, dispersing

    def __call__(self, m: float, is_rough: bool = False) -> float:
        """Return Λ. A rough one is good enough to find the least speed, and may be far quicker."""
        if abs(m) > LARGEST_LOG:
            last, before = (self._at(math.copysign(LARGEST_LOG - k, m)) for k in (0, 1))
            return last + (last - before) * (abs(m) - LARGEST_LOG)
        return self._roughly_at(m) if is_rough else self._at(m)

    def uncertainty(self, m: float) -> float:
        """Return twice the standard error of Λ, if that comes from random years."""
        return 0.0

    @abstractmethod
    def elasticities(self, m: float) -> Array:
        """Return dΛ/d ln a for each entry a of S + F, as it changes alike in all years."""

    @abstractmethod
    def _at(self, m: float) -> float: ...

    def _roughly_at(self, m: float) -> float:
        return self._at(m)

    def _matrices(self, m: float) -> Array:
        return self.staying + math.exp(min(max(m, -LARGEST_LOG), LARGEST_LOG)) * self.dispersing


def growth_rate(staying: Array, dispersing: Array) -> GrowthRate:
    """Return Λ for these matrices, whose first axis is that of the years."""
    if staying.shape[1] == 1:
        return _OneStage(staying, dispersing)
    return (_Steady if len(staying) == 1 else _Random)(staying, dispersing)


class _OneStage(GrowthRate):
    def elasticities(self, m: float) -> Array:
        return np.ones((1, 1))

    def _at(self, m: float) -> float:
        # Plain floats are several times quicker here, in the search for each resample's speed.
        factors = [staying + math.exp(m) * dispersing for staying, dispersing in self._years]
        return math.fsum(map(math.log, factors)) / len(factors) if all(factors) else -math.inf

    @cached_property
    def _years(self) -> list[list[float]]:
        return np.column_stack([self.staying.ravel(), self.dispersing.ravel()]).tolist()


class _Steady(GrowthRate):
    def __init__(self, staying: Array, dispersing: Array) -> None:
        super().__init__(staying, dispersing)
        self._known = cache(self._from_eigenvalues)

    def elasticities(self, m: float) -> Array:
        matrix = self._matrices(m)[0]
        values, left, right = eig(matrix, left=True)
        dominant = values.real.argmax()
        parts = np.outer(np.abs(left[:, dominant]), np.abs(right[:, dominant])) * matrix
        return np.asarray(parts / parts.sum())

    def _at(self, m: float) -> float:
        return self._known(m)

    def _from_eigenvalues(self, m: float) -> float:
        return math.log(np.abs(np.linalg.eigvals(self._matrices(m)[0])).max() + 1e-300)

    def _roughly_at(self, m: float) -> float:
        if self.staying.shape[1] <= CHEAP_STAGES:
            return self._at(m)
        first = int(np.clip(np.searchsorted(NODES, m) - 2, 0, NODES.size - 4))
        nodes = NODES[first : first + 4]
        values = [self._at(each) for each in nodes.tolist()]
        return float(np.polynomial.polynomial.polyfit(nodes - m, values, 3)[0])


class _Random(GrowthRate):
    """One fixed sequence of years serves every m, so Λ is smooth and the same in every build."""

    def uncertainty(self, m: float) -> float:
        errors = self._rates.std(axis=0, ddof=1) / math.sqrt(BLOCKS)
        return 2 * float(np.interp(m, NODES, errors))

    def elasticities(self, m: float) -> Array:
        """Average over the sequence, with the stages' shares and their reproductive values."""
        matrices, years, warming = self._matrices(m), self._years.ravel(), self._years.shape[1]
        before = _trajectory(matrices, years)[:-1]
        worth = _trajectory(matrices.transpose(0, 2, 1), years[::-1])[-2::-1]
        is_settled = np.minimum(steps := np.arange(years.size), steps[::-1]) >= warming
        total = np.zeros(matrices.shape[1:])
        for year, matrix in enumerate(matrices):
            v, u = (each[is_settled & (years == year)] for each in (worth, before))
            total += (v.T / ((v @ matrix) * u).sum(axis=1)) @ u * matrix
        return total / is_settled.sum()

    def _at(self, m: float) -> float:
        return float(self._spline(np.array(m))) if np.isfinite(self._rates).all() else -math.inf

    @cached_property
    def _spline(self) -> Profile:
        from scipy.interpolate import CubicSpline  # slow to import

        return CubicSpline(NODES, self._rates.mean(axis=0))

    @cached_property
    def _years(self) -> Array:
        """The year of each step, by block. Each block has every year equally often."""
        count, stages = self.staying.shape[:2]
        length = np.clip(2e7 / stages**2, SHORTEST_BLOCK, LONGEST_BLOCK)
        block = np.arange(count * math.ceil(length / count)) % count
        return np.random.default_rng(0).permuted(np.tile(block, (BLOCKS + 1, 1)), axis=1)

    @cached_property
    def _rates(self) -> Array:
        """The rate of growth in each block at each node, or −∞ if some years kill all plants."""
        stages, weights = self.staying.shape[1], np.exp(NODES)
        densities, logs = np.ones((stages, NODES.size)), np.zeros((BLOCKS + 1, NODES.size))
        for block, years in enumerate(self._years.tolist()):
            for year in years:
                densities = (
                    self.staying[year] @ densities + self.dispersing[year] @ densities * weights
                )
                if not (totals := densities.sum(axis=0)).all():
                    return logs[1:] - math.inf
                densities /= totals
                logs[block] += np.log(totals)
        return np.asarray(logs[1:] / self._years.shape[1])


def _trajectory(matrices: Array, years: Array) -> Array:
    """Return the stages' shares of a population before each of these years, and after the last."""
    shares = np.ones((years.size + 1, matrices.shape[1]))
    for step, year in enumerate(years.tolist()):
        following = matrices[year] @ shares[step]
        shares[step + 1] = following / following.sum()
    return shares
