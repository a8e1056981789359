"""Whole plants on a line of cells, which spread from a few founders in cell 0.

docs/forecast.md has the rules of a step. Many runs are advanced together. The plants of one stage,
in one cell of one run, have the key (run × stride + place) × stages + stage. Only the occupied keys
are held, so that a fat tail needs no wide domain.
"""

import math
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import NDArray
from scipy.ndimage import convolve1d
from scipy.sparse import csr_array

from seedwave.arrays import Array
from seedwave.kernels.kernel import Kernel
from seedwave.species.fronts.run_size import MOST_WORK_IN_A_RUN, too_large
from seedwave.species.life_cycle import LifeCycle
from seedwave.species.settings import Individuals

Whole = NDArray[np.int64]
KEYS_IN_A_RUN, LARGEST_BATCH = 2**51, 2**11
# In a crowded run, the seeds that land within so many cells are spread by a convolution.
NEAR_CELLS = 400
# The limits of numpy's Poisson and hypergeometric draws.
MOST_OFFSPRING, MOST_RIVALS = 1e18, 1e9


class Plants(NamedTuple):
    """Keys, and the number of plants at each."""

    keys: Whole
    counts: Whole

    @classmethod
    def joined(cls, *parts: "Plants") -> Self:
        """Return the sum of these plants, with each occupied key once and in rising order."""
        keys, counts = map(np.concatenate, zip(*parts, strict=True))
        keys, index = np.unique(keys[counts > 0], return_inverse=True)
        return cls(keys, np.bincount(index, counts[counts > 0], keys.size).astype(np.int64))


class _Fates:
    """One of U, F and L, as a row for each year and stage: how many plants come of one, and which.

    `shares` has a column for each of the stages `entered`.
    """

    def __init__(self, matrices: Array) -> None:
        rows = np.concatenate(list(matrices.transpose(0, 2, 1)))
        self.totals, self.entered = rows.sum(axis=1), np.flatnonzero(rows.any(axis=0))
        self.shares = rows[:, self.entered] / np.where(self.totals, self.totals, 1)[:, None]
        # Row k runs from k to k + 1, so that one search serves plants of all rows.
        self.ladder = (
            np.arange(len(rows))[:, None] + self.shares.cumsum(axis=1).clip(max=1)
        ).ravel()


