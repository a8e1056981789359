"""The search for a family's likeliest kernel. It needs no start.

For exact distances, one parameter has a closed form given the other, so the search is in one
variable. For bins, traps and a searched radius, the best scale is sought anew for each shape. Each
search is a scan of the whole range, and then Brent's method.
"""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from scipy.optimize import minimize, minimize_scalar

from seedwave.arrays import Array
from seedwave.kernels.families import KernelFamily
from seedwave.kernels.family_kernel import FamilyKernel
from seedwave.quantity import NoAnswer
from seedwave.species.data.distances import Distances
from seedwave.species.data.observations import Observations

SCANNED = 41
# The general search pools the distances into so many classes, which moves a fit by under 10⁻⁴.
SEARCHED_CLASSES = 1000
# The least and the greatest ln(scale), in units of the longest distance.
LOG_SCALES = -390.0, 60.0


def maximum_likelihood(
    family: KernelFamily, data: Observations, near: FamilyKernel | None = None
) -> FamilyKernel:
    """Return the family's likeliest kernel. Raise NoAnswer if the data fix none.

    `near` is the fit to like data, as for a resample. The general search then only improves on it.
    """
    is_plain = isinstance(data, Distances) and data.is_plain
    if not (best := _along_a_curve(family, data) if is_plain else None):
        pooled = data.pooled(SEARCHED_CLASSES)
        _require_enough(family, pooled)
        with np.errstate(over="ignore", invalid="ignore"):  # far from the fit, no data are possible
            search = _Search(family, pooled)
            best = search.improved(near) if near else search.best()
    return FamilyKernel(family, best.scale, best.shape, data.dimension, data.staying(best))


def _require_enough(family: KernelFamily, data: Observations) -> None:
    """Raise NoAnswer unless seeds were found at enough distances to fix the family's parameters."""
    is_exact = isinstance(data, Distances) and data.bins is None
    if (found := int((data.counts > 0).sum())) < bool(family.shapes) + (1 if is_exact else 2):
        raise NoAnswer(f"seeds were found at too few different distances, which are {found}")
    if not (isinstance(data, Distances) or family.is_finite_at_source or data.distances.all()):
        raise NoAnswer("its density at the source is 0 or infinite, and a trap stands there")


def _along_a_curve(family: KernelFamily, data: Observations) -> FamilyKernel | None:
    """Fit exact distances by a search in one variable, if the family allows that."""
    # In units of the longest distance, so that the search is the same in every unit.
    longest, shares = float(data.distances[-1]), data.counts / data.counts.sum()
    logs = np.log(data.distances / longest)
    if not (found := family.likeliest_curve(logs, shares, data.dimension)):
        return None
    if family.shapes and logs[0] > -1e-5:
        raise NoAnswer("the distances are all the same, so they show no shape")
    curve, ends = found

    def misfit(place: float) -> float:
        scale, shape = curve(place)
        return -float(family.log_density(logs - math.log(scale), shape, data.dimension) @ shares)

    scale, shape = curve(_least(misfit, ends) if ends[0] < ends[1] else ends[0])
    return FamilyKernel(family, scale * longest, shape, data.dimension)


def _least(misfit: Callable[[float], float], ends: Any) -> float:
    """Return the place between the two `ends` at which the misfit is least."""
    places = np.linspace(ends[0], ends[1], SCANNED)
    misfits = np.pad([misfit(each) for each in places], 1, constant_values=np.inf)
    dips = np.flatnonzero((misfits[1:-1] < misfits[:-2]) & (misfits[1:-1] <= misfits[2:]))
    brackets = places[np.add.outer(dips, [-1, 1]).clip(0, SCANNED - 1)]
    found = [minimize_scalar(misfit, bounds=each, options={"xatol": 1e-9}).x for each in brackets]
    rivals: list[float] = [*places[dips], *found]
    return min(rivals, key=misfit)


class _Search:
    """The search in both parameters. Scales are logarithms, in units of the longest distance."""

    def __init__(self, family: KernelFamily, data: Observations) -> None:
        self.family, self.data, self.longest = family, data, float(data.lengths.max())

    def best(self) -> FamilyKernel:
        """Search the family's whole range."""
        shape = math.nan
        if self.family.shapes:
            ends = np.log(self.family.shapes)
            shape = math.exp(_least(lambda v: self._best_scale(math.exp(v))[1], ends))
        return self._kernel(shape, self._best_scale(shape)[0])

    def improved(self, near: FamilyKernel) -> FamilyKernel:
        """Go downhill from another fit, in the shape and the median, which hardly interact."""
        if not self.family.shapes:
            return self.best()

        def parameters(place: Array) -> tuple[float, float]:
            shape = math.exp(place[1])
            return shape, float(np.clip(place[0] - self._log_quartiles(shape)[1], *LOG_SCALES))

        median = math.log(near.scale / self.longest) + self._log_quartiles(near.shape)[1]
        ends = np.log(self.family.shapes)
        start = np.array([median, np.clip(math.log(near.shape), *ends)])
        inwards = 0.3 if start[1] < ends.mean() else -0.3
        simplex = start + np.array([[0, 0], [0.3, 0], [0, inwards]])
        found = minimize(
            lambda place: self._misfits(*parameters(place))[0],
            start,
            method="Nelder-Mead",
            bounds=[(None, None), tuple(ends)],
            options={"initial_simplex": simplex, "xatol": 1e-3, "fatol": 1e-8},
        )
        return self._kernel(*parameters(found.x))

    def _best_scale(self, shape: float) -> tuple[float, float]:
        """Return the likeliest scale for this shape, and its misfit."""
        low, median, high = self._log_quartiles(shape)
        margin = 10 + 8 * (high - low)
        shortest = math.log(self.data.lengths.min() / self.longest)
        ends = np.clip([shortest - margin - median, margin - median], *LOG_SCALES)
        places = np.linspace(ends[0], ends[1], SCANNED)
        misfits = self._misfits(shape, places)
        best = int(misfits.argmin())
        bracket = places[max(best - 1, 0)], places[min(best + 1, SCANNED - 1)]
        found = minimize_scalar(
            lambda v: self._misfits(shape, v)[0], bounds=bracket, options={"xatol": 1e-8}
        )
        return (found.x, found.fun) if found.fun < misfits[best] else (places[best], misfits[best])

    def _misfits(self, shape: float, log_scales: Any) -> Array:
        """Return a rising function of the negative log-likelihood per seed, which stays finite."""
        stretches = np.atleast_1d(log_scales)
        per_seed = (
            self.data.log_likelihoods(self._kernel(shape, 0), stretches) / self.data.counts.sum()
        )
        return np.arcsinh(np.where(np.isfinite(per_seed), -per_seed, 1e300))

    def _log_quartiles(self, shape: float) -> Array:
        unit = FamilyKernel(self.family, 1.0, shape, self.data.dimension)
        return np.log(unit.distances_exceeded_by(np.array([0.75, 0.5, 0.25])))

    def _kernel(self, shape: float, log_scale: float) -> FamilyKernel:
        scale = self.longest * math.exp(log_scale)
        return FamilyKernel(self.family, scale, shape, self.data.dimension)
