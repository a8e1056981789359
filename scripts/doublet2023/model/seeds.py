"""Seed production and predation (Sections 2.1 to 2.3).

    a(x) = exp(−max(|x| − L, 0)/ℓ)                    plants, Fig. 1; ℓ is the decay length
    r_k = c (|sin(πk/T)| + ε)                         the crop of year k, Fig. 3
    p_k = μ(a) r_{k−d}                                predators, eq. 2
    s̄ = (1/T) Σ_k (r_k a)² / (r_k a + θ p_k)          viable seeds, eq. 7

Without masting, every r_k is the mean crop r̄, which gives eq. 6. The crops repeat, so that
r_{k−d} wraps round the cycle. With `masting.wraps` false, p_k = 0 for k ≤ d instead.
"""

from typing import Any

import numpy as np

from scripts.doublet2023.model.parameters import Masting, Parameters, Plants
from seedwave.arrays import Array, Profile
from seedwave.models.viable_seeds import followed_crops, mean_viable, relative_crops
from seedwave.paper import Key

# No predation, homogeneous predation, and homogeneous predation with masting.
SCENARIOS = ("none", "homogeneous", "masting")
# Fig. 3 adds predation with μ(a) = μa.
ALL_SCENARIOS = (*SCENARIOS, "proportional", "proportional_masting")
# The parameters under which the text's numbers might have been computed.
AS_IN_TEXT: dict[str, Any] = {
    "note": "with the parameters of `text_variant`",
    "theta": Key("text_variant.theta"),
    "masting": Key("text_masting"),
}
BARREN: dict[str, Any] = {
    "note": "with ε = 0",
    "scenario": "masting",
    "masting": Key("barren_masting"),
}
UNWRAPPED: dict[str, Any] = {
    "note": "with no predators in the cycle's first years",
    "scenario": "masting",
    "masting.wraps": False,
}


def log_plant_density(x: Array, plants: Plants) -> Array:
    """ln a(x) of Fig. 1. Logarithms keep far tails from underflowing."""
    return -np.maximum(np.abs(x) - plants.core, 0) / plants.decay_length


def crops(masting: Masting) -> Array:
    """Seeds per plant in the years k = 1 … T (caption of Fig. 3)."""
    return masting.scale * relative_crops(masting)


def per_plant(plants: Array, scenario: str, p: Parameters, power: float = 0) -> Array:
    """Return s̄/a in one of ALL_SCENARIOS. A `power` n multiplies the predators by aⁿ."""
    response: Profile = {
        "none": lambda a: 0 * a,
        "homogeneous": lambda a: p.mu + 0 * a,
        "masting": lambda a: p.mu + 0 * a,
        "proportional": lambda a: p.mu * a,
        "proportional_masting": lambda a: p.mu * a,
    }[scenario]
    yearly = crops(p.masting)
    if scenario.endswith("masting"):
        followed = followed_crops(yearly, p.masting.diapause, p.masting.wraps)
    else:
        yearly = followed = yearly.mean(keepdims=True)
    density = np.asarray(plants, dtype=float)
    return mean_viable(density, response(density) * density**power, p.theta, yearly, followed)


def log_viable_seeds(x: Array, scenario: str, p: Parameters, power: float = 0) -> Array:
    """Return ln s̄(x), the logarithm of the density of viable seeds.

    To avoid underflow, s̄/a is extrapolated as a power law below the plant density a = e⁻³⁰⁰.
    """
    log_density = log_plant_density(x, p.plants)
    floor = np.log(per_plant(np.exp([-301.0, -300.0]), scenario, p, power))
    log_per_plant = np.log(per_plant(np.exp(np.maximum(log_density, -300)), scenario, p, power))
    return log_density + log_per_plant + (floor[1] - floor[0]) * np.minimum(log_density + 300, 0)
