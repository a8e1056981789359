"""The seeds that escape predators, with or without masting, after Doublet et al. (2023)."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from seedwave import checks
from seedwave.arrays import Array, Function, Numbers
from seedwave.models.masting import Cycle
from seedwave.solvers.functions import sample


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
