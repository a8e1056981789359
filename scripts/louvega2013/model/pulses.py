"""Pulses: jumps of the front, with stasis between them (Figs 2.4, 2.5, 2.7, 2.9 and 2.11).

    N′(x) = A(N(x)) + ∫ K(x, ξ) S(N(ξ)) dξ       eqs. 2.12 and 2.13
    K(x, ξ) = exp(−√m |x − ξ|) / (2 √m D(x))     oscillating, eq. 2.14

The front x_t is the largest x with N_t(x) = N_f. Its steps count once the transient has passed. A
jump is a step over `pulses.jump` of the sites' spacing 2π/ω, and stasis an advance far below the
greatest. A slow and steady front has neither; its lags and jumps are given as 0.
"""

import math
from contextlib import suppress
from typing import NamedTuple

import numpy as np
import xarray as xr
from scipy.optimize import brentq

from scripts.louvega2013.model.growth import BY_STRENGTH, carrying_capacity
from scripts.louvega2013.model.invasion import BY_PARAMETER, HOMOGENIZED, short_run
from scripts.louvega2013.model.parameters import Parameters
from scripts.louvega2013.model.spread import fronts_of, linear_front
from seedwave.arrays import Array
from seedwave.paper import Family, Key, axes, exact, labelled, quantity
from seedwave.quantity import NoAnswer, Quantity, difference, ratio

LEAST_ADVANCE = 1e-4  # in a generation; a slower front counts as pinned
ALIKE = 0.1  # the convention for "about", in docs/claims.md
SLOW = Family(".slow", "for a front without an Allee effect that is as slow", slowed=True)
OTHER_FECUNDITIES = (
    Family(".few_seeds", "with s = 0 and r = `pulses.few_seeds`", s=0, r=Key("pulses.few_seeds")),
    Family(".many_seeds", "with r = `pulses.many_seeds`", r=Key("pulses.many_seeds")),
)


class Jumps(NamedTuple):
    lags: Array
    sizes: Array


def dataset(p: Parameters) -> xr.Dataset:
    """The fronts that tell the Allee effect from the slowness that it causes."""
    cases = {"allee": p, "no_allee": p.changed({"s": 0})}
    with suppress(NoAnswer):
        cases["slow"] = as_slow_without_allee_effect(p)
    cases["few_seeds"] = p.changed({"s": 0, "r": p.pulses.few_seeds})
    cases["many_seeds"] = p.changed({"r": p.pulses.many_seeds})
    shown = np.arange(min(each.generations for each in cases.values()) + 1)
    fronts = [short_run(each, "oscillating", 1.0).front.values[shown] for each in cases.values()]
    return xr.Dataset(
        {
            "front": labelled("case generation", fronts, "position of the front; NaN if none"),
            "r": labelled("case", [each.r for each in cases.values()], "seeds per adult"),
            "s": labelled("case", [each.s for each in cases.values()], "strength of the effect"),
        },
        axes(case=(list(cases), "kind of plant"), generation=(shown, "generation")),
    )


@quantity(*BY_PARAMETER, HOMOGENIZED, SLOW, *OTHER_FECUNDITIES)
def stasis(
    p: Parameters, coarsening: float, kernel: str = "oscillating", slowed: bool = False
) -> float:
    """Share of the generations in which the front stands still.

    The advances x_{t+n} − x_t under `pulses.stasis` of the greatest, with n =
    `pulses.least_stasis`, for the front of N′ = A(N) + ∫ K S(N) dξ. Eq. 2.12.
    """
    steps = _steps(as_slow_without_allee_effect(p) if slowed else p, kernel, coarsening)
    advances = np.convolve(steps, np.ones(p.pulses.least_stasis), "valid")
    return float(np.mean(advances < p.pulses.stasis * advances.max()))


@quantity(*BY_PARAMETER, HOMOGENIZED, SLOW)
def unevenness(
    p: Parameters, coarsening: float, kernel: str = "oscillating", slowed: bool = False
) -> float:
    """Standard deviation of the front's steps over their mean.

    The steps are x_{t+1} − x_t after the transient, for N′ = A(N) + ∫ K S(N) dξ. Eq. 2.12.
    """
    steps = _steps(as_slow_without_allee_effect(p) if slowed else p, kernel, coarsening)
    return steps.std() / steps.mean()


