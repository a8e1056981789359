"""Estimates from which starting density a lattice population persists."""

import math
from collections.abc import Sequence
from functools import cached_property
from statistics import NormalDist
from typing import NamedTuple, Self

import numpy as np
from scipy.special import stdtrit

from seedwave.arrays import Array
from seedwave.quantity import NoAnswer, Quantity
from seedwave.solvers.lattice import Fates, Lattice, LatticeState

BATCH = 20  # runs that share a random stream
MOST_RUNS = 20_000  # per density; beyond this the interval is reported as it stands
# A stationary state is out of reach of extinction if its density is this many standard
# deviations, or else if a batch of long runs never dips to this share of it.
SAFE_DEVIATIONS, SAFE_DIP = 30, 0.7
# Survivors are still dying out if they lose this share of their number in a run's second half.
STILL_FALLING = 0.1
# Of a large sample's batches, so many come first and then every so many are followed to the end.
FIRST_CHECKED, CHECK_EVERY = 8, 6
NORMAL = NormalDist()
Z95 = NORMAL.inv_cdf(0.975)


class Share(NamedTuple):
    """The share of runs that persist, with its standard error."""

    value: float
    error: float  # its standard error

    @classmethod
    def of(cls, persisting: int, runs: int, doubt: float) -> Self:
        """Estimate the share from a count of runs, with `doubt` added to its error.

        It is kept away from 0 and 1, which have no probit.
        """
        value = min(max(persisting, 0.5), runs - 0.5) / runs
        return cls(value, math.sqrt(value * (1 - value) / runs + doubt**2))