class Invasions:
    """Draws runs of one plant's invasion, and counts the work that they take."""

    def __init__(
        self, kernel: Kernel, life: LifeCycle, individuals: Individuals, random: np.random.Generator
    ) -> None:
        self.kernel, self.life, self.settings, self.random = kernel, life, individuals, random
        self.survival, self.seeds, self.clones = map(_Fates, life.years.swapaxes(0, 1))
        self.stages = len(life.survival)
        self.stride, self.habitat = KEYS_IN_A_RUN // self.stages, np.array(individuals.habitat)
        self.work, self.runs = 0.0, 0
        edges = (np.arange(NEAR_CELLS + 1) + 0.5) * individuals.cell
        beyond = np.array([side.share_further(edges) for side in (kernel.mirrored(), kernel)])
        beyond = beyond[:, : 1 + int((beyond.max(axis=0)[:-1] * self._most_seeds() > 1e-3).sum())]
        left, right = np.maximum(-np.diff(beyond), 0)
        self.near = np.concatenate([left[::-1], [max(1 - beyond[:, 0].sum(), 0)], right])
        self.far_shares: list[float] = beyond[:, -1].tolist()

    def run(self, count: int) -> Array:
        """Return the foremost plant's cell in each of `count` new runs, at each step."""
        cells = self.stride * np.arange(count, dtype=np.int64) + self.stride // 2
        plants = Plants((cells + 1) * self.stages - 1, np.full(count, self.settings.founders))
        fronts = np.full((count, self.settings.steps + 1), math.nan)
        fronts[:, 0], self.runs = 0, self.runs + count
        for step in range(1, self.settings.steps + 1):
            plants = self._step(plants, self.random.integers(len(self.life.years), size=count))
            if not plants.keys.size:
                break
            run, place = np.divmod(plants.keys // self.stages, self.stride)
            is_last = np.append(run[1:] > run[:-1], True)
            fronts[run[is_last], step] = place[is_last] - self.stride // 2
        return fronts

    def _most_seeds(self) -> float:
        """Return about how many seeds a full cell makes."""
        is_thinned = self.settings.crowding == "seedlings"
        return self.settings.capacity * (max(self.seeds.totals.max(), 1) if is_thinned else 1)

    def _step(self, plants: Plants, years: Whole) -> Plants:
        """Return the plants one step later, given the year of each run."""
        cells, stages = np.divmod(plants.keys, self.stages)
        rows, counts = years[cells // self.stride] * self.stages + stages, plants.counts
        seeds, clones = self._mean_seeds(rows, counts), counts * self.clones.totals[rows]
        if seeds.sum() + clones.sum() > MOST_OFFSPRING:
            raise too_large()
        self._charge(cells.size)
        alive = self.random.binomial(counts, self.survival.totals[rows].clip(max=1))
        survivors = self._entering(self.survival, cells, rows, alive)
        newcomers = [
            *map(self._established, self._dispersed(cells, rows, seeds)),
            self._entering(self.clones, cells, rows, self.random.poisson(clones)),
        ]
        if self.settings.crowding == "seedlings":
            newcomers = [self._placed(Plants.joined(*newcomers), survivors)]
        return Plants.joined(survivors, *newcomers)

    def _mean_seeds(self, rows: Whole, counts: Whole) -> Array:
        """Return the mean seeds of each key, after predators and any crowding of their parents."""
        per_plant, parents = self.seeds.totals[rows], counts.astype(float)
        if self.life.predation:
            parents *= self.life.escaping(counts / self.settings.capacity)
        if self.settings.crowding == "seedlings":
            return parents * per_plant
        # In a year with R < 1, the formula would make crowded plants the more fertile.
        excess = np.maximum(per_plant / (1 - self.survival.totals[rows]) - 1, 0)
        return parents * per_plant / (1 + excess * parents / self.settings.capacity)

    def _dispersed(self, cells: Whole, rows: Whole, means: Array) -> list[Plants]:
        """Draw the seeds where they land, by whichever way takes less work."""
        run, place = np.divmod(cells, self.stride)
        shape = int(run[-1]) + 1, int(np.ptp(place)) + self.near.size, self.seeds.entered.size
        if not 0 < math.prod(shape) < means.sum() * (1 - sum(self.far_shares)):
            leftward = self.kernel.leftward
            return [self._singly(cells, rows, means, leftward, 1 - leftward)]
        # Split and summed, Poisson numbers stay Poisson.
        self._charge(math.prod(shape))
        first = place.min() - self.near.size // 2
        sources = run * shape[1] + place - first, rows
        made = csr_array((means, sources), (shape[0] * shape[1], len(self.seeds.shares)))
        rain = convolve1d((made @ self.seeds.shares).reshape(shape), self.near, 1, mode="constant")
        arrivals = self.random.poisson(rain)
        run, place, stage = found = arrivals.nonzero()
        keys = (run * self.stride + first + place) * self.stages + self.seeds.entered[stage]
        return [Plants(keys, arrivals[found]), self._singly(cells, rows, means, *self.far_shares)]

    def _singly(self, cells: Whole, rows: Whole, means: Array, left: float, right: float) -> Plants:
        """Draw, one by one, the seeds among these shares that go furthest to the left and right."""
        self._charge((left + right) * float(means.sum()))
        parents = np.repeat(np.arange(cells.size), self.random.poisson((left + right) * means))
        draws = self.kernel.draws(self.random, parents.size, left, right) / self.settings.cell
        longest = self.stride // 2 // (self.settings.steps + 1)  # so no run reaches the next one
        landed = cells[parents] + np.rint(draws.clip(-longest, longest)).astype(np.int64)
        return self._entering(self.seeds, landed, rows[parents], np.ones_like(landed))

    def _entering(self, fates: _Fates, cells: Whole, rows: Whole, counts: Whole) -> Plants:
        """Draw the stage that each of these plants enters."""
        cells, rows, counts = (each[counts > 0] for each in (cells, rows, counts))
        if (width := fates.entered.size) < 2:
            return Plants(cells * self.stages + fates.entered.sum(), counts)
        self._charge(min(counts.sum(), counts.size * width))
        if counts.sum() > counts.size * width:
            drawn = self.random.multinomial(counts, fates.shares[rows])
            return Plants((cells[:, None] * self.stages + fates.entered).ravel(), drawn.ravel())
        cells, rows = np.repeat(cells, counts), np.repeat(rows, counts)
        rungs = np.searchsorted(fates.ladder, rows + self.random.random(rows.size), "right")
        stages = fates.entered[(rungs - rows * width).clip(0, width - 1)]
        return Plants(cells * self.stages + stages, np.ones_like(cells))

    def _established(self, seeds: Plants) -> Plants:
        """Return the seeds that the habitat lets live."""
        if self.habitat.min() == 1:
            return seeds
        places = seeds.keys // self.stages % self.stride - self.stride // 2
        chances = self.habitat[places % self.habitat.size]
        return seeds._replace(counts=self.random.binomial(seeds.counts, chances))

    def _placed(self, newcomers: Plants, survivors: Plants) -> Plants:
        """Return the newcomers that win one of the places which the survivors leave."""
        cells, starts = np.unique(newcomers.keys // self.stages, return_index=True)
        taken = Plants.joined(survivors._replace(keys=survivors.keys // self.stages))
        free = np.full(cells.size, max(int(self.settings.capacity), 1))
        _, here, there = np.intersect1d(cells, taken.keys, assume_unique=True, return_indices=True)
        free[here] = np.maximum(free[here] - taken.counts[there], 0)
        return newcomers._replace(counts=_lottery(newcomers.counts, starts, free, self.random))

    def _charge(self, work: float) -> None:
        """Count work that is about to be done, and refuse it if the runs are too large."""
        self.work += work
        if self.work > MOST_WORK_IN_A_RUN * (self.runs + 2) or work > 10 * MOST_WORK_IN_A_RUN:
            raise too_large()


def _lottery(counts: Whole, starts: Whole, places: Whole, random: np.random.Generator) -> Whole:
    """Return how many of each count win a place. Those from one start to the next compete.

    Each contest is halved until a single count is left, and its places are split at random.
    """
    before, winners = np.append(0, counts.cumsum()), np.zeros_like(counts)
    ends = np.append(starts, counts.size)[1:]
    places = np.minimum(places, before[ends] - before[starts])
    while starts.size:
        is_settled = (ends - starts == 1) | (places == 0)
        winners[starts[is_settled]] = places[is_settled]
        starts, ends, places = (each[~is_settled] for each in (starts, ends, places))
        if (before[ends] - before[starts] >= MOST_RIVALS).any():
            raise too_large()
        middles = (starts + ends) // 2
        halves = np.diff(before[[starts, middles, ends]], axis=0)
        first = random.hypergeometric(halves[0], halves[1], places)
        starts, ends = np.append(starts, middles), np.append(middles, ends)
        places = np.append(first, places - first)
    return winners
