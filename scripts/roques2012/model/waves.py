"""Growth, and what is known exactly of the travelling waves. A `rho` of None means KPP growth.

    ∂u/∂t = ∂²u/∂x² + u g(u),  ∂v/∂t = ∂²v/∂x² + v g(u)     eqs. 1 and 2
    U(x) = 1/(1 + exp(x/√2)),  c = (1 − 2ρ)/√2              eq. 5, for g = (1 − u)(u − ρ)
    p = ∫ v₀ U exp(cx) dx / ∫ U² exp(cx) dx                 eq. 8
    α_max = √2 ln((1 − 2ρ)/(1 + 2ρ))                        eq. 9

A fraction that starts as v₀ ends up with the share p of the wave.
"""

import math
from collections.abc import Sequence
from functools import lru_cache, partial

import numpy as np
import xarray as xr
from scipy.integrate import solve_ivp
from scipy.special import betainc, expit

from scripts.roques2012.model.parameters import Parameters
from seedwave.arrays import Array, Profile
from seedwave.solvers.fronts import front_position, interpolate
from seedwave.solvers.grid import Interval
from seedwave.solvers.reaction_diffusion import Species, solve_reaction_diffusion

ALLEE_CASES = ("weak", "strong")
CASES = ("kpp", *ALLEE_CASES)


def growth(u: Array, rho: float | None) -> Array:
    """g(u), from eq. 4."""
    return 1 - u if rho is None else (1 - u) * (u - rho)


def threshold(case: str, p: Parameters) -> float | None:
    return None if case == "kpp" else getattr(p.rho, case)


def powers(case: str) -> tuple[float, ...]:
    """Return the powers of 1/t by which a front nears its limit. A pushed front has none."""
    return (1, 1.5) if case == "kpp" else ()


def simulate(
    rho: float | None,
    initial: Profile,
    origins: Sequence[Interval],
    *,
    domain: Interval,
    spacing: float,
    times: Sequence[float],
) -> xr.Dataset:
    """Solve eqs. 1 and 2: the population, and a neutral fraction for each of the `origins`."""
    population = Species("u", 1.0, initial, origins)
    return solve_reaction_diffusion(
        [population], partial(growth, rho=rho), domain=domain, spacing=spacing, times=times
    )


def front(state: xr.Dataset, level: float = 0.5) -> float:
    return front_position(state.x.values, state.u.values, level)


def shares_at_front(state: xr.Dataset, level: float = 0.5) -> Array:
    """Return each neutral fraction's share v/u of the population at the front, where u = level."""
    x, position = state.x.values, front(state, level)
    return np.array([interpolate(x, v, position) / level for v in state.u_fractions.values])


def wave_speed(rho: float | None) -> float:
    """Return the wave's exact speed: that of eq. 5, or 2√f′(0) without an Allee effect."""
    return 2.0 if rho is None else (1 - 2 * rho) / math.sqrt(2)


def wave_profile(rho: float | None) -> Profile:
    """U, with U(0) = ½."""
    return _kpp_profile() if rho is None else lambda x: expit(-x / math.sqrt(2))


def share_left_of(alpha: float, rho: float) -> float:
    """Return the share of the wave that descends from all who start left of α, by eq. 8.

    It is the incomplete beta function I_{1−U(α)}(1 − 2ρ, 1 + 2ρ).
    """
    return float(betainc(1 - 2 * rho, 1 + 2 * rho, expit(alpha / math.sqrt(2))))


def alpha_max(rho: float) -> float:
    """Return the starting position that contributes most to the wave, by eq. 9."""
    return math.sqrt(2) * math.log((1 - 2 * rho) / (1 + 2 * rho))


@lru_cache(maxsize=64)
def _kpp_profile() -> Profile:
    """Return the Fisher–KPP wave of speed 2 as a function of x, with U(0) = ½.

    U″ + 2U′ + U(1 − U) = 0 is integrated from the saddle at U = 1. The unknown is ln U, so that the
    tail keeps its relative accuracy.
    """
    rate, gap = math.sqrt(2) - 1, 1e-9

    def slopes(_: float, y: Array) -> list[float]:
        return [y[1], math.expm1(y[0]) - y[1] * (y[1] + 2)]

    orbit = solve_ivp(
        slopes,
        (0, 800),
        [-gap, -gap * rate],
        method="DOP853",
        rtol=1e-11,
        atol=1e-20,
        dense_output=True,
        events=lambda _, y: y[0] + math.log(2),
    )
    centre = orbit.t_events[0][0]
    return lambda x: np.exp(orbit.sol(np.clip(x + centre, 0, 800))[0])
