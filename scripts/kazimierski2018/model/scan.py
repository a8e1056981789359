"""The heterogeneous start beyond Fig. 5: the speed's trend with τ, and the lag of the fruit.

∂f/∂t = r_f u (k_f − f) − I,    I = r_u u (k_u − u) f/(b + f)     eq. 17
∂u/∂t = I + D ∂²u/∂x² − α (G_τ ∗ I)(t − τ)                        eq. 18
f = k_f and u = k_u for x ≤ 0, and both are 0 beyond, at t = 0    eq. 20
"""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np
import xarray as xr

from scripts.kazimierski2018.model.equations import simulate, speed_of
from scripts.kazimierski2018.model.parameters import Parameters
from seedwave.arrays import with_uncertainty
from seedwave.paper import Family, Key, axes, exact, quantity
from seedwave.quantity import NoAnswer, Quantity, Unreliable, attempt, difference, ratio, refined
from seedwave.solvers.fronts import front_position


def dataset(p: Parameters) -> xr.Dataset:
    gains = [[speed_gain(p, b, r_f) for r_f in p.scan.ripening_rates] for b in p.scan.bs]
    return xr.Dataset(
        with_uncertainty("gain", "b r_f", gains, "relative gain in speed with the delay"),
        axes(b=(p.scan.bs, "satiation constant b"), r_f=(p.scan.ripening_rates, "ripening rate")),
    )


@quantity(Family(".b{b:g}.r_f{r_f:g}", b=Key("scan.bs"), r_f=Key("scan.ripening_rates")))
def speed_gain(p: Parameters, b: float, r_f: float) -> Quantity:
    """Relative gain in speed from the short to the long delay, heterogeneous start.

    gain = c(`scan.long_delay`)/c(`scan.short_delay`) − 1, where c(τ) is the speed of
    ∂f/∂t = r_f u (k_f − f) − I and ∂u/∂t = I + D ∂²u/∂x² − α (G_τ ∗ I)(t − τ). Eqs. 17 and 18.
    """
    return _gain(p.changed({"r_f": r_f, "numerics.duration": p.scan.duration}), b)


@quantity()
def least_speed_gain(p: Parameters) -> Quantity:
    """The least of the scan's gains in speed.

    min of gain = c(`scan.long_delay`)/c(`scan.short_delay`) − 1 over b and r_f, where c(τ) is the
    speed of ∂f/∂t = r_f u (k_f − f) − I, ∂u/∂t = I + D ∂²u/∂x² − α (G_τ ∗ I)(t − τ). Eqs. 17, 18.
    """
    return min(speed_gain(p, b, r_f) for b in p.scan.bs for r_f in p.scan.ripening_rates)


@quantity(
    Family(tau=Key("tau")),
    Family(".later", "after a longer run", tau=Key("tau"), stretch=Key("probes.later")),
    Family(".short_delay", "at the scan's short delay", tau=Key("scan.short_delay")),
    Family(".long_delay", "at the scan's long delay", tau=Key("scan.long_delay")),
    Family(
        ".short_delay.delayed_ripening",
        "at the scan's short delay, if ripening is delayed too",
        tau=Key("scan.short_delay"),
        delayed_ripening=True,
    ),
    Family(
        ".long_delay.delayed_ripening",
        "at the scan's long delay, if ripening is delayed too",
        tau=Key("scan.long_delay"),
        delayed_ripening=True,
    ),
    Family(
        ".r_f{r_f:g}",
        "at the scan's short delay",
        r_f=Key("scan.ripening_rates"),
        tau=Key("scan.short_delay"),
    ),
)
def lag(p: Parameters, tau: float, coarsening: float, stretch: float = 1) -> Quantity:
    """Distance of the fruit's front behind that of the carried seeds, in the long run.

    lag = X_u − X_f, where u(X_u)/k_u = `probes.carried_level` and f(X_f)/k_f = `fruit_level`.
    ∂f/∂t = r_f u (k_f − f) − I and ∂u/∂t = I + D ∂²u/∂x² − α (G_τ ∗ I)(t − τ). Eqs. 17 and 18.
    If `probes.lag_between` is profiles, lag = ∫ (u/k_u − f/k_f) dx, which needs no level.
    Its change since a run half as long is in the error bar. `stretch` lengthens the run.
    """
    late, early = (_fronts(p, tau, share * stretch, coarsening) for share in (1, 0.5))
    return Quantity(late.lag, abs(late.lag - early.lag))


