"""Long runs that put Results 1a to 2b, eqs. 8 and 9 and the centroid's bound to the test.

    ∂u/∂t = ∂²u/∂x² + u g(u),  ∂v/∂t = ∂²v/∂x² + v g(u)     eqs. 1 and 2
    v/u → p = ∫ v₀ U exp(cx) dx / ∫ U² exp(cx) dx           eq. 8, with an Allee effect

A run starts as the wave U, or as the step of Fig. 2. The bounded fraction is the part of the wave
on (−band, 0]. Rates and powers of t come from a run's end and two earlier times in equal ratios.
"""

import math
from collections.abc import Callable
from functools import lru_cache

import numpy as np
import xarray as xr

from seedwave.arrays import Array, axes, labelled
from seedwave.models.family import Family, quantity
from seedwave.models.roques2012 import waves
from seedwave.models.roques2012.fractions import BY_ALLEE_CASE, from_step
from seedwave.models.roques2012.parameters import Parameters, margin
from seedwave.quantity import NoAnswer
from seedwave.solvers.fronts import front_position

SECONDS = 2
KPP = Family(".kpp")


def dataset(p: Parameters) -> xr.Dataset:
    run = _from_wave(p, "kpp", 1.0)
    return xr.Dataset(
        {
            "front_share": labelled("time", _shares(run, p)[:, 0], "share at the KPP front"),
            "peak": labelled("time", _peaks(run, 0), "largest density of the bounded fraction"),
        },
        axes(time=(run.time, "time")),
    )


@quantity(KPP)
def front_share_exponent(p: Parameters, coarsening: float) -> float:
    """Power of t by which a bounded fraction's share at the front falls.

    k in v/u ∝ t^k, where ∂v/∂t = ∂²v/∂x² + v (1 − u). Eqs. 2 and 3.
    """
    return _exponent(_shares(_from_wave(p, "kpp", coarsening), p)[:, 0], p)


@quantity(KPP)
def peak_exponent(p: Parameters, coarsening: float) -> float:
    """Power of t by which a bounded fraction's peak falls.

    k in max v ∝ t^k, where ∂v/∂t = ∂²v/∂x² + v (1 − u). Eqs. 2 and 3.
    """
    return _exponent(_peaks(_from_wave(p, "kpp", coarsening), 0), p)


@quantity(KPP)
def surfing_share(p: Parameters, coarsening: float) -> float:
    """Share at the front of all who start right of `limits.surfing_start`.

    v/u at the end of the run, where ∂v/∂t = ∂²v/∂x² + v (1 − u). Eqs. 2 and 3.
    """
    return _shares(_from_wave(p, "kpp", coarsening), p)[-1, 1]


@quantity(KPP)
def mass_rate_ratio(p: Parameters, coarsening: float) -> float:
    """Late over early rate of growth of the rightmost fraction's mass.

    The rate is d/dt ∫ v^N dx, where ∂v/∂t = ∂²v/∂x² + v (1 − u), from the step. Eqs. 2 and 3.
    """
    masses = _from_step(p, coarsening).u_fractions.values[:, -1].sum(axis=1)
    early, late = np.diff(masses) / np.diff(_stages(p))
    return late / early


@quantity(KPP)
def step_speed(p: Parameters, coarsening: float) -> float:
    """Late speed of the front that starts as a step.

    Δx/Δt of the front, where ∂u/∂t = ∂²u/∂x² + u (1 − u). Eqs. 1 and 3.
    """
    return _late_rate(_from_step(p, coarsening), waves.front, p.front_level)


@quantity(KPP)
def backflow_exponent(p: Parameters, coarsening: float) -> float:
    """Power of t by which the rightmost fraction's rear edge moves back.

    k in Δx ∝ t^k, for the least x with v^N = `limits.rear_level`, where
    ∂v/∂t = ∂²v/∂x² + v (1 − u), from the step. Eqs. 2 and 3.
    """
    run, level = _from_step(p, coarsening), p.limits.rear_level
    backwards = -run.x.values[::-1]
    edges = [front_position(backwards, v[::-1], level) for v in run.u_fractions.values[:, -1]]
    return _exponent(np.diff(edges, prepend=0), p)


