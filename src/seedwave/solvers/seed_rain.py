"""The seeds that arrive in each cell, kept up to date as those that are made change.

Dispersal is linear, so arrivals can change only within reach of seeds that have changed. That holds
for any growth, and for fronts in any number and direction.
"""

import math

import numpy as np

from seedwave import checks
from seedwave.arrays import Array
from seedwave.solvers.dispersal import Dispersal

# A value has settled once it changes by less than this share.
SETTLED = 1e-12
# Where a faint tail can grow into a front, an endless kernel is followed for this many reaches.
REACHES_INTO_EMPTINESS = 8


class SeedRain:
    """The seeds that each cell makes, and the seeds that arrive in it.

    Both arrays have a row for the population, and one for each of its neutral fractions.
    """

    def __init__(self, dispersal: Dispersal, x: Array, rows: int, ends: tuple[str, str]) -> None:
        self.mirrored = [end == "reflecting" for end in ends]
        farthest = math.inf if all(self.mirrored) else x.size * (1 + any(self.mirrored))
        self.operator = dispersal.on_grid(x, farthest)
        self.seeds, self.arrivals = np.zeros((2, rows, x.size))
        # Beyond each end lies the domain's mirror image. It makes seeds only if that end reflects.
        reach = self.operator.reach
        self.images = np.pad(np.arange(x.size), reach, "symmetric")
        places = np.arange(-reach, x.size + reach)
        self.is_fertile = np.ones(places.size, dtype=bool)
        for distance, mirrored in zip((places, x.size - 1 - places), self.mirrored, strict=True):
            if not mirrored:
                self.is_fertile &= (distance >= 0) & (distance < 2 * x.size)
        masses = self.operator.masses
        self.is_lopsided = masses is not None and np.abs(masses - masses[::-1]).sum() > 1e-6

    def update(self, seeds: Array, cells: slice, sparse: float) -> slice:
        """Take the seeds that these cells now make, and return the cells whose arrivals are new.

        Arrivals below `sparse` are renewed as far as the kernel's faint tail goes.
        """
        changed = changing(self.seeds[:, cells], seeds, cells)
        if changed.start == changed.stop:
            return changed
        self.seeds[:, changed] = seeds[:, changed.start - cells.start : changed.stop - cells.start]
        (reach, disperse, is_endless, _), size = self.operator, self.seeds.shape[1]
        start, stop = max(changed.start - reach, 0), min(changed.stop + reach, size)
        further = (REACHES_INTO_EMPTINESS - 1) * reach if is_endless else 0
        start = max(start - further, 0) if self.arrivals[0, start] < sparse else start
        stop = min(stop + further, size) if self.arrivals[0, stop - 1] < sparse else stop
        if reach <= start and stop <= size - reach:
            inside = slice(start - reach, stop + reach)
            for made, arriving in zip(self.seeds, self.arrivals, strict=True):
                arriving[start:stop] = disperse(made[inside], inside)
        else:
            sources, is_fertile = (
                a[start : stop + 2 * reach] for a in (self.images, self.is_fertile)
            )
            for made, arriving in zip(self.seeds, self.arrivals, strict=True):
                arriving[start:stop] = disperse(made[sources] * is_fertile, sources)
        return slice(start, stop)

    def warn_of_leaning(self, negligible: float) -> None:
        """Warn once if seeds of an asymmetric kernel cross a reflecting end.

        The mirror image has the wind the wrong way round. So it neither conserves seeds, nor stands
        for the other half of a population.
        """
        if not self.is_lopsided or (masses := self.operator.masses) is None:
            return
        reach = self.operator.reach
        crossing = np.maximum(np.cumsum(masses), np.cumsum(masses[::-1]))[:reach][::-1]
        views = self.seeds[0], self.seeds[0, ::-1]
        for side, mirrored, seeds in zip(("left", "right"), self.mirrored, views, strict=True):
            if mirrored and (seeds[:reach] * crossing[: seeds.size]).max() > negligible:
                self.is_lopsided = False
                checks.warn(
                    f"the population leans on the mirror at the {side} end, but the kernel is not "
                    "symmetric, so seeds are gained or lost there. Move that end away, or make it "
                    "absorbing with `ends`"
                )


def changing(old: Array, new: Array, cells: slice) -> slice:
    """Return the shortest slice of the `cells` that covers each difference of `new` from `old`."""
    differs = (np.abs(new - old) > SETTLED * new[0]).any(axis=0)
    if not differs.any():
        return slice(0, 0)
    return slice(cells.start + int(differs.argmax()), cells.stop - int(differs[::-1].argmax()))


def hull(first: slice, second: slice) -> slice:
    """Return the shortest slice that covers both slices. An empty slice does not count."""
    if first.start == first.stop or second.start == second.stop:
        return second if first.start == first.stop else first
    return slice(min(first.start, second.start), max(first.stop, second.stop))