class Trials:
    """Repeated runs of a lattice up to the time `horizon`, with their results cached.

    A run's random stream depends only on `stream`, on its starting count and on its number. So
    answers do not depend on what was asked before.
    """

    def __init__(
        self, lattice: Lattice, horizon: float, stream: Sequence[int], stop_early: bool = True
    ) -> None:
        self.lattice, self.horizon, self.stream = lattice, horizon, stream
        self.stop_early = stop_early
        self.batches: dict[tuple[int, ...], Fates] = {}

    @cached_property
    def pilots(self) -> Array:
        """The counts over time in long runs from a full lattice.

        One run is enough if its population is far from extinction.
        """
        pilot = LatticeState(self.lattice, [*self.stream, 0])

        def counts() -> list[int]:
            pilot.run(self.horizon / 5, start=self.lattice.sites)
            return [pilot.run(self.horizon / 250).persisting and pilot.count for _ in range(200)]

        first = counts()
        more = 0 if np.mean(first) > SAFE_DEVIATIONS * np.std(first) else BATCH
        return np.array([first, *(counts() for _ in range(more))], dtype=float)

    @cached_property
    def goal(self) -> int:
        """The count from which a run is sure to persist, and so can stop; −1 if there is none."""
        if not self.stop_early:
            return -1
        first, others = self.pilots[0], self.pilots[1:]
        is_safe = (others > SAFE_DIP * first.mean()).all()
        return int(first.mean() - 2 * first.std()) if is_safe else -1

    def batch(self, count: int, first: int, runs: int, goal: int) -> Fates:
        """Return the fates of `runs` runs from `count` individuals, numbered from `first` on."""
        if (key := (count, first, runs, goal)) not in self.batches:
            population = LatticeState(self.lattice, [*self.stream, 1, count, first, runs])
            self.batches[key] = population.run(self.horizon, start=count, runs=runs, goal=goal)
        return self.batches[key]

    def survivors(self, count: int, runs: int, skip: int = 0) -> int:
        """Count how many of `runs` runs from `count` individuals persist, after `skip` others."""
        return sum(
            self.batch(count, first, min(BATCH, skip + runs - first), self.goal).persisting
            for first in range(skip, skip + runs, BATCH)
        )

    def shares(self, low: int, high: int, batches: int) -> list[Share]:
        """Estimate the share of runs that persist from each of the counts `low` and `high`.

        Most runs stop at a gate, well above the highest count from which one of the first was lost.
        If any checked run is lost from beyond the gate after all, none stops there.
        """

        def run(count: int, number: int, goal: int) -> Fates:
            """Run a batch. The very first is skipped, since its luck has chosen the count."""
            return self.batch(count, (number + 1) * BATCH, BATCH, goal)

        checked = [k for k in range(batches) if k < FIRST_CHECKED or k % CHECK_EVERY == 0]
        peaks = [max(run(n, k, self.goal).highest_lost for n in (low, high)) for k in checked]
        risky = max(high, *peaks[:FIRST_CHECKED])
        gate = risky + max(high - low, risky // 4)
        is_useful = self.stop_early and max(peaks) < gate and not 0 <= self.goal <= gate
        goals = [gate if is_useful else self.goal] * batches
        for k in checked:
            goals[k] = self.goal
        # Losses beyond the gate may be so rare that the checked runs had none.
        unseen = 1 / (BATCH * len(checked)) if is_useful and gate in goals else 0.0
        totals = (sum(run(n, *each).persisting for each in enumerate(goals)) for n in (low, high))
        return [Share.of(total, BATCH * batches, unseen) for total in totals]

    def require_viable(self, least_share: float) -> None:
        """Raise NoAnswer if the population tends to die out even from a full lattice.

        This spares a search through every density.
        """
        if self.goal < 0:
            persisting = self.survivors(self.lattice.sites, BATCH)
            if persisting < least_share * BATCH:
                raise NoAnswer(
                    f"there is no threshold: even from a full lattice {BATCH - persisting} "
                    f"of {BATCH} runs die out"
                )
        alive = self.pilots[self.pilots[:, -1] > 0]
        if len(alive) > BATCH // 2:
            losses = 1 - alive[:, -25:].mean(axis=1) / alive[:, 50:75].mean(axis=1)
            if losses.mean() > max(STILL_FALLING, 2 * Z95 * losses.std() / math.sqrt(len(alive))):
                raise NoAnswer(
                    "there is no threshold: the survivors are still dying out at the horizon"
                )


def sample_mean(values: Sequence[float]) -> Quantity:
    """Return the mean of two or more independent values, with Student's 95 % interval."""
    error = np.std(values, ddof=1) / np.sqrt(len(values))
    return Quantity(float(np.mean(values)), stdtrit(len(values) - 1, 0.975) * error)


def half_survival(trials: Trials, precision: float) -> Quantity:
    """Return the density from which half of the runs persist, to ± `precision` at 95 %.

    Two counts on either side of the median are sampled until their probits fix it well enough.
    """
    trials.require_viable(0.75)
    sites = trials.lattice.sites
    high = _count_with_share(trials, 0.7)
    low = min(_count_with_share(trials, 0.3), high - 1)
    runs, moves = 3 * BATCH, 0
    while True:
        shares = trials.shares(low, high, runs // BATCH)
        below, above = (each.value for each in shares)
        shift = max(1, (high - low) // 3)
        may_narrow = high - low > 3 and moves < 8
        if below > 0.42:
            low = max(0, low - shift)
        elif above < 0.58 and high < sites:
            high = min(sites, high + shift)
        elif below < 0.15 and may_narrow:
            low += shift
        elif above > 0.85 and may_narrow:
            high -= shift
        elif above <= 0.5:
            raise NoAnswer(
                "there is no threshold: even from a full lattice half of the runs die out"
            )
        else:
            place, error = _probit_median(shares)
            half_width = Z95 * error * (high - low) / sites
            if half_width <= precision or runs >= MOST_RUNS:
                return Quantity((low + place * (high - low)) / sites, half_width)
            wanted = runs * min(4.0, 1.1 * (half_width / precision) ** 2)
            runs = min(MOST_RUNS, BATCH * math.ceil(wanted / BATCH))
            continue
        moves += 1


def _count_with_share(trials: Trials, share: float) -> int:
    """Return roughly the least count from which this share of the runs persists, by bisection."""
    low, high = 0, trials.lattice.sites
    while high - low > max(1, high // 50):
        middle = min((low + high) // 2, 2 * low + 16)  # small counts are cheap, so try them first
        enough = trials.survivors(middle, BATCH) >= share * BATCH
        low, high = (low, middle) if enough else (middle, high)
    return high


def _probit_median(shares: Sequence[Share]) -> tuple[float, float]:
    """Return how far from the first count to the second the probit is zero, and its error.

    The standard error comes from the delta method.
    """
    a, b = (NORMAL.inv_cdf(share.value) for share in shares)
    error_a, error_b = shares[0].error / NORMAL.pdf(a), shares[1].error / NORMAL.pdf(b)
    return a / (a - b), math.hypot(b * error_a, a * error_b) / (a - b) ** 2
