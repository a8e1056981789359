"""Simulated speeds of eq. 15 (Section 2.3 and Fig. 3).

    ∂u/∂t = I + D ∂²u/∂x² − α (G_τ ∗ I)(t − τ),    I = r u (1 − u)     eq. 15
    u = 1 for x < 0, and 0 beyond, at t = 0                            eq. 16

The front X(t) is the place where u = ½.
"""

import numpy as np
import xarray as xr

from seedwave.arrays import axes, with_uncertainty
from seedwave.models.family import Family, quantity
from seedwave.models.kazimierski2018.equations import long_time_speed, simulate
from seedwave.models.kazimierski2018.parameters import Parameters
from seedwave.models.kazimierski2018.theory import BY_TAU, speed_asymptotic, speed_exact
from seedwave.quantity import Quantity
from seedwave.solvers.fronts import front_position, interpolate

SECONDS = 0.2


def dataset(p: Parameters) -> xr.Dataset:
    taus = np.sort(p.taus)
    late, early = ([speed(p, tau) for tau in taus] for speed in (speed_simulated, speed_early))
    return xr.Dataset(
        with_uncertainty("speed", "tau", late, "long-time speed")
        | with_uncertainty("early", "tau", early, "short-run speed"),
        axes(tau=(taus, "delay τ")),
    )


@quantity(*BY_TAU)
def speed_simulated(p: Parameters, tau: float) -> Quantity:
    """Long-time speed of eq. 15, from the simulated front alone.

    c in a fit of X(t) = ct + k ln t + a/√t + x₀ to the place where u = ½.
    ∂u/∂t = I + D ∂²u/∂x² − α (G_τ ∗ I)(t − τ), with I = r u (1 − u). Eq. 15.
    """
    return long_time_speed(p, "single", 0, tau)


@quantity(*BY_TAU)
def speed_early(p: Parameters, tau: float, coarsening: float) -> float:
    """Mean speed of eq. 15 in a short run, as one would first measure it.

    c = (X(T) − X(hT)) / (T − hT), with h = `numerics.early_transient` and T from `early_duration`.
    X is where u = ½, and ∂u/∂t = I + D ∂²u/∂x² − α (G_τ ∗ I)(t − τ), I = r u (1 − u). Eq. 15.
    """
    end = p.numerics.early_duration / p.front_rate("single", 0, tau)
    start, run = p.numerics.early_transient * end, simulate(p, "single", 0, tau, coarsening)
    early, late = (interpolate(run.time.values, run.front.values, t) for t in (start, end))
    return (late - early) / (end - start)


@quantity(*BY_TAU)
def trailing_width(p: Parameters, tau: float, coarsening: float) -> float:
    """Time in which u rises from ½ to `probes.trailing_level` at one place.

    The distance between those two levels at the end of the run, over the speed c.
    ∂u/∂t = I + D ∂²u/∂x² − α (G_τ ∗ I)(t − τ), with I = r u (1 − u). Eq. 15.
    """
    run = simulate(p, "single", 0, tau, coarsening)
    rear = front_position(run.x.values, run.carried.values, p.probes.trailing_level)
    return (run.front.values[-1] - rear) / speed_simulated(p, tau).value


@quantity(Family(".{formula}", formula=("exact", "asymptotic")))
def typical_error(p: Parameters, formula: str) -> Quantity:
    """Typical distance of a formula's speed from the simulated one.

    error = √(mean of (c − c_simulated)² over `taus`). c is `speed_exact`, from eq. 14, or
    `speed_asymptotic`, from eq. 11. c_simulated is `speed_simulated`, from eq. 15.
    """
    predict = speed_exact if formula == "exact" else speed_asymptotic
    speeds = {tau: speed_simulated(p, tau) for tau in p.taus}
    errors = [predict(p, tau).value - speed.value for tau, speed in speeds.items()]
    largest_bar = max(speed.uncertainty for speed in speeds.values())
    return Quantity(float(np.sqrt(np.mean(np.square(errors)))), largest_bar)
