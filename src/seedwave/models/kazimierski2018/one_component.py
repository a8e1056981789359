"""Simulated speeds of eq. 15 (Section 2.3 and Fig. 3)."""

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np
import xarray as xr

from seedwave.arrays import axes, with_uncertainty
from seedwave.models.kazimierski2018.equations import long_time_speed, simulate
from seedwave.models.kazimierski2018.parameters import Parameters
from seedwave.models.kazimierski2018.theory import asymptotic_speed, exact_speed
from seedwave.quantity import Measure, Quantity, refined
from seedwave.solvers.fronts import front_position, interpolate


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


def trailing_width(p: Parameters, tau: float) -> Quantity:
    """The time that a place takes to fill from u = ½ to 0.9."""

    def on_grid(coarsening: float) -> float:
        run = simulate(p, "single", 0, tau, coarsening)
        distance = run.front.values[-1] - front_position(run.x.values, run.carried.values, 0.9)
        return distance / late_speed(p, tau).value

    return refined(on_grid)


def typical_error(p: Parameters, formula: Callable[[float], float]) -> Quantity:
    """The root mean square, over the delays, of a formula's distance from the simulated speed."""
    speeds = [late_speed(p, tau) for tau in p.taus]
    errors = [formula(tau) - speed.value for tau, speed in zip(p.taus, speeds, strict=True)]
    return Quantity(
        float(np.sqrt(np.mean(np.square(errors)))), max(each.uncertainty for each in speeds)
    )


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
        meaning = "Time in which u rises from ½ to 0.9 at one place"
        yield Measure(f"trailing_width{suffix}", meaning, partial(trailing_width, p, tau))
    for name, formula in (
        ("exact", lambda tau: exact_speed(tau, p.diffusivity, p.r, p.alpha)),
        ("asymptotic", lambda tau: asymptotic_speed(tau, p.diffusivity, p.r, p.alpha * p.r)),
    ):
        meaning = f"Typical distance of the {name} speed from the simulated one"
        yield Measure(f"typical_error.{name}", meaning, partial(typical_error, p, formula))
