"""Simulated speeds of eqs. 17 and 18, with fruit everywhere at the start (Section 3, Fig. 4).

∂f/∂t = r_f u (k_f − f) − I,    I = r_u u (k_u − u) f/(b + f)     eq. 17
∂u/∂t = I + D ∂²u/∂x² − α (G_τ ∗ I)(t − τ)                        eq. 18
f = k_f everywhere, and u = k_u for x ≤ 0, at t = 0               eq. 19
"""

import xarray as xr

from seedwave.models.family import quantity
from seedwave.models.kazimierski2018 import equations
from seedwave.models.kazimierski2018.parameters import Parameters
from seedwave.quantity import Quantity

SECONDS = 0.3


def dataset(p: Parameters) -> xr.Dataset:
    return equations.speeds_by_b_and_tau(p, "homogeneous")


@quantity(*equations.BY_B_AND_TAU)
def speed_homogeneous(p: Parameters, b: float, tau: float) -> Quantity:
    """Long-time speed of eqs. 17 and 18 from the homogeneous start.

    c in a fit of X(t) = ct + k ln t + a/√t + x₀ to the place where u = k_u/2, starting from eq. 19.
    ∂u/∂t = I + D ∂²u/∂x² − α (G_τ ∗ I)(t − τ), with I = r_u u (k_u − u) f/(b + f). Eq. 18.
    """
    return equations.long_time_speed(p, "homogeneous", b, tau)


@quantity()
def least_fruit(p: Parameters, coarsening: float) -> float:
    """Least f/k_f around the front, from the homogeneous start.

    min f/k_f at the end of the run, where ∂f/∂t = r_f u (k_f − f) − I. Eq. 17.
    """
    return float(equations.simulate(p, "homogeneous", p.b, p.tau, coarsening).fruit.min()) / p.k_f
