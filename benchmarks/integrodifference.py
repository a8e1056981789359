"""Lou Vega's invasion over 1,000 generations, against `scipy.signal.fftconvolve`.

The error is in the front's position, averaged over the last 100 generations.
"""

import math
from functools import partial

import numpy as np
from scipy.signal import fftconvolve

import seedwave as sw
from benchmarks.race import Array, race

GENERATIONS, LEVEL, RESIDENCE = 1000, 0.2, 1 / math.sqrt(0.3 * 1.3)


def survival(n: Array) -> Array:
    return 0.82 / (1 + n)


def fecundity(n: Array) -> Array:
    return 2.75 * n / (0.53 + 1.53 * n) * survival(n)


def arrival(x: Array) -> Array:
    return 1 / (RESIDENCE * sw.line_landscape(7, 0.3)(x))


def ours(spacing: float, generations: int = GENERATIONS) -> Array:
    run = sw.solve_integrodifference(
        lambda x: 0.8 * (x < 1),
        survival,
        fecundity,
        sw.exponential_dispersal(math.sqrt(RESIDENCE), arrival),
        domain=(0, 20 + 27 * generations // 100),
        spacing=spacing,
        generations=generations,
        level=LEVEL,
    )
    return run.front.values[-100:].mean()


def by_fft(spacing: float) -> Array:
    """Half of the even solution, with a short kernel of mass 1, on a domain that just suffices."""
    x, reach = np.arange(spacing / 2, 290, spacing), math.ceil(12 / spacing)
    step = math.sqrt(RESIDENCE) * spacing
    kernel = step / 2 * np.exp(-step * np.abs(np.arange(-reach, reach + 1)))
    kernel[reach] += 1 - kernel.sum()
    factor, density, fronts = arrival(x), np.where(x < 1, 0.8, 0), []
    for generation in range(GENERATIONS):
        seeds = density * fecundity(density)
        landed = fftconvolve(np.append(seeds[:reach][::-1], seeds), kernel, "same")[reach:]
        density = density * survival(density) + factor * landed
        if generation >= GENERATIONS - 100:
            fronts.append(sw.front_position(x, density, LEVEL))
    return np.array(np.mean(fronts))


def main() -> None:
    spacings = [1 / cells for cells in (16, 20, 25, 32, 40, 50, 64, 80, 100, 128)]
    peers = {f"fftconvolve, dx = {dx}": partial(by_fft, dx) for dx in (0.04, 0.01)}
    race("Lou Vega", ours, spacings, peers, ours(1 / 400))
