"""Births and deaths of sessile individuals on a square torus, one per site.

An individual dies at rate μ. At rate β it picks a site within its mating range; if that is
occupied, it sends an offspring to a site within its dispersal range, which must be vacant. Where
a range spans the torus, the chance of success is known, and failures are skipped. Time advances
by the mean wait between events.
"""

import math
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np
import xarray as xr
from numba import types

from seedwave import checks
from seedwave.arrays import axes, labelled
from seedwave.solvers.compiled import compiled, inner

LONGEST_SIDE = 46_340  # the sites are numbered in 32 bits
SITES = types.int32[::1]
TABLE = types.int32[:, ::1]
# By rule of settlement, the distance up to which sites are adjacent.
ADJACENT = {"four_neighbours": 1, "eight_neighbours": 1.5, "adult_first": 1}


@dataclass(frozen=True)
class Lattice:
    """Ranges are in sites. A `gregarious` offspring that finds a vacant site moves on, to one
    beside an adult. `settlement` says how that is drawn:

    four_neighbours    uniformly from the vacant sites with an adult among their four neighbours
    eight_neighbours   the same, with diagonal neighbours too
    adult_first        first an adult that has room, and then one of its four vacant neighbours
    """

    side: int
    birth_rate: float
    death_rate: float
    mating_range: float = math.inf
    dispersal_range: float = math.inf
    gregarious: bool = False
    settlement: str = "four_neighbours"

    def __post_init__(self) -> None:
        object.__setattr__(self, "side", checks.whole("side", self.side, 3, LONGEST_SIDE))
        checks.number("birth_rate", self.birth_rate, least=0)
        checks.positive("death_rate", self.death_rate)
        for name in "mating_range", "dispersal_range":
            if getattr(self, name) != math.inf:
                checks.number(name, getattr(self, name), least=1)
        checks.whole("gregarious", self.gregarious, most=1)
        checks.one_of("settlement", self.settlement, ADJACENT)

    @property
    def sites(self) -> int:
        return self.side**2


class Population:
    """The state of one run. The first `count` entries of `order` are the occupied sites."""

    def __init__(self, lattice: Lattice, random: np.random.Generator) -> None:
        self.lattice, self.random, self.count = lattice, random, 0
        self.waited = 0.0  # since the last event, so that a pause does not put off the next
        self.order = np.arange(lattice.sites, dtype=np.int32)
        self.rank = self.order.copy()
        self.rules = (
            _neighbours(lattice.side, lattice.mating_range),
            _neighbours(lattice.side, lattice.dispersal_range),
            _neighbours(
                lattice.side, ADJACENT[lattice.settlement] if lattice.gregarious else math.inf
            ),
            lattice.settlement == "adult_first",
            float(lattice.birth_rate),
            float(lattice.death_rate),
        )

    def run(self, duration: float, *, start: int = -1, runs: int = 1, goal: int = -1) -> int:
        """Runs on, or afresh from `start` individuals placed at random, `runs` times.

        A run ends early when a birth brings the count to `goal`. Returns how many runs persist.
        """
        state = self.order, self.rank, self.random, self.count
        duration += self.waited if start < 0 else 0
        persisting, self.count, self.waited = _run(*self.rules, *state, start, runs, goal, duration)
        return persisting

    def occupied(self) -> np.ndarray:
        return (self.rank < self.count).reshape(self.lattice.side, -1)


def simulate_lattice(
    lattice: Lattice, *, density: float, duration: float, frames: int = 100, seed: Any = 1
) -> xr.Dataset:
    """One run from a random pattern: the `occupied` sites and the `density`, at even times."""
    if not isinstance(lattice, Lattice):
        raise ValueError(f"lattice must be a Lattice, not {lattice!r}")
    density, duration = (
        checks.number("density", density, 0, 1),
        checks.positive("duration", duration),
    )
    frames = checks.whole("frames", frames, least=1)
    try:
        random = np.random.default_rng(seed)
    except (TypeError, ValueError):
        raise ValueError(f"seed must be a whole number of 0 or more, not {seed!r}") from None
    population = Population(lattice, random)
    population.run(0.0, start=round(density * lattice.sites))
    patterns = [population.occupied()]
    for _ in range(frames):
        population.run(duration / frames)
        patterns.append(population.occupied())
    return xr.Dataset(
        {
            "occupied": labelled("time row column", patterns, "whether a site is occupied"),
            "density": labelled("time", np.mean(patterns, axis=(1, 2)), "share of sites occupied"),
        },
        axes(time=(np.linspace(0, duration, frames + 1), "time")),
    )