@quantity()
def speed_fruit(p: Parameters, coarsening: float) -> Quantity:
    """Long-time speed of the fruit's front, from the heterogeneous start.

    ΔX_f/Δt from the end of one run of eqs. 17 and 18 to that of one `probes.later` times as long,
    give or take its change since a run half as long. f(X_f)/k_f = `probes.fruit_level`.
    """
    runs = [_fronts(p, p.tau, stretch, coarsening) for stretch in (0.5, 1, p.probes.later)]
    early, late = np.diff([run.fruit for run in runs]) / np.diff([run.time for run in runs])
    return Quantity(late, abs(late - early))


@quantity()
def lag_sensitivity(p: Parameters, varied: str = "tau") -> Quantity:
    """Change of the lag with the delay, as a share of a yardstick.

    |Δ lag| from `scan.short_delay` to `scan.long_delay`, over |Δ lag| as r_f grows by the same
    factor around its value, for eqs. 17 and 18. If `probes.lag_yardstick` is lag, it is over |lag|
    before the change. `varied` may name another key than τ to grow by that factor.
    """
    short, long = sorted([p.scan.short_delay, p.scan.long_delay])
    if not 0 < short < long:
        raise NoAnswer("the scan's two delays must be positive, and differ")

    def lags_at_ends(key: str) -> list[Quantity]:
        middle = math.sqrt(short * long)
        at = p.changed({"tau": middle})
        ends = (
            at.changed({key: at.at(key) * factor}) for factor in (short / middle, long / middle)
        )
        return [lag(end, end.tau) for end in ends]

    before, after = lags_at_ends(varied)
    yardstick = before if p.probes.lag_yardstick == "lag" else difference(*lags_at_ends("r_f"))
    share = ratio(difference(after, before), yardstick)
    return share._replace(value=abs(share.value))


@quantity()
def least_separation(p: Parameters) -> Quantity:
    """Least distance between the two fronts as ripening quickens, over that at the slowest.

    min |lag| over the range of `scan.ripening_rates`, for eqs. 17 and 18. It is 0 if the lag
    changes its sign. A rate is left out if the fruit then lags too far behind to be followed.
    """
    rates = sorted(p.scan.ripening_rates)
    tried = [attempt(lag, p.changed({"r_f": r_f}), p.scan.short_delay) for r_f in rates]
    if not (lags := [each for each in tried if not math.isnan(each.value)]):
        raise NoAnswer(tried[0].reason)
    if min(lags).value + min(lags).uncertainty < 0 < max(lags).value - max(lags).uncertainty:
        return exact(0, 1)
    separations = [each._replace(value=abs(each.value)) for each in lags]
    return ratio(min(separations), separations[0])


class Fronts(NamedTuple):
    time: float
    fruit: float
    lag: float


def _fronts(p: Parameters, tau: float, stretch: float, coarsening: float) -> Fronts:
    timed = p.changed({"numerics.duration": stretch * p.scan.duration})
    run = simulate(timed, "heterogeneous", p.b, tau, coarsening)
    x, time = run.x.values, float(run.time[-1])
    if (
        run.fruit.max() < p.probes.fruit_level * p.k_f
        or run.carried.max() < p.probes.carried_level * p.k_u
    ):
        raise Unreliable(
            "a front lies behind the window: lower probes.fruit_level or carried_level"
        )
    carried = front_position(x, run.carried.values, p.probes.carried_level * p.k_u)
    fruit = front_position(x, run.fruit.values, p.probes.fruit_level * p.k_f)
    if p.probes.lag_between == "profiles":
        gap = run.carried.values / p.k_u - run.fruit.values / p.k_f
        return Fronts(time, fruit, float(np.trapezoid(gap, x)))
    return Fronts(time, fruit, carried - fruit)


@lru_cache(maxsize=64)
@refined
def _gain(p: Parameters, b: float, coarsening: float) -> Quantity:
    """The two runs share their grid, so much of its error cancels: the ratio is refined as one."""
    delays = p.scan.short_delay, p.scan.long_delay
    runs = (simulate(p, "heterogeneous", b, tau, coarsening) for tau in delays)
    short, long = (speed_of(run) for run in runs)
    return difference(ratio(long, short), Quantity(1, 0))
