"""Lou Vega's invasion over 1,000 generations, against `scipy.signal.fftconvolve`.

The error is in the front's position, averaged over the last 100 generations.
"""

import math
from functools import partial

import numpy as np
from scipy.signal import fftconvolve

from benchmarks.race import race
from seedwave.arrays import Array
from seedwave.models.louvega2013 import growth
from seedwave.models.louvega2013.landscape import homogenized_kernel, relative_residence
from seedwave.models.louvega2013.parameters import Parameters
from seedwave.models.louvega2013.spread import invade
from seedwave.solvers.fronts import front_position

P = Parameters()
GENERATIONS = 1000


def ours(spacing: float) -> Array:
    return invade(P, "oscillating", GENERATIONS, spacing / P.spacing()).front.values[-100:].mean()


def by_fft(spacing: float) -> Array:
    """Half of the even solution, with a short kernel of mass 1, on a domain that just suffices."""
    x, reach = np.arange(spacing / 2, 290, spacing), math.ceil(12 / spacing)
    kernel = homogenized_kernel(spacing * np.arange(-reach, reach + 1), P.gamma) * spacing
    kernel[reach] += 1 - kernel.sum()
    arrival, density, fronts = relative_residence(P.omega, P.gamma)(x), 0.8 * (x < 1), []
    for _ in range(GENERATIONS):
        seeds = density * growth.fecundity(density, P)
        landed = fftconvolve(np.append(seeds[:reach][::-1], seeds), kernel, "same")[reach:]
        density = density * growth.survival(density, P) + arrival * landed
        fronts.append(front_position(x, density, P.front_level))
    return np.array(np.mean(fronts[-100:]))


def main() -> None:
    spacings = [1 / cells for cells in (25, 32, 40, 50, 64, 80, 100, 128)]
    race("Lou Vega", ours, spacings, {"fftconvolve": partial(by_fft, 0.01)}, ours(1 / 400))
