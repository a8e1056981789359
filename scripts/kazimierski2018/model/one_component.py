"""Simulated speeds of eq. 15 (Section 2.3 and Fig. 3).

    ∂u/∂t = I + D ∂²u/∂x² − α (G_τ ∗ I)(t − τ),    I = r u (1 − u)     eq. 15
    u = 1 for x < 0, and 0 beyond, at t = 0                            eq. 16

The front X(t) is the place where u = `numerics.front_level`.
"""

import math

import numpy as np
import xarray as xr

from scripts.kazimierski2018.model.equations import long_time_speed, simulate
from scripts.kazimierski2018.model.parameters import Parameters
from scripts.kazimierski2018.model.theory import (
    BY_TAU,
    speed_asymptotic,
    speed_exact,
    speed_fisher,
)
from seedwave.arrays import Array, with_uncertainty
from seedwave.paper import Family, axes, quantity
from seedwave.quantity import Quantity, Unreliable, ratio
from seedwave.solvers.fronts import front_position, interpolate
from seedwave.solvers.limits import richardson_correction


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

    c in a fit of X(t) = ct + k ln t + a/√t + x₀ to the front.
    ∂u/∂t = I + D ∂²u/∂x² − α (G_τ ∗ I)(t − τ), with I = r u (1 − u). Eq. 15.
    """
    return long_time_speed(p, "single", 0, tau)


@quantity(*BY_TAU)
def speed_early(p: Parameters, tau: float, coarsening: float) -> float:
    """Mean speed of eq. 15 in a short run, as one would first measure it.

    c = (X(T) − X(hT)) / (T − hT), with h = `numerics.early_transient` and T from `early_duration`.
    X is the front, and ∂u/∂t = I + D ∂²u/∂x² − α (G_τ ∗ I)(t − τ), I = r u (1 − u). Eq. 15.
    """
    end = p.numerics.early_duration / p.front_rate("single", 0, tau)
    start, run = p.numerics.early_transient * end, simulate(p, "single", 0, tau, coarsening)
    early, late = (interpolate(run.time.values, run.front.values, t) for t in (start, end))
    return (late - early) / (end - start)


@quantity(*BY_TAU)
def trailing_width(p: Parameters, tau: float, coarsening: float) -> Quantity:
    """Time in which u rises from ½ to `probes.trailing_level` at one place, in the long run.

    The distance between those two levels, over the speed c. It nears its limit as 1/t, so it is
    extrapolated from a run half as long, give or take half of that step.
    ∂u/∂t = I + D ∂²u/∂x² − α (G_τ ∗ I)(t − τ), with I = r u (1 − u). Eq. 15.
    """
    return ratio(_extrapolated(_widths(p, tau, coarsening)), speed_simulated(p, tau))


@quantity()
def trailing_change(p: Parameters, coarsening: float) -> Quantity:
    """Greatest relative change of the front's trailing part with the delay.

    max |w(τ)/w(0) − 1| over a middle and the longest of `taus`, for the `trailing_width` w of eq.
    15.
    """
    changes = []
    for tau in p.some_taus:
        longer = _extrapolated(_widths(p, tau, coarsening) / _widths(p, 0, coarsening))
        slower = ratio(longer, ratio(speed_exact(p, tau), speed_exact(p, 0)))
        changes.append(slower._replace(value=abs(slower.value - 1)))
    return max(changes)


@quantity()
def leading_decay(p: Parameters, coarsening: float) -> float:
    """Rate at which the leading edge falls, over that of Fisher's front of the same speed.

    λ/(c/2D), where u ∝ exp(−λx) around u = `probes.leading_level`, at the end of a run of eq. 15.
    """
    run, level = simulate(p, "single", 0, p.tau, coarsening), p.probes.leading_level
    x, u = run.x.values, np.where(run.x < run.x[-4], run.carried, 0)
    length = front_position(x, u, level / math.e) - front_position(x, u, level)
    return 2 * p.diffusivity / (length * long_time_speed(p, "single", 0, p.tau).value)


def _widths(p: Parameters, tau: float, coarsening: float) -> Array:
    """Return the distance from u = ½ back to the trailing level, after half a run and a whole."""
    widths = []
    for run in _shorter_run(p, tau, coarsening), simulate(p, "single", 0, tau, coarsening):
        x, u = run.x.values, run.carried.values
        if u.max() < p.probes.trailing_level:
            raise Unreliable("the front's rear lies behind the window: lower probes.trailing_level")
        widths.append(front_position(x, u, 0.5) - front_position(x, u, p.probes.trailing_level))
    return np.array(widths)


def _extrapolated(values: Array) -> Quantity:
    step = richardson_correction(values[0], values[1], order=1)
    return Quantity(values[1] + step, abs(step) / 2)


def _shorter_run(p: Parameters, tau: float, coarsening: float) -> xr.Dataset:
    halved = {f"numerics.{key}": p.numerics.at(key) / 2 for key in ("duration", "delays")}
    return simulate(p.changed(halved), "single", 0, tau, coarsening)


@quantity(Family(".{formula}", formula=("exact", "asymptotic", "fisher")))
def typical_error(p: Parameters, formula: str) -> Quantity:
    """Typical distance of a formula's speed from the simulated one.

    error = √(mean of (c − c_simulated)² over `taus`). c is `speed_exact`, from eq. 14, or
    `speed_asymptotic`, from eq. 11, or Fisher's 2√(rD). c_simulated is `speed_simulated`, from eq.
    15.
    """
    formulas = {"exact": speed_exact, "asymptotic": speed_asymptotic}
    predict = formulas.get(formula, lambda p, _: speed_fisher(p))
    speeds = {tau: speed_simulated(p, tau) for tau in p.taus}
    errors = [predict(p, tau).value - speed.value for tau, speed in speeds.items()]
    largest_bar = max(speed.uncertainty for speed in speeds.values())
    return Quantity(float(np.sqrt(np.mean(np.square(errors)))), largest_bar)
