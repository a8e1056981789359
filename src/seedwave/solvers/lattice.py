"""Births and deaths of sessile individuals on a square torus, one per site.

An individual dies at rate μ. At rate β it picks a site within its mating range; if that is
occupied, it sends an offspring to a site within its dispersal range, which must be vacant. Where
a range spans the torus, the chance of success is known, and failures are skipped. Time advances
by the mean wait between events.
"""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
import xarray as xr

from seedwave import checks
from seedwave.arrays import axes, labelled
from seedwave.solvers.draws import first_state
from seedwave.solvers.lattice_events import Rules, run_events

LONGEST_SIDE = 46_340  # the sites are numbered in 32 bits
# By rule of settlement, the distance up to which sites are adjacent.
ADJACENT = {"four_neighbours": 1, "eight_neighbours": 1.5, "adult_first": 1}


@dataclass(frozen=True)
class Lattice:
    """The rules of a population of sessile individuals on a square torus, one per site.

    An individual dies at the rate μ. At the rate β it picks a site within its mating range. If that
    site is occupied, it sends an offspring to a site within its dispersal range, which must be
    vacant. This is the model of Velazquez-Castro and Eichhorn (2017).

    Parameters
    ----------
    side : int
        The number of sites along each side, at least 3.
    birth_rate : float
        β, per unit time.
    death_rate : float
        μ, per unit time. It must be positive.
    mating_range : float, optional
        The greatest distance to a mate, in sites. By default every site is in range.
    dispersal_range : float, optional
        The greatest distance that an offspring travels, in sites. By default every site is in
        range.
    gregarious : bool, optional
        Whether an offspring that finds a vacant site moves on, to one beside an adult anywhere on
        the torus.
    settlement : str, optional
        How a gregarious offspring's site is drawn. "four_neighbours" draws uniformly from the
        vacant sites with an adult among their four neighbours. "eight_neighbours" counts diagonal
        neighbours too. "adult_first" draws an adult that has room, and then one of its four
        neighbours that is vacant.

    Raises
    ------
    ValueError
        If an argument has the wrong type, shape or sign. The message names the argument.

    Examples
    --------
    >>> import seedwave as sw
    >>> sw.Lattice(side=40, birth_rate=1, death_rate=0.1, mating_range=3).sites
    1600
    """

    side: int
    birth_rate: float
    death_rate: float
    mating_range: float = math.inf
    dispersal_range: float = math.inf
    gregarious: bool = False
    settlement: str = "four_neighbours"

    def __post_init__(self) -> None:
        checked = {
            "side": checks.whole("side", self.side, 3, LONGEST_SIDE),
            "birth_rate": checks.number("birth_rate", self.birth_rate, least=0),
            "death_rate": checks.positive("death_rate", self.death_rate),
        }
        for name in "mating_range", "dispersal_range":
            given = getattr(self, name)
            checked[name] = math.inf if given == math.inf else checks.number(name, given, least=1)
        checked["gregarious"] = bool(checks.whole("gregarious", self.gregarious, most=1))
        checks.one_of("settlement", self.settlement, ADJACENT)
        for name, value in checked.items():  # as plain numbers, whatever their type was
            object.__setattr__(self, name, value)

    @property
    def sites(self) -> int:
        """The number of sites."""
        return self.side**2


class Fates(NamedTuple):
    """How many of a set of runs persisted, and the highest count reached by one that did not."""

    persisting: int
    highest_lost: int  # the greatest count that was reached by a run that then died out


