"""The delay equations with one and two components, and their simulated fronts.

    ∂u/∂t = I + D ∂²u/∂x² − α (G_τ ∗ I)(t − τ)                       eqs. 15 and 18
    G_τ(x) = exp(−x²/4Dτ) / √(4πDτ)                                  eq. 4

    one component     I = r u (1 − u)                                eq. 15
    two components    I = r_u u (k_u − u) f/(b + f)                  eq. 6
                      ∂f/∂t = r_f u (k_f − f) − I                    eq. 17
    delayed ripening  ∂f/∂t = r_f u(t − τ) (k_f − f) − I             with `delayed_ripening`

u is the seed that animals carry, f the fruit, and I the ingestion, which is 0 before t = 0.
"""

from collections.abc import Callable
from functools import lru_cache, partial
from typing import Any

import numpy as np
import xarray as xr

from scripts.kazimierski2018.model.parameters import Parameters
from seedwave.arrays import Array, with_uncertainty
from seedwave.paper import Family, Key, axes
from seedwave.quantity import NoAnswer, Quantity, refined
from seedwave.solvers.delay import solve_delay
from seedwave.solvers.delay_cells import Field
from seedwave.solvers.front_speeds import fitted_speed

BY_B_AND_TAU = (
    Family(b=Key("b"), tau=Key("tau")),
    Family(".b{b:g}.tau{tau:g}", b=Key("bs"), tau=Key("taus")),
)


def one_component(carried: Array, p: Parameters) -> tuple[Array, Array]:
    """Return the local rate and the intake of eq. 15, which are both the ingestion."""
    ingestion = p.r * carried * (1 - carried)
    return ingestion, ingestion


def fruit_and_seeds(
    carried: Array, fruit: Array, ripener: Array, p: Parameters, b: float
) -> tuple[Array, Array]:
    """The ingestion of eq. 6, and the fruit's rate of eq. 17 with `ripener` in place of u."""
    fruit = np.maximum(fruit, 0)
    ingestion = p.r * carried * (p.k_u - carried) * fruit / (b + fruit)
    return ingestion, p.r_f * ripener * (p.k_f - fruit) - ingestion


def two_components(
    carried: Array, fruit: Array, *recalled: Array, p: Parameters, b: float
) -> list[Any]:
    """Return the local rates of eqs. 17 and 18, and then the intake.

    A third field, if there is one, takes the place of u in the ripening.
    """
    # On the grid the starting step dips just below 0. Recalled for a whole delay, that dip would
    # drive the fruit away from its capacity, and exponentially.
    ripener = np.maximum(recalled[0], 0) if recalled else carried
    ingestion, ripening = fruit_and_seeds(carried, fruit, ripener, p, b)
    return [ingestion, ripening, *[0] * len(recalled), ingestion]


@lru_cache(maxsize=64)
def simulate(p: Parameters, start: str, b: float, tau: float, coarsening: float) -> xr.Dataset:
    """Simulate a front with the delay τ.

    `start` is `single` (eq. 16), `homogeneous` (eq. 19) or `heterogeneous` (eq. 20).
    """
    kinetics: Callable[..., Any]
    if start == "single":
        fields, kinetics = [Field("carried", 1, transfer=-p.alpha)], partial(one_component, p=p)
    else:
        fruit = Field("fruit", p.k_f, p.k_f if start == "homogeneous" else 0)
        fields = [Field("carried", p.k_u, transfer=-p.alpha), fruit]
        if p.delayed_ripening:
            fields.append(Field("recalled", p.k_u, recalls=True))
        kinetics = partial(two_components, p=p, b=b)
    plan = p.plan(start, b, tau)
    plan = plan._replace(spacing=coarsening * plan.spacing)
    return solve_delay(fields, kinetics, diffusivity=p.diffusivity, delay=tau, **plan._asdict())


@lru_cache(maxsize=64)
@refined
def long_time_speed(
    p: Parameters, start: str, b: float, tau: float, *, coarsening: float
) -> Quantity:
    """Return a simulated front's speed. Only where fruit lies ahead is it fitted as pulled."""
    run = simulate(p, start, b, tau, coarsening)
    return speed_of(run, pulled=start != "heterogeneous")


def speed_of(run: xr.Dataset, pulled: bool = False) -> Quantity:
    """Fit the speed of a run's front, which must exist throughout the run's second half."""
    if np.isnan(run.front.values[run.time.size // 2 :]).any():
        raise NoAnswer("there is no front in part of the run's second half")
    return fitted_speed(run.time.values, run.front.values, pulled=pulled)


def speeds_by_b_and_tau(p: Parameters, start: str) -> xr.Dataset:
    bs, taus = np.sort(p.bs), np.sort(p.taus)
    speeds = [[long_time_speed(p, start, b, tau) for tau in taus] for b in bs]
    return xr.Dataset(
        with_uncertainty("speed", "b tau", speeds, f"long-time speed from the {start} start"),
        axes(b=(bs, "satiation constant b"), tau=(taus, "delay τ")),
    )
