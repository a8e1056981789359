"""The kernel in a plane, and three versions of its approximation (Figs 1.6, 1.7 and 1.9).

    ∇²(D K) − K = −δ(x) δ(y),  D = ½ cos ω₁x cos ω₂y + ½ + γ     eqs. 1.16 and 1.14
    K ≈ m K₀(m r)/(2πD),  m = ⟨1/D⟩                              eqs. 1.28 and 1.27

K₀ is a modified Bessel function, and r² = x² + y².
"""

import math
from functools import lru_cache

import numpy as np
import xarray as xr
from scipy.special import ellipk, k0

from seedwave.arrays import axes, labelled
from seedwave.models.family import Family, quantity
from seedwave.models.louvega2013.landscape import chequered_landscape
from seedwave.models.louvega2013.parameters import Kernels, Parameters, shortest_length
from seedwave.solvers.kernel_equation import solve_kernel_equation

FORMULAS = {
    "corrected": "K₀(√m r)/(2πD)",
    "printed": "eq. 1.28, m K₀(m r)/(2πD)",
    "appendix": "eq. 1.71, √m K₀(√m r)/(2πD)",
}
BY_FORMULA = [Family(".{formula}", f"for {text}", formula=name) for name, text in FORMULAS.items()]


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
    """∫|approximation − K| in 2D.

    K solves ∇²(D K) − K = −δ(x) δ(y). Eq. 1.16. The approximation is m K₀(m r)/(2πD) in eq. 1.28,
    √m K₀(√m r)/(2πD) in eq. 1.71, and K₀(√m r)/(2πD) once corrected.
    """
    kernels = _kernels(p.kernels, coarsening)
    difference = np.abs(kernels.multiscale.sel(formula=formula) - kernels.kernel)
    return float(difference.sum() / kernels.kernel.sum())


@quantity(*BY_FORMULA)
def plane_misplaced(p: Parameters, coarsening: float, formula: str, uniform: bool = False) -> float:
    """Share of seeds that the normalised approximation misplaces in 2D.

    ½ ∫ |G/∫G − K|, as in one dimension. K solves ∇²(D K) − K = −δ(x) δ(y). Eq. 1.16. G is
    K₀(m r)/D in eq. 1.28, and K₀(√m r)/D in eq. 1.71. `uniform` leaves out the factor 1/D.
    """
    k, kernels = p.kernels, _kernels(p.kernels, coarsening)
    shape, kernel = kernels.multiscale.sel(formula=formula).values, kernels.kernel.values
    if uniform:
        x, y = np.meshgrid(kernels.x, kernels.y, indexing="ij")
        shape = shape * chequered_landscape(k.omega_x, k.omega_y, k.gamma)(x, y)
    return float(np.abs(shape / shape.sum() - kernel / kernel.sum()).sum() / 2)
