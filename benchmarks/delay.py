"""Kazimierski et al.'s eq. 15, against explicit steps and direct convolution in NumPy.

The error is in the front's position at t = 100, with τ = 1.
"""

from collections import deque
from functools import partial

import numpy as np
from scipy.interpolate import CubicSpline

import seedwave as sw
from benchmarks.race import Array, race

DIFFUSIVITY, DEPOSITED, TIME = 10, 0.5, 100


def ours(spacing: float) -> Array:
    run = sw.solve_delay(
        [sw.Field("u", 1, transfer=-DEPOSITED)],
        lambda u: [u * (1 - u)] * 2,
        diffusivity=DIFFUSIVITY,
        delay=1,
        duration=TIME,
        spacing=spacing,
        window=(110, 210),
    )
    return CubicSpline(run.time, run.front)(TIME)


def by_numpy(spacing: float) -> Array:
    """Euler steps near the limit of stability, on a domain that only just suffices."""
    lag = round(DIFFUSIVITY / (0.4 * spacing**2))
    x = np.arange(-50 + spacing / 2, 680, spacing)
    reach = int(28 / spacing)
    kernel = np.exp(-((spacing * np.arange(-reach, reach + 1)) ** 2) / (4 * DIFFUSIVITY))
    kernel *= DEPOSITED / kernel.sum()
    u, eaten = 1.0 * (x < 0), deque[Array]()
    for step in range(TIME * lag):
        eaten.append(u * (1 - u))
        slope, flux = eaten[-1].copy(), (u[1:] - u[:-1]) * (DIFFUSIVITY / spacing**2)
        slope[:-1] += flux
        slope[1:] -= flux
        if step >= lag:
            slope -= np.convolve(eaten.popleft(), kernel, "same")
        u = u + slope / lag
    return np.array(sw.front_position(x, u, 0.5))


def main() -> None:
    peers = {f"NumPy, dx = {dx}": partial(by_numpy, dx) for dx in (0.5, 0.25)}
    race("Kazimierski", ours, [2, 1.6, 1.25, 1, 0.8], peers, ours(0.3))
