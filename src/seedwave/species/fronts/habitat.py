"""The gaps in a habitat, which is a pattern of chances that repeats along the line of cells."""

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

import numpy as np

from seedwave.arrays import Array


class Gap(NamedTuple):
    """Adjacent cells of the poorest land: the first, their number, and a seed's chance there."""

    start: int
    width: int
    chance: float

    def shares_of_runs(self, fronts: Array) -> tuple[float, float]:
        """Return the shares of all runs that ever have a plant at this gap, and beyond it.

        `fronts` holds the foremost plant's cell, by run and by step.
        """
        farthest = np.nanmax(fronts, axis=1)
        reached, crossed = farthest >= self.start - 1, farthest >= self.start + self.width
        return float(reached.mean()), float(crossed.mean())

    def filled(self, habitat: Sequence[float]) -> tuple[float, ...]:
        """Return the habitat in which all land as poor as this is as good as the best."""
        best = max(habitat)
        return tuple(best if chance == self.chance else chance for chance in habitat)


def widest_gap(habitat: Sequence[float]) -> Gap | None:
    """Return the first of the widest gaps that lie ahead of cell 0. Uniform land has none."""
    if (poorest := min(habitat)) == max(habitat):
        return None
    gaps, start = [], 0
    for chance, cells in groupby([*habitat] * 3):
        width = len(list(cells))
        if chance == poorest and start:
            gaps.append(Gap(start, width, chance))
        start += width
    return max(gaps, key=lambda gap: gap.width)
