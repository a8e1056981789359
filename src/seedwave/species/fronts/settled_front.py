"""The front that keeps its shape under growth with a threshold, and who descends from whom in it.

    U(x) = V(x + c),   V = σU + (1 − σ) K ∗ g(U),   U(0) = half of the plateau

The unknowns are c and ln(U + floor), on nodes that follow the profile: they crowd where it is
steep, and thin out geometrically to a million times its width. So a kernel may have any tail.
Newton's method is led to the root by implicit steps in a pseudo-time, which lengthen as it nears.
"""

import math
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array

from seedwave.arrays import Array
from seedwave.kernels.marginal import LONGEST, Marginal
from seedwave.quantity import Unreliable
from seedwave.species.fronts.bistable import Bistable

# As a share of the threshold. Lower densities are not resolved.
FLOOR = 1e-3
# Between two nodes, the most that the profile changes in logarithms, and that the spacing grows.
LEVEL_STEP, GRADING = 0.1, 0.1
EXTENT = 1e6
# At a coarsening of 1. A coarser grid may take more steps.
MOST_STEPS, MOST_NODES = 200, 1500


class Front(NamedTuple):
    speed: float
    x: Array
    density: Array


def settled_front(
    kernel: Marginal, growth: Bistable, coarsening: float = 1.0, near: Front | None = None
) -> Front:
    """Solve for the front that keeps its shape, and return its speed and its profile.

    `near` is a front with the same growth, from which this one is found sooner.
    """
    try:
        with np.errstate(divide="raise", invalid="raise", over="raise"):
            if near is None:
                return _settle(kernel, growth, coarsening, _first_guess(kernel, growth), 0.3)
            return _settle(kernel, growth, coarsening, near, 30)
    except (FloatingPointError, np.linalg.LinAlgError):
        raise Unreliable("the front's lengths span more than floating point holds") from None


def _settle(
    kernel: Marginal, growth: Bistable, coarsening: float, front: Front, time_step: float
) -> Front:
    """Take implicit steps from a first guess until the front no longer changes.

    The steps lengthen as they succeed, and the nodes are renewed when the profile has moved.
    """
    floor, change, equations = FLOOR * growth.threshold, 0.0, None
    for _ in range(round(MOST_STEPS * coarsening)):
        if equations is None or change > 0.2:
            front = _on_new_nodes(front, floor, coarsening)
            equations, change = _Equations(kernel, growth, front.x), 0.0
        stepped, size = equations.step(front, time_step)
        if not size < 1.5 or _hump(stepped) > _hump(front) + 0.01 * growth.plateau:
            time_step /= 4
            continue
        front, change = stepped, change + size
        if abs(front.speed) * EXTENT > LONGEST * kernel.median:
            raise Unreliable("it is finite, but too great to compute")
        if size < 1e-5 and time_step > 1e4:
            return front
        time_step = min(time_step * min(0.7 / (size + 1e-9), 10), 1e12)
    raise Unreliable("the front's profile did not settle")


def core_share(kernel: Marginal, growth: Bistable, front: Front) -> float:
    """Return the share of an advancing front that will descend from the plants now at x < 0.

    A plant's line of ancestors is a Markov chain in the front's frame. The share is the time that
    the chain spends at x < 0, by its stationary distribution.
    """
    x, survival, density = front.x, growth.survival, np.maximum(front.density, 0)
    parents = (1 - survival) * kernel.weights(x) * growth.seeds(density)
    parents += np.diag(survival * density)
    centre = int(np.searchsorted(x, 0.0))
    parents[:, centre] += 1e-3 * FLOOR * growth.threshold  # or empty land would trap the chain
    arrivals = parents.sum(axis=1)
    shift = _shift(x, front.speed)[0]
    balance = (shift @ (parents / arrivals[:, None])).T - np.eye(x.size)
    balance[centre] = 1
    shares = np.linalg.solve(balance, np.eye(x.size)[centre])
    left, right = -x[centre - 1], x[centre + 1]
    ahead = shares[centre + 1 :].sum() + shares[centre] * right / (left + right)
    # A parent from beyond the first node was counted at that node, but needs longer to come back.
    leaps = shares @ shift @ ((1 - survival) * growth.plateau / arrivals * (x > x[0] / 2))
    uncounted = max(float(leaps), 1e-300) * kernel.overshoot(-x[0]) / front.speed
    return float(np.clip(1 - ahead / (1 + uncounted), 0, 1))


