"""Where Lou Vega's fronts stop, and where the homogenized kernel misjudges their speed."""

import math
from collections.abc import Iterator
from functools import lru_cache, partial

import numpy as np
import xarray as xr
from scipy.integrate import cumulative_trapezoid

from seedwave.arrays import Array, labelled, with_uncertainty
from seedwave.config.model import Config
from seedwave.config.studies import Pinning
from seedwave.config.sweeps import points
from seedwave.models.louvega2013 import growth
from seedwave.models.louvega2013.landscape import relative_residence
from seedwave.models.louvega2013.parameters import Parameters
from seedwave.models.louvega2013.spread import invade
from seedwave.models.sweep import evaluate_points, on_grid
from seedwave.progress import progress
from seedwave.quantity import Measure, NoAnswer, Quantity, attempt, refined
from seedwave.studies.search import switch_point

TOLERATED_ERROR = 0.1
MAPPED = ("speed_oscillating", "speed_homogenized", "speed_error")
# Far less than a jump, and far more than a pinned front still creeps as it settles.
ADVANCE = 0.01


def _base(config: Config) -> Parameters:
    study = config.studies.pinning
    changes = {"long_run": study.generations, "start.half_width": study.half_width}
    return config.louvega2013.changed(changes | {"resolution": study.resolution})


@lru_cache(maxsize=64)
def stopping_strength(p: Parameters, study: Pinning, kernel: str) -> Quantity:
    """The least s at which the front no longer advances.

    Just short of it, the lags outlast any run. So the change from a run half as long is added to
    the uncertainty.
    """

    def search(generations: int, coarsening: float) -> Quantity:
        def has_stopped(s: float) -> bool:
            fronts = invade(p.changed({"s": s}), kernel, generations, coarsening).front.values
            return not fronts[-1] - fronts[generations // 2] > ADVANCE

        return switch_point(has_stopped, 0, 2 * growth.descartes_limit(p), study.precision)

    best = refined(partial(search, p.long_run))
    change = abs(search(p.long_run // 2, 1).value - best.value)
    return Quantity(best.value, best.uncertainty + change)


def maxwell_strength(p: Parameters, residence: Array) -> Quantity:
    """The s at which a front stands still, if the landscape is uniform or infinitely fine.

    The arrivals w of a standing front obey w″/m = w − ⟨S⟩, where N − A(N) = w · `residence` at each
    phase of the landscape. Such a front exists if ∫(⟨S⟩ − w) dw = 0 between the stable states.
    """

    def has_stopped(nodes: int, s: float) -> bool:
        w = np.linspace(0, p.r * p.q, nodes)
        arrivals = np.outer(w, residence)
        half_sum = (arrivals + p.q - 1) / 2
        density = half_sum + np.sqrt(half_sum**2 + arrivals)
        seeds = (density * growth.fecundity(density, p.changed({"s": s}))).mean(axis=1)
        return not cumulative_trapezoid(seeds - w, w).max() > 0

    highest = 2 * growth.descartes_limit(p)
    return refined(lambda c: switch_point(partial(has_stopped, int(4000 / c)), 0, highest, 1e-6))


@lru_cache(maxsize=1)
def _map(p: Parameters, study: Pinning) -> xr.Dataset:
    vary = {"s": sorted(study.strengths), "omega": sorted(study.omegas)}
    found = evaluate_points(
        "louvega2013", p, 0, list(points(vary)), dict.fromkeys(MAPPED, "speeds")
    )
    return on_grid(found, vary, p)


def dataset(config: Config) -> xr.Dataset:
    p, study = _base(config), config.studies.pinning
    result = _map(p, study).copy()
    stops = [
        attempt(partial(stopping_strength, p.changed({"omega": omega}), study, "oscillating"))
        for omega in progress(sorted(study.omegas), "frequencies")
    ]
    result.update(with_uncertainty("stop", "omega", stops, "least s at which the front stops"))
    result["tolerated_error"] = labelled("", TOLERATED_ERROR, "relative error that counts as close")
    return result


def measures(config: Config) -> Iterator[Measure]:
    p, study = _base(config), config.studies.pinning

    def first_misjudged(omega: float) -> Quantity:
        error = _map(p, study).speed_error.sel(omega=omega)
        index = int(np.argmin(np.abs(error.values) <= TOLERATED_ERROR))
        if abs(error.values[index]) <= TOLERATED_ERROR:
            raise NoAnswer("the error is within 10 % at every s of the map")
        below, above = error.s.values[index - 1] if index else 0, error.s.values[index]
        return Quantity((below + above) / 2, (above - below) / 2)

    for omega in study.omegas:
        compute = partial(stopping_strength, p.changed({"omega": omega}), study, "oscillating")
        yield Measure(f"stop.omega{omega:g}", "Least s at which the front stops", compute)
        meaning = "Least s at which the homogenized speed is off by over 10 %"
        yield Measure(f"misjudged.omega{omega:g}", meaning, partial(first_misjudged, omega))
    compute = partial(stopping_strength, p, study, "homogenized")
    yield Measure("stop.homogenized", "Least s at which the homogenized front stops", compute)
    phases = relative_residence(1, p.gamma)((np.arange(64) + 0.5) * math.pi / 64)
    for name, residence in ("homogenized", np.ones(1)), ("fine_landscape", phases):
        compute = partial(maxwell_strength, p, residence)
        yield Measure(
            f"maxwell.{name}", "The s of a standing front, by the equal-area rule", compute
        )
