"""Kazimierski et al.'s eq. 15, against explicit steps and direct convolution in NumPy.

The error is in the front's position at t = 100, with τ = 1.
"""

from collections import deque
from functools import partial

import numpy as np

from benchmarks.race import race
from seedwave.arrays import Array
from seedwave.models.kazimierski2018.equations import simulate
from seedwave.models.kazimierski2018.parameters import Parameters
from seedwave.solvers.fronts import front_position, interpolate

P = Parameters()
TIME = 100


def ours(spacing: float) -> Array:
    p = P.changed({"numerics.duration": (TIME - 7) * P.front_rate("single", 0, 1)})
    run = simulate.__wrapped__(p, "single", 0, 1, spacing / p.plan("single", 0, 1).spacing)
    return np.array(interpolate(run.time.values, run.front.values, TIME))


def by_numpy(spacing: float) -> Array:
    """Euler steps near the limit of stability, on a domain that only just suffices."""
    lag = round(P.diffusivity / (0.4 * spacing**2))
    x = np.arange(-50 + spacing / 2, 680, spacing)
    reach = int(28 / spacing)
    kernel = np.exp(-((spacing * np.arange(-reach, reach + 1)) ** 2) / (4 * P.diffusivity))
    kernel *= P.alpha / kernel.sum()
    u, eaten = 1.0 * (x < 0), deque[Array]()
    for step in range(TIME * lag):
        eaten.append(u * (1 - u))
        slope, flux = eaten[-1].copy(), (u[1:] - u[:-1]) * (P.diffusivity / spacing**2)
        slope[:-1] += flux
        slope[1:] -= flux
        if step >= lag:
            slope -= np.convolve(eaten.popleft(), kernel, "same")
        u = u + slope / lag
    return np.array(front_position(x, u, 0.5))


def main() -> None:
    race(
        "Kazimierski",
        ours,
        [2.5, 2, 1.6, 1.25, 1, 0.8],
        {"NumPy": partial(by_numpy, 0.5)},
        ours(0.3),
    )
