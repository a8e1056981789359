"""The speed of a front against the strength of predation, without masting and with it."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np
from scipy.optimize import bisect

from seedwave.arrays import axes, labelled
from seedwave.kernels.kernel import Kernel
from seedwave.progress import progress
from seedwave.species.forecast import LENGTH
from seedwave.species.fronts.population import GRIDS, Population
from seedwave.species.life_cycle import LifeCycle
from seedwave.species.settings import PlantCycle

SCENARIOS = "steady", "masting"
FACTORS = 0.0, 0.5, 2.0
# The curves' predation, as shares of that at which the population dies out. Below these they have
# WEAKER more values, even in logarithms.
STRONG_PREDATION, WEAKER = np.array([0.4, 0.55, 0.7, 0.8, 0.9, 0.99]), 11


def against_predation(kernel: Kernel | None, life: LifeCycle) -> dict[str, Any]:
    """Return the speeds over a range of predation, as labelled arrays.

    The masting is the species' own, or else that of Doublet et al. If the kernel is not known, the
    speeds are NaN.
    """
    lives = [replace(life, masting=each) for each in (None, life.masting or PlantCycle())]
    moving = kernel.moving if kernel else 1.0
    kills = [_edge(each, lambda growth: growth is not None) for each in lives]
    stops = [_edge(each, lambda growth: growth and growth.direction(moving) > 0) for each in lives]
    scales = [each if 0 < each < math.inf else max(life.growth - 1, 1) for each in kills]
    weakest = min(1e-3 * min(scales), life.predation)
    predation = np.array(
        [
            [*np.geomspace(weakest, strong[0], WEAKER, endpoint=False), *strong]
            for strong in np.outer(scales, STRONG_PREDATION)
        ]
    )
    speeds = np.full((*predation.shape, 2), math.nan)
    nearby = np.full(len(FACTORS), math.nan)
    if kernel:
        for row, level in progress(list(np.ndindex(predation.shape)), "predations"):
            population = Population(replace(lives[row], predation=predation.item(row, level)))
            speeds[row, level] = population.outcome(kernel, GRIDS[:3], tolerance=0.02).speed[:2]
        for index, factor in enumerate(FACTORS):
            population = Population(replace(life, predation=factor * life.predation))
            nearby[index] = population.outcome(kernel, GRIDS[:3]).speed.value
    dims = "scenario level"
    coordinates = axes(
        factor=(FACTORS, "θ over the species' own"),
        scenario=(SCENARIOS, "whether the crops are steady, or there is masting"),
    )
    return coordinates | {
        "predation": labelled(dims, predation, "θ, the strength of predation"),
        "predation_stops": labelled("scenario", stops, "θ from which the front does not advance"),
        "predation_kills": labelled("scenario", kills, "θ from which the population dies out"),
        "speed_by_predation": labelled(dims, speeds[..., 0], "speed at that θ", LENGTH),
        "speed_by_predation_uncertainty": labelled(dims, speeds[..., 1], "its error bar", LENGTH),
        "speed_by_factor": labelled("factor", nearby, "speed at that θ", LENGTH),
    }


def _edge(life: LifeCycle, holds: Callable[[Any], Any]) -> float:
    """Return the strength of predation up to which `holds` is true of the population's growth."""

    def side(log_predation: float) -> float:
        growth = Population(replace(life, predation=math.exp(log_predation))).growth
        return bool(holds(growth)) - 0.5

    weakest, strongest = math.log(1e-9), math.log(1e12)
    if side(weakest) < 0:
        return 0.0
    if side(strongest) > 0:
        return math.inf
    return math.exp(bisect(side, weakest, strongest, xtol=1e-5))
