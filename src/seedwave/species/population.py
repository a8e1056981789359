"""What becomes of a population's front, given how it breeds and how far its seeds go.

    N′ = σN + (1 − σ) K ∗ g(N)

g is the recruitment after Doublet et al.'s seed predation. Where a lone plant multiplies, the front
is at least as fast as the linear speed, and a fat tail makes it accelerate. Elsewhere the empty
state is stable, and the speed is finite whatever the tail.
"""

import math
from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from typing import NamedTuple

import numpy as np

from seedwave.arrays import Array
from seedwave.models.doublet2023.recruitment import offspring_per_plant
from seedwave.quantity import NoAnswer, Quantity, Unreliable
from seedwave.solvers.limits import richardson_correction
from seedwave.solvers.tails import least_speed
from seedwave.species.bistable import Bistable
from seedwave.species.founding import PRECISION, founding_width
from seedwave.species.marginal import Marginal
from seedwave.species.settings import Life
from seedwave.species.settled_front import Front, core_share, settled_front

# Each grid halves the last one's spacing, until the speed and the core's share move by less than
# the tolerance.
GRIDS = (4, 2, 1, 0.5)
TOLERANCE = 2e-3
LINEAR_PRECISION = 1e-7
MISSING = Quantity(math.nan, math.nan)


class Seeds(NamedTuple):
    """Distances, with the share of all seeds that travels each. The rest stay."""

    distances: Array
    shares: Array
    has_fat_tail: bool = False
    dimension: int = 2

    def kernel(self, coarsening: float) -> Marginal:
        """Return these seeds' kernel along the axis on which the front moves."""
        return Marginal(self.distances, self.shares, coarsening, self.dimension)

    def point_masses(self, coarsening: float) -> tuple[Array, Array]:
        """Return displacements along that axis and their chances, with the seeds that stay."""
        is_line = self.dimension == 1
        points, masses = (
            (self.distances, self.shares / 2) if is_line else self.kernel(coarsening).steps()
        )
        staying = max(1 - float(self.shares.sum()), 0.0)
        return np.concatenate([-points, [0], points]), np.concatenate([masses, [staying], masses])


class FrontForecast(NamedTuple):
    """The kind of front, its speed, and the share of it that descends from the core."""

    front: str
    speed: Quantity = MISSING
    core_share: Quantity = MISSING
    note: str = ""


DECLINES = FrontForecast("none", note="The population declines at every density.")
STANDS = FrontForecast(
    "none",
    Quantity(0.0, 0.0),
    note="The edge stands still: too few seeds leave their parents to carry it on.",
)
ACCELERATES = FrontForecast(
    "accelerating",
    Quantity(math.inf, 0.0),
    note="This kernel's far tail is fatter than any exponential, so no speed is finite.",
)


def pulled_front(speeds: list[float]) -> FrontForecast:
    """Return the forecast for a pulled front, from its linear speed on ever finer grids."""
    error = max(float(np.ptp(speeds)), LINEAR_PRECISION * abs(speeds[-1]))
    return FrontForecast("pulled", Quantity(speeds[-1], error), Quantity(0.0, 0.0))


class Population:
    """A plant's growth, from which the front follows for any dispersal of its seeds.

    The attribute `growth` is None if the population declines at every density.
    """

    def __init__(self, life: Life) -> None:
        self.life, self.growth = life, None
        per_plant = partial(
            offspring_per_plant, growth=life.growth, predation=life.predation, masting=life.masting
        )
        if life.growth > 1:
            with suppress(NoAnswer):
                self.growth = Bistable(per_plant, life.survival)
        self.lone_plant_multiplies = self.growth is not None and self.growth.lone_plant > 1
        self._first_front: Front | None = None  # later ones, as of resamples, are sought from it

    def outcome(
        self, seeds: Seeds, grids: Sequence[float] = GRIDS, tolerance: float = TOLERANCE
    ) -> FrontForecast:
        """Return the kind of front that these seeds give, its speed and the core's share.

        `grids` lists coarsenings, from the coarsest on. A single grid gives no error bars.
        """
        if self.growth is None:
            return DECLINES
        if not seeds.shares.size or not (direction := self.growth.direction(seeds.shares.sum())):
            return STANDS
        if not self.lone_plant_multiplies:
            return self._driven(seeds, grids, tolerance, direction)
        if seeds.has_fat_tail:
            return ACCELERATES
        pulled = self._pulled(seeds, grids)
        if not self.life.predation:
            return pulled
        # A barren year leaves a weak Allee effect, which may or may not push the front.
        pushed, linear = self._driven(seeds, grids, tolerance, direction), pulled.speed
        excess = pushed.speed.value - linear.value
        if math.isnan(excess):
            return pulled._replace(note="The front may be pushed and faster: that test broke down.")
        if excess > pushed.speed.uncertainty + linear.uncertainty:
            return pushed
        doubt = max(linear.uncertainty, excess + pushed.speed.uncertainty)
        return pulled._replace(speed=Quantity(linear.value, doubt))

    def founding_width(self, seeds: Seeds) -> Quantity:
        """Return the width of the narrowest strip that spreads, with its error from the grid.

        The front must advance, and a lone plant must not multiply.
        """
        assert self.growth
        width, widths = None, []
        for grid in GRIDS[:3]:
            width = founding_width(seeds.kernel(grid), self.growth, grid, width)
            widths.append(width)
        return Quantity(widths[-1], float(np.ptp(widths)) + PRECISION * widths[-1])

    def _pulled(self, seeds: Seeds, grids: Sequence[float]) -> FrontForecast:
        """Return the forecast for a pulled front, which moves at the linear speed."""
        assert self.growth
        survival = self.life.survival
        rates = (1 - survival) * self.growth.lone_plant, survival
        return pulled_front([least_speed(*seeds.point_masses(g), *rates)[0] for g in grids[-3:]])

    def _driven(
        self, seeds: Seeds, grids: Sequence[float], tolerance: float, direction: int
    ) -> FrontForecast:
        """Solve for a pushed or a retreating front, on finer grids until it stops changing."""
        assert self.growth
        kind, speeds, shares = "pushed" if direction > 0 else "retreating", list[float](), []
        front = self._first_front
        for grid in grids:
            kernel = seeds.kernel(grid)
            try:
                front = settled_front(kernel, self.growth, grid, front)
            except Unreliable as reason:
                if len(speeds) > 1:
                    break
                return FrontForecast(kind, note=f"No speed is given: {reason}.")
            self._first_front = self._first_front or front
            speeds.append(front.speed)
            # The ancestors of a front that does not advance all end up behind it.
            shares.append(core_share(kernel, self.growth, front) if front.speed > 0 else 1.0)
            speed, share = _extrapolated(speeds), _extrapolated(shares)
            moved = max(speed.uncertainty / abs(speed.value), share.uncertainty)
            if len(speeds) > 1 and moved < tolerance:
                break
        if speed.value * direction < 0:  # the direction is exact, so the speed is within its bar
            speed = Quantity(0.0, speed.uncertainty + abs(speed.value))
        share = share._replace(value=min(max(share.value, 0.0), 1.0))
        return FrontForecast(kind, speed, share)


def _extrapolated(values: list[float]) -> Quantity:
    """Extrapolate the last two values of a second-order method, give or take their difference."""
    if len(values) == 1:
        return Quantity(values[0], 0.0)
    coarse, fine = values[-2:]
    return Quantity(fine + richardson_correction(coarse, fine, order=2), abs(fine - coarse))
