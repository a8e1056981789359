"""Ways to move seeds in one generation. None uses an FFT, whose round-off would found false
populations ahead of a front."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numba import types

from seedwave.arrays import Array, Profile
from seedwave.solvers.compiled import VECTOR, compiled
from seedwave.solvers.grid import sample

# Maps the seeds made in a slice of the grid to the seeds that land there.
Operator = Callable[[Array, slice], Array]
# Beyond this many decay lengths an exponential kernel is below 10⁻¹³ of its peak.
DECAY_LENGTHS = 30


class Dispersal(NamedTuple):
    """No seed travels further than `reach`. `on_grid` prepares the operator for given cells."""

    reach: float
    on_grid: Callable[[Array], Operator]


def exponential_dispersal(decay: float, arrival: Profile | None = None) -> Dispersal:
    """K(x, ξ) = arrival(x) · (decay/2) exp(−decay |x − ξ|), in O(n) by two recursions."""
    if not decay > 0:
        raise ValueError(f"decay must be positive, not {decay}")

    def on_grid(x: Array) -> Operator:
        step = decay * (x[1] - x[0])
        # The trapezoidal rule, with the centre weight that makes the mass exactly 1. That cancels
        # the error at the kernel's kink, and raises the order from two to four.
        centre = 1 - step / math.expm1(step)
        factor = np.ones_like(x) if arrival is None else sample(arrival, x)
        return lambda seeds, cells: _two_passes(
            seeds, math.exp(-step), step / 2, centre, factor[cells]
        )

    return Dispersal(DECAY_LENGTHS / decay, on_grid)


def kernel_dispersal(kernel: Profile, reach: float) -> Dispersal:
    """Any density of the displacement x − ξ, by direct convolution."""

    def on_grid(x: Array) -> Operator:
        spacing = x[1] - x[0]
        count = math.ceil(reach / spacing)
        # Cell averages, on half cells whose points crowd towards the centre, where a cusp may be.
        nodes, weights = np.polynomial.legendre.leggauss(8)
        root = (nodes + 1) / 2
        centres, offsets = spacing * np.arange(-count, count + 1)[:, None], spacing / 2 * root**2
        values = sample(kernel, centres + offsets) + sample(kernel, centres - offsets)
        mass = (values * (spacing / 2 * root * weights)).sum(axis=1)

        def disperse(seeds: Array, _: slice) -> Array:
            used = min(count, seeds.size - 1)
            return np.convolve(np.pad(seeds, used), mass[count - used : count + used + 1], "valid")

        return disperse

    return Dispersal(reach, on_grid)


def diffusive_dispersal(motility: Profile, largest_motility: float) -> Dispersal:
    """Seeds carried by animals: the arrivals K solve (DK)'' − K = −seeds, with D the motility."""
    from scipy.linalg import solveh_banded

    def on_grid(x: Array) -> Operator:
        residence, coupling = 1 / sample(motility, x), (x[1] - x[0]) ** -2.0

        def disperse(seeds: Array, cells: slice) -> Array:
            bands = [np.full(seeds.size, -coupling), 2 * coupling + residence[cells]]
            return residence[cells] * solveh_banded(bands, seeds)

        return disperse

    return Dispersal(DECAY_LENGTHS * math.sqrt(largest_motility), on_grid)


@compiled(VECTOR(VECTOR, types.float64, types.float64, types.float64, VECTOR))
def _two_passes(seeds: Array, ratio: float, weight: float, centre: float, factor: Array) -> Array:
    n = seeds.size
    from_left, from_right = np.empty(n), np.empty(n)
    rightwards = leftwards = 0.0
    for i in range(n):  # the two recursions are independent, so the processor overlaps them
        j = n - 1 - i
        from_left[i], from_right[j] = rightwards, leftwards
        rightwards = ratio * (rightwards + seeds[i])
        leftwards = ratio * (leftwards + seeds[j])
    for i in range(n):
        from_left[i] = factor[i] * (weight * (from_left[i] + from_right[i]) + centre * seeds[i])
    return from_left
