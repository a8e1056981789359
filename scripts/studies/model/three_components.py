"""Kazimierski et al.'s eqs. 1 to 3, with fruit, carried seeds and deposited seeds.

    ∂f/∂t = r_f s (k_f − f) − I,    I = r_u u (k_u − u) f/(b + f)     eqs. 1, 5 and 6
    ∂u/∂t = I + D ∂²u/∂x² − α (G_τ ∗ I)(t − τ)                        eq. 2
    ∂s/∂t = α (G_τ ∗ I)(t − τ) − g s                                  eq. 3

f is the fruit, u the seed that animals carry, and s the seed in the soil.
"""

import math
from functools import lru_cache

import numpy as np
import xarray as xr

from scripts.kazimierski2018.model import parameters
from scripts.kazimierski2018.model.germination import simulate
from scripts.kazimierski2018.model.theory import exact_speed
from scripts.studies.model.parameters import ThreeComponents
from seedwave.arrays import Array, with_uncertainty
from seedwave.paper import Family, Key, axes, exact, labelled, quantity
from seedwave.progress import progress
from seedwave.quantity import NoAnswer, Quantity, attempt
from seedwave.solvers.front_speeds import advance_by_quarters, fitted_speed

RATES = Key("study.germination_rates")


class Parameters(parameters.Parameters):
    study: ThreeComponents = ThreeComponents()


def dataset(p: Parameters) -> xr.Dataset:
    rates, taus = sorted(p.study.germination_rates), sorted(p.study.taus)
    speeds = [
        [attempt(speed, p, tau, g) for tau in progress(taus, f"delays at g = {g:g}")]
        for g in progress(rates, "germination rates")
    ]
    highest = highest_germination_rate(p).value
    return xr.Dataset(
        with_uncertainty("speed", "g tau", speeds, "speed of the front; 0 if it stalls")
        | {"highest_g": labelled("", highest, "g above which no front exists")},
        axes(g=(rates, "germination rate g"), tau=(taus, "delay τ")),
    )


@quantity(Family(".g{g:g}.tau{tau:g}", g=RATES, tau=Key("study.taus")))
def speed(p: Parameters, tau: float, g: float, coarsening: float) -> Quantity:
    """Speed from the heterogeneous start.

    c in a fit of X(t) = ct + x₀ to the place where u = k_u/2, for eqs. 1 to 3 from eq. 20. It is 0
    if the front stalls. By diffusion alone, the last quarter would cover 0.65 of the second.
    """
    # A long delay smooths the fruit's edge, which then needs no fine grid.
    spacing = coarsening * p.study.spacing * min(max(1, (tau / 2) ** 0.25), 1.6)
    times, fronts = _trajectory(p, tau, g, spacing)
    _, second, _, last = advance_by_quarters(times, fronts)
    if not last > max(p.study.stalling * second, spacing):
        return Quantity(0.0, abs(np.nan_to_num(last)) / (times[-1] / 4), "the front stalls")
    return fitted_speed(times, fronts)


@quantity(Family(".g{g:g}", g=RATES))
def speed_fall(p: Parameters, g: float) -> Quantity:
    """Greatest speed over the delays, less that at the longest.

    max_τ c(τ) − c(τ_max), for eqs. 1 to 3 from eq. 20.
    """
    speeds = [speed(p, tau, g) for tau in sorted(p.study.taus)]
    if (peak := max(speeds)).value == 0:
        raise NoAnswer("the front stalls at every delay")
    return Quantity(peak.value - speeds[-1].value, peak.uncertainty + speeds[-1].uncertainty)


@quantity()
def pulled_speed_ratio(p: Parameters, coarsening: float) -> Quantity:
    """Speed from the homogeneous start, over its exact value.

    The speed of eqs. 1 to 3 from eq. 19, at the least of `germination_rates`, over
    c² = 4D (r + W₀(−αrτ e^{−rτ})/τ) of eq. 14 with r = r_u k_u k_f/(b + k_f).
    """
    plan = p.plan("homogeneous", p.b, p.tau)
    plan = plan._replace(spacing=coarsening * plan.spacing)
    run = simulate(p, p.tau, min(p.study.germination_rates), p.k_f, plan)
    known = exact_speed(p.tau, p.diffusivity, p.growth_rate("homogeneous", p.b), p.alpha)
    found = fitted_speed(run.time.values, run.front.values, pulled=True)
    return Quantity(found.value / known, found.uncertainty / known)


@quantity()
def highest_germination_rate(p: Parameters) -> Quantity:
    """The g above which the fruit eaten cannot be replaced.

    g = α r_f k_f. By eqs. 1 and 3, each fruit eaten leaves α seeds, which ripen at most r_f k_f/g
    fruits each before they go.
    """
    return exact(p.alpha * p.r_f * p.k_f)


@lru_cache(maxsize=1024)
def _trajectory(p: Parameters, tau: float, g: float, spacing: float) -> tuple[Array, Array]:
    """The window allows for seeds that merely diffuse."""
    duration = p.study.duration + p.study.delays * tau
    spread = math.sqrt(p.diffusivity * duration)
    plan = p.plan("heterogeneous", p.b, tau)._replace(
        duration=duration, spacing=spacing, window=(3 * spread, 8 * spread)
    )
    run = simulate(p, tau, g, 0, plan)
    return run.time.values, run.front.values
