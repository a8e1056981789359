"""Long runs that put Results 1a to 2b, eqs. 8 and 9 and the centroid's bound to the test."""

import math
from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from typing import Any

import numpy as np
import xarray as xr

from seedwave.arrays import Array, axes, labelled
from seedwave.models.roques2012 import waves
from seedwave.models.roques2012.fractions import from_step
from seedwave.models.roques2012.parameters import Parameters, margin
from seedwave.quantity import Measure, NoAnswer, refined
from seedwave.solvers.fronts import front_position

STAGES = np.array([0.25, 0.5, 1.0])  # of a run, at which it is looked at
BEHIND = 10.0  # the results' −A and B
PROBE = 0.25  # width of three thin fractions around α_max
Observable = Callable[[xr.Dataset], float]


@lru_cache(maxsize=64)
def _from_wave(p: Parameters, case: str, coarsening: float) -> xr.Dataset:
    """The fractions are the one from (−band, 0], then the rightmost one or the three probes."""
    rho = waves.threshold(case, p)
    speed, origins = waves.wave_speed(rho), [(-p.limits.band, 0.0)]
    if rho is None:
        duration = p.limits.kpp_duration
        origins.append((0, math.inf))
    else:
        duration = p.limits.relaxations / speed**2
        if duration > p.limits.longest_duration:
            raise NoAnswer(f"the wave needs t = {duration:.3g} to settle: raise longest_duration")
        lefts = waves.alpha_max(rho) + PROBE * np.array([-1.5, -0.5, 0.5])
        origins += [(left, left + PROBE) for left in lefts]
    return waves.simulate(
        rho,
        waves.wave_profile(rho),
        origins,
        domain=(-p.limits.band - margin(duration), speed * duration + margin(duration)),
        spacing=2 * coarsening / p.resolution,
        times=duration * STAGES,
    )


@lru_cache(maxsize=64)
def _from_step(p: Parameters, case: str, coarsening: float) -> xr.Dataset:
    return from_step(p, case, p.limits.kpp_duration * STAGES, 2 * coarsening / p.resolution)


def _exponent(values: Array) -> float:
    """The power of time that the last two stages imply."""
    if not (values[1:] > 0).all():
        raise NoAnswer("the fraction is too thin to be resolved")
    return math.log2(values[2] / values[1])


def _peaks(run: xr.Dataset, fraction: int) -> Array:
    """The top of the parabola through the highest three cells, at each stage."""
    tops = []
    for v in run.u_fractions.values[:, fraction]:
        a, b, c = v[np.argmax(v[1:-1]) + np.arange(3)]
        tops.append(b + (a - c) ** 2 / (8 * (2 * b - a - c)))
    return np.array(tops)


def _shares(run: xr.Dataset) -> Array:
    return np.array([waves.shares_at_front(run.isel(time=stage)) for stage in range(STAGES.size)])


def _centroid(state: xr.Dataset) -> float:
    """The point with half of the first fraction on either side."""
    v = state.u_fractions.values[0]
    mass = np.cumsum(v) - v / 2
    return float(np.interp(v.sum() / 2, mass, state.x.values))


def _kpp_observables() -> Iterator[tuple[str, str, Callable[..., xr.Dataset], Observable]]:
    def mass_rate_ratio(run: xr.Dataset) -> float:
        early, late = np.diff(run.u_fractions.values[:, -1].sum(axis=1)) / np.diff(STAGES)
        return late / early

    def step_speed(run: xr.Dataset) -> float:
        early, late = (waves.front(run.isel(time=stage)) for stage in (1, 2))
        return (late - early) / float(run.time[2] - run.time[1])

    def backflow_exponent(run: xr.Dataset) -> float:
        """The rear edge is where the fraction's density is a tenth."""
        edges = [
            front_position(-run.x.values[::-1], v[::-1], 0.1) for v in run.u_fractions.values[:, -1]
        ]
        return _exponent(np.diff(edges, prepend=0))

    def fastest_dilution(run: xr.Dataset) -> float:
        return min(_exponent(_peaks(run, k)) for k in range(1, run.sizes["u_origin"] - 1))

    meaning = "Power of t by which a bounded fraction's share at the front falls"
    yield "front_share_exponent", meaning, _from_wave, lambda run: _exponent(_shares(run)[:, 0])
    meaning = "Power of t by which a bounded fraction's peak falls"
    yield "peak_exponent", meaning, _from_wave, lambda run: _exponent(_peaks(run, 0))
    meaning = "Share at the front of all who start right of 0"
    yield "surfing_share", meaning, _from_wave, lambda run: _shares(run)[-1, 1]
    meaning = "Late over early rate of growth of the rightmost fraction's mass"
    yield "mass_rate_ratio", meaning, _from_step, mass_rate_ratio
    yield "step_speed", "Late speed of the front that starts as a step", _from_step, step_speed
    meaning = "Power of t by which the rightmost fraction's rear edge moves back"
    yield "backflow_exponent", meaning, _from_step, backflow_exponent
    meaning = "Lowest power of t by which the peak of a middle fraction falls"
    yield "fastest_dilution", meaning, _from_step, fastest_dilution


