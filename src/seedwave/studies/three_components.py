"""Kazimierski et al.'s eqs. 1 to 3, with fruit, carried seeds and deposited seeds."""

import math
from collections.abc import Iterator
from functools import lru_cache, partial

import numpy as np
import xarray as xr

from seedwave.arrays import Array, axes, labelled, with_uncertainty
from seedwave.config.model import Config
from seedwave.config.studies import ThreeComponents
from seedwave.models.kazimierski2018.parameters import Parameters, Plan
from seedwave.models.kazimierski2018.theory import exact_speed
from seedwave.progress import progress
from seedwave.quantity import Measure, NoAnswer, Quantity, attempt, exact, refined
from seedwave.solvers.compiled import Law, law
from seedwave.solvers.delay import Field, solve_delay
from seedwave.solvers.fronts import front_speed

# A front stalls if its last quarter covers less than this share of what its second did.
# Diffusion alone gives 0.65.
STALLING = 0.8


@law
def _kinetics(state: Array, constants: Array, out: Array) -> None:
    """Eqs. 1 to 3, with F and I from eqs. 5 and 6."""
    r_u, k_u, r_f, k_f, b, germination = constants
    for i in range(state.shape[1]):
        carried, fruit, deposited = state[0, i], max(state[1, i], 0.0), state[2, i]
        ingestion = r_u * carried * (k_u - carried) * fruit / (b + fruit)
        out[0, i] = out[3, i] = ingestion
        out[1, i] = r_f * deposited * (k_f - fruit) - ingestion
        out[2, i] = -germination * deposited


def simulate(p: Parameters, tau: float, g: float, fruit_ahead: float, plan: Plan) -> xr.Dataset:
    """The start of eq. 19 or 20, with no seeds in the soil."""
    fields = [
        Field("carried", p.k_u, transfer=-p.alpha),
        Field("fruit", p.k_f, fruit_ahead),
        Field("deposited", 0, transfer=p.alpha),
    ]
    kinetics = Law(_kinetics, (p.r, p.k_u, p.r_f, p.k_f, p.b, g))
    plan = plan._replace(fastest_rate=plan.fastest_rate + g)
    return solve_delay(fields, kinetics, diffusivity=p.diffusivity, delay=tau, **plan._asdict())


@lru_cache(maxsize=256)
def speed(p: Parameters, study: ThreeComponents, tau: float, g: float) -> Quantity:
    """From the heterogeneous start. The window allows for seeds that merely diffuse."""
    duration = study.duration + 40 * tau
    spread = math.sqrt(p.diffusivity * duration)
    plan = p.plan("heterogeneous", p.b, tau)._replace(
        duration=duration, window=(3 * spread, 8 * spread)
    )

    def on_grid(coarsening: float) -> Quantity:
        # A long delay smooths the fruit's edge, which then needs no fine grid.
        spacing = coarsening * study.spacing * min(max(1, (tau / 2) ** 0.25), 1.6)
        run = simulate(p, tau, g, 0, plan._replace(spacing=spacing))
        times, fronts = run.time.values, run.front.values
        _, second, _, last = np.diff(np.interp(np.linspace(0, times[-1], 5), times, fronts))
        if not last > max(STALLING * second, spacing):
            return Quantity(0.0, abs(np.nan_to_num(last)) / (times[-1] / 4), "the front stalls")
        return front_speed(times, fronts)

    return refined(on_grid)


def highest_germination_rate(p: Parameters) -> float:
    """Each fruit eaten leaves α seeds, which ripen at most r_f k_f/g fruits each before they go."""
    return p.alpha * p.r_f * p.k_f


def dataset(config: Config) -> xr.Dataset:
    p, study = config.kazimierski2018, config.studies.three_components
    rates, taus = sorted(study.germination_rates), sorted(study.taus)
    speeds = [
        [
            attempt(partial(speed, p, study, tau, g))
            for tau in progress(taus, f"delays at g = {g:g}")
        ]
        for g in progress(rates, "germination rates")
    ]
    return xr.Dataset(
        with_uncertainty("speed", "g tau", speeds, "speed of the front; 0 if it stalls")
        | {"highest_g": labelled("", highest_germination_rate(p), "g above which no front exists")},
        axes(g=(rates, "germination rate g"), tau=(taus, "delay τ")),
    )


def measures(config: Config) -> Iterator[Measure]:
    p, study = config.kazimierski2018, config.studies.three_components
    taus = sorted(study.taus)

    def pulled_ratio(coarsening: float) -> Quantity:
        plan = p.plan("homogeneous", p.b, p.tau)
        plan = plan._replace(spacing=coarsening * plan.spacing)
        run = simulate(p, p.tau, min(study.germination_rates), p.k_f, plan)
        known = exact_speed(p.tau, p.diffusivity, p.growth_rate("homogeneous", p.b), p.alpha)
        found = front_speed(run.time.values, run.front.values, pulled=True)
        return Quantity(found.value / known, found.uncertainty / known)

    def fall(g: float) -> Quantity:
        speeds = [speed(p, study, tau, g) for tau in taus]
        if (peak := max(speeds)).value == 0:
            raise NoAnswer("the front stalls at every delay")
        return Quantity(peak.value - speeds[-1].value, peak.uncertainty + speeds[-1].uncertainty)

    meaning = "Speed from the homogeneous start, over its exact value from eq. 14"
    yield Measure("pulled_speed_ratio", meaning, partial(refined, pulled_ratio))
    meaning = "The g above which the fruit eaten cannot be replaced"
    yield Measure("highest_germination_rate", meaning, partial(exact, highest_germination_rate(p)))
    for g in study.germination_rates:
        meaning = "Greatest speed over the delays, less that at the longest"
        yield Measure(f"speed_fall.g{g:g}", meaning, partial(fall, g))
        for tau in taus:
            compute = partial(speed, p, study, tau, g)
            yield Measure(f"speed.g{g:g}.tau{tau:g}", "Speed from the heterogeneous start", compute)
