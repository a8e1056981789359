"""The spatially implicit models (Figs 1 to 3).

    dρ/dt = β ρ κ_m ρ (1 − κ_d ρ) − μ ρ              eqs. 1 to 4
    ρ = (1 ∓ √(1 − 4 κ_d μ/(β κ_m))) / (2 κ_d)       its equilibria, Section 3.1

The κ of a long-ranged process is 1.
"""

import math

import numpy as np
import xarray as xr
from scipy.optimize import brentq

from scripts.velazquez2017.model import SYNDROMES
from scripts.velazquez2017.model.parameters import Parameters
from seedwave.arrays import Array
from seedwave.paper import Family, Key, axes, exact, labelled, quantity
from seedwave.quantity import NoAnswer, Quantity, difference

BY_SYNDROME = Family(".{syndrome}", "in Fig. 2", syndrome=SYNDROMES, kappa=Key("clustering.kappa"))
MOST_CLUSTERED = Family(
    ".most_clustered",
    "with both κ at the end of Fig. 3",
    syndrome="shorea",
    kappa=Key("clustering.largest_kappa"),
)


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


def printed_threshold(syndrome: str, kappa_m: float, kappa_d: float, p: Parameters) -> float:
    """The formula that Section 3.1 prints for a syndrome."""
    if syndrome == "abies":
        return (1 - math.sqrt(1 - 4 * kappa_d * p.mu / p.beta)) / (2 * kappa_d)
    if syndrome == "shorea":
        return (1 - math.sqrt(1 - 4 * kappa_d * p.mu / (p.beta * kappa_m))) / (2 * kappa_d)
    return (1 - math.sqrt(1 - 4 * p.mu / (p.beta * kappa_m))) / 2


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


@quantity(BY_SYNDROME, MOST_CLUSTERED)
def threshold_mean_field(p: Parameters, syndrome: str, kappa: float) -> Quantity:
    """Allee threshold.

    ρ = (1 − √(1 − 4 κ_d μ/(β κ_m))) / (2 κ_d), the lower equilibrium of eqs. 1 to 4.
    """
    return _equilibrium(0, *kappas(syndrome, kappa, kappa), p)


@quantity(BY_SYNDROME, Family(".{syndrome}.mu{mu:g}", syndrome="null", kappa=1, mu=Key("mus")))
def capacity_mean_field(p: Parameters, syndrome: str, kappa: float) -> Quantity:
    """Carrying capacity.

    ρ = (1 + √(1 − 4 κ_d μ/(β κ_m))) / (2 κ_d), the upper equilibrium of eqs. 1 to 4.
    """
    return _equilibrium(1, *kappas(syndrome, kappa, kappa), p)


@quantity(BY_SYNDROME)
def peak_growth_mean_field(p: Parameters, syndrome: str, kappa: float) -> Quantity:
    """Greatest per-capita growth rate.

    β κ_m ρ (1 − κ_d ρ) − μ at ρ = 1/(2 κ_d), by eqs. 1 to 4.
    """
    kappa_m, kappa_d = kappas(syndrome, kappa, kappa)
    return exact(float(per_capita_growth(np.array(0.5 / kappa_d), kappa_m, kappa_d, p)), p.beta)


@quantity(Family(".{syndrome}", syndrome=SYNDROMES[1:]))
def formula_error_mean_field(p: Parameters, syndrome: str, formula: str = "") -> Quantity:
    """Greatest error of the printed formula for the threshold, along the axis of Fig. 3.

    |formula − ρ|, where ρ is the lower root of β κ_m ρ (1 − κ_d ρ) = μ (eqs. 2 to 4), which is
    found numerically. A control may name the `formula` of another syndrome.
    """
    errors, kappa = [], p.clustering.kappa
    for varied in np.linspace(1, p.clustering.largest_kappa, 11):
        kappa_m, kappa_d = kappas(syndrome, kappa, varied)
        peak = 0.5 / kappa_d
        height = float(per_capita_growth(np.array(peak), kappa_m, kappa_d, p))
        if height > 1e-12 * p.mu:
            root = brentq(per_capita_growth, 0, peak, (kappa_m, kappa_d, p), xtol=1e-16)
            error = abs(printed_threshold(formula or syndrome, kappa, varied, p) - root)
            # Near the fold, the square root magnifies rounding errors.
            errors.append(exact(error, math.sqrt(1 + p.mu / height)))
    if not errors:
        raise NoAnswer("there is no threshold: growth is not positive at any density")
    return max(errors)


@quantity()
def clustering_effect(p: Parameters) -> Quantity:
    """Shorea's threshold with more clustering, less that with less.

    ρ = (1 − √(1 − 4 κ_d μ/(β κ_m))) / (2 κ_d), by eq. 3. Fig. 3 fixes κ_m, and raises κ_d from 1.
    `clustering.compared_with` chooses the two pairs (κ_m, κ_d).
    """
    kappa, largest = p.clustering.kappa, p.clustering.largest_kappa
    more, less = {
        "least_clustering": ((kappa, largest), (kappa, 1.0)),
        "null_model": ((kappa, largest), (1.0, 1.0)),
        "both_ranges": ((largest, largest), (kappa, kappa)),
    }[p.clustering.compared_with]
    return difference(_equilibrium(0, *more, p), _equilibrium(0, *less, p))


@quantity()
def sparse_growth_mean_field(p: Parameters) -> Quantity:
    """Per-capita growth rate as the density tends to 0, in the null model.

    β ρ (1 − ρ) − μ, by eq. 1.
    """
    return exact(float(per_capita_growth(np.array(1e-100), 1, 1, p)))


def _equilibrium(index: int, kappa_m: float, kappa_d: float, p: Parameters) -> Quantity:
    both = equilibria(kappa_m, kappa_d, p)
    if math.isnan(both[0]):
        raise NoAnswer("there is no threshold: growth is negative at every density")
    # Near the fold, the square root magnifies rounding errors.
    return exact(both[index], both[index] / max(kappa_d * (both[1] - both[0]), 1e-7))
