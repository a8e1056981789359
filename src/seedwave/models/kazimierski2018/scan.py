"""The heterogeneous start beyond Fig. 5: the speed's trend with τ, and the lag of the fruit.

∂f/∂t = r_f u (k_f − f) − I,    I = r_u u (k_u − u) f/(b + f)     eq. 17
∂u/∂t = I + D ∂²u/∂x² − α (G_τ ∗ I)(t − τ)                        eq. 18
f = k_f and u = k_u for x ≤ 0, and both are 0 beyond, at t = 0    eq. 20
"""

from functools import lru_cache

import xarray as xr

from seedwave.arrays import axes, with_uncertainty
from seedwave.models.family import Family, Key, quantity
from seedwave.models.kazimierski2018.equations import simulate
from seedwave.models.kazimierski2018.parameters import Parameters
from seedwave.quantity import Quantity, refined
from seedwave.solvers.fronts import front_position, front_speed

SECONDS = 1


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
        ".r_f{r_f:g}",
        "at the scan's short delay",
        r_f=Key("scan.ripening_rates"),
        tau=Key("scan.short_delay"),
    ),
)
def lag(p: Parameters, tau: float, coarsening: float, stretch: float = 1) -> float:
    """Distance of the fruit's front behind that of the carried seeds.

    lag = X_u − X_f, where u(X_u)/k_u = `probes.carried_level` and f(X_f)/k_f = `fruit_level`.
    ∂f/∂t = r_f u (k_f − f) − I and ∂u/∂t = I + D ∂²u/∂x² − α (G_τ ∗ I)(t − τ). Eqs. 17 and 18.
    """
    timed = p.changed({"numerics.duration": stretch * p.scan.duration})
    run = simulate(timed, "heterogeneous", p.b, tau, coarsening)
    carried = front_position(run.x.values, run.carried.values, p.probes.carried_level * p.k_u)
    return carried - front_position(run.x.values, run.fruit.values, p.probes.fruit_level * p.k_f)


@lru_cache(maxsize=64)
@refined
def _gain(p: Parameters, b: float, coarsening: float) -> Quantity:
    """The two runs share their grid, so much of its error cancels: the ratio is refined as one."""
    delays = p.scan.short_delay, p.scan.long_delay
    runs = (simulate(p, "heterogeneous", b, tau, coarsening) for tau in delays)
    short, long = (front_speed(run.time.values, run.front.values) for run in runs)
    bar = (short.uncertainty + long.uncertainty) / short.value
    return Quantity(long.value / short.value - 1, bar)