class _Equations:
    """The equations of the travelling front on one set of nodes."""

    def __init__(self, kernel: Marginal, growth: Bistable, x: Array) -> None:
        self.growth, self.floor = growth, FLOOR * growth.threshold
        self.rain = (1 - growth.survival) * kernel.weights(x)
        self.centre = int(np.searchsorted(x, 0.0))

    def step(self, front: Front, time_step: float) -> tuple[Front, float]:
        """Take an implicit step, whose length is counted in lifetimes.

        Return the new front, and the most that the step has changed the logarithm of a density.
        """
        growth, lifted = self.growth, front.density + self.floor
        following = growth.survival * lifted + (1 - growth.survival) * self.floor
        following += self.rain @ growth.seeds(front.density)
        derivative = self.rain * (growth.slope(front.density) * lifted)
        derivative += np.diag(growth.survival * lifted)
        logs = np.log(following)
        guess = _crossing(front.x, logs, math.log(lifted[self.centre]))
        shift, shift_rate = _shift(front.x, guess)
        matrix = -(shift @ (derivative / following[:, None]))
        matrix[np.diag_indices_from(matrix)] += 1 + (1 - growth.survival) / time_step
        # The density at 0 is fixed, so the speed takes its place among the unknowns.
        matrix[:, self.centre] = -(shift_rate @ logs)
        changes = np.linalg.solve(matrix, shift @ logs - np.log(lifted))
        speed, changes[self.centre] = guess + changes[self.centre], 0
        density = lifted * np.exp(changes.clip(-2, 2)) - self.floor
        return Front(float(speed), front.x, density), float(np.abs(changes).max())


def _crossing(x: Array, values: Array, level: float) -> float:
    """Return the x at which falling values first pass through the level."""
    return float(np.interp(-level, -np.minimum.accumulate(values), x))


def _shift(x: Array, distance: float) -> tuple[csr_array, csr_array]:
    """Return the two matrices that interpolate values at x, by cubics, to x + distance.

    The first gives the values there, and the second gives the slopes.
    """
    places = (x + distance).clip(x[0], x[-1])
    columns = (np.searchsorted(x, places) - 2).clip(0, x.size - 4)[:, None] + np.arange(4)
    nodes = x[columns]
    values, slopes = np.ones((x.size, 4)), np.zeros((x.size, 4))
    for turn in 1, 2, 3:  # Lagrange's product, over the three other nodes
        other = np.roll(nodes, turn, axis=1)
        slopes = (slopes * (places[:, None] - other) + values) / (nodes - other)
        values = values * (places[:, None] - other) / (nodes - other)
    slopes[places != x + distance] = 0
    layout = columns.ravel(), 4 * np.arange(x.size + 1)
    shape = x.size, x.size
    return csr_array((values.ravel(), *layout), shape), csr_array((slopes.ravel(), *layout), shape)


def _hump(front: Front) -> float:
    """Return the most that the profile rises with x. It is 0 for a true front, which only falls."""
    return float((front.density - np.minimum.accumulate(front.density)).max())


def _at_zero(front: Front) -> float:
    return float(np.interp(0.0, front.x, front.density))


def _first_guess(kernel: Marginal, growth: Bistable) -> Front:
    """Return a smooth step, as wide as the distance at which seed rain reaches the threshold."""
    width = kernel.distance_exceeded_by(min(growth.threshold, 0.25))
    x = np.sinh(np.linspace(-4, 4, 201))
    return Front(0.0, width * x, growth.plateau / (1 + np.exp(2 * x)))


def _on_new_nodes(front: Front, floor: float, coarsening: float) -> Front:
    """Interpolate the front to new nodes, which crowd where its profile is steep."""
    speed, x, density = front
    behind = np.maximum.accumulate(density[x < 0][::-1])[::-1]
    density = np.append(behind, np.minimum.accumulate(density[x >= 0]))  # without humps
    logs, half = np.log(density + floor), _at_zero(front)
    # These change evenly from node to node: in the leading tail, the bulk, and near the plateau.
    levels = logs + 2 * density / half - np.log(np.maximum(2 * half - density, 0) + half / 10) / 2
    middles = (x[1:] + x[:-1]) / 2
    spacings = LEVEL_STEP * np.diff(x) / (np.abs(np.diff(levels)) + 1e-12)
    width = _crossing(x, density, half / 2) - _crossing(x, density, 1.5 * half)
    extent = EXTENT * max(width, abs(speed))
    far = np.geomspace(np.diff(x).min(), extent, 200)
    # The nodes also carry V, which is U one step further on.
    places = np.concatenate([middles, middles + speed, [0], far, -far])
    wanted = np.concatenate([spacings, spacings, np.full(2 * far.size + 1, np.inf)])
    order = np.argsort(places)
    order = order[np.abs(places[order]) <= extent]
    nodes = _graded_nodes(places[order], wanted[order], coarsening)
    return Front(speed, nodes, np.exp(np.interp(nodes, x, logs)) - floor)


def _graded_nodes(places: Array, spacings: Array, coarsening: float) -> Array:
    """Return nodes that are no further apart than the `spacings` wanted at these `places`.

    One node lies at 0, and the distance between nodes changes only gradually.
    """
    rise = GRADING * places
    from_left = np.minimum.accumulate(spacings - rise) + rise
    from_right = np.minimum.accumulate((spacings + rise)[::-1])[::-1] - rise
    spacings = np.minimum(from_left, from_right)
    counts = np.append(0, np.cumsum(2 * np.diff(places) / (spacings[1:] + spacings[:-1])))
    counts -= np.interp(0.0, places, counts)
    if not counts[-1] - counts[0] < MOST_NODES:
        raise Unreliable("the front's profile needs too many nodes")
    counts /= coarsening
    return np.interp(np.arange(math.ceil(counts[0]), counts[-1]), counts, places)