class LatticeState:
    """The state of one run. The first `count` entries of `order` are the occupied sites."""

    def __init__(self, lattice: Lattice, seed: Any) -> None:
        self.rules, self.random, self.count = _rules(lattice), first_state(seed), 0
        self.unspent = 0.0  # of the time so far, so that a pause does not put off the next event
        self.order = self.rules.sites.flatten()
        self.rank = np.zeros_like(self.rules.wrapped)
        self.rank[self.order] = np.arange(lattice.sites)

    def run(self, duration: float, *, start: int = -1, runs: int = 1, goal: int = -1) -> Fates:
        """Simulate for this duration, and return the fates of the runs.

        By default the present run goes on. With `start`, there are `runs` new runs, each from that
        many individuals placed at random. A run pauses when a birth brings the count to `goal`.
        """
        state = self.order, self.rank, self.random, self.count
        duration += self.unspent if start < 0 else 0
        *fates, random, self.count, self.unspent = run_events(
            *self.rules[1:], *state, start, runs, goal, duration
        )
        self.random = tuple(map(np.uint64, random))  # as ints they would not all be unsigned
        return Fates(*fates)

    def occupied(self) -> np.ndarray:
        """Return for each row and column whether its site is occupied."""
        return self.rank[self.rules.sites] < self.count


def simulate_lattice(
    lattice: Lattice, *, density: float, duration: float, frames: int = 100, seed: Any = 1
) -> xr.Dataset:
    """Simulate one run of a lattice population, from individuals placed at random.

    The events are random, but time advances by the mean wait between two of them.

    Parameters
    ----------
    lattice : Lattice
        The size of the lattice, and the population's rules.
    density : float
        The share of sites that are occupied at the start.
    duration : float
        The length of the run, in the unit of time of the rates.
    frames : int, optional
        The number of equal intervals after which the pattern is stored.
    seed : int, optional
        The seed of the random numbers. The same seed gives the same run.

    Returns
    -------
    xarray.Dataset
        The `occupied` sites over (`time`, `row`, `column`), and their share `density` over `time`.
        The first time is 0.

    Raises
    ------
    ValueError
        If an argument has the wrong type, shape or sign. The message names the argument.

    Examples
    --------
    >>> import seedwave as sw
    >>> trees = sw.Lattice(side=40, birth_rate=1, death_rate=0.1)
    >>> run = sw.simulate_lattice(trees, density=0.3, duration=200)
    >>> round(run.density[-1].item(), 1)
    0.9
    """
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
    population = LatticeState(lattice, random.integers(2**32, size=4))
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
    """Return the distance on the torus from the first site to each site."""
    along = np.minimum(np.arange(side), side - np.arange(side))
    return np.hypot.outer(along, along)


@lru_cache(maxsize=4)
def _rules(lattice: Lattice) -> Rules:
    """Build the tables of neighbours and rates that the compiled loop needs for a lattice."""
    side = lattice.side
    settling = ADJACENT[lattice.settlement] if lattice.gregarious else math.inf
    moves = [_moves(side, r) for r in (lattice.mating_range, lattice.dispersal_range, settling)]
    margin = max(int(abs(each).max(initial=0)) for each in moves)
    width = side + 2 * margin
    if width**2 > 2**32:
        raise ValueError(f"a side of {side} is too long for a range of {margin} sites")
    inside = slice(margin, margin + side)
    sites = np.arange(width**2, dtype=np.uint32).reshape(width, width)[inside, inside]
    mates, targets, adjacent = (down * width + across for down, across in moves)

    counts = np.arange(1, lattice.sites + 1)
    mated = 1 if mates.size else (counts - 1) / (lattice.sites - 1)
    placed = 1 if targets.size else (lattice.sites - counts) / (lattice.sites - 1)
    rates = np.full(counts.size, lattice.birth_rate) * mated * placed + lattice.death_rate
    return Rules(
        sites,
        np.pad(sites, margin, mode="wrap").ravel(),
        mates,
        targets,
        adjacent,
        lattice.settlement == "adult_first",
        np.r_[math.inf, 1 / (counts * rates)],
        np.r_[1, lattice.death_rate / rates],
    )


def _moves(side: int, radius: float) -> np.ndarray:
    """Return the steps down and across to each other site within the radius.

    The array is empty if the radius covers the whole torus.
    """
    distances = torus_distances(side)
    is_near = (distances > 0) & (distances <= radius) & (radius < distances.max())
    return (np.argwhere(is_near).T + side // 2) % side - side // 2
