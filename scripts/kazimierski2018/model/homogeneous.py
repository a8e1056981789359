"""Simulated speeds of eqs. 17 and 18, with fruit everywhere at the start (Section 3, Fig. 4).

∂f/∂t = r_f u (k_f − f) − I,    I = r_u u (k_u − u) f/(b + f)     eq. 17
∂u/∂t = I + D ∂²u/∂x² − α (G_τ ∗ I)(t − τ)                        eq. 18
f = k_f everywhere, and u = k_u for x ≤ 0, at t = 0               eq. 19
"""

import numpy as np
import xarray as xr

from scripts.kazimierski2018.model import equations
from scripts.kazimierski2018.model.parameters import Parameters
from scripts.kazimierski2018.model.theory import speed_exact
from seedwave.paper import quantity
from seedwave.quantity import Quantity, difference
from seedwave.solvers.fronts import interpolate


def dataset(p: Parameters) -> xr.Dataset:
    return equations.speeds_by_b_and_tau(p, "homogeneous")


@quantity(*equations.BY_B_AND_TAU)
def speed_homogeneous(p: Parameters, b: float, tau: float) -> Quantity:
    """Long-time speed of eqs. 17 and 18 from the homogeneous start.

    c in a fit of X(t) = ct + k ln t + a/√t + x₀ to the front of u, starting from eq. 19.
    ∂u/∂t = I + D ∂²u/∂x² − α (G_τ ∗ I)(t − τ), with I = r_u u (k_u − u) f/(b + f). Eq. 18.
    """
    return equations.long_time_speed(p, "homogeneous", b, tau)


@quantity()
def least_fruit(p: Parameters, coarsening: float) -> float:
    """Least fruit around the front as a share of its capacity, from the homogeneous start.

    min f/k_f at the end of the run, where ∂f/∂t = r_f u (k_f − f) − I. Eq. 17.
    """
    run = equations.simulate(p, "homogeneous", p.b, p.tau, coarsening)
    # The least value in a cell would depend on where the front happens to stand among the cells.
    x, fruit = run.x.values, run.fruit.values
    near = x[fruit.argmin()] + (x[1] - x[0]) * np.linspace(-1, 1, 513)
    return min(interpolate(x, fruit, place) for place in near.clip(x[0], x[-1])) / p.k_f


@quantity()
def speed_unsated(p: Parameters) -> Quantity:
    """Limit of the speed from the homogeneous start as b tends to 0.

    2c(b) − c(2b) at b = `probes.small_b` k_f, for the speed c of eqs. 17 and 18. Its error is under
    the change that this extrapolation makes, times 4b/k_f.
    """
    near, far = (speed_homogeneous(p, n * p.probes.small_b * p.k_f, p.tau) for n in (1, 2))
    gain = difference(near, far)
    bar = near.uncertainty + gain.uncertainty + 4 * p.probes.small_b * abs(gain.value)
    return Quantity(near.value + gain.value, bar)


@quantity()
def speed_one_component(p: Parameters) -> Quantity:
    """Speed of the one-component model at the same rate of ingestion.

    c² = 4D (r + W₀(−αrτ e^{−rτ})/τ) of eq. 14, with r = r_u k_u.
    """
    return speed_exact(p.changed({"r": p.r * p.k_u}), p.tau)
