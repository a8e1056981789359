"""The full model, with fruit, carried seeds and deposited seeds.

    ∂f/∂t = r_f s (k_f − f) − I,    I = r_u u (k_u − u) f/(b + f)     eqs. 1, 5 and 6
    ∂u/∂t = I + D ∂²u/∂x² − α (G_τ ∗ I)(t − τ)                        eq. 2
    ∂s/∂t = α (G_τ ∗ I)(t − τ) − g s                                  eq. 3

f is the fruit, u the seed that animals carry, and s the seed in the soil.
"""

from functools import partial

import xarray as xr

from scripts.kazimierski2018.model.equations import fruit_and_seeds, speed_of
from scripts.kazimierski2018.model.parameters import Parameters, RunSettings
from seedwave.arrays import Array
from seedwave.paper import Family, Key, quantity
from seedwave.quantity import Quantity
from seedwave.solvers.delay import solve_delay
from seedwave.solvers.delay_cells import Field


def kinetics(
    carried: Array, fruit: Array, deposited: Array, p: Parameters, g: float
) -> list[Array]:
    """Return the local rates of eqs. 1 to 3 and the intake, with F and I from eqs. 5 and 6."""
    ingestion, ripening = fruit_and_seeds(carried, fruit, deposited, p, p.b)
    return [ingestion, ripening, -g * deposited, ingestion]


def simulate(
    p: Parameters, tau: float, g: float, fruit_ahead: float, plan: RunSettings
) -> xr.Dataset:
    """The start of eq. 19 or 20, with no seeds in the soil."""
    fields = [
        Field("carried", p.k_u, transfer=-p.alpha),
        Field("fruit", p.k_f, fruit_ahead),
        Field("deposited", 0, transfer=p.alpha),
    ]
    rates = partial(kinetics, p=p, g=g)
    return solve_delay(fields, rates, diffusivity=p.diffusivity, delay=tau, **plan._asdict())


@quantity(Family(tau=Key("tau")), Family(".tau{tau:g}", tau=Key("some_taus")))
def speed_germinating(p: Parameters, tau: float, coarsening: float) -> Quantity:
    """Long-time speed with seeds in the soil, from the homogeneous start.

    c in a fit of X(t) = ct + k ln t + a/√t + x₀ to the front of u, for eqs. 1 to 3 from eq. 19.
    """
    plan = p.plan("homogeneous", p.b, tau)
    run = simulate(p, tau, p.g, p.k_f, plan._replace(spacing=coarsening * plan.spacing))
    return speed_of(run, pulled=True)
