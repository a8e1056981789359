"""Local dynamics: the map of eq. 2.11, its equilibria and their fold (Figs 2.2 and 2.3)."""

import math
from collections.abc import Iterator
from functools import partial

import numpy as np
import xarray as xr

from seedwave.arrays import Array, axes, labelled
from seedwave.models.louvega2013.parameters import Parameters
from seedwave.quantity import Measure, NoAnswer, Quantity, exact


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


def descartes_limit(p: Parameters) -> float:
    """The s up to which condition 2.19 holds."""
    limit = (p.r * p.q + p.q - 1) / (2 - p.q)
    if limit <= 0:
        raise NoAnswer("the population dies out even without an Allee effect")
    return limit


def fold(p: Parameters) -> float:
    """The least s at which the discriminant of eq. 2.17 vanishes. It is a quadratic in s."""
    loss, surplus = 1 - p.q, descartes_limit(p) * (2 - p.q)
    half_linear = surplus * (1 + loss) + 2 * loss
    root = 2 * math.sqrt(loss * (surplus + 1) * (surplus + loss))
    return surplus**2 / (half_linear + root)


def dataset(p: Parameters) -> xr.Dataset:
    critical, capacity = equilibria(p)
    density = np.linspace(0, 1, 601) ** 2 * (1.35 * capacity if capacity > 0 else 1)
    try:
        strengths = fold(p) * np.sin(np.linspace(0, np.pi / 2, 201)) * (1 - 1e-12)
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


def measures(p: Parameters) -> Iterator[Measure]:
    def equilibrium(index: int) -> Quantity:
        both = equilibria(p)
        if math.isnan(both[0]):
            raise NoAnswer("there is no positive equilibrium: the population dies out")
        # Near the fold, the square root magnifies rounding errors.
        return exact(both[index], both[index] * (1 + both[1]) / max(both[1] - both[0], 1e-7))

    def slope(index: int) -> Quantity:
        """F′ by a complex step, which loses nothing to cancellation."""
        density, error, _ = equilibrium(index)
        value = float(next_density(np.array(density + 1e-30j), p).imag * 1e30)
        return exact(value, error / exact(1).uncertainty * (1 + p.r))

    for index, name in enumerate(("critical_density", "carrying_capacity")):
        yield Measure(name, f"Eq. 2.{17 + index}", partial(equilibrium, index))
        yield Measure(f"map_slope.{name}", "F′(N) at that equilibrium", partial(slope, index))
    yield Measure("fold", "The s at which the equilibria merge", lambda: exact(fold(p), 1))
    meaning = "The s up to which condition 2.19 holds"
    yield Measure("descartes_limit", meaning, lambda: exact(descartes_limit(p), 1))
