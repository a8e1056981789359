"""Long runs that put Results 1a to 2b, eqs. 8 and 9 and the centroid's bound to the test.

    ∂u/∂t = ∂²u/∂x² + u g(u),  ∂v/∂t = ∂²v/∂x² + v g(u)     eqs. 1 and 2
    v/u → p = ∫ v₀ U exp(cx) dx / ∫ U² exp(cx) dx           eq. 8, with an Allee effect

A run starts as the wave U, or as the step of Fig. 2. The bounded fraction is the part of the wave
on (−band, 0], and the deep one is as wide and starts `limits.depth` further back. Each quantity
is a long-time limit, so its error bar takes in the run's length.
Where a function takes `growth`, that names another case to simulate than the one it predicts.
"""

import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

import numpy as np
import xarray as xr
from scipy.linalg import eigvalsh_tridiagonal
from scipy.special import expit

from scripts.roques2012.model import waves
from scripts.roques2012.model.fractions import BY_ALLEE_CASE, BY_CASE, final_state, from_step
from scripts.roques2012.model.parameters import Parameters, margin
from seedwave.arrays import Array
from seedwave.paper import Family, axes, labelled, quantity
from seedwave.quantity import NoAnswer, Quantity
from seedwave.solvers.fronts import front_position, interpolate
from seedwave.solvers.limits import STAGES, long_time_limit, richardson_correction
from seedwave.solvers.reaction_diffusion import Species, solve_reaction_diffusion

KPP = Family(".kpp")
NO_THRESHOLD = Family(".rho0", "at ρ = 0", case="weak", **{"rho.weak": 0})
# The fractions of a run that starts as the wave. With an Allee effect three thin ones follow.
BOUNDED, SURFING, DEEP = 0, 1, 2
MOST_POINTS = 1e6  # on half of the line, in an eigenvalue problem
FADING = -0.1  # a share fades if it goes as a lower power of time, as in the claim on Result 1a


def dataset(p: Parameters) -> xr.Dataset:
    run = _from_wave(p, "kpp", 1.0)
    return xr.Dataset(
        {
            "front_share": labelled("time", _shares(run, p)[:, BOUNDED], "share at the KPP front"),
            "peak": labelled(
                "time", _peaks(run, BOUNDED), "largest density of the bounded fraction"
            ),
        },
        axes(time=(run.time, "time")),
    )


@quantity(
    BY_CASE, Family(".{case}.deep", "for the deep fraction", case=waves.ALLEE_CASES, fraction=DEEP)
)
def front_share_exponent(
    p: Parameters, case: str, coarsening: float, fraction: int = BOUNDED
) -> Quantity:
    """Power of t by which a bounded fraction's share at the front changes.

    k in v/u ∝ t^k, where ∂v/∂t = ∂²v/∂x² + v g(u). Eq. 2.
    """
    shares = _shares(_from_wave(p, case, coarsening), p)[:, fraction]
    return long_time_limit(_exponents(shares))


@quantity(BY_CASE)
def peak_exponent(p: Parameters, case: str, coarsening: float) -> Quantity:
    """Power of t by which a bounded fraction's peak changes.

    k in max v ∝ t^k, where ∂v/∂t = ∂²v/∂x² + v g(u). Eq. 2.
    """
    run = _from_wave(p, case, coarsening)
    return _with_transient(long_time_limit(_exponents(_peaks(run, BOUNDED))), _speed(p, case), run)


@quantity(BY_CASE)
def surfing_share(p: Parameters, case: str, coarsening: float) -> Quantity:
    """Share at the front of all who start right of x = `limits.surfing_start`.

    lim v/u, where ∂v/∂t = ∂²v/∂x² + v g(u). Eq. 2.
    """
    return long_time_limit(_shares(_from_wave(p, case, coarsening), p)[:, SURFING])


