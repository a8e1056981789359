"""Whether the invasion is a periodic travelling wave (Section 2.3.2).

N′(x) = A(N(x)) + ∫ K(x, ξ) S(N(ξ)) dξ     eqs. 2.12 and 2.13
N_t(x) = U(x − ct, x)                      such a wave, with U periodic in its second argument
"""

import math

import numpy as np
from scipy.interpolate import BSpline
from scipy.optimize import least_squares

from seedwave.arrays import Array
from seedwave.models.family import quantity
from seedwave.models.louvega2013.parameters import Parameters
from seedwave.models.louvega2013.speeds import long_run_speed
from seedwave.models.louvega2013.spread import invade
from seedwave.quantity import NoAnswer, Quantity
from seedwave.solvers.fronts import interpolate

SECONDS = 3


@quantity()
def wave_mismatch(p: Parameters, coarsening: float) -> Quantity:
    """Greatest distance of the density from one periodic travelling wave.

    Such a wave is N_t(x) = U(x − ct, x), with U periodic in x. At places 2π/ω apart, the density of
    eq. 2.12 then lies on one curve of x − ct. This is its distance from the best spline and the
    best c, in the second half of `long_run`, give or take that in the quarter before.
    """
    c, period = long_run_speed(p, "oscillating"), 2 * math.pi / p.omega
    if not c.value * p.long_run > 16 * period:
        raise NoAnswer("the front passes too few settling sites in long_run")
    kept = np.unique(np.linspace(p.long_run // 4, p.long_run, 151).astype(int))
    run = invade(p, "oscillating", p.long_run, coarsening, keep=kept.tolist())
    sites = math.ceil(p.pulses.shape_reach / period)
    near = period * np.arange(-sites, sites + 1)

    def mismatch(times: Array, phase: float) -> float:
        x = (np.round(run.front.values[times] / period)[:, None] + phase) * period + near
        rows = zip(run.density.sel(kept=times).values, x, strict=True)
        density = np.ravel([[interpolate(run.x.values, row, at) for at in xs] for row, xs in rows])

        def residuals(speed: float) -> Array:
            z = (x - speed * times[:, None]).ravel()
            z, inner = (
                2 * (z - z.min()) / np.ptp(z) - 1,
                np.linspace(-1, 1, 8 * math.ceil(p.pulses.shape_reach + period) + 1),
            )
            basis = BSpline.design_matrix(
                z, np.pad(inner, 3, "edge"), 3, extrapolate=True
            ).toarray()
            return basis @ np.linalg.lstsq(basis, density)[0] - density

        best = least_squares(lambda change: residuals(c.value + change[0] / p.long_run), [0.0])
        return float(np.abs(best.fun).max())

    early, late = (
        max(mismatch(times, phase) for phase in (0, 0.25, 0.5, 0.75))
        for times in (kept[kept < p.long_run // 2], kept[kept >= p.long_run // 2])
    )
    return Quantity(late, abs(late - early))