@quantity(*BY_PARAMETER)
def steady_share(p: Parameters, coarsening: float) -> Quantity:
    """Share of the front's steps that lie within 10 % of their mean, give or take one step.

    The steps are x_{t+1} − x_t after the transient, for N′ = A(N) + ∫ K S(N) dξ. Eq. 2.12.
    """
    steps = _steps(p, "oscillating", coarsening)
    is_steady = np.abs(steps - steps.mean()) <= ALIKE * abs(steps.mean())
    return Quantity(float(is_steady.mean()), 1 / steps.size)


@quantity(BY_STRENGTH)
def uneven_position(p: Parameters, coarsening: float) -> float:
    """Greatest distance of the settled front from a straight line, over the distance it has come.

    max |x_t − (ct + x₀)|/x_T for the least-squares line after the transient, where
    N′ = A(N) + ∫ K S(N) dξ. Eq. 2.12. It is what a plot of the front against time shows.
    """
    fronts = fronts_of(short_run(p, "oscillating", coarsening), p, p.transient, p.generations)
    times = np.arange(fronts.size)
    line = np.polynomial.Polynomial.fit(times, fronts, 1)
    return float(np.abs(fronts - line(times)).max() / fronts[-1])


@quantity(BY_STRENGTH)
def uneven_rate(p: Parameters) -> Quantity:
    """Departure of the front from a constant rate, as a multiple of the most that we allow.

    `pulses.steadiness` chooses among 1 − `steady_share` over 0.5, `uneven_position` over 0.01,
    `unevenness` over 0.1, `stasis` over 0.1, and `mean_lag` over 1.5, for the front of eq. 2.12.
    """
    measure, bound = {
        "steps": (lambda p: difference(exact(1), steady_share(p)), 0.5),
        "line": (uneven_position, 0.01),
        "spread": (unevenness, ALIKE),
        "stasis": (stasis, ALIKE),
        "lags": (mean_lag, 1.5),
    }[p.pulses.steadiness]
    return ratio(measure(p), exact(bound))


@quantity(Family(), SLOW)
def mean_step(p: Parameters, coarsening: float, slowed: bool = False) -> float:
    """Mean advance of the front in a generation.

    The steps are x_{t+1} − x_t after the transient, for N′ = A(N) + ∫ K S(N) dξ. Eq. 2.12.
    """
    return _steps(
        as_slow_without_allee_effect(p) if slowed else p, "oscillating", coarsening
    ).mean()


@quantity()
def slow_fecundity(p: Parameters) -> Quantity:
    """The r at which a front without an Allee effect is as slow.

    The root of min_k ln(q + rq/(1 − k²))/(k√m), less a pulled front's lag, = the mean step with
    the config's s. Eqs. 2.12 and 2.23. It defines that comparison, and so has no error of its own.
    """
    return exact(as_slow_without_allee_effect(p).r, 1e3)


@quantity(*BY_PARAMETER)
def mean_lag(p: Parameters, coarsening: float) -> float:
    """Mean generations from one jump to the next.

    A step x_{t+1} − x_t of the front of N′ = A(N) + ∫ K S(N) dξ is a jump if it is over
    `pulses.jump` of the sites' spacing 2π/ω. Eq. 2.12.
    """
    return _jumps(p, coarsening).lags.mean()


@quantity()
def shortest_lag(p: Parameters, coarsening: float) -> float:
    """Fewest generations from one jump to the next.

    A step x_{t+1} − x_t of the front of N′ = A(N) + ∫ K S(N) dξ is a jump if it is over
    `pulses.jump` of the sites' spacing 2π/ω. Eq. 2.12.
    """
    return _jumps(p, coarsening).lags.min()


@quantity()
def longest_lag(p: Parameters, coarsening: float) -> float:
    """Most generations from one jump to the next.

    A step x_{t+1} − x_t of the front of N′ = A(N) + ∫ K S(N) dξ is a jump if it is over
    `pulses.jump` of the sites' spacing 2π/ω. Eq. 2.12.
    """
    return _jumps(p, coarsening).lags.max()


