"""The delay equations with one and two components, and their simulated fronts.

    ∂u/∂t = I + D ∂²u/∂x² − α (G_τ ∗ I)(t − τ)                       eqs. 15 and 18
    G_τ(x) = exp(−x²/4Dτ) / √(4πDτ)                                  eq. 4

    one component     I = r u (1 − u)                                eq. 15
    two components    I = r_u u (k_u − u) f/(b + f)                  eq. 6
                      ∂f/∂t = r_f u (k_f − f) − I                    eq. 17
    delayed ripening  ∂f/∂t = r_f u(t − τ) (k_f − f) − I             our conjecture on Fig. 5

u is the seed that animals carry, f the fruit, and I the ingestion, which is 0 before t = 0.
"""

from functools import lru_cache

import numpy as np
import xarray as xr

from seedwave.arrays import Array, axes, with_uncertainty
from seedwave.models.family import Family, Key
from seedwave.models.kazimierski2018.parameters import Parameters
from seedwave.quantity import Quantity, refined
from seedwave.solvers.compiled import Law, law
from seedwave.solvers.delay import Field, solve_delay
from seedwave.solvers.fronts import front_speed

BY_B_AND_TAU = (
    Family(b=Key("b"), tau=Key("tau")),
    Family(".b{b:g}.tau{tau:g}", b=Key("bs"), tau=Key("taus")),
)


@law
def _one_component(state: Array, constants: Array, out: Array) -> None:
    """Eq. 15."""
    r = constants[0]
    for i in range(state.shape[1]):
        out[0, i] = out[1, i] = r * state[0, i] * (1 - state[0, i])


@law
def _two_components(state: Array, constants: Array, out: Array) -> None:
    """Eqs. 17 and 18. A third field, if there is one, takes the place of u in the ripening."""
    r_u, k_u, r_f, k_f, b = constants
    fields = len(state)
    out[2] = 0
    for i in range(state.shape[1]):
        carried, fruit = state[0, i], max(state[1, i], 0.0)
        ingestion = r_u * carried * (k_u - carried) * fruit / (b + fruit)
        out[0, i] = out[fields, i] = ingestion
        out[1, i] = r_f * state[2 if fields > 2 else 0, i] * (k_f - fruit) - ingestion


@lru_cache(maxsize=64)
def simulate(
    p: Parameters, start: str, b: float, tau: float, coarsening: float, delayed: bool
) -> xr.Dataset:
    """`start` is `single` (eq. 16), `homogeneous` (eq. 19) or `heterogeneous` (eq. 20)."""
    if start == "single":
        fields, kinetics = [Field("carried", 1, transfer=-p.alpha)], Law(_one_component, (p.r,))
    else:
        fruit = Field("fruit", p.k_f, p.k_f if start == "homogeneous" else 0)
        fields = [Field("carried", p.k_u, transfer=-p.alpha), fruit]
        fields += [Field("recalled", p.k_u, recalls=True)] * delayed
        kinetics = Law(_two_components, (p.r, p.k_u, p.r_f, p.k_f, b))
    plan = p.plan(start, b, tau)
    plan = plan._replace(spacing=coarsening * plan.spacing)
    return solve_delay(fields, kinetics, diffusivity=p.diffusivity, delay=tau, **plan._asdict())


@lru_cache(maxsize=64)
@refined
def long_time_speed(
    p: Parameters, start: str, b: float, tau: float, delayed: bool = False, *, coarsening: float
) -> Quantity:
    """Only where fruit lies ahead can the front be pulled by its tail."""
    run = simulate(p, start, b, tau, coarsening, delayed)
    return front_speed(run.time.values, run.front.values, pulled=start != "heterogeneous")


def speeds_by_b_and_tau(p: Parameters, start: str, delayed: bool = False) -> xr.Dataset:
    bs, taus = np.sort(p.bs), np.sort(p.taus)
    speeds = [[long_time_speed(p, start, b, tau, delayed) for tau in taus] for b in bs]
    return xr.Dataset(
        with_uncertainty("speed", "b tau", speeds, f"long-time speed from the {start} start"),
        axes(b=(bs, "satiation constant b"), tau=(taus, "delay τ")),
    )