@quantity(KPP)
def fastest_dilution(p: Parameters, coarsening: float) -> float:
    """Lowest power of t by which the peak of a middle fraction falls.

    The least k in max v ∝ t^k, where ∂v/∂t = ∂²v/∂x² + v (1 − u), from the step. Eqs. 2 and 3.
    """
    run = _from_step(p, coarsening)
    return min(_exponent(_peaks(run, k), p) for k in range(1, run.sizes["u_origin"] - 1))


@quantity(BY_ALLEE_CASE)
def wave_speed(p: Parameters, case: str, coarsening: float) -> float:
    """Speed of the simulated wave.

    Δx/Δt of the front, where ∂u/∂t = ∂²u/∂x² + u (1 − u)(u − ρ). Eqs. 1 and 4.
    """
    return _late_rate(_from_wave(p, case, coarsening), waves.front, p.front_level)


@quantity(BY_ALLEE_CASE)
def wave_speed_ratio(p: Parameters, case: str, coarsening: float) -> float:
    """Speed of the simulated wave over the exact one.

    Δx/Δt of the front over c = (1 − 2ρ)/√2. Eq. 5.
    """
    speed = _late_rate(_from_wave(p, case, coarsening), waves.front, p.front_level)
    return speed / waves.wave_speed(p.rho.at(case))


@quantity(BY_ALLEE_CASE)
def centroid_speed_ratio(p: Parameters, case: str, coarsening: float) -> float:
    """Speed of the bounded fraction's centroid over that of the wave.

    Δx/Δt of the x with half of ∫ v dx on either side, over c = (1 − 2ρ)/√2. Eqs. 2 and 5.
    """
    speed = _late_rate(_from_wave(p, case, coarsening), _centroid)
    return speed / waves.wave_speed(p.rho.at(case))


@quantity(BY_ALLEE_CASE)
def best_origin(p: Parameters, case: str, coarsening: float) -> float:
    """Starting place that gives most to the simulated wave.

    The top of the parabola through the shares v/u at the front of three thin fractions, which
    start around α_max = √2 ln((1 − 2ρ)/(1 + 2ρ)). Eq. 9.
    """
    a, b, c = _shares(_from_wave(p, case, coarsening), p)[-1, 1:]
    return waves.alpha_max(p.rho.at(case)) + p.limits.probe_width * (c - a) / (2 * (2 * b - a - c))


@quantity(BY_ALLEE_CASE)
def front_share_ratio(p: Parameters, case: str, coarsening: float) -> float:
    """The bounded fraction's share at the front, over the predicted one.

    v/(p u), with p = ∫ v₀ U exp(cx) dx / ∫ U² exp(cx) dx. Eq. 8.
    """
    return _shares(_from_wave(p, case, coarsening), p)[-1, 0] / _predicted_share(p, case)


@quantity(BY_ALLEE_CASE)
def midway_share_ratio(p: Parameters, case: str, coarsening: float) -> float:
    """The bounded fraction's share part of the way to the front, over the predicted one.

    v/(p u) at x = `limits.midway` ct, with p = ∫ v₀ U exp(cx) dx / ∫ U² exp(cx) dx. Eq. 8.
    """
    run = _from_wave(p, case, coarsening)
    return _ratios(np.array([p.limits.midway * _travelled(run, p, case)]), run, p, case)[0]


@quantity(BY_ALLEE_CASE)
def least_wake_ratio(p: Parameters, case: str, coarsening: float) -> float:
    """The bounded fraction's least share in the wake, over the predicted one.

    min v/(p u) on [−B, ct + A], with p = ∫ v₀ U exp(cx) dx / ∫ U² exp(cx) dx. Eq. 8.
    """
    return _wake(p, case, coarsening).min()


@quantity(BY_ALLEE_CASE)
def greatest_wake_ratio(p: Parameters, case: str, coarsening: float) -> float:
    """The bounded fraction's greatest share in the wake, over the predicted one.

    max v/(p u) on [−B, ct + A], with p = ∫ v₀ U exp(cx) dx / ∫ U² exp(cx) dx. Eq. 8.
    """
    return _wake(p, case, coarsening).max()


