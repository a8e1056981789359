"""Where Lou Vega's fronts stop, and where the homogenized kernel misjudges their speed.

    N′(x) = A(N(x)) + ∫ K(x, ξ) S(N(ξ)) dξ       eqs. 2.12 and 2.13
    A = qN/(1 + N),  S = rN A/(s + (s + 1)N)     eqs. 2.6 and 2.9

K is the oscillating kernel of eq. 2.14, or the homogenized one of eq. 2.23.
"""

import math
from functools import lru_cache

import numpy as np
import xarray as xr
from scipy.integrate import cumulative_trapezoid

from seedwave.arrays import labelled, with_uncertainty
from seedwave.config.studies import Pinning
from seedwave.models.family import Family, Key, quantity
from seedwave.models.louvega2013 import growth, parameters, speeds
from seedwave.models.louvega2013.landscape import relative_residence
from seedwave.models.louvega2013.spread import invade
from seedwave.models.section import combinations
from seedwave.models.sweep import evaluate_points, on_grid
from seedwave.progress import progress
from seedwave.quantity import NoAnswer, Quantity, attempt, refined
from seedwave.studies.search import switch_point

MAPPED = ("speed_oscillating", "speed_homogenized", "speed_error")
BY_OMEGA = Family(".omega{omega:g}", omega=Key("study.omegas"))


class Parameters(parameters.Parameters):
    study: Pinning = Pinning()

    def as_studied(self) -> "Parameters":
        changes = {"long_run": self.study.generations, "start.half_width": self.study.half_width}
        return self.changed(changes | {"resolution": self.study.resolution})


def dataset(p: Parameters) -> xr.Dataset:
    result, omegas = _map(p).copy(), progress(sorted(p.study.omegas), "frequencies")
    stops = [attempt(stop, p.changed({"omega": omega})) for omega in omegas]
    result.update(with_uncertainty("stop", "omega", stops, "least s at which the front stops"))
    meaning = "relative error that counts as close"
    result["tolerated_error"] = labelled("", p.study.tolerated_error, meaning)
    return result


@quantity(BY_OMEGA, Family(".{kernel}", "with the homogenized kernel", kernel="homogenized"))
@lru_cache(maxsize=64)
def stop(p: Parameters, kernel: str = "oscillating") -> Quantity:
    """Least s at which the front stops.

    The least s with x_T − x_{`transient` T} ≤ `advance`, for N′ = A(N) + ∫ K S(N) dξ. Eq. 2.12.
    Just short of it, the lags outlast any run. So the change from a run half as long is added to
    the uncertainty.
    """
    best = refined(_search)(p, kernel, p.study.generations)
    change = abs(_search(p, kernel, p.study.generations // 2, 1).value - best.value)
    return Quantity(best.value, best.uncertainty + change)


@quantity(BY_OMEGA)
def misjudged(p: Parameters, omega: float) -> Quantity:
    """Least s at which the homogenized speed is off by more than is tolerated.

    The least s of the map with |c_hom − c|/c > `tolerated_error`. Eqs. 2.23 and 2.14.
    """
    error, tolerated = _map(p).speed_error.sel(omega=omega), p.study.tolerated_error
    index = int(np.argmin(np.abs(error.values) <= tolerated))
    if abs(error.values[index]) <= tolerated:
        raise NoAnswer(f"the error is within {100 * tolerated:g} % at every s of the map")
    below, above = error.s.values[index - 1] if index else 0, error.s.values[index]
    return Quantity((below + above) / 2, (above - below) / 2)


@quantity(Family(".{landscape}", landscape=("homogenized", "fine_landscape")))
def maxwell(p: Parameters, landscape: str, coarsening: float) -> Quantity:
    """The s of a standing front, by the equal-area rule.

    In a uniform or infinitely fine landscape, the arrivals w of a standing front of eq. 2.12 obey
    w″/m = w − ⟨S⟩, where N − A(N) = w/(mD) at each phase of the landscape. Such a front exists if
    ∫(⟨S⟩ − w) dw = 0 between the stable states.
    """
    phases = (np.arange(64) + 0.5) * math.pi / 64
    residence = relative_residence(1, p.gamma)(phases) if landscape == "fine_landscape" else [1.0]
    w = np.linspace(0, p.r * p.q, int(4000 / coarsening))
    arrivals = np.outer(w, residence)
    half_sum = (arrivals + p.q - 1) / 2
    density = half_sum + np.sqrt(half_sum**2 + arrivals)

    def has_stopped(s: float) -> bool:
        seeds = (density * growth.fecundity(density, p.changed({"s": s}))).mean(axis=1)
        return not cumulative_trapezoid(seeds - w, w).max() > 0

    return switch_point(has_stopped, 0, 2 * growth.descartes_limit(p).value, 1e-6)


def _search(p: Parameters, kernel: str, generations: int, coarsening: float) -> Quantity:
    settled = int(generations * p.study.transient)

    def has_stopped(s: float) -> bool:
        run = invade(p.as_studied().changed({"s": s}), kernel, generations, coarsening)
        return not run.front.values[-1] - run.front.values[settled] > p.study.advance

    return switch_point(has_stopped, 0, 2 * growth.descartes_limit(p).value, p.study.precision)


@lru_cache(maxsize=1)
def _map(p: Parameters) -> xr.Dataset:
    vary = {"s": sorted(p.study.strengths), "omega": sorted(p.study.omegas)}
    found = evaluate_points([speeds], MAPPED, p.as_studied(), 0, list(combinations(vary)))
    return on_grid(found, vary, p)
