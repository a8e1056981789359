"""The kernel in a plane, and three versions of its approximation (Figs 1.6, 1.7 and 1.9).

    ∇²(D K) − K = −δ(x) δ(y),  D = ½ cos ω₁x cos ω₂y + ½ + γ     eqs. 1.16 and 1.14
    K ≈ m K₀(m r)/(2πD),  m = ⟨1/D⟩                              eqs. 1.28 and 1.27

K₀ is a modified Bessel function, and r² = x² + y².
"""

import math
from functools import lru_cache

import numpy as np
import xarray as xr
from scipy.special import ellipk, k0, kvp

from scripts.louvega2013.model.parameters import Kernels, Parameters, shortest_length
from seedwave.models.landscapes import chequered_landscape
from seedwave.paper import Family, Key, axes, exact, labelled, quantity
from seedwave.quantity import NoAnswer, Quantity
from seedwave.solvers.fronts import interpolate
from seedwave.solvers.kernel_equation import solve_kernel_equation

FORMULAS = {
    "corrected": "K₀(√m r)/(2πD)",
    "printed": "eq. 1.28, m K₀(m r)/(2πD)",
    "appendix": "eq. 1.71, √m K₀(√m r)/(2πD)",
}
BY_FORMULA = [Family(".{formula}", f"for {text}", formula=name) for name, text in FORMULAS.items()]
# The sign of one term of an equation, as it is printed and as the derivation needs it.
BY_SIGN = Family(".printed", "as printed", sign=-1), Family(".corrected", "corrected", sign=1)


def plane_mean_residence(gamma: float) -> float:
    """Return ⟨1/D⟩ of eq. 1.27 for the landscape of eq. 1.14, a complete elliptic integral."""
    return 4 * ellipk((1 + 2 * gamma) ** -2) / (math.pi * (1 + 2 * gamma))


@lru_cache(maxsize=64)
def _kernels(k: Kernels, coarsening: float) -> xr.Dataset:
    landscape = chequered_landscape(k.omega_x, k.omega_y, k.gamma)
    spacing = coarsening * shortest_length(max(k.omega_x, k.omega_y), k.gamma) / k.resolution
    kernel = solve_kernel_equation(
        landscape, source=(0, 0), reach=k.reach(k.gamma), spacing=spacing
    )
    x, y = np.meshgrid(kernel.x, kernel.y, indexing="ij")
    # K₀ is infinite at the source. The five-point scheme's value there is K₀ at this radius.
    radius = np.maximum(np.hypot(x, y), spacing * math.exp(-np.euler_gamma) / math.sqrt(8))
    m = plane_mean_residence(k.gamma)
    shapes = [
        k0(math.sqrt(m) * radius),
        m * k0(m * radius),
        math.sqrt(m) * k0(math.sqrt(m) * radius),
    ]
    approximations = np.array(shapes) / (2 * math.pi * landscape(x, y))
    return xr.Dataset(
        {
            "kernel": kernel,
            "multiscale": labelled("formula x y", approximations, "approximate kernel"),
        },
        axes(formula=(list(FORMULAS), "version of the formula")),
    )


def dataset(p: Parameters) -> xr.Dataset:
    """The middle of the solution, and the approximations along y = 0."""
    shown = slice(-p.kernels.reach(p.kernels.gamma) / 3, p.kernels.reach(p.kernels.gamma) / 3)
    kernels = _kernels(p.kernels, 1.0).sel(x=shown, y=shown)
    return kernels.assign(multiscale=kernels.multiscale.sel(y=0, drop=True))


@quantity(*BY_FORMULA)
def plane_error(p: Parameters, coarsening: float, formula: str) -> float:
    """Relative error of the approximation in 2D, as it stands: ∫ |G − K| over ∫ K.

    K solves ∇²(D K) − K = −δ(x) δ(y). Eq. 1.16. The approximation is m K₀(m r)/(2πD) in eq. 1.28,
    √m K₀(√m r)/(2πD) in eq. 1.71, and K₀(√m r)/(2πD) once corrected.
    """
    kernels = _kernels(p.kernels, coarsening)
    difference = np.abs(kernels.multiscale.sel(formula=formula) - kernels.kernel)
    return float(difference.sum() / kernels.kernel.sum())


@quantity(*BY_FORMULA)
def plane_misplaced(p: Parameters, coarsening: float, formula: str) -> float:
    """Share of seeds that the normalised approximation misplaces in 2D.

    ½ ∫ |G/∫G − K|, as in one dimension. K solves ∇²(D K) − K = −δ(x) δ(y). Eq. 1.16. G is
    K₀(m r)/D in eq. 1.28, and K₀(√m r)/D in eq. 1.71.
    """
    kernels = _kernels(p.kernels, coarsening)
    shape, kernel = kernels.multiscale.sel(formula=formula).values, kernels.kernel.values
    return float(np.abs(shape / shape.sum() - kernel / kernel.sum()).sum() / 2)


@quantity()
def plane_peak_offset(p: Parameters, coarsening: float) -> Quantity:
    """Distance of a peak on the x axis from its settling site, in periods, in 2D.

    |argmax K(x, 0) − 3π/ω₁| ω₁/2π within the second period, where ∇²(D K) − K = −δ(x) δ(y).
    Eq. 1.16. The first period is left out, because K is infinite at the source.
    """
    along_axis, period = (
        _kernels(p.kernels, coarsening).kernel.sel(y=0),
        2 * math.pi / p.kernels.omega_x,
    )
    x, places = along_axis.x.values, np.linspace(period, 2 * period, 1001)
    if places[-1] > x[-1] / 2:
        raise NoAnswer("the settling sites are too far apart: no seed reaches them")
    highest = places[np.argmax([interpolate(x, along_axis.values, each) for each in places])]
    return Quantity(abs(highest / period - 1.5), 1 / 1000)


@quantity(Family(".gamma{gamma:g}", gamma=Key("kernels.gammas")))
def plane_mean_distance(p: Parameters, coarsening: float, gamma: float) -> float:
    """Mean distance of dispersal in 2D.

    ∫ r K dx dy, where ∇²(D K) − K = −δ(x) δ(y). Eq. 1.16.
    """
    kernel = _kernels(p.kernels.changed({"gamma": gamma}), coarsening).kernel
    return float((np.hypot(kernel.x, kernel.y) * kernel).sum() / kernel.sum())


@quantity(*BY_SIGN)
def plane_mass(p: Parameters, coarsening: float, sign: int) -> float:
    """Mass of the kernel that solves eq. 1.24.

    ∫ K dx dy, where ∇²(D K) − K = δ(x) δ(y) as printed, and −δ(x) δ(y) as in eq. 1.16. The equation
    is linear, so the source's sign is that of K.
    """
    kernel = _kernels(p.kernels, coarsening).kernel
    return sign * float(kernel.sum() * (kernel.x[1] - kernel.x[0]) ** 2)


@quantity(*BY_SIGN)
def bessel_residual(p: Parameters, sign: int) -> Quantity:
    """Relative residual of the thesis's solution K₀(√m r) in eq. 1.64, at r = 1.

    |K″ − K′/r − mK|/(mK) as printed. The Laplacian of eq. 1.63 has + K′/r.
    """
    root = math.sqrt(plane_mean_residence(p.kernels.gamma))
    value, slope, curvature = (root**n * kvp(0, root, n) for n in range(3))
    return exact(abs((curvature + sign * slope) / (root**2 * value) - 1), 1 + 1 / root**2)
