"""Simulated speeds of eqs. 17 and 18, with no fruit ahead at the start (Section 3, Fig. 5).

∂f/∂t = r_f u (k_f − f) − I,    I = r_u u (k_u − u) f/(b + f)     eq. 17
∂u/∂t = I + D ∂²u/∂x² − α (G_τ ∗ I)(t − τ)                        eq. 18
f = k_f and u = k_u for x ≤ 0, and both are 0 beyond, at t = 0    eq. 20
"""

import xarray as xr

from scripts.kazimierski2018.model import equations
from scripts.kazimierski2018.model.parameters import Parameters
from seedwave.paper import quantity
from seedwave.quantity import Quantity


def dataset(p: Parameters) -> xr.Dataset:
    return equations.speeds_by_b_and_tau(p, "heterogeneous")


@quantity(*equations.BY_B_AND_TAU)
def speed_heterogeneous(p: Parameters, b: float, tau: float) -> Quantity:
    """Long-time speed of eqs. 17 and 18 from the heterogeneous start.

    c in a fit of X(t) = ct + x₀ to the front of u, starting from eq. 20.
    ∂f/∂t = r_f u (k_f − f) − I, with I = r_u u (k_u − u) f/(b + f). Eq. 17.
    ∂u/∂t = I + D ∂²u/∂x² − α (G_τ ∗ I)(t − τ). Eq. 18.
    """
    return equations.long_time_speed(p, "heterogeneous", b, tau)