def _allee_observables(rho: float, band: float) -> Iterator[tuple[str, str, Observable]]:
    speed = waves.wave_speed(rho)
    predicted = waves.share_left_of(0, rho) - waves.share_left_of(-band, rho)

    def behind(run: xr.Dataset, start: float, end: float) -> Array:
        """v/(pu) at the last stage."""
        state = run.isel(time=-1)
        x = np.linspace(start, end, 200)
        return (
            np.interp(x, state.x, state.u_fractions[0]) / np.interp(x, state.x, state.u) / predicted
        )

    def travelled(run: xr.Dataset) -> float:
        return speed * float(run.time[-1])

    def rate(run: xr.Dataset, position: Observable) -> float:
        early, late = (position(run.isel(time=stage)) for stage in (1, 2))
        return (late - early) / float(run.time[2] - run.time[1])

    def in_wake(pick: Callable[[Array], Any], run: xr.Dataset) -> float:
        return pick(behind(run, -2, travelled(run) - BEHIND))

    def best_origin(run: xr.Dataset) -> float:
        a, b, c = _shares(run)[-1, 1:]
        return waves.alpha_max(rho) + PROBE * (c - a) / (2 * (2 * b - a - c))

    yield "wave_speed", "Speed of the simulated wave", lambda run: rate(run, waves.front)
    yield "wave_speed_ratio", "That speed over eq. 5", lambda run: rate(run, waves.front) / speed
    yield (
        "front_share_ratio",
        "v/u at the front over eq. 8",
        lambda r: _shares(r)[-1, 0] / predicted,
    )
    yield "best_origin", "Starting place that gives most to the simulated wave", best_origin
    yield (
        "midway_share_ratio",
        "v/u halfway to the front, over eq. 8",
        lambda run: behind(run, travelled(run) / 2, travelled(run))[0],
    )
    for name, pick in ("least", np.min), ("greatest", np.max):
        meaning = f"The {name} v/u from x = −2 to ten behind the front, over eq. 8"
        yield f"{name}_wake_ratio", meaning, partial(in_wake, pick)
    yield (
        "centroid_speed_ratio",
        "Speed of the centroid over c",
        lambda r: rate(r, _centroid) / speed,
    )


def dataset(p: Parameters) -> xr.Dataset:
    run = _from_wave(p, "kpp", 1.0)
    return xr.Dataset(
        {
            "front_share": labelled("time", _shares(run)[:, 0], "share at the KPP front"),
            "peak": labelled("time", _peaks(run, 0), "largest density of the bounded fraction"),
        },
        axes(time=(run.time, "time")),
    )


def measures(p: Parameters) -> Iterator[Measure]:
    def measure(
        name: str, meaning: str, run: Callable[..., xr.Dataset], read: Observable
    ) -> Measure:
        case = name.rpartition(".")[2]
        return Measure(name, meaning, partial(refined, lambda c: read(run(p, case, c))))

    for name, meaning, run, observable in _kpp_observables():
        yield measure(f"{name}.kpp", meaning, run, observable)
    for case in waves.ALLEE_CASES:
        for name, meaning, observable in _allee_observables(getattr(p.rho, case), p.limits.band):
            yield measure(f"{name}.{case}", meaning, _from_wave, observable)
