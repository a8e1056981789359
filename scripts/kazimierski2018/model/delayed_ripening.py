"""Fig. 5 under the reading that fruit ripens with the seeds that were carried one delay ago.

∂f/∂t = r_f u(t − τ) (k_f − f) − I,    I = r_u u (k_u − u) f/(b + f)     eq. 17 has u(t)
∂u/∂t = I + D ∂²u/∂x² − α (G_τ ∗ I)(t − τ)                               eq. 18
"""

import xarray as xr

from scripts.kazimierski2018.model import equations
from scripts.kazimierski2018.model.parameters import Parameters
from seedwave.paper import quantity
from seedwave.quantity import Quantity


def dataset(p: Parameters) -> xr.Dataset:
    return equations.speeds_by_b_and_tau(p.changed({"delayed_ripening": True}), "heterogeneous")


@quantity(*equations.BY_B_AND_TAU)
def speed_delayed_ripening(p: Parameters, b: float, tau: float) -> Quantity:
    """Long-time speed from the heterogeneous start, if ripening is delayed too.

    c in a fit of X(t) = ct + x₀ to the front of u, starting from eq. 20, with eq. 18 and with
    ∂f/∂t = r_f u(t − τ) (k_f − f) − I in place of eq. 17.
    """
    return equations.long_time_speed(p.changed({"delayed_ripening": True}), "heterogeneous", b, tau)
