"""A species' forecast as labelled arrays, with the curves that its page shows."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
import xarray as xr
from scipy.optimize import bisect

from seedwave.arrays import axes, labelled
from seedwave.progress import progress
from seedwave.species.dispersal import SeedDispersal
from seedwave.species.individuals import Runs
from seedwave.species.population import GRIDS, Population
from seedwave.species.rows import Question, answer
from seedwave.species.settings import Life, PlantCycle
from seedwave.species.traps import Traps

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
# The same for the columns that only some species have.
FURTHER_COLUMNS = {
    "span_by_sample": ("width of the speed's interval from the sampling alone", True),
    "span_by_growth": ("width of the speed's interval from the doubt in R alone", True),
    "span_by_predation": ("width of the speed's interval from the doubt in θ alone", True),
    "realised_speed": ("mean speed of the runs of whole plants that survive", True),
    "realised_speed_uncertainty": ("standard error of that mean", True),
    "realised_low": ("speed that 2.5 % of those runs fall short of", True),
    "realised_high": ("speed that 2.5 % of those runs exceed", True),
    "extinction": ("share of the runs of whole plants that die out", False),
    "observed_speed": ("mean speed of the measured front", True),
    "observed_low": ("lower end of the measured speed's 95 % interval", True),
    "observed_high": ("upper end of the measured speed's 95 % interval", True),
}
STATISTICS = "low", "mean", "high"
SCENARIOS = "steady", "masting"
FACTORS = 0.0, 0.5, 2.0
SAME_FOR_ALL = ["predation", "predation_stops", "predation_kills"]
# The curves' predation, as shares of that at which the population dies out. Below these they have
# WEAKER more values, even in logarithms.
STRONG_PREDATION, WEAKER = np.array([0.4, 0.55, 0.7, 0.8, 0.9, 0.99]), 11
# The shares of seeds that go further, at which a fitted tail is drawn.
TAIL_SHARES = 1 / (1 + np.exp(np.linspace(-7, 17, 193)))


def family_dataset(family: str, dispersal: SeedDispersal, question: Question) -> xr.Dataset:
    """Return the forecast by one family of kernels, with the curves for the species' page."""
    row, elasticities, runs = answer(family, dispersal, question)
    found = {name: column(name, row[name]) for name in row if name != "family"}
    found |= _of_the_fit(dispersal)
    coordinates = axes(exceeding=(TAIL_SHARES, "share of moving seeds that go further"))
    if isinstance(life := question.life, Life):
        found |= _against_predation(dispersal, life.shifted())
        coordinates |= axes(
            factor=(FACTORS, "θ over the species' own"),
            scenario=(SCENARIOS, "whether the crops are steady, or there is masting"),
        )
    else:
        matrix = (
            np.full(np.shape(life.survival), math.nan) if elasticities is None else elasticities
        )
        found["elasticity"] = labelled("to_stage from_stage", matrix, "d ln(speed)/d ln(entry)")
    if question.individuals:
        steps = np.arange(question.individuals.steps + 1)
        found |= _of_the_runs(runs, steps.size)
        coordinates |= axes(
            step=(steps, "steps since the founders came"),
            statistic=(STATISTICS, "mean of the surviving runs, or an end of their 95 % range"),
        )
    dataset = xr.Dataset(found, coordinates)
    dataset = dataset.set_coords([name for name in SAME_FOR_ALL if name in dataset])
    return dataset.expand_dims("family").assign_coords(axes(family=([family], "family of kernels")))


def column(name: str, values: Any, dims: str = "") -> tuple[Any, ...]:
    """Return a column of the forecast's table as a variable, with its meaning and unit."""
    meaning, is_length = (COLUMNS | FURTHER_COLUMNS)[name]
    return labelled(dims, values, meaning, LENGTH if is_length else "1")


def _of_the_fit(dispersal: SeedDispersal) -> dict[str, Any]:
    """Return what the page needs to draw a fit beside its data. Without a fit it is NaN."""
    kernel, data, missing = dispersal.kernel, dispersal.data, math.nan
    tail = kernel.distances_exceeded_by(TAIL_SHARES) if kernel else TAIL_SHARES * missing
    seen = data.share_seen(kernel) if kernel and data else missing
    found = {
        "tail_distance": labelled("exceeding", tail, "distance by the fit, if any", LENGTH),
        "share_seen": labelled(
            [], seen, "share of the fit's seeds that fall where they were sought"
        ),
    }
    if isinstance(data, Traps):
        counts = data.expected(kernel) if kernel else data.counts * missing
        scatter = data.scatter(kernel) if kernel else missing
        found["expected_count"] = labelled("row", counts, "mean count of the trap, by the fit")
        found["scatter"] = labelled([], scatter, "variance of the counts over that of Poisson's")
    return found


def _of_the_runs(runs: Runs | None, size: int) -> dict[str, Any]:
    """Return the mean and the range of the fronts of whole plants, at each step."""
    fronts = np.full((len(STATISTICS), size), math.nan)
    if runs and runs.surviving.size:
        low, high = np.quantile(runs.surviving, [0.025, 0.975], axis=0)
        fronts = np.array([low, runs.surviving.mean(axis=0), high])
    return {
        "realised_front": labelled("statistic step", fronts, "place of the foremost plant", LENGTH),
        "runs": labelled([], len(runs.fronts) if runs else 0, "runs of whole plants"),
    }


def _against_predation(dispersal: SeedDispersal, life: Life) -> dict[str, Any]:
    """Compute the front's speed over a range of predation, without masting and with it.

    The masting is the species' own, or else that of Doublet et al. If the kernel is not known, the
    speeds are NaN.
    """
    lives = [life.changed({"masting": each}) for each in (None, life.masting or PlantCycle())]
    seeds = dispersal.seeds if dispersal.is_fixed else None
    moving = float(seeds.shares.sum()) if seeds else 1.0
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
    nearby = np.full(len(FACTORS), math.nan)
    if seeds:
        for row, level in progress(list(np.ndindex(predation.shape)), "predations"):
            population = Population(lives[row].changed({"predation": predation[row, level]}))
            speeds[row, level] = population.outcome(seeds, GRIDS[:3], tolerance=0.02).speed[:2]
        for index, factor in enumerate(FACTORS):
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
