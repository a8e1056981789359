"""The front of a population that diffuses and grows logistically (Fig. 1).

∂u/∂t = D ∂²u/∂x² + r u (1 − u)     eq. 1
"""

import math

import numpy as np
import xarray as xr

import seedwave as sw
from seedwave.paper import Family, Key, axes, labelled, quantity

from .parameters import Parameters


def dataset(p: Parameters) -> xr.Dataset:
    """Return the numbers behind the figure."""
    width, times = math.sqrt(p.diffusivity / p.r), np.array([0, 10, 20, 30]) / p.r
    run = sw.solve_reaction_diffusion(
        [sw.Species("u", diffusivity=p.diffusivity, initial=lambda x: x < 0)],
        growth=lambda u: p.r * (1 - u),
        domain=(-20 * width, 90 * width),
        spacing=0.2 * width,
        times=times,
    )
    return xr.Dataset(
        {"density": labelled("time x", run.u, "density u")},
        axes(time=(times, "time"), x=(run.x, "position")),
    )


@quantity(Family(), Family(".r{r:g}", r=Key("rates")))
def speed(p: Parameters) -> sw.Quantity:
    """Long-time speed of the front.

    It comes from eq. 1, and should be 2√(rD).
    """
    spread = sw.simulate_spread(lambda u: p.r * (1 - u), diffusivity=p.diffusivity)
    return sw.Quantity(spread.speed, spread.uncertainty)
