"""The spatially implicit models, eqs. 1 to 4 (Figs 1 to 3)."""

import math
from collections.abc import Iterator
from functools import partial

import numpy as np
import xarray as xr

from seedwave.arrays import Array, axes, labelled
from seedwave.models.velazquez2017 import SYNDROMES
from seedwave.models.velazquez2017.parameters import Parameters
from seedwave.quantity import Measure, NoAnswer, Quantity, exact


def kappas(syndrome: str, mating: float, dispersal: float) -> tuple[float, float]:
    """(κ_m, κ_d): clustering matters only to a process that is short-ranged."""
    return (
        mating if syndrome in ("shorea", "barnacle") else 1,
        dispersal if syndrome in ("shorea", "abies") else 1,
    )


def per_capita_growth(density: Array, kappa_m: float, kappa_d: float, p: Parameters) -> Array:
    return p.beta * kappa_m * density * (1 - kappa_d * density) - p.mu


def equilibria(kappa_m: float, kappa_d: float, p: Parameters) -> tuple[float, float]:
    """The Allee threshold and the carrying capacity, or two NaN if growth is never positive."""
    product = p.mu / (p.beta * kappa_m * kappa_d)
    discriminant = 1 - 4 * kappa_d**2 * product
    capacity = (1 + math.sqrt(discriminant)) / (2 * kappa_d) if discriminant >= 0 else math.nan
    return product / capacity, capacity


def dataset(p: Parameters) -> xr.Dataset:
    kappa, density = p.clustering.kappa, np.linspace(0, 1, 401)
    varied = np.linspace(1, p.clustering.largest_kappa, 101)
    pairs = [kappas(syndrome, kappa, kappa) for syndrome in SYNDROMES]
    thresholds = [[equilibria(*kappas(s, kappa, each), p)[0] for each in varied] for s in SYNDROMES]
    growth = [per_capita_growth(density, *pair, p) for pair in pairs]
    return xr.Dataset(
        {
            "growth": labelled("syndrome density", growth, "per-capita growth rate"),
            "equilibria": labelled(
                "syndrome equilibrium",
                [equilibria(*pair, p) for pair in pairs],
                "density at equilibrium; NaN if growth is never positive",
            ),
            "threshold": labelled(
                "syndrome kappa_d", thresholds, "Allee threshold; NaN if growth is never positive"
            ),
        },
        axes(
            syndrome=(SYNDROMES, "ranges of mating and dispersal"),
            density=(density, "population density ρ"),
            equilibrium=(["threshold", "capacity"], "kind of equilibrium"),
            kappa_d=(varied, "relative density κ_d within the dispersal range"),
        ),
    )


def measures(p: Parameters) -> Iterator[Measure]:
    def equilibrium(index: int, pair: tuple[float, float]) -> Quantity:
        both = equilibria(*pair, p)
        if math.isnan(both[0]):
            raise NoAnswer("there is no threshold: growth is negative at every density")
        # Near the fold, the square root magnifies rounding errors.
        return exact(both[index], both[index] / max(pair[1] * (both[1] - both[0]), 1e-7))

    def peak(pair: tuple[float, float]) -> Quantity:
        return exact(float(per_capita_growth(np.array(0.5 / pair[1]), *pair, p)), p.beta)

    for syndrome in SYNDROMES:
        pair = kappas(syndrome, p.clustering.kappa, p.clustering.kappa)
        for name, meaning, compute in (
            ("threshold", "Allee threshold", partial(equilibrium, 0, pair)),
            ("capacity", "Carrying capacity", partial(equilibrium, 1, pair)),
            ("peak_growth", "Greatest per-capita growth rate", partial(peak, pair)),
        ):
            yield Measure(f"{name}_mean_field.{syndrome}", f"{meaning} in Fig. 2", compute)
    most = p.clustering.largest_kappa
    meaning = "Allee threshold with both κ at the end of Fig. 3"
    yield Measure(
        "threshold_mean_field.most_clustered", meaning, partial(equilibrium, 0, (most, most))
    )