def torus_distances(side: int) -> np.ndarray:
    """The distance from the first site to each site."""
    along = np.minimum(np.arange(side), side - np.arange(side))
    return np.hypot.outer(along, along)


@cache
def _neighbours(side: int, radius: float) -> np.ndarray:
    """For each site, the others within the radius. No columns means: all other sites."""
    distances = torus_distances(side)
    if radius >= distances.max():
        return np.empty((side**2, 0), dtype=np.int32)
    down, across = np.nonzero((distances > 0) & (distances <= radius))
    row, column = np.divmod(np.arange(side**2)[:, None], side)
    return ((row + down) % side * side + (column + across) % side).astype(np.int32)


@inner
def _swap(order: Any, rank: Any, first: int, second: int) -> None:
    a, b = order[first], order[second]
    order[first], order[second], rank[a], rank[b] = b, a, second, first


@compiled(
    types.Tuple((types.int64, types.int64, types.float64))(
        *[TABLE] * 3,
        types.boolean,
        *[types.float64] * 2,
        *[SITES] * 2,
        types.npy_rng,
        *[types.int64] * 4,
        types.float64,
    )
)
def _run(
    mates: Any,
    targets: Any,
    adjacent: Any,
    adult_first: bool,
    birth_rate: float,
    death_rate: float,
    order: Any,
    rank: Any,
    random: np.random.Generator,
    count: int,
    start: int,
    runs: int,
    goal: int,
    duration: float,
) -> tuple[int, int, float]:
    sites, mate_choices, target_choices = order.size, mates.shape[1], targets.shape[1]
    # By count: the mean wait, the chance that the next event is a death, and the factor that
    # spreads the draws which are no death over the choices of a mate.
    wait, dying, stretch = np.empty((3, sites + 1))
    for n in range(1, sites + 1):
        attempts = birth_rate * (1 if mate_choices else (n - 1) / (sites - 1))
        attempts *= 1 if target_choices else (sites - n) / (sites - 1)
        wait[n], dying[n] = 1 / (n * (attempts + death_rate)), death_rate / (attempts + death_rate)
        stretch[n] = max(mate_choices, 1) * (1 - 1e-15) / (1 - dying[n])

    persisting, time = 0, 0.0
    for _ in range(runs):
        if start >= 0:
            count = start
            for i in range(count):
                _swap(order, rank, i, i + int(random.random() * (sites - i)))
        time = 0.0
        while count:
            if time + wait[count] > duration:
                break
            time += wait[count]
            # The whole part of a scaled draw makes one choice, and its fraction the next.
            draw = random.random() * count
            chosen = int(draw)
            draw -= chosen
            if draw < dying[count]:
                count -= 1
                _swap(order, rank, chosen, count)
                continue
            parent, draw = order[chosen], (1 - draw) * stretch[count]
            mate = int(draw)
            draw -= mate
            if target_choices:
                place = rank[targets[parent, int(draw * target_choices)]]
            else:
                place = count + int(draw * (sites - count))
            partner = rank[mates[parent, mate]] if mate_choices else 0
            if max(partner - count, count - 1 - place) >= 0:  # one branch is cheaper than two
                continue
            while adjacent.shape[1] and adult_first:
                adult, vacancies = order[int(random.random() * count)], 0
                for side in range(adjacent.shape[1]):
                    if rank[adjacent[adult, side]] >= count:
                        vacancies += 1
                        if random.random() * vacancies < 1:  # so each is as likely as the others
                            place = rank[adjacent[adult, side]]
                if vacancies:
                    break
            while adjacent.shape[1] and not adult_first:
                place = count + int(random.random() * (sites - count))
                nearest = sites
                for side in range(adjacent.shape[1]):
                    nearest = min(nearest, rank[adjacent[order[place], side]])
                if nearest < count:
                    break
            _swap(order, rank, place, count)
            count += 1
            if count == goal:
                break
        persisting += count > 0
    return persisting, count, 0.0 if count == goal else duration - time
