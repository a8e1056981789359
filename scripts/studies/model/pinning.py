"""Where Lou Vega's fronts stop, and where the homogenized kernel misjudges their speed.

    N′(x) = A(N(x)) + ∫ K(x, ξ) S(N(ξ)) dξ       eqs. 2.12 and 2.13
    A = qN/(1 + N),  S = rN A/(s + (s + 1)N)     eqs. 2.6 and 2.9

K is the oscillating kernel of eq. 2.14, the homogenized one of eq. 2.23, or the exact one of eq.
1.8.
"""

import math
from collections.abc import Callable
from functools import lru_cache

import numpy as np
import xarray as xr
from scipy.integrate import cumulative_trapezoid

from scripts.louvega2013.model import growth, parameters, speeds
from scripts.louvega2013.model.landscape import homogenized_kernel, relative_residence
from scripts.louvega2013.model.spread import invade
from scripts.studies.model.parameters import Pinning
from scripts.studies.model.search import switch_point
from seedwave.arrays import with_uncertainty
from seedwave.paper import Family, Key, labelled, quantity
from seedwave.paper.catalogue import measures_of
from seedwave.paper.section import combinations
from seedwave.progress import progress
from seedwave.quantity import NoAnswer, Quantity, attempt, refined
from seedwave.sweeps.evaluation import evaluate, on_grid, over_points

MAPPED = ("speed_oscillating", "speed_homogenized", "speed_error")
BY_OMEGA = Family(".omega{omega:g}", omega=Key("study.omegas"))


class Parameters(parameters.Parameters):
    study: Pinning = Pinning()

    def as_studied(self) -> "Parameters":
        changes = {"long_run": self.study.generations, "start.half_width": self.study.half_width}
        return self.changed(changes | {"resolution": self.study.resolution})


def dataset(p: Parameters) -> xr.Dataset:
    result = _map(p).copy()
    for name, kernel in ("stop", "oscillating"), ("exact_stop", "exact"):
        omegas = progress(sorted(p.study.omegas), f"frequencies, {kernel} kernel")
        stops = [attempt(stop, p.changed({"omega": omega}), kernel) for omega in omegas]
        meaning = f"least s at which the front stops, {kernel} kernel; NaN if there is none"
        result.update(with_uncertainty(name, "omega", stops, meaning))
    meaning = "relative error that counts as close"
    result["tolerated_error"] = labelled("", p.study.tolerated_error, meaning)
    return result


@quantity(
    BY_OMEGA,
    Family(
        ".{kernel}.omega{omega:g}",
        "with the exact kernel",
        kernel="exact",
        omega=Key("study.omegas"),
    ),
    Family(".{kernel}", "with the homogenized kernel", kernel="homogenized"),
)
def stop(p: Parameters, kernel: str = "oscillating") -> Quantity:
    """Least s at which the front stops.

    The least s with x_T − x_{`transient` T} ≤ `advance`, for N′ = A(N) + ∫ K S(N) dξ. Eq. 2.12.
    Just short of it, the lags outlast any run. So the change from a run half as long is added to
    the uncertainty.
    """
    return _switch(p, kernel, p.study.advance)


@quantity(Family(".{kernel}", kernel=("oscillating", "exact")))
def retreat(p: Parameters, kernel: str) -> Quantity:
    """Least s at which the front retreats or dies out, at the least ω of the map.

    The least s with x_T − x_{`transient` T} ≤ −`advance`, for N′ = A(N) + ∫ K S(N) dξ. Eq. 2.12.
    Between the s at which it stops and this one, the front is pinned.
    """
    return _switch(p.changed({"omega": min(p.study.omegas)}), kernel, -p.study.advance)


@quantity(
    Family(".least", "at its least", pick=np.min),
    Family(".greatest", "at its greatest", pick=np.max),
)
def mass_of_kernel(p: Parameters, pick: Callable[..., float], coarsening: float) -> float:
    """Mass of the oscillating kernel over its sources, at the least ω of the map.

    ∫ exp(−√m |x − ξ|) / (2 √m D(x)) dx. Eq. 2.14.
    """
    omega, z = (
        min(p.study.omegas),
        np.linspace(-20, 20, 2 * int(10_000 / coarsening) + 1) * math.sqrt(1 + p.gamma),
    )
    sources = np.linspace(0, math.pi / omega, 41)[:, None]
    kernels = relative_residence(omega, p.gamma)(sources + z) * homogenized_kernel(z, p.gamma)
    return pick(np.trapezoid(kernels, z))


@quantity(BY_OMEGA)
def misjudged(p: Parameters, omega: float) -> Quantity:
    """Least s at which the homogenized speed is off by more than is tolerated.

    The middle of the map's first step in s after which |c_hom − c|/c > `tolerated_error`. Eqs. 2.23
    and 2.14.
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


@lru_cache(maxsize=64)
def _switch(p: Parameters, kernel: str, advance: float) -> Quantity:
    best = refined(_search)(p, kernel, advance, p.study.generations)
    change = abs(_search(p, kernel, advance, p.study.generations // 2, 1).value - best.value)
    return Quantity(best.value, best.uncertainty + change)


def _search(
    p: Parameters, kernel: str, advance: float, generations: int, coarsening: float
) -> Quantity:
    settled = int(generations * p.study.transient)

    def has_stopped(s: float) -> bool:
        run = invade(p.as_studied().changed({"s": s}), kernel, generations, coarsening)
        return not run.front.values[-1] - run.front.values[settled] > advance

    return switch_point(has_stopped, 0, 2 * growth.descartes_limit(p).value, p.study.precision)


@lru_cache(maxsize=1)
def _map(p: Parameters) -> xr.Dataset:
    vary = {"s": sorted(p.study.strengths), "omega": sorted(p.study.omegas)}
    points = [p.as_studied().changed(changes) for changes in combinations(vary)]
    rows = [
        {name: evaluate(speeds, name, at, 0) for name in MAPPED}
        for at in progress(points, "points")
    ]
    measures, found = {each.id: each for each in measures_of(speeds, p=p)}, xr.Dataset()
    for name in MAPPED:
        column = [row[name] for row in rows]
        found.update(over_points(name, column, measures[name].meaning, measures[name].unit))
    return on_grid(found, vary, p)
