"""Which keys of a sample matter.

S = Var E[y | x] / Var y

That is the share of a quantity's variance that one key explains by itself: Sobol's first-order
index. The mean of y is taken in bins of x, so a response need not be monotone.
"""

import math
from collections.abc import Sequence

import numpy as np
import xarray as xr

from seedwave.arrays import Array, axes, with_uncertainty
from seedwave.quantity import Quantity

FEWEST_POINTS = 16
UNKNOWN = Quantity(math.nan, math.nan)


def importances(sample: xr.Dataset, quantities: Sequence[str], keys: Sequence[str]) -> xr.Dataset:
    """Return the first-order index of each quantity for each key, with its uncertainty."""
    table = [
        [first_order_index(sample[k].values, sample[q].values) for k in keys] for q in quantities
    ]
    meaning = "share of the variance that a key explains by itself; NaN if too little varies"
    return xr.Dataset(
        with_uncertainty("importance", "quantity key", table, meaning),
        axes(quantity=(quantities, "name of a quantity"), key=(keys, "a varied key")),
    )


def first_order_index(x: np.ndarray, y: Array) -> Quantity:
    """Estimate the share of the variance of y that x explains by itself.

    The uncertainty is about a 95 % interval if the points are independent. Points without a y are
    left out.
    """
    x, y = x[np.isfinite(y)], y[np.isfinite(y)]
    if y.size < FEWEST_POINTS or not np.ptp(y) > 1e-9 * np.abs(y).max():
        return UNKNOWN
    y = y / np.abs(y).max()
    y = (y - y.mean()) / y.std(ddof=1)
    count = math.isqrt(y.size)
    (index, error), (coarser, _) = (_explained(y, _bins(x, each)) for each in (count, count // 2))
    # Bins hide what varies within them. That is at most about what the last halving brought out.
    hidden = max(index - coarser, 0) if np.unique(x).size > count else 0
    return Quantity(max(index, 0.0), 1.96 * error + hidden)


def _explained(y: Array, bins: np.ndarray) -> tuple[float, float]:
    """Return the share of y's unit variance that lies between the bins, and its standard error."""
    counts = np.bincount(bins)
    means = (np.bincount(bins, y) / counts)[bins]
    # Chance alone makes the bins' means differ. The degrees of freedom take that out.
    index = 1 - np.sum((y - means) ** 2) / (y.size - counts.size)
    # The delta method: each point's influence on the index.
    error = np.std(2 * y * means - means**2 - index * y**2) / math.sqrt(y.size)
    return float(index), float(error)


def _bins(x: np.ndarray, most: int) -> np.ndarray:
    """Sort the values of x into at most `most` bins of about equal size, and return their numbers.

    Equal values share a bin, and a few distinct values get a bin each.
    """
    _, places, counts = np.unique(x, return_inverse=True, return_counts=True)
    if counts.size <= most:
        return places
    below = np.cumsum(counts) - counts
    return np.unique(below * most // x.size, return_inverse=True)[1][places]