def _stages(p: Parameters) -> Array:
    """The shares of a run at which it is looked at."""
    return p.limits.stage_ratio ** np.array([-2.0, -1.0, 0.0])


@lru_cache(maxsize=64)
def _from_wave(p: Parameters, case: str, coarsening: float) -> xr.Dataset:
    """The fractions are the one from (−band, 0], then the rightmost one or the three probes."""
    rho = waves.threshold(case, p)
    speed, origins = waves.wave_speed(rho), [(-p.limits.band, 0.0)]
    if rho is None:
        duration = p.limits.kpp_duration
        origins.append((p.limits.surfing_start, math.inf))
    else:
        duration = p.limits.relaxations / speed**2
        if duration > p.limits.longest_duration:
            raise NoAnswer(f"the wave needs t = {duration:.3g} to settle: raise longest_duration")
        lefts = waves.alpha_max(rho) + p.limits.probe_width * np.array([-1.5, -0.5, 0.5])
        origins += [(left, left + p.limits.probe_width) for left in lefts]
    return waves.simulate(
        rho,
        waves.wave_profile(rho),
        origins,
        domain=(-p.limits.band - margin(duration), speed * duration + margin(duration)),
        spacing=2 * coarsening / p.resolution,
        times=(duration * _stages(p)).tolist(),
    )


@lru_cache(maxsize=64)
def _from_step(p: Parameters, coarsening: float) -> xr.Dataset:
    times = p.limits.kpp_duration * _stages(p)
    return from_step(p, "kpp", times.tolist(), 2 * coarsening / p.resolution)


def _exponent(values: Array, p: Parameters) -> float:
    """The power of time that the last two stages imply."""
    if not (values[1:] > 0).all():
        raise NoAnswer("the fraction is too thin to be resolved")
    return math.log2(values[2] / values[1]) / math.log2(p.limits.stage_ratio)


def _peaks(run: xr.Dataset, fraction: int) -> Array:
    """The top of the parabola through the highest three cells, at each stage."""
    tops = []
    for v in run.u_fractions.values[:, fraction]:
        a, b, c = v[np.argmax(v[1:-1]) + np.arange(3)]
        tops.append(b + (a - c) ** 2 / (8 * (2 * b - a - c)))
    return np.array(tops)


def _shares(run: xr.Dataset, p: Parameters) -> Array:
    """v/u at the front, by stage and fraction."""
    return np.array([waves.shares_at_front(run.sel(time=t), p.front_level) for t in run.time])


def _late_rate(run: xr.Dataset, position: Callable[..., float], *arguments: float) -> float:
    early, late = (position(run.isel(time=stage), *arguments) for stage in (1, 2))
    return (late - early) / float(run.time[2] - run.time[1])


def _centroid(state: xr.Dataset) -> float:
    """The point with half of the first fraction on either side."""
    v = state.u_fractions.values[0]
    mass = np.cumsum(v) - v / 2
    return float(np.interp(v.sum() / 2, mass, state.x.values))


def _predicted_share(p: Parameters, case: str) -> float:
    rho = p.rho.at(case)
    return waves.share_left_of(0, rho) - waves.share_left_of(-p.limits.band, rho)


def _travelled(run: xr.Dataset, p: Parameters, case: str) -> float:
    return waves.wave_speed(p.rho.at(case)) * float(run.time[-1])


def _ratios(x: Array, run: xr.Dataset, p: Parameters, case: str) -> Array:
    """v/(pu) at the end of the run."""
    state = run.isel(time=-1)
    v, u = (np.interp(x, state.x, each) for each in (state.u_fractions[0], state.u))
    return v / u / _predicted_share(p, case)


def _wake(p: Parameters, case: str, coarsening: float) -> Array:
    run = _from_wave(p, case, coarsening)
    end = _travelled(run, p, case) - p.limits.behind_front
    if end <= p.limits.wake_start:
        raise NoAnswer("the run is too short to leave a wake: raise limits.relaxations")
    return _ratios(np.linspace(p.limits.wake_start, end, 200), run, p, case)
