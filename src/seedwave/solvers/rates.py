"""The local rates of a reaction–diffusion model, which are either per capita or totals.

The scheme's error may leave a density just below zero, where u ** 1.5 or u / (0.01 + u) makes no
sense. So the user's function is never given one, and its rates are continued by reflection.
"""

from collections.abc import Callable, Sequence
from itertools import product
from typing import Any, NoReturn

import numpy as np

from seedwave.arrays import Array
from seedwave.quantity import NoAnswer
from seedwave.solvers.tracing import Symbol

# The user's function. It takes the species' densities and the time, and returns a rate for each.
Growth = Callable[[Sequence[Any], Any], Sequence[Any]]
# Below this share of a species' greatest density, the error of a step says little about a cell.
FAINT = 1e-3
# Of the cells in which a faint population may grow fastest, this many are examined.
EXAMINED_CELLS = 16
# A per-capita rate is examined for a source at these shares of a typical density.
THINNING = 1e-2, 1e-4, 1e-6, 1e-8, 1e-10, 1e-12


def hides_a_source(rates: Array) -> Any:
    """Tell for each cell whether a per-capita rate, with a row for each of THINNING, goes as 1/u.

    That is a source, even if a guard such as `a / (b + 1e-9)` keeps it finite in an empty cell.
    """
    rises = np.diff(rates, axis=0)
    is_steep = (rises[:-1] > 0) & (rises[1:] > 20 * rises[:-1]) & (rises[1:] > np.abs(rates[0]))
    return is_steep.any(axis=0)


class PerCapitaRates:
    """Rates that multiply the densities of the species with these names.

    A source would be lost in an empty cell, so a rate that is infinite there is refused. Its limit
    counts too, which is examined at these `times`.
    """

    def __init__(self, growth: Growth, names: Sequence[str], start: Array, times: Array) -> None:
        self.growth, self.names = growth, names
        typical = np.ones_like(start) * [[row.max() or 1] for row in start]
        for k, time in product(np.flatnonzero((start == 0).any(axis=1)).tolist(), times):
            is_own = np.arange(len(names))[:, None] == k
            with np.errstate(all="ignore"):
                try:
                    *rates, sparse, sparser = (
                        growth(list(typical * np.where(is_own, share, 1)), time)[k]
                        for share in (*THINNING, 1e-50, 1e-100)
                    )
                except (LookupError, ValueError):  # a table need only cover the run's densities
                    continue
                is_infinite = hides_a_source(np.array(rates)) | (abs(sparser) > 1.5 * abs(sparse))
            if (is_infinite & (start[k] == 0)).any():
                _refuse_source(names[k])

    def __call__(self, rows: Sequence[Any], time: Any) -> Sequence[Any]:
        """Return each species' rate. The first `rows` hold their densities, or symbols."""
        densities = [abs(row) for row in rows[: len(self.names)]]
        rates = self.growth(densities, time)
        if not isinstance(rows[0], Symbol):
            for name, density, rate in zip(self.names, densities, rates, strict=True):
                if (is_infinite := np.isinf(rate)).any() and not density[is_infinite].all():
                    _refuse_source(name)
        return rates


class TotalRates:
    """The whole rates of change of the species with these names, apart from their movement."""

    def __init__(self, growth: Growth, names: Sequence[str], start: Array) -> None:
        self.growth, self.names = growth, names
        # Where u log u or u v/(u + v) has no value at zero, it has its limit just above.
        self.least = 0.0
        if (start == 0).any():
            with np.errstate(all="ignore"):
                self.least = 1e-300 * np.isnan(growth(list(np.maximum(start, 0)), 0.0)).any()

    def __call__(self, rows: Sequence[Any], time: Any) -> Sequence[Any]:
        """Return each species' rate. The first `rows` hold their densities, or symbols."""
        rows = rows[: len(self.names)]
        rates = self._at_or_above_zero(rows, time)
        if not isinstance(rows[0], Symbol) and min(row.min() for row in rows) >= 0:
            return rates
        mirrored = self._at_or_above_zero([abs(row) for row in rows], time)
        return [2 * rate - image for rate, image in zip(rates, mirrored, strict=True)]

    def _at_or_above_zero(self, rows: Any, time: Any) -> Sequence[Any]:
        return self.growth([np.maximum(row, self.least) for row in rows], time)

    def require_no_loss_at_zero(self, state: Array, time: float, cells: int) -> None:
        """Raise NoAnswer if the model itself drives a density below zero, in so many `cells`."""
        is_negative = state < -FAINT * np.abs(state).max(axis=1, keepdims=True)
        if not is_negative.any():
            return
        is_losing = is_negative & (np.array(self._at_or_above_zero(state, time)) < 0)
        for name, row in zip(self.names, is_losing, strict=True):
            if np.convolve(row, np.ones(cells)).max() == cells:
                raise NoAnswer(
                    f"the density of {name} turns negative by t = {time:g}: "
                    "its total rate is a loss even where none is left. Let the loss fade with the "
                    "density, as h·u/(u + ε) does for a small ε"
                )

    def fastest_faint_growth(self, state: Array, time: float) -> float:
        """Return the greatest rate at which a faint population multiplies, or 0.

        That is the leading eigenvalue of the rates' Jacobian, in the cells where one is faint.
        """
        state = np.abs(state)
        sizes = np.array([row.max() or 1 for row in state])
        steps = np.diag(FAINT / 10 * sizes)[:, :, None]
        rates, *moved = (np.array(self._at_or_above_zero(state + s, time)) for s in (0, *steps))
        # With each species in units of its own size, Gershgorin's bound picks the cells.
        jacobians = (moved - rates).T / (FAINT / 10 * sizes[:, None])
        jacobians[~np.isfinite(jacobians)] = 0
        diagonals = np.diagonal(jacobians, axis1=1, axis2=2)
        bounds = (np.abs(jacobians).sum(axis=2) - np.abs(diagonals) + diagonals).max(axis=1)
        cells = np.flatnonzero((state < FAINT * sizes[:, None]).any(axis=0))
        examined = cells[np.argsort(bounds[cells])[-EXAMINED_CELLS:]]
        return float(np.linalg.eigvals(jacobians[examined]).real.max(initial=0))


def _refuse_source(name: str) -> NoReturn:
    raise ValueError(
        f"the per-capita rate of {name} is infinite where its density is zero, or all but so. "
        'A source would be lost there. Let growth return total rates, and pass rates="total"'
    )
