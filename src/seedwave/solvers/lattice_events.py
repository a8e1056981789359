"""The compiled loop over a lattice's events. lattice.py has the model."""

from typing import Any, NamedTuple

from numba import types
from numpy import int64, ndarray, uint64

from seedwave.arrays import Array
from seedwave.solvers.compiled import VECTOR, compiled, inner
from seedwave.solvers.draws import STATE, choice, next_draw, uniform

# Unsigned indices spare a test for negative ones at every look-up.
SITES, STEPS = types.uint32[::1], types.int64[::1]


class Rules(NamedTuple):
    """The tables that describe a lattice to the compiled loop.

    The torus is numbered with a margin around it, so the same step leads from every site to its
    neighbour.
    """

    sites: ndarray  # the number of each, by row and column
    wrapped: ndarray  # by number, the site; the margin stands for those on the other side
    mates: ndarray  # the steps to the sites in range; empty if all are in range
    targets: ndarray  # the same for an offspring
    adjacent: ndarray  # the steps to adjacent sites; empty unless offspring are gregarious
    adult_first: bool
    wait: Array  # by count, the mean time to the next event
    dying: Array  # by count, the chance that it is a death


@inner
def _swap(order: Any, rank: Any, first: Any, second: Any) -> None:
    """Exchange the sites at two places of `order`, and keep `rank` as its inverse."""
    a, b = order[uint64(first)], order[uint64(second)]
    order[uint64(first)], order[uint64(second)], rank[a], rank[b] = b, a, second, first


@inner
def _rank_at(wrapped: Any, rank: Any, site: Any, step: Any) -> Any:
    """Return the place in `order` of the site that lies one `step` from this site."""
    return int64(rank[wrapped[uint64(site + step)]])


@inner
def _beside_any_adult(
    wrapped: Any, adjacent: Any, order: Any, rank: Any, count: int, random: Any
) -> Any:
    """Draw a vacant site beside an adult, uniformly. Return its rank and the random state."""
    while True:
        draw, random = next_draw(random)
        place = count + int64(choice(draw, order.size - count)[0])
        site, nearest = order[uint64(place)], order.size
        for side in range(adjacent.size):
            nearest = min(nearest, _rank_at(wrapped, rank, site, adjacent[side]))
        if nearest < count:
            return place, random


@inner
def _beside_one_adult(
    wrapped: Any, adjacent: Any, order: Any, rank: Any, count: int, random: Any
) -> Any:
    """Draw an adult with room, then a vacant site beside it. Return its rank and random state."""
    while True:
        draw, random = next_draw(random)
        adult, draw = choice(draw, count)
        vacancies = 0
        for side in range(adjacent.size):
            vacancies += _rank_at(wrapped, rank, order[adult], adjacent[side]) >= count
        passed = int64(choice(draw, vacancies)[0])
        for side in range(adjacent.size if vacancies else 0):
            place = _rank_at(wrapped, rank, order[adult], adjacent[side])
            passed -= place >= count
            if passed < 0:
                return place, random


@compiled(
    types.Tuple((types.int64, types.int64, STATE, types.int64, types.float64))(
        *(SITES, STEPS, STEPS, STEPS, types.boolean, VECTOR, VECTOR),
        *(SITES, SITES, STATE, *[types.int64] * 4, types.float64),
    )
)
def run_events(
    wrapped: Any,
    mates: Any,
    targets: Any,
    adjacent: Any,
    adult_first: bool,
    wait: Any,
    dying: Any,
    order: Any,
    rank: Any,
    random: Any,
    count: int,
    start: int,
    runs: int,
    goal: int,
    duration: float,
) -> tuple[int, int, Any, int, float]:
    """Simulate births and deaths, as `LatticeState.run` describes.

    `rank` is the inverse of `order`, so a site is occupied if its rank is below `count`. This
    returns the number of persisting runs, the highest count of a lost run, the random state, the
    last count, and the time that is left unspent.
    """
    persisting, highest_lost, unspent = 0, 0, duration
    for _ in range(runs):
        for placed in range(start):
            draw, random = next_draw(random)
            _swap(order, rank, placed, placed + int64(choice(draw, order.size - placed)[0]))
        count, unspent = count if start < 0 else start, duration
        peak = count
        while wait[uint64(count)] <= unspent:
            unspent -= wait[uint64(count)]
            draw, random = next_draw(random)
            chosen, draw = choice(draw, count)
            if uniform(draw) < dying[uint64(count)]:
                count -= 1
                _swap(order, rank, chosen, count)
                continue
            draw, random = next_draw(random)
            mate, draw = choice(draw, max(mates.size, 1))
            if targets.size:
                step = targets[choice(draw, targets.size)[0]]
                place = _rank_at(wrapped, rank, order[chosen], step)
            else:
                place = count + int64(choice(draw, order.size - count)[0])
            partner = _rank_at(wrapped, rank, order[chosen], mates[mate]) if mates.size else 0
            if max(partner - count, count - 1 - place) >= 0:  # one branch is cheaper than two
                continue
            if adjacent.size and adult_first:
                place, random = _beside_one_adult(wrapped, adjacent, order, rank, count, random)
            elif adjacent.size:
                place, random = _beside_any_adult(wrapped, adjacent, order, rank, count, random)
            _swap(order, rank, place, count)
            count += 1
            peak = max(peak, count)
            if count == goal:
                break
        persisting += count > 0
        highest_lost = highest_lost if count else max(highest_lost, peak)
    return persisting, highest_lost, random, count, unspent
