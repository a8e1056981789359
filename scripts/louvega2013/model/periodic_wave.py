"""Whether the invasion is a periodic travelling wave (Section 2.3.2).

N′(x) = A(N(x)) + ∫ K(x, ξ) S(N(ξ)) dξ     eqs. 2.12 and 2.13
N_t(x) = U(x − ct, x)                      such a wave, with U periodic in its second argument
"""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np
import xarray as xr
from scipy.interpolate import BSpline
from scipy.optimize import least_squares

from scripts.louvega2013.model.invasion import Overlay, closest_overlay
from scripts.louvega2013.model.parameters import Parameters
from scripts.louvega2013.model.speeds import long_run_speed
from scripts.louvega2013.model.spread import invade
from seedwave.arrays import Array
from seedwave.paper import axes, exact, labelled, quantity
from seedwave.quantity import NoAnswer, Quantity, ratio
from seedwave.solvers.fronts import interpolate

# Places between two sites at which the density is read, as shares of the period.
PHASES = (0, 0.25, 0.5, 0.75)


class Collapse(NamedTuple):
    """Densities at places a whole number of periods apart, and their distance from one curve."""

    z: Array
    density: Array
    residual: Array


def dataset(p: Parameters) -> xr.Dataset:
    """Empty if there is no wave to speak of. `wave_mismatch` then has the reason."""
    try:
        z, density, residual = np.swapaxes(_collapses(p, 1.0)[1], 0, 1)
    except NoAnswer:
        z = density = residual = np.empty((len(PHASES), 0))
    try:
        twin = closest_overlay(p, 1.0)
    except NoAnswer:
        twin = Overlay(p.transient, *np.empty((3, 0)))
    return xr.Dataset(
        {
            "overlay": labelled(
                "generation x", [twin.earlier, twin.last], "density, the earlier one shifted"
            ),
            "z": labelled("phase sample", z, "x − ct"),
            "density": labelled("phase sample", density, "density N_t(x)"),
            "residual": labelled("phase sample", residual, "distance from the fitted wave"),
        },
        axes(
            phase=(PHASES, "place within a period, as a share of it"),
            sample=(range(z.shape[1]), "a generation and a place"),
            generation=([twin.generation, p.generations], "the last and the one most like it"),
            x=(twin.x, "position in the last generation"),
        ),
    )


@quantity()
def wave_mismatch(p: Parameters, coarsening: float) -> Quantity:
    """Greatest distance of the density from one periodic travelling wave.

    Such a wave is N_t(x) = U(x − ct, x), with U periodic in x. At places 2π/ω apart, the density of
    eq. 2.12 then lies on one curve of x − ct. This is its distance from the best spline and the
    best c, in the second half of `long_run`, give or take that in the quarter before. If
    `pulses.periodicity` is recurrence, it is `shape_recurrence`, which is the thesis's own test.
    """
    if p.pulses.periodicity == "recurrence":
        return Quantity(closest_overlay(p, coarsening).difference, 0)
    early, late = (
        max(float(np.abs(each.residual).max()) for each in stage)
        for stage in _collapses(p, coarsening)
    )
    return Quantity(late, abs(late - early))


@quantity()
def wave_period(p: Parameters) -> Quantity:
    """Generations in which the front moves on by one site.

    2π/(ωc), for the long-run speed c of eq. 2.12.
    """
    return ratio(exact(2 * math.pi / p.omega), long_run_speed(p, "oscillating"))


@lru_cache(maxsize=4)
def _collapses(p: Parameters, coarsening: float) -> list[list[Collapse]]:
    """Fit one travelling profile for each phase, in the run's second quarter and second half."""
    c, period = long_run_speed(p, "oscillating"), 2 * math.pi / p.omega
    if not c.value * p.long_run > 16 * period:
        raise NoAnswer("the front passes too few settling sites in long_run")
    kept = np.unique(np.linspace(p.long_run // 4, p.long_run, 151).astype(int))
    run = invade(p, "oscillating", p.long_run, coarsening, keep=kept.tolist())
    sites = math.ceil(p.pulses.shape_reach / period)
    near = period * np.arange(-sites, sites + 1)
    knots = np.linspace(-1, 1, 8 * math.ceil(p.pulses.shape_reach + period) + 1)

    def collapse(times: Array, phase: float) -> Collapse:
        x = (np.round(run.front.values[times] / period)[:, None] + phase) * period + near
        rows = zip(run.density.sel(kept=times).values, x, strict=True)
        density = np.ravel([[interpolate(run.x.values, row, at) for at in xs] for row, xs in rows])

        def at(change: Array) -> Collapse:
            z = (x - (c.value + change[0] / p.long_run) * times[:, None]).ravel()
            scaled = 2 * (z - z.min()) / np.ptp(z) - 1
            basis = BSpline.design_matrix(scaled, np.pad(knots, 3, "edge"), 3, True).toarray()
            return Collapse(z, density, basis @ np.linalg.lstsq(basis, density)[0] - density)

        return at(least_squares(lambda change: at(change).residual, [0.0]).x)

    stages = kept[kept < p.long_run // 2], kept[kept >= p.long_run // 2]
    return [[collapse(times, phase) for phase in PHASES] for times in stages]
