"""Long-time limits, with the run's length in their error bars."""

from collections.abc import Sequence

import numpy as np

from seedwave.arrays import Array
from seedwave.quantity import ROUNDING, Quantity

# The shares of a run at which it is looked at. Each is √2 times the one before.
STAGES = 2 ** (np.arange(-6, 1) / 2)


def long_time_limit(values: Array | Sequence[float], powers: Sequence[float] = ()) -> Quantity:
    """Estimate the limit of values that were taken at the last few STAGES of a run.

    With `powers`, it is the c of c + Σ a t^−power through the last values. The error bar is three
    times the most that this estimate has moved in the second half of the run. That covers an error
    that falls as 1/√t or faster: such an error is at most 2.4 times its own change.
    """
    size = len(powers) + 1
    terms = STAGES[-size:, None] ** -np.array([0, *powers])
    windows = np.lib.stride_tricks.sliding_window_view(np.asarray(values, dtype=float), size)
    *earlier, last = np.linalg.solve(terms, windows[-3:].T)[0]
    return Quantity(float(last), float(3 * np.abs(earlier - last).max() + ROUNDING * abs(last)))


def richardson_correction(coarse: float, fine: float, order: int) -> float:
    """Return what to add to `fine` to remove an error of that order, by Richardson's rule.

    `coarse` is the same value from twice the spacing, or from half the run's length.
    """
    return (fine - coarse) / (2**order - 1)