@quantity(BY_CASE)
def fractions_staying(p: Parameters, case: str, coarsening: float) -> Quantity:
    """Number of the fractions of Fig. 2 that stay in the front.

    By `staying`, a share v/u must be `least_kept` or more at the time shown, or must not fall as a
    power of time in a long run, where ∂v/∂t = ∂²v/∂x² + v g(u). Eq. 2. The error bar spans the
    fractions that are in doubt.
    """
    if p.staying == "large":
        shares = waves.shares_at_front(final_state(p, case, coarsening), p.front_level)
        return Quantity(float((shares >= p.least_kept).sum()), 0)
    histories = _shares(_from_step(p, coarsening, case), p).T
    powers = [long_time_limit(_exponents(each), waves.powers(case)) for each in histories]
    fewest = sum(power.value - power.uncertainty > FADING for power in powers)
    most = sum(power.value + power.uncertainty > FADING for power in powers)
    return Quantity((most + fewest) / 2, (most - fewest) / 2)


@quantity(KPP)
def mass_rate_ratio(p: Parameters, coarsening: float) -> Quantity:
    """Late over early rate of growth of the rightmost fraction's mass.

    The rate is d/dt ∫ v^N dx from the step, where ∂v/∂t = ∂²v/∂x² + v (1 − u). Eq. 2.
    """
    run = _from_step(p, coarsening)
    rates = _rates(run.u_fractions.values[:, -1].sum(axis=1), run)
    return long_time_limit(rates[2:] / rates[:-2], [1])


@quantity(KPP)
def mass_exponent(p: Parameters, coarsening: float) -> Quantity:
    """Power of t by which the rightmost fraction's mass grows.

    k in ∫ v^N dx ∝ t^k from the step, where ∂v/∂t = ∂²v/∂x² + v (1 − u). Eq. 2.
    """
    masses = _from_step(p, coarsening).u_fractions.values[:, -1].sum(axis=1)
    return long_time_limit(_exponents(masses), [1, 1.5])


@quantity(KPP)
def step_speed(p: Parameters, coarsening: float) -> Quantity:
    """Speed of the front that starts as a step.

    lim dx/dt of the front, where ∂u/∂t = ∂²u/∂x² + u (1 − u). Eq. 1.
    """
    return _front_speed(_from_step(p, coarsening), "kpp", p)


@quantity(KPP)
def backflow_exponent(p: Parameters, coarsening: float, forwards: bool = False) -> Quantity:
    """Power of t by which the rightmost fraction's rear edge moves back.

    k in Δx ∝ t^k, for the least x with v^N = `limits.rear_level`, or `forwards` the greatest,
    where ∂v/∂t = ∂²v/∂x² + v (1 − u). Eq. 2.
    """
    return _edge_exponent(_from_step(p, coarsening), -1, p.limits.rear_level, forwards)


@quantity(BY_ALLEE_CASE)
def wake_backflow_exponent(
    p: Parameters, case: str, coarsening: float, forwards: bool = False
) -> Quantity:
    """Power of t by which the rear edge of the bounded fraction's share moves back.

    k in Δx ∝ t^k, for the least x with v = `limits.rear_level` p, or `forwards` the greatest. p is
    the share of eq. 8, and ∂v/∂t = ∂²v/∂x² + v g(u). Eq. 2.
    """
    level = p.limits.rear_level * _predicted_share(p, case)
    return _edge_exponent(_from_wave(p, case, coarsening), BOUNDED, level, forwards)


