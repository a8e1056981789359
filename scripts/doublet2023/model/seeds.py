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
from numpy.typing import ArrayLike

from scripts.doublet2023.model.parameters import Cycle, Masting, Parameters, Plants
from seedwave import checks
from seedwave.arrays import Array, Function, Numbers, Profile
from seedwave.paper.family import Key
from seedwave.solvers.functions import sample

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


def relative_crops(cycle: Cycle) -> Array:
    years = np.arange(1, cycle.period + 1) % cycle.period  # sin π would not be exactly 0
    return np.abs(np.sin(np.pi * years / cycle.period)) + cycle.epsilon


def followed_crops(crops: Array, diapause: int, wraps: bool) -> Array:
    """Return r_{k−d}, the crop that the predators of each year k = 1 … T follow (eq. 2)."""
    followed = np.roll(crops, diapause)
    return followed if wraps else np.where(np.arange(crops.size) < diapause, 0, followed)


def viable_seeds_per_plant(
    plants: ArrayLike,
    response: Function,
    *,
    theta: float,
    crops: Numbers = (1.0,),
    diapause: int = 0,
    wraps: bool = True,
) -> Array:
    """Return the seeds per plant that escape predators, as a mean over the years.

        s̄/a = mean over k of r_k² a / (r_k a + θ p_k),   with p_k = μ(a) r_{k−d}

    These are eqs. 2, 6 and 7 of Doublet et al. (2023). Where there is no predator all seeds escape,
    even at a = 0, where that need not be the limit.

    Parameters
    ----------
    plants : array_like
        The density a of plants, as a number or an array of any shape.
    response : callable
        The function μ(a), by which the predators' density follows that of the plants.
    theta : float
        θ, the strength of predation.
    crops : array_like, optional
        The seeds r_k that a plant makes in each year of a cycle. A single crop means no masting.
    diapause : int, optional
        d, the years by which the predators lag behind the crop.
    wraps : bool, optional
        Whether the predators of the first d years follow the last crops of the cycle before, as in
        the paper. If not, those years have no predators.

    Returns
    -------
    numpy.ndarray
        The viable seeds per plant, in the shape of `plants`. A missing density gives NaN.

    Raises
    ------
    ValueError
        If an argument has the wrong type, shape or sign. The message names the argument.

    Examples
    --------
    >>> import seedwave as sw
    >>> sw.viable_seeds_per_plant([0.5, 2.0], lambda a: 1, theta=0.5).tolist()
    [0.5, 0.8]
    """
    density = checks.numbers("plants", np.ravel(plants), gaps=True).reshape(np.shape(plants))
    yearly, is_known = checks.numbers("crops", crops), ~np.isnan(density)
    if (density < 0).any() or not yearly.size or yearly.min() < 0:
        raise ValueError("plants and crops may not be negative, and there must be a crop")
    theta, delay = checks.number("theta", theta, least=0), checks.whole("diapause", diapause)
    followed = followed_crops(yearly, delay, bool(checks.whole("wraps", wraps, most=1)))
    pressure = np.zeros_like(density)
    pressure[is_known] = sample("response", response, density[is_known])
    if (pressure < 0).any():
        raise ValueError(f"response is negative at a density of {density[pressure < 0][0]:g}")
    return np.where(is_known, mean_viable(density, pressure, theta, yearly, followed), np.nan)[()]


def mean_viable(
    density: Array, pressure: Any, theta: float, crops: Array, followed: Array
) -> Array:
    """Return s̄/a of eq. 7, where the predators of each year are `pressure` times `followed`."""
    seeds = np.multiply.outer(density, crops)
    eaten = theta * np.multiply.outer(pressure + 0 * density, followed)
    escaping = np.divide(seeds, seeds + eaten, np.ones_like(seeds), where=eaten > 0)
    return np.mean(crops * escaping, axis=-1)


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
