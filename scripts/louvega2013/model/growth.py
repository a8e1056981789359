"""Local dynamics: the map F, its equilibria and their fold (Figs 2.2 and 2.3).

    F(N) = A + S,  A = qN/(1 + N),  S = rN A/(s + (s + 1)N)     eqs. 2.6, 2.9 and 2.11
    N = −B/2 ∓ ½ √(B² − 4s(1 − q)/(s + 1))                      eqs. 2.17 and 2.18

where B = (1 − q) + (s − rq)/(s + 1). Plants of density N leave A adults and S seeds.
"""

import math
from collections.abc import Callable

import numpy as np
import xarray as xr

from scripts.louvega2013.model.parameters import Parameters
from seedwave.arrays import Array
from seedwave.paper import Family, Key, axes, exact, labelled, quantity
from seedwave.quantity import NoAnswer, Quantity

BY_STRENGTH = Family(".s{s:g}", s=Key("allee_strengths"))


def survival(density: Array, p: Parameters) -> Array:
    """A/N, the share of plants that become adults."""
    return p.q / (1 + density)


def fecundity(density: Array, p: Parameters) -> Array:
    """S/N: an adult sets r seeds, times its chance N/(s + (s + 1)N) of being pollinated."""
    pollinated = density / (p.s + (p.s + 1) * density) if p.s else 1
    return p.r * pollinated * survival(density, p)


def next_density(density: Array, p: Parameters) -> Array:
    return density * (survival(density, p) + fecundity(density, p))


def equilibria(p: Parameters) -> tuple[float, float]:
    """N_cr and N_k of eqs. 2.17 and 2.18, or two NaN if there is no positive equilibrium."""
    half_sum = -((1 - p.q) + (p.s - p.r * p.q) / (p.s + 1)) / 2
    product = p.s * (1 - p.q) / (p.s + 1)
    if half_sum <= 0 or half_sum**2 < product:
        return math.nan, math.nan
    capacity = half_sum + math.sqrt(half_sum**2 - product)
    return product / capacity, capacity


def dataset(p: Parameters) -> xr.Dataset:
    critical, capacity = equilibria(p)
    density = np.linspace(0, 1, 601) ** 2 * (1.35 * capacity if capacity > 0 else 1)
    try:
        strengths = fold(p).value * np.sin(np.linspace(0, np.pi / 2, 201)) * (1 - 1e-12)
    except NoAnswer:
        strengths = np.linspace(0, 1, 201)
    branches = [equilibria(p.changed({"s": s})) for s in strengths]
    missing = "; NaN if the population dies out"
    return xr.Dataset(
        {
            "next_density": labelled("density", next_density(density, p), "F(N)"),
            "equilibria": labelled("equilibrium", [critical, capacity], f"equilibria{missing}"),
            "branches": labelled("s equilibrium", branches, f"equilibria by s{missing}"),
        },
        axes(
            density=(density, "density N"),
            equilibrium=(["critical", "capacity"], "kind of equilibrium"),
            s=(strengths, "strength s of the Allee effect"),
        ),
    )


@quantity(Family(), BY_STRENGTH)
def critical_density(p: Parameters) -> Quantity:
    """N_cr, the density below which the population declines.

    N_cr = −B/2 − ½ √(B² − 4s(1 − q)/(s + 1)), with B = (1 − q) + (s − rq)/(s + 1). Eq. 2.17.
    """
    return _equilibrium(p, 0)


@quantity(Family(), BY_STRENGTH)
def carrying_capacity(p: Parameters) -> Quantity:
    """N_k, the density at which the population settles.

    N_k = −B/2 + ½ √(B² − 4s(1 − q)/(s + 1)), with B = (1 − q) + (s − rq)/(s + 1). Eq. 2.18.
    """
    return _equilibrium(p, 1)


@quantity(Family(".{equilibrium.__name__}", equilibrium=(critical_density, carrying_capacity)))
def map_slope(p: Parameters, equilibrium: Callable[[Parameters], Quantity]) -> Quantity:
    """Slope of the growth map at an equilibrium.

    F(N) = (1 + rN/(s + (s + 1)N)) qN/(1 + N). Eq. 2.11. A complex step takes the derivative, and
    loses nothing to cancellation.
    """
    density, error, _ = equilibrium(p)
    value = float(next_density(np.array(density + 1e-30j), p).imag * 1e30)
    return exact(value, error / exact(1).uncertainty * (1 + p.r))


@quantity()
def sparse_slope(p: Parameters) -> Quantity:
    """F′(0), the factor by which a sparse population grows.

    F(N) = (1 + rN/(s + (s + 1)N)) qN/(1 + N). Eq. 2.11.
    """
    return exact(float(next_density(np.array(1e-100), p)) * 1e100)


@quantity()
def fold(p: Parameters) -> Quantity:
    """Strongest Allee effect s at which there are positive equilibria.

    The least root of B² = 4s(1 − q)/(s + 1), with B = (1 − q) + (s − rq)/(s + 1), at which the
    discriminant of eq. 2.17 vanishes. It is a quadratic in s.
    """
    loss, surplus = 1 - p.q, descartes_limit(p).value * (2 - p.q)
    half_linear = surplus * (1 + loss) + 2 * loss
    root = 2 * math.sqrt(loss * (surplus + 1) * (surplus + loss))
    return exact(surplus**2 / (half_linear + root), 1)


@quantity()
def descartes_limit(p: Parameters) -> Quantity:
    """Strongest Allee effect s that meets condition 2.19.

    (s − rq)/(s + 1) < q − 1 is eq. 2.19, so that s < (rq + q − 1)/(2 − q).
    """
    limit = (p.r * p.q + p.q - 1) / (2 - p.q)
    if limit <= 0:
        raise NoAnswer("the population dies out even without an Allee effect")
    return exact(limit, 1)


def _equilibrium(p: Parameters, index: int) -> Quantity:
    both = equilibria(p)
    if math.isnan(both[0]):
        raise NoAnswer("there is no positive equilibrium: the population dies out")
    # Near the fold, the square root magnifies rounding errors.
    return exact(both[index], both[index] * (1 + both[1]) / max(both[1] - both[0], 1e-7))