@quantity(KPP)
def unbounded_share_exponent(p: Parameters, coarsening: float, kept: float = 0) -> Quantity:
    """Power of t by which the front's share changes, for a fraction with a thinner tail than U.

    k in v/u ∝ t^k, from v₀ = U/(1 + exp(κx)) with κ = `limits.tail_steepness`, where
    ∂v/∂t = ∂²v/∂x² + v (1 − u). Eq. 2. A control lets v₀ have the share `kept` of the far tail.
    """
    wave, duration = waves.wave_profile(None), p.limits.kpp_duration

    def share(x: Array) -> Array:
        return kept + (1 - kept) * expit(-p.limits.tail_steepness * x)

    run = solve_reaction_diffusion(
        [Species("u", 1.0, wave), Species("v", 1.0, lambda x: share(x) * wave(x))],
        lambda u, _: (waves.growth(u, None),) * 2,
        domain=(-margin(duration), 2 * duration + margin(duration)),
        spacing=2 * coarsening / p.resolution,
        times=(duration * STAGES).tolist(),
    )
    states = (run.sel(time=time) for time in run.time)
    densities = [interpolate(s.x.values, s.v.values, waves.front(s, p.front_level)) for s in states]
    return long_time_limit(_exponents(np.array(densities)))


@quantity(BY_CASE)
def relaxation_rate(p: Parameters, case: str, coarsening: float) -> Quantity:
    """Rate μ at which a fraction nears its share of the wave, in units of c².

    The gap below the top eigenvalue of ∂²/∂x² + g(U) − c²/4. Eq. 11. The operator is cut off at
    ±L, so the gap is extrapolated as 1/L² from two lengths, give or take that step.
    """
    rho, speed, spacing = waves.threshold(case, p), _speed(p, case), coarsening / p.resolution
    gaps = []
    for length in 50 / speed, 100 / speed:
        if length / spacing > MOST_POINTS:
            raise NoAnswer("the wave is too slow to resolve its relaxation")
        x = np.arange(-length, length, spacing)
        diagonal = waves.growth(waves.wave_profile(rho)(x), rho) - speed**2 / 4 - 2 / spacing**2
        second, top = eigvalsh_tridiagonal(
            diagonal, np.full(x.size - 1, spacing**-2), "i", (x.size - 2, x.size - 1)
        )
        gaps.append((top - second) / speed**2)
    step = richardson_correction(gaps[0], gaps[1], order=2)
    return Quantity(gaps[-1] + step, abs(step))


@quantity(KPP)
def fastest_dilution(p: Parameters, coarsening: float) -> Quantity:
    """Lowest power of t by which the peak of a middle fraction falls.

    The least k in max v ∝ t^k from the step, where ∂v/∂t = ∂²v/∂x² + v (1 − u). Eq. 2.
    """
    run = _from_step(p, coarsening)
    middle = range(1, run.sizes["u_origin"] - 1)
    return long_time_limit(np.min([_exponents(_peaks(run, k)) for k in middle], axis=0), [1])


@quantity(BY_ALLEE_CASE)
def wave_speed(p: Parameters, case: str, coarsening: float) -> Quantity:
    """Speed of the simulated wave.

    lim dx/dt of the front, where ∂u/∂t = ∂²u/∂x² + u (1 − u)(u − ρ). Eqs. 1 and 4.
    """
    return _front_speed(_from_wave(p, case, coarsening), case, p)


@quantity(BY_ALLEE_CASE)
def wave_speed_ratio(p: Parameters, case: str, coarsening: float, growth: str = "") -> Quantity:
    """Speed of the simulated wave over the exact one.

    lim dx/dt of the front, over c = (1 − 2ρ)/√2. Eq. 5.
    """
    speed = _front_speed(_from_wave(p, growth or case, coarsening), growth or case, p)
    return Quantity(speed.value / _speed(p, case), speed.uncertainty / _speed(p, case))


@quantity(BY_CASE)
def centroid_speed_ratio(p: Parameters, case: str, coarsening: float) -> Quantity:
    """Speed of the bounded fraction's centroid over that of the wave.

    lim dx/dt of the x with half of ∫ v dx on either side, over c. Eqs. 2 and 5.
    """
    run = _from_wave(p, case, coarsening)
    centroids = [_centroid(run.sel(time=time)) for time in run.time]
    limit = long_time_limit(_rates(centroids, run) / _speed(p, case))
    return _with_transient(limit, _speed(p, case) / 2, run)


