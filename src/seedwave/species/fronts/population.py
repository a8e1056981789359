"""What becomes of a population's front, given how it breeds and how far its seeds go.

    N′ = σN + (1 − σ) K ∗ g(N)

g is the recruitment after Doublet et al.'s seed predation. Where a lone plant multiplies, the front
is at least as fast as the linear speed, and a fat tail makes it accelerate. Elsewhere the empty
state is stable, and the speed is finite whatever the tail.
"""

import math
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from seedwave.kernels.kernel import Kernel
from seedwave.quantity import NoAnswer, Quantity, Unreliable
from seedwave.solvers.limits import richardson_correction
from seedwave.species.fronts.bistable import Bistable
from seedwave.species.fronts.founding import PRECISION, founding_width
from seedwave.species.fronts.linear import LinearFront
from seedwave.species.fronts.settled_front import Front, core_share, settled_front
from seedwave.species.life_cycle import LifeCycle
from seedwave.species.notes import Code, Note

# Each grid halves the last one's spacing, until the speed and the core's share move by less than
# the tolerance.
GRIDS = (4, 2, 1, 0.5)
TOLERANCE = 2e-3
LINEAR_PRECISION = 1e-7
MISSING = Quantity(math.nan, math.nan)


class Advance(NamedTuple):
    """The kind of front, its speed, and the share of it that descends from the core."""

    front: str
    speed: Quantity = MISSING
    core_share: Quantity = MISSING
    note: Note | None = None


DECLINES = Advance("none", note=Note(Code.DECLINES, "The population declines at every density."))
STANDS = Advance(
    "none",
    Quantity(0.0, 0.0),
    note=Note(
        Code.STANDS, "The edge stands still: too few seeds leave their parents to carry it on."
    ),
)
ACCELERATES = Advance(
    "accelerating",
    Quantity(math.inf, 0.0),
    note=Note(
        Code.ACCELERATES,
        "This kernel's far tail is fatter than any exponential, so no speed is finite.",
    ),
)


class Population:
    """A life cycle, from which the front follows for any kernel.

    `growth` is that under predation. It is None without predation, and if the population declines
    at every density.
    """

    def __init__(self, life: LifeCycle) -> None:
        self.life, self.growth, escaping = life, None, 1.0
        if life.predation and life.growth > 1:
            with suppress(NoAnswer):
                self.growth = Bistable(life.offspring_per_plant, life.survival.item())
        if life.predation:
            escaping = self.growth.lone_plant / life.growth if self.growth else 0.0
        survival, fecundity, local = life.years.swapaxes(0, 1)
        self.linear = LinearFront(survival + local, escaping * fecundity)
        self.declines = not (self.growth or self.linear.grows)
        self.lone_plant_multiplies = self.linear.spreads
        self._first_front: Front | None = None  # later ones, as of resamples, are sought from it

    def outcome(
        self, kernel: Kernel, grids: Sequence[float] = GRIDS, tolerance: float = TOLERANCE
    ) -> Advance:
        """Return the kind of front that this kernel gives, its speed and the core's share.

        `grids` lists coarsenings, from the coarsest on. A single grid gives no error bars.
        """
        if self.declines:
            return DECLINES
        direction = self.growth.direction(kernel.moving) if self.growth else self.linear.spreads
        if not (kernel.moving and direction):
            return STANDS
        if not self.lone_plant_multiplies:
            return self._driven(kernel, grids, tolerance, direction)
        if not kernel.tail_rate:
            return ACCELERATES
        pulled = self._pulled(kernel, grids)
        if not self.growth:
            return pulled
        # A barren year leaves a weak Allee effect, which may or may not push the front.
        pushed, linear = self._driven(kernel, grids, tolerance, direction), pulled.speed
        excess = pushed.speed.value - linear.value
        if math.isnan(excess):
            text = "The front may be pushed and faster: that test broke down."
            return pulled._replace(note=Note(Code.UNSOLVED, text))
        if excess > pushed.speed.uncertainty + linear.uncertainty:
            return pushed
        doubt = max(linear.uncertainty, excess + pushed.speed.uncertainty)
        return pulled._replace(speed=Quantity(linear.value, doubt))

    def founding_width(self, kernel: Kernel) -> Quantity:
        """Return the width of the narrowest strip that spreads, with its error from the grid.

        The front must advance, and a lone plant must not multiply.
        """
        assert self.growth
        width, widths = None, []
        for grid in GRIDS[:3]:
            width = founding_width(kernel.tabulated(grid), self.growth, grid, width)
            widths.append(width)
        return Quantity(widths[-1], float(np.ptp(widths)) + PRECISION * widths[-1])

    def _pulled(self, kernel: Kernel, grids: Sequence[float]) -> Advance:
        """Return the outcome for a pulled front, from its linear speed on ever finer grids."""
        speeds = [self.linear.speed(kernel, grid, len(grids) == 1) for grid in grids[-3:]]
        speed, chance = speeds[-1][:2]
        error = max(float(np.ptp([each.value for each in speeds])), LINEAR_PRECISION * abs(speed))
        return Advance("pulled", Quantity(speed, error + chance), Quantity(0.0, 0.0))

    def _driven(
        self, kernel: Kernel, grids: Sequence[float], tolerance: float, direction: int
    ) -> Advance:
        """Solve for a pushed or a retreating front, on finer grids until it stops changing."""
        assert self.growth
        kind, speeds, shares = "pushed" if direction > 0 else "retreating", list[float](), []
        front = self._first_front
        for grid in grids:
            table = kernel.tabulated(grid)
            try:
                front = settled_front(table, self.growth, grid, front)
            except Unreliable as reason:
                if len(speeds) > 1:
                    break
                return Advance(kind, note=Note(Code.UNSOLVED, f"No speed is given: {reason}."))
            self._first_front = self._first_front or front
            speeds.append(front.speed)
            # The ancestors of a front that does not advance all end up behind it.
            shares.append(core_share(table, self.growth, front) if front.speed > 0 else 1.0)
            speed, share = _extrapolated(speeds), _extrapolated(shares)
            moved = max(speed.uncertainty / abs(speed.value), share.uncertainty)
            if len(speeds) > 1 and moved < tolerance:
                break
        if speed.value * direction < 0:  # the direction is exact, so the speed is within its bar
            speed = Quantity(0.0, speed.uncertainty + abs(speed.value))
        share = share._replace(value=min(max(share.value, 0.0), 1.0))
        return Advance(kind, speed, share)


def _extrapolated(values: list[float]) -> Quantity:
    """Extrapolate the last two values of a second-order method, give or take their difference."""
    if len(values) == 1:
        return Quantity(values[0], 0.0)
    coarse, fine = values[-2:]
    return Quantity(fine + richardson_correction(coarse, fine, order=2), abs(fine - coarse))
