"""The full model, with fruit, carried seeds and deposited seeds.

    ∂f/∂t = r_f s (k_f − f) − I,    I = r_u u (k_u − u) f/(b + f)     eqs. 1, 5 and 6
    ∂u/∂t = I + D ∂²u/∂x² − α (G_τ ∗ I)(t − τ)                        eq. 2
    ∂s/∂t = α (G_τ ∗ I)(t − τ) − g s                                  eq. 3

f is the fruit, u the seed that animals carry, and s the seed in the soil.
"""

import xarray as xr

from seedwave.arrays import Array
from seedwave.models.family import Family, Key, quantity
from seedwave.models.kazimierski2018.parameters import Parameters, Plan
from seedwave.quantity import Quantity
from seedwave.solvers.compiled import Law, law
from seedwave.solvers.delay import Field, solve_delay
from seedwave.solvers.fronts import front_speed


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


@quantity(Family(tau=Key("tau")), Family(".tau{tau:g}", tau=Key("some_taus")))
def speed_germinating(p: Parameters, tau: float, coarsening: float) -> Quantity:
    """Long-time speed with seeds in the soil, from the homogeneous start.

    c in a fit of X(t) = ct + k ln t + a/√t + x₀ to the front of u, for eqs. 1 to 3 from eq. 19.
    """
    plan = p.plan("homogeneous", p.b, tau)
    run = simulate(p, tau, p.g, p.k_f, plan._replace(spacing=coarsening * plan.spacing))
    return front_speed(run.time.values, run.front.values, pulled=True)