@quantity(BY_ALLEE_CASE, NO_THRESHOLD)
def best_origin(p: Parameters, case: str, coarsening: float) -> Quantity:
    """Starting place that gives most to the simulated wave.

    The top of the parabola through the shares v/u at the front of three thin fractions, which
    start around α_max = √2 ln((1 − 2ρ)/(1 + 2ρ)). Eq. 9. They are coarsened with the grid.
    """
    a, b, c = _shares(_from_wave(p, case, coarsening), p)[:, -3:].T
    offsets = coarsening * p.limits.probe_width * (c - a) / (2 * (2 * b - a - c))
    limit = long_time_limit(waves.alpha_max(p.rho.at(case)) + offsets)
    # The peak's skew moves the top by (5√2/24) ρ w², which the grid's error may cancel by chance.
    skew = 0.3 * p.rho.at(case) * p.limits.probe_width**2
    return Quantity(limit.value, limit.uncertainty + skew)


@quantity(BY_ALLEE_CASE)
def front_share_ratio(p: Parameters, case: str, coarsening: float, growth: str = "") -> Quantity:
    """The bounded fraction's share at the front, over the predicted one.

    lim v/(p u), with p = ∫ v₀ U exp(cx) dx / ∫ U² exp(cx) dx. Eq. 8.
    """
    shares = _shares(_from_wave(p, growth or case, coarsening), p)[:, BOUNDED]
    return long_time_limit(shares / _predicted_share(p, case))


@quantity(BY_ALLEE_CASE)
def midway_share_ratio(p: Parameters, case: str, coarsening: float, growth: str = "") -> Quantity:
    """The bounded fraction's share part of the way to the front, over the predicted one.

    lim v/(p u) at x = `limits.midway` ct, with p = ∫ v₀ U exp(cx) dx / ∫ U² exp(cx) dx. Eq. 8.
    """
    run = _from_wave(p, growth or case, coarsening)
    places = p.limits.midway * _speed(p, growth or case) * run.time.values
    limit = long_time_limit(_local_shares(places[:, None], run)[:, 0] / _predicted_share(p, case))
    return _with_transient(limit, p.limits.midway * _speed(p, growth or case), run)


@quantity(BY_ALLEE_CASE)
def least_wake_ratio(p: Parameters, case: str, coarsening: float, growth: str = "") -> Quantity:
    """The bounded fraction's least share in the wake, over the predicted one.

    lim min v/(p u) on [−B, ct + A], with p = ∫ v₀ U exp(cx) dx / ∫ U² exp(cx) dx. Eq. 8. The share
    spreads back by diffusion, so it nears its limit in odd powers of 1/√t.
    """
    shares = _wake(p, growth or case, coarsening).min(axis=1)
    return long_time_limit(shares / _predicted_share(p, case), [0.5, 1.5, 2.5])


@quantity(BY_ALLEE_CASE)
def greatest_wake_ratio(p: Parameters, case: str, coarsening: float, growth: str = "") -> Quantity:
    """The bounded fraction's greatest share in the wake, over the predicted one.

    lim max v/(p u) on [−B, ct + A], with p = ∫ v₀ U exp(cx) dx / ∫ U² exp(cx) dx. Eq. 8.
    """
    shares = _wake(p, growth or case, coarsening).max(axis=1)
    return long_time_limit(shares / _predicted_share(p, case))


@lru_cache(maxsize=64)
def _from_wave(p: Parameters, case: str, coarsening: float) -> xr.Dataset:
    rho, speed = waves.threshold(case, p), _speed(p, case)
    band, depth = p.limits.band, p.limits.depth
    origins = [(-band, 0.0), (p.limits.surfing_start, math.inf), (-band - depth, -depth)]
    duration = _duration(p, case)
    if rho is not None:
        edges = waves.alpha_max(rho) + coarsening * p.limits.probe_width * np.arange(-1.5, 2)
        origins += pairwise(edges)
    return waves.simulate(
        rho,
        waves.wave_profile(rho),
        origins,
        domain=(-band - depth - margin(duration), speed * duration + margin(duration)),
        spacing=2 * coarsening / p.resolution,
        times=(duration * STAGES).tolist(),
    )


