"""A species' forecast as labelled arrays, with the curves that its page shows."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
import xarray as xr
from scipy.optimize import bisect

from seedwave.arrays import axes, labelled
from seedwave.progress import progress
from seedwave.species import forecast
from seedwave.species.families import Distribution
from seedwave.species.population import GRIDS, Population, Seeds
from seedwave.species.sample import Sample
from seedwave.species.settings import GivenKernel, Life, PlantCycle

# The unit of a length, which is that of the distances.
LENGTH = "length"
# Each column's meaning, and whether it is a length.
COLUMNS = {
    "log_likelihood": ("log-likelihood of the positive distances", False),
    "aic": ("Akaike's information criterion; the least fits best", False),
    "front": ("kind of front", False),
    "speed": ("advance of the front in a step; infinite if it accelerates", True),
    "speed_low": ("lower end of the speed's 95 % interval", True),
    "speed_high": ("upper end of the speed's 95 % interval", True),
    "core_share": ("part of the later front that descends from behind the midpoint", False),
    "founding_width": ("full width of the narrowest strip that spreads", True),
    "scale": ("a, the kernel's scale", True),
    "shape": ("b, the kernel's shape", False),
    "share_accelerating": ("part of the resamples whose front accelerates", False),
    "speed_uncertainty": ("numerical error bar of the speed", True),
    "core_share_uncertainty": ("numerical error bar of the core's share", False),
    "founding_width_uncertainty": ("numerical error bar of the founding width", True),
    "note": ("why a value is missing or special", False),
}
SCENARIOS = "steady", "masting"
FACTORS = 0.0, 0.5, 2.0
SAME_FOR_ALL = ["predation", "predation_stops", "predation_kills"]
# The curves' predation, as shares of that at which the population dies out. Below these they have
# WEAKER more values, even in logarithms.
STRONG_PREDATION, WEAKER = np.array([0.4, 0.55, 0.7, 0.8, 0.9, 0.99]), 11
# The shares of seeds that go further, at which a fitted tail is drawn.
TAIL_SHARES = 1 / (1 + np.exp(np.linspace(-7, 17, 193)))


def family_dataset(
    family: str, dispersal: Sample | GivenKernel, life: Life, resamples: int, seed: int
) -> xr.Dataset:
    """Return the forecast by one family of kernels, with the curves for the species' page."""
    if isinstance(dispersal, GivenKernel):
        row, moving = forecast.given_row(dispersal, life), 1.0
    else:
        row = forecast.fitted_row(family, dispersal, life, resamples, seed)
        moving = dispersal.moving
    if isinstance(dispersal, Sample) and math.isnan(row["scale"]):
        seeds, tail = forecast.measured_seeds(dispersal), np.full(TAIL_SHARES.size, math.nan)
        is_known = family == "empirical"
    else:
        kernel, is_known = Distribution(family, row["scale"], row["shape"]), True
        seeds, tail = forecast.seeds_of(kernel, moving), kernel.distances_exceeded_by(TAIL_SHARES)
    found = {
        name: labelled([], row[name], meaning, LENGTH if is_length else "1")
        for name, (meaning, is_length) in COLUMNS.items()
    }
    found["tail_distance"] = labelled("exceeding", tail, "distance by the fit, if any", LENGTH)
    found |= _against_predation(seeds, life, is_known)
    coordinates = axes(
        exceeding=(TAIL_SHARES, "share of moving seeds that go further"),
        factor=(FACTORS, "θ over the species' own"),
        scenario=(SCENARIOS, "whether the crops are steady, or there is masting"),
    )
    dataset = xr.Dataset(found, coordinates).set_coords(SAME_FOR_ALL).expand_dims("family")
    return dataset.assign_coords(axes(family=([family], "family of kernels")))


def _against_predation(seeds: Seeds, life: Life, is_known: bool) -> dict[str, Any]:
    """Compute the front's speed over a range of predation, without masting and with it.

    The masting is the species' own, or else that of Doublet et al. If the kernel is not known, the
    speeds are NaN.
    """
    lives = [life.changed({"masting": each}) for each in (None, life.masting or PlantCycle())]
    moving = float(seeds.shares.sum())
    kills = [_edge(each, lambda growth: growth is not None) for each in lives]
    stops = [_edge(each, lambda growth: growth and growth.direction(moving) > 0) for each in lives]
    scales = [each if 0 < each < math.inf else max(life.growth - 1, 1) for each in kills]
    weakest = min(1e-3 * min(scales), life.predation or math.inf)
    predation = np.array(
        [
            [*np.geomspace(weakest, strong[0], WEAKER, endpoint=False), *strong]
            for strong in np.outer(scales, STRONG_PREDATION)
        ]
    )
    speeds = np.full((*predation.shape, 2), math.nan)
    cases = list(np.ndindex(predation.shape)) if is_known else []
    for row, column in progress(cases, "predations"):
        population = Population(lives[row].changed({"predation": predation[row, column]}))
        speeds[row, column] = population.outcome(seeds, GRIDS[:3], tolerance=0.02).speed[:2]
    nearby = np.full(len(FACTORS), math.nan)
    for index, factor in enumerate(FACTORS if is_known else ()):
        population = Population(life.changed({"predation": factor * life.predation}))
        nearby[index] = population.outcome(seeds, GRIDS[:3]).speed.value
    dims = "scenario level"
    return {
        "predation": labelled(dims, predation, "θ, the strength of predation"),
        "predation_stops": labelled("scenario", stops, "θ from which the front does not advance"),
        "predation_kills": labelled("scenario", kills, "θ from which the population dies out"),
        "speed_by_predation": labelled(dims, speeds[..., 0], "speed at that θ", LENGTH),
        "speed_by_predation_uncertainty": labelled(dims, speeds[..., 1], "its error bar", LENGTH),
        "speed_by_factor": labelled("factor", nearby, "speed at that θ", LENGTH),
    }


def _edge(life: Life, holds: Callable[[Any], Any]) -> float:
    """Return the strength of predation up to which `holds` is true of the population's growth."""

    def side(log_predation: float) -> float:
        growth = Population(life.changed({"predation": math.exp(log_predation)})).growth
        return bool(holds(growth)) - 0.5

    weakest, strongest = math.log(1e-9), math.log(1e12)
    if side(weakest) < 0:
        return 0.0
    if side(strongest) > 0:
        return math.inf
    return math.exp(bisect(side, weakest, strongest, xtol=1e-5))
