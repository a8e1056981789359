"""How likely a measured number is to hit a given value, judged by the other numbers beside it."""

import math

import numpy as np

from seedwave.arrays import Array

# A pattern in a table stops the run only if chance would make it in under this share of tables.
UNLIKELY = 1e-3
DIGITS = 9  # those beyond are taken for the noise of floating point


def last_digits(values: Array) -> Array:
    """Return the place value of each number's last digit other than 0. For 0 it is infinite."""
    sizes = np.where(values == 0, 1, np.abs(values))
    units = 10.0 ** (np.floor(np.log10(sizes)) - DIGITS + 1)
    digits = np.rint(sizes / units).astype(np.int64)
    zeros = sum(digits % 10**power == 0 for power in range(1, DIGITS + 1))
    return np.where(values == 0, math.inf, units * 10.0**zeros)


class Neighbours:
    """The sizes of a column's numbers, in order."""

    def __init__(self, values: Array) -> None:
        self.sizes = np.sort(np.abs(values))
        self.distinct = np.unique(self.sizes)
        self.lattice = _lattice(np.diff(self.distinct))

    def step(self, values: Array) -> Array:
        """Return the step in which numbers of each of these sizes are recorded."""
        places = np.searchsorted(self.distinct, np.abs(values))[:, None] + np.arange(-3, 4)
        first = places[:, :1].clip(0, max(self.distinct.size - 7, 0))
        nearby = self.distinct[np.minimum(first + np.arange(7), self.distinct.size - 1)]
        return np.maximum(np.median(last_digits(nearby), axis=1), self.lattice)

    def chance(self, values: Array, widths: Array) -> Array:
        """Return the chance that a number falls in a window of this width, at each of these values.

        The values are among the column's own. Beyond all the others, the density is that of a tail
        so fat that it has no mean, so that a real far seed is given the benefit of the doubt.
        """
        sizes, count = np.abs(values), self.sizes.size
        place, reach = np.searchsorted(self.sizes, sizes), max(2, math.isqrt(count))
        low, high = np.maximum(place - reach, 0), np.minimum(place + reach, count - 1)
        # The denser side counts, so that one far number does not thin out all the others.
        below, above = (
            np.abs(end - place) / (np.abs(self.sizes[end] - sizes) + widths) for end in (low, high)
        )
        within = np.maximum(below, above)
        beyond = 2 * self.sizes[-2] / np.maximum(sizes, widths) ** 2
        return np.where(sizes > self.sizes[-2], beyond, within) * widths / count


def _lattice(gaps: Array) -> float:
    """Return the step of which nearly all gaps are multiples, as in a chosen series, or else 0."""
    if gaps.size < 2:
        return 0.0
    multiples = gaps / gaps.min()
    return (
        float(gaps.min()) if (np.abs(multiples - np.rint(multiples)) < 0.05).mean() > 0.9 else 0.0
    )
