"""What the continuous-time solvers share: a fourth-order Laplacian and Runge–Kutta stages."""

import numpy as np

from seedwave.arrays import Array
from seedwave.quantity import Unreliable
from seedwave.solvers.compiled import inner

# Fainter tails are dropped, since arithmetic on subnormal numbers is slow.
FAINTEST = 1e-290


def stable_step(diffusivity: float, spacing: float, fastest_rate: float) -> float:
    """RK4 is stable up to 2.78/|λ|, and the Laplacian's eigenvalues reach 16/(3h²)."""
    return 2.5 / (16 * diffusivity / (3 * spacing**2) + 4 * fastest_rate)


@inner
def add_diffusion(u: Array, coefficient: float, out: Array) -> None:
    """out += coefficient · h² u'', between reflecting ends."""
    c, n = coefficient / 12, u.size
    out[0] += c * (15 * u[1] - 14 * u[0] - u[2])
    out[1] += c * (15 * u[0] - 30 * u[1] + 16 * u[2] - u[3])
    for i in range(n - 4):  # indices that cannot be negative let the loop vectorise
        out[i + 2] += c * (16 * (u[i + 1] + u[i + 3]) - 30 * u[i + 2] - (u[i] + u[i + 4]))
    out[n - 2] += c * (15 * u[n - 1] - 30 * u[n - 2] + 16 * u[n - 3] - u[n - 4])
    out[n - 1] += c * (15 * u[n - 2] - 14 * u[n - 1] - u[n - 3])


@inner
def finish_stage(
    stage: int, dt: float, slope: Array, state: Array, trial: Array, sum_: Array
) -> None:
    """Takes the slope at `trial`, and moves `trial` on. The fourth stage also moves `state`."""
    k, y, z, total = slope.ravel(), state.ravel(), trial.ravel(), sum_.ravel()
    if stage == 3:
        for i in range(y.size):
            value = y[i] + dt / 6 * (total[i] + k[i])
            y[i] = z[i] = value if not abs(value) < FAINTEST else 0.0
    elif stage == 0:
        for i in range(y.size):
            total[i] = k[i]
            z[i] = y[i] + dt / 2 * k[i]
    else:
        reach = dt / 2 * stage
        for i in range(y.size):
            total[i] += 2 * k[i]
            z[i] = y[i] + reach * k[i]


def require_stable(state: Array, time: float) -> None:
    """Densities may dip below zero by the scheme's error, but not by their own size."""
    size = np.abs(state).max()
    if not size < 1e100 or state.min() < -0.2 * size:
        raise Unreliable(
            f"the solution blew up by t = {time:g}: the growth is unbounded, "
            "or faster than the time step allows for"
        )
