"""The integrodifference model of the invasion.

N′(x) = A(N(x)) + ∫ K(x, ξ) S(N(ξ)) dξ            eqs. 2.12 and 2.13 with β = 1
A = qN/(1 + N),  S = rN A/(s + (s + 1)N)          eqs. 2.6 and 2.9
N = N₀ for |x| ≤ 1 at the start, and 0 beyond     eq. 2.20
"""

import math
from collections.abc import Sequence
from functools import partial

import numpy as np
import xarray as xr

from scripts.louvega2013.model.growth import fecundity, survival
from scripts.louvega2013.model.landscape import relative_residence
from scripts.louvega2013.model.parameters import Parameters, mean_inverse_motility
from seedwave.arrays import Array
from seedwave.models.landscapes import line_landscape
from seedwave.quantity import NoAnswer
from seedwave.solvers.dispersal import Dispersal, diffusive_dispersal, exponential_dispersal
from seedwave.solvers.fronts import front_position
from seedwave.solvers.integrodifference import solve_integrodifference
from seedwave.solvers.tails import laplace_speed

KERNELS = ("oscillating", "homogenized")


def dispersal(kernel: str, p: Parameters, shift: float = 0) -> Dispersal:
    """Return the seeds' dispersal by the named kernel.

    `oscillating` is eq. 2.14 as printed, `homogenized` is eq. 2.23, and `exact` is eq. 1.8.
    """
    if kernel == "exact":
        return diffusive_dispersal(line_landscape(p.omega, p.gamma))
    residence = relative_residence(p.omega, p.gamma)
    arrival = {"oscillating": lambda x: residence(x - shift), "homogenized": None}[kernel]
    return exponential_dispersal(math.sqrt(mean_inverse_motility(p.gamma)), arrival)


def linear_front(p: Parameters) -> tuple[float, float]:
    """The speed and the decay rate k√m of a front with s = 0 and the kernel of eq. 2.23.

    The speed is min ln(q + rq/(1 − k²))/(k√m) over 0 < k < 1.
    """
    speed, decay = laplace_speed(p.r * p.q, p.q)
    scale = math.sqrt(mean_inverse_motility(p.gamma))
    return speed / scale, decay * scale


def invade(
    p: Parameters,
    kernel: str,
    generations: int,
    coarsening: float = 1,
    keep: Sequence[int] = (),
    both_sides: bool = False,
    shift: float = 0,
) -> xr.Dataset:
    """The landscape and the start are even, so by default only x ≥ 0 is computed.

    With `both_sides`, the landscape may be moved by a `shift`.
    """
    spacing = p.spacing(coarsening)
    extent = spacing * math.ceil(p.extent(generations) / spacing)
    return solve_integrodifference(
        lambda x: p.start.density * (abs(x) <= p.start.half_width),
        partial(survival, p=p),
        partial(fecundity, p=p),
        dispersal(kernel, p, shift),
        domain=(-extent if both_sides else 0, extent),
        spacing=spacing,
        generations=generations,
        level=p.front_level,
        keep=keep,
    )


def fronts_of(run: xr.Dataset, p: Parameters, first: int, last: int) -> Array:
    """The front in those generations. If it is missing, the last profile tells why."""
    fronts = run.front.values[first : last + 1]
    if np.isnan(fronts).any():
        front_position(run.x.values, run.density.values[-1], p.front_level)
        raise NoAnswer("the density reaches front_level only late in the run")
    return fronts