@quantity(*BY_PARAMETER)
def mean_jump(p: Parameters, coarsening: float) -> float:
    """Mean size of a jump.

    A step x_{t+1} − x_t of the front of N′ = A(N) + ∫ K S(N) dξ is a jump if it is over
    `pulses.jump` of the sites' spacing 2π/ω. Eq. 2.12.
    """
    return _jumps(p, coarsening).sizes.mean()


@quantity()
def jump_spread(p: Parameters, coarsening: float) -> float:
    """Standard deviation of the jumps over their mean.

    A step x_{t+1} − x_t of the front of N′ = A(N) + ∫ K S(N) dξ is a jump if it is over
    `pulses.jump` of the sites' spacing 2π/ω. Eq. 2.12.
    """
    sizes = _jumps(p, coarsening).sizes
    if not sizes.any():
        raise NoAnswer("the front advances without jumps")
    return sizes.std() / sizes.mean()


@quantity()
def jump_share(p: Parameters, coarsening: float) -> float:
    """Share of the advance that is made in jumps within 10 % of their mean size.

    A step x_{t+1} − x_t of the front of N′ = A(N) + ∫ K S(N) dξ is a jump if it is over
    `pulses.jump` of the sites' spacing 2π/ω. Eq. 2.12.
    """
    sizes = _jumps(p, coarsening).sizes
    return (
        sizes[np.abs(sizes - sizes.mean()) < ALIKE * sizes.mean()].sum()
        / _steps(p, "oscillating", coarsening).sum()
    )


@quantity()
def snapshot_jumps(p: Parameters, coarsening: float) -> float:
    """Jumps between Fig. 2.5's snapshots.

    A step x_{t+1} − x_t of the front of N′ = A(N) + ∫ K S(N) dξ is a jump if it is over
    `pulses.jump` of the sites' spacing 2π/ω. Eq. 2.12.
    """
    snapshots = sorted([p.earlier_snapshot, p.later_snapshot])
    return _is_jump(
        np.diff(fronts_of(short_run(p, "oscillating", coarsening), p, *snapshots)), p
    ).sum()


def _is_jump(steps: Array, p: Parameters) -> np.ndarray:
    return steps > p.pulses.jump * 2 * math.pi / p.omega


def _steps(p: Parameters, kernel: str, coarsening: float) -> Array:
    steps = np.diff(fronts_of(short_run(p, kernel, coarsening), p, p.transient, p.generations))
    if steps.mean() < LEAST_ADVANCE:
        raise NoAnswer("the front is pinned or retreats")
    return steps


def _jumps(p: Parameters, coarsening: float) -> Jumps:
    steps = _steps(p, "oscillating", coarsening)
    when = np.flatnonzero(_is_jump(steps, p))
    if not when.size and steps.min() > p.pulses.stasis * steps.max():
        return Jumps(lags=np.zeros(1), sizes=np.zeros(1))
    if when.size < 2:
        raise NoAnswer("the front is too slow to jump twice")
    return Jumps(lags=np.diff(when), sizes=steps[when])


def as_slow_without_allee_effect(p: Parameters) -> Parameters:
    """s = 0, and the r at which theory gives the mean speed of the front that has s.

    A pulled front with decay rate λ lags by (3/2λ) ln t, which counts in so short a run. The
    front's level and the start are the same shares of the carrying capacity as before.
    """
    speed = _steps(p, "oscillating", 1.0).mean()
    last = p.pulses.slow_generations
    first = last / p.pulses.transient_divisor

    def excess(r: float) -> float:
        limit, decay = linear_front(p.changed({"r": r}))
        return limit - 1.5 / decay * math.log(last / first) / (last - first) - speed

    slow = p.changed({"s": 0, "r": brentq(excess, (1 / p.q - 1) * (1 + 1e-12), 2 * p.r + 1 / p.q)})
    scale = carrying_capacity(slow).value / carrying_capacity(p).value
    return slow.changed(
        {
            "front_level": scale * p.front_level,
            "start.density": scale * p.start.density,
            "generations": p.pulses.slow_generations,
        }
    )
