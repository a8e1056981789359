"""Simulated speeds of eq. 15 (Section 2.3 and Fig. 3)."""

from collections.abc import Iterator
from functools import partial

import numpy as np
import xarray as xr

from seedwave.arrays import axes, with_uncertainty
from seedwave.models.kazimierski2018.equations import long_time_speed, simulate
from seedwave.models.kazimierski2018.parameters import Parameters
from seedwave.quantity import Measure, Quantity, refined
from seedwave.solvers.fronts import interpolate


def late_speed(p: Parameters, tau: float) -> Quantity:
    return long_time_speed(p, "single", 0, tau)


def early_speed(p: Parameters, tau: float) -> Quantity:
    """The mean speed over the second half of a short run, as one would first measure it."""
    end = p.numerics.early_duration / p.front_rate("single", 0, tau)

    def on_grid(coarsening: float) -> float:
        run = simulate(p, "single", 0, tau, coarsening)
        early, late = (interpolate(run.time.values, run.front.values, t) for t in (end / 2, end))
        return (late - early) / (end / 2)

    return refined(on_grid)


def dataset(p: Parameters) -> xr.Dataset:
    taus = np.sort(p.taus)
    return xr.Dataset(
        with_uncertainty("speed", "tau", [late_speed(p, tau) for tau in taus], "long-time speed")
        | with_uncertainty(
            "early", "tau", [early_speed(p, tau) for tau in taus], "short-run speed"
        ),
        axes(tau=(taus, "delay τ")),
    )


def measures(p: Parameters) -> Iterator[Measure]:
    for suffix, tau in {"": p.tau, **{f".tau{tau:g}": tau for tau in p.taus}}.items():
        meaning = "Long-time speed of eq. 15, from the simulated front alone"
        yield Measure(f"speed_simulated{suffix}", meaning, partial(late_speed, p, tau))
        meaning = "Mean speed of eq. 15 over the second half of a short run"
        yield Measure(f"speed_early{suffix}", meaning, partial(early_speed, p, tau))
