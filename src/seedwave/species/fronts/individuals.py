"""Whole plants on a line of cells, which spread from a few founders in cell 0.

In each step a cell with n plants makes a Poisson number of seeds, with the mean
capacity × (1 − σ) g(n/capacity). Each seed moves by a draw from the kernel along the axis, rounded
to the nearest cell, and each adult survives with the probability σ.

Many runs are advanced together. A cell of a run has the key run × STRIDE + place, and only the
occupied cells are held, so that a fat tail needs no wide domain.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.ndimage import convolve1d

from seedwave.arrays import Array
from seedwave.kernels.kernel import Kernel
from seedwave.progress import Progress
from seedwave.species.fronts.run_size import MOST_WORK_IN_A_RUN, too_large
from seedwave.species.life_cycle import LifeCycle
from seedwave.species.settings import Individuals

Whole = NDArray[np.int64]
STRIDE, LARGEST_BATCH = 2**51, 2**11
FEWEST_RUNS, MOST_RUNS = 200, 40_000
# Runs are added until the mean's standard error is this share of it, or this much work is done.
# Work counts the cells and the single seeds that are handled.
PRECISION, USUAL_WORK = 2.5e-3, 4e7
# In a crowded run, the seeds that land within so many cells are spread by a convolution.
NEAR_CELLS = 400


class Runs(NamedTuple):
    """The place of the rightmost plant, by run and by step from 0. A dead run has NaN."""

    fronts: Array

    @property
    def surviving(self) -> Array:
        """The fronts of the runs that are alive at the end."""
        return self.fronts[~np.isnan(self.fronts[:, -1])]

    @property
    def speeds(self) -> Array:
        """The speeds of the runs that are alive at the end."""
        return self.surviving[:, -1] / (self.fronts.shape[1] - 1)

    @property
    def standard_error(self) -> float:
        """The standard error of the mean of those speeds."""
        speeds = self.speeds
        return float(speeds.std(ddof=1) / math.sqrt(speeds.size)) if speeds.size > 1 else math.nan


def simulate(kernel: Kernel, life: LifeCycle, individuals: Individuals, seed: int) -> Runs:
    """Repeat the invasion until its mean speed is known well. Raise a ConfigError if too large."""
    invasions = _Invasions(kernel, life, individuals, np.random.default_rng([seed, 2]))
    runs, report = Runs(invasions.run(1)), Progress(MOST_RUNS, "runs at most")
    while (done := len(runs.fronts)) < MOST_RUNS:
        report(done)
        is_precise = runs.speeds.size >= FEWEST_RUNS and (
            runs.standard_error <= PRECISION * abs(runs.speeds.mean())
        )
        if is_precise or (done >= FEWEST_RUNS and invasions.work > USUAL_WORK):
            break
        affordable = max(int(MOST_WORK_IN_A_RUN * done / invasions.work), 1)
        batch = min(done, affordable, LARGEST_BATCH, MOST_RUNS - done)
        runs = Runs(np.vstack([runs.fronts, invasions.run(batch)]))
    return runs


class _Invasions:
    """Draws runs of one plant's invasion, and counts the work that they take."""

    def __init__(
        self, kernel: Kernel, life: LifeCycle, individuals: Individuals, random: np.random.Generator
    ) -> None:
        self.kernel, self.life, self.settings, self.random = kernel, life, individuals, random
        self.work, self.runs = 0.0, 0
        beyond = kernel.share_further((np.arange(NEAR_CELLS + 1) + 0.5) * individuals.cell)
        beyond = beyond[: 1 + int((beyond[:-1] * individuals.capacity > 1e-3).sum())]
        sides = np.maximum(-np.diff(beyond), 0)
        self.near = np.concatenate([sides[::-1], [1 - 2 * beyond[0]], sides])
        self.far_share = 2 * float(beyond[-1])

    def run(self, count: int) -> Array:
        """Return the fronts of `count` new runs, at each step."""
        keys = STRIDE * np.arange(count, dtype=np.int64) + STRIDE // 2
        plants = np.full(count, self.settings.founders, dtype=np.int64)
        fronts = np.full((count, self.settings.steps + 1), math.nan)
        fronts[:, 0], self.runs = 0, self.runs + count
        for step in range(1, self.settings.steps + 1):
            keys, plants = self._step(keys, plants)
            if not keys.size:
                break
            run, place = np.divmod(keys, STRIDE)
            is_last = np.append(run[1:] > run[:-1], True)
            fronts[run[is_last], step] = (place[is_last] - STRIDE // 2) * self.settings.cell
        return fronts

    def _step(self, keys: Whole, plants: Whole) -> tuple[Whole, Whole]:
        """Return the occupied cells in rising order and their plants, one step later."""
        life, density = self.life, plants / self.settings.capacity
        # With R < 1 the formula has a pole above the capacity.
        crowding = density if life.growth >= 1 else np.minimum(density, 1)
        survival = life.survival.item()
        means = plants * (1 - survival) * life.offspring_per_plant(crowding)
        parts = [(keys, self.random.binomial(plants, survival))] if survival else []

        run, place = np.divmod(keys, STRIDE)
        cells = float(run[-1] + 1) * float(np.ptp(place) + self.near.size)
        if cells < means.sum() * (1 - self.far_share):
            self._charge(cells)
            parts += [
                self._near_arrivals(run, place, means),
                self._singly(keys, means, self.far_share),
            ]
        else:
            parts.append(self._singly(keys, means, 1.0))
        self._charge(keys.size)

        keys, index = np.unique(np.concatenate([each[0] for each in parts]), return_inverse=True)
        plants = np.bincount(index, np.concatenate([each[1] for each in parts])).astype(np.int64)
        return keys[plants > 0], plants[plants > 0]

    def _near_arrivals(self, run: Whole, place: Whole, means: Array) -> tuple[Whole, Whole]:
        """Draw the seeds that land nearby. Split and summed, Poisson numbers stay Poisson."""
        first = place.min() - self.near.size // 2
        made = np.zeros((run[-1] + 1, np.ptp(place) + self.near.size))
        made[run, place - first] = means
        arrivals = self.random.poisson(convolve1d(made, self.near, mode="constant"))
        rows, columns = arrivals.nonzero()
        return STRIDE * rows + first + columns, arrivals[rows, columns]

    def _singly(self, keys: Whole, means: Array, share: float) -> tuple[Whole, Whole]:
        """Draw, one by one, the seeds that are among this share of those which go furthest."""
        self._charge(share * float(means.sum()))
        sources = np.repeat(keys, self.random.poisson(share * means))
        draws = self.kernel.draws(self.random, sources.size, share) / self.settings.cell
        longest = STRIDE // 2 // (self.settings.steps + 1)  # so that no run reaches the next one
        moves = np.rint(draws.clip(-longest, longest)).astype(np.int64)
        return sources + moves, np.ones(sources.size, dtype=np.int64)

    def _charge(self, work: float) -> None:
        """Count work that is about to be done, and refuse it if the runs are too large."""
        self.work += work
        if self.work > MOST_WORK_IN_A_RUN * (self.runs + 2) or work > 10 * MOST_WORK_IN_A_RUN:
            raise too_large()
