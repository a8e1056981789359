"""The delay equations with one and two components, and their simulated fronts."""

from functools import lru_cache

import xarray as xr

from seedwave.arrays import Array
from seedwave.models.kazimierski2018.parameters import Parameters
from seedwave.quantity import Quantity, refined
from seedwave.solvers.compiled import Law, law
from seedwave.solvers.delay import Field, solve_delay
from seedwave.solvers.fronts import front_speed


@law
def _one_component(state: Array, constants: Array, out: Array) -> None:
    """Eq. 15."""
    r = constants[0]
    for i in range(state.shape[1]):
        out[0, i] = out[1, i] = r * state[0, i] * (1 - state[0, i])


@law
def _two_components(state: Array, constants: Array, out: Array) -> None:
    """Eqs. 17 and 18."""
    r_u, k_u, r_f, k_f, b = constants
    for i in range(state.shape[1]):
        carried, fruit = state[0, i], max(state[1, i], 0.0)
        ingestion = r_u * carried * (k_u - carried) * fruit / (b + fruit)
        out[0, i] = out[2, i] = ingestion
        out[1, i] = r_f * carried * (k_f - fruit) - ingestion


@lru_cache(maxsize=64)
def simulate(p: Parameters, start: str, b: float, tau: float, coarsening: float) -> xr.Dataset:
    """`start` is `single` (eq. 16), `homogeneous` (eq. 19) or `heterogeneous` (eq. 20)."""
    if start == "single":
        fields, kinetics = [Field("carried", 1, transfer=-p.alpha)], Law(_one_component, (p.r,))
    else:
        fruit = Field("fruit", p.k_f, p.k_f if start == "homogeneous" else 0)
        fields = [Field("carried", p.k_u, transfer=-p.alpha), fruit]
        kinetics = Law(_two_components, (p.r, p.k_u, p.r_f, p.k_f, b))
    plan = p.plan(start, b, tau)
    plan = plan._replace(spacing=coarsening * plan.spacing)
    return solve_delay(fields, kinetics, diffusivity=p.diffusivity, delay=tau, **plan._asdict())


@lru_cache(maxsize=64)
def long_time_speed(p: Parameters, start: str, b: float, tau: float) -> Quantity:
    """Only where fruit lies ahead can the front be pulled by its tail."""

    def on_grid(coarsening: float) -> Quantity:
        run = simulate(p, start, b, tau, coarsening)
        return front_speed(run.time.values, run.front.values, pulled=start != "heterogeneous")

    return refined(on_grid)