@lru_cache(maxsize=64)
def _from_step(p: Parameters, coarsening: float, case: str = "kpp") -> xr.Dataset:
    return from_step(p, case, (_duration(p, case) * STAGES).tolist(), 2 * coarsening / p.resolution)


def _duration(p: Parameters, case: str) -> float:
    """Return the length of a long run. A wave with an Allee effect settles in a time of 4/c²."""
    if case == "kpp":
        return p.limits.kpp_duration
    if p.limits.relaxations < 4:
        raise NoAnswer("the run ends before the wave's relaxation time, 4/c²: raise relaxations")
    duration = p.limits.relaxations / _speed(p, case) ** 2
    if duration > p.limits.longest_duration:
        raise NoAnswer(f"the wave needs t = {duration:.3g} to settle: raise longest_duration")
    return duration


def _speed(p: Parameters, case: str) -> float:
    return waves.wave_speed(waves.threshold(case, p))


def _front_speed(run: xr.Dataset, case: str, p: Parameters) -> Quantity:
    fronts = [waves.front(run.sel(time=time), p.front_level) for time in run.time]
    return long_time_limit(_rates(fronts, run), waves.powers(case))


def _edge_exponent(run: xr.Dataset, fraction: int, level: float, forwards: bool) -> Quantity:
    """Return the power of time by which a fraction's rear edge, or its forward edge, moves."""
    way = 1 if forwards else -1
    x, profiles = way * run.x.values[::way], run.u_fractions.values[:, fraction, ::way]
    edges = [front_position(x, v, level, background=level / 1000) for v in profiles[2:]]
    return long_time_limit(_exponents(np.abs(np.diff(edges))))


def _with_transient(limit: Quantity, speed: float, run: xr.Dataset) -> Quantity:
    """Widens the bar of a limit that is read at x = `speed` t.

    Until that place has outrun diffusion from the start, the value overshoots, and where it turns
    back it seems to have settled. The heat kernel's mass beyond ±x measures what is left.
    """
    left = math.erfc(speed * math.sqrt(run.time.values[-1]) / 2)
    return Quantity(limit.value, limit.uncertainty + left)


def _rates(values: Array | Sequence[float], run: xr.Dataset) -> Array:
    return np.diff(values) / np.diff(run.time.values)


def _exponents(values: Array) -> Array:
    """The power of time that each stage implies, with the one before it."""
    if not (values > 0).all():
        raise NoAnswer("the fraction is too thin to be resolved")
    return np.diff(np.log(values)) / math.log(STAGES[1] / STAGES[0])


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


def _centroid(state: xr.Dataset) -> float:
    """The point with half of the first fraction on either side."""
    v = state.u_fractions.values[BOUNDED]
    mass = np.cumsum(v) - v / 2
    return float(np.interp(v.sum() / 2, mass, state.x.values))


def _predicted_share(p: Parameters, case: str) -> float:
    rho = p.rho.at(case)
    return waves.share_left_of(0, rho) - waves.share_left_of(-p.limits.band, rho)


def _local_shares(places: Array, run: xr.Dataset) -> Array:
    """The bounded fraction's v/u at a row of places for each stage."""
    stages = zip(places, run.u_fractions.values[:, BOUNDED], run.u.values, strict=True)
    return np.array([np.interp(x, run.x, v) / np.interp(x, run.x, u) for x, v, u in stages])


def _wake(p: Parameters, case: str, coarsening: float) -> Array:
    run = _from_wave(p, case, coarsening)
    ends = _speed(p, case) * run.time.values - p.limits.behind_front
    if ends[1] <= p.limits.wake_start:
        raise NoAnswer("the run is too short to leave a wake: raise limits.relaxations")
    return _local_shares(np.linspace(p.limits.wake_start, ends, 200).T, run)
