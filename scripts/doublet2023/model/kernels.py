"""Dispersal kernels (Section 2.4, Appendix 1 and Fig. 2).

gaussian      J_t(x) = exp(−x²/2σ²) / (σ√(2π))
fat1          J_f1(x) = exp(−√(|x|/α)) / (4α)
fat2          J_f2(x) = J_t(x)/C with σ = γ for |x| < x₀, and J_f1(x)/C beyond; C gives mass 1
exponential   J_e(x) = exp(−|x|/α) / (2α)
"""

import math
from typing import Any

import numpy as np
import xarray as xr
from scipy.integrate import quad
from scipy.optimize import brentq
from scipy.special import gammaincc

from scripts.doublet2023.model.parameters import Kernels, Parameters
from seedwave.arrays import Array
from seedwave.kernels.kernel import Kernel, exponential_power_kernel
from seedwave.paper import Family, axes, exact, labelled, quantity
from seedwave.quantity import Quantity

KERNELS = ("gaussian", "fat1", "fat2", "exponential")
BY_KERNEL = Family(".{kernel}", kernel=KERNELS)


def gaussian_kernel(deviation: float) -> Kernel:
    return exponential_power_kernel(math.sqrt(2) * deviation, 2)


def blunt_fat_kernel(scale: float, deviation: float) -> Kernel:
    """J_f2: a Gaussian core, joined to the tail of J_f1 where the two cross for the last time."""
    core, tail = gaussian_kernel(deviation), exponential_power_kernel(scale, 0.5)

    def excess(x: float) -> float:
        return float(core.log_density(np.array(x)) - tail.log_density(np.array(x)))

    # Both have mass 1, so the core is the higher where its excess peaks.
    peak = far = (deviation**2 / (2 * math.sqrt(scale))) ** (2 / 3)
    while excess(far) > 0:
        far *= 2
    junction = brentq(excess, peak, far, xtol=1e-15 * peak)
    inner, outer = junction / (math.sqrt(2) * deviation), math.sqrt(junction / scale)
    mass = math.erf(inner) + gammaincc(2, outer)
    moment = core.mean_distance * -math.expm1(-(inner**2)) + tail.mean_distance * gammaincc(
        4, outer
    )

    def log_density(x: Array) -> Array:
        is_core = np.abs(x) < junction
        pieces: Any = np.where(is_core, core.log_density(x), tail.log_density(x))
        return pieces - math.log(mass)

    return Kernel(log_density, moment / mass, junction, has_fat_tail=True)


def named_kernels(scales: Kernels) -> dict[str, Kernel]:
    return {
        "gaussian": gaussian_kernel(scales.gaussian_sd),
        "fat1": exponential_power_kernel(scales.fat_scale, 0.5),
        "fat2": blunt_fat_kernel(scales.fat_scale, scales.fat_core_sd),
        "exponential": exponential_power_kernel(scales.exponential_scale, 1),
    }


def dataset(p: Parameters) -> xr.Dataset:
    kernels = named_kernels(p.kernels).values()
    distances = [kernel.mean_distance for kernel in kernels]
    x = np.linspace(-8, 8, 1601) * max(distances[:3])
    travelled = np.linspace(0, x[-1], 81)
    beyond = [[_share_beyond(kernel, each).value for each in travelled] for kernel in kernels]
    return xr.Dataset(
        {
            "density": labelled("kernel x", [kernel(x) for kernel in kernels], "J(x)", "m-1"),
            "mean_distance": labelled("kernel", distances, "mean dispersal distance", "m"),
            "beyond": labelled("kernel travelled", beyond, "share of seeds that travel further"),
        },
        axes(
            kernel=(KERNELS, "dispersal kernel"),
            x=(x, "displacement", "m"),
            travelled=(travelled, "distance travelled", "m"),
        ),
    )


@quantity(unit="m")
def kernel_junction(p: Parameters) -> Quantity:
    """Distance x₀ at which the Gaussian core of J_f2 meets its tail.

    The largest root of exp(−x₀²/2γ²)/(γ√(2π)) = exp(−√(x₀/α))/(4α). Section 2.4.
    """
    return exact(named_kernels(p.kernels)["fat2"].junction)


@quantity(BY_KERNEL, unit="m")
def mean_distance(p: Parameters, kernel: str) -> Quantity:
    """Mean dispersal distance.

    d̄(J) = ∫ |x| J(x) dx. Section 2.4.
    """
    return exact(named_kernels(p.kernels)[kernel].mean_distance)


@quantity(BY_KERNEL)
def share_beyond(p: Parameters, kernel: str) -> Quantity:
    """Share of seeds that travel over `probes.long_distance` m.

    1 − 2 ∫₀ˣ J(z) dz, with x = `probes.long_distance` and J from Section 2.4.
    """
    return _share_beyond(named_kernels(p.kernels)[kernel], p.probes.long_distance)


def _share_beyond(density: Kernel, distance: float) -> Quantity:
    scales = density.junction, density.mean_distance, 20 * density.mean_distance
    within, error = quad(
        density, 0, distance, points=[x for x in scales if x < distance], limit=200
    )
    return Quantity(1 - 2 * within, 2 * error + exact(1).uncertainty)


@quantity(BY_KERNEL)
def share_beyond_50(p: Parameters, kernel: str) -> Quantity:
    """Share of seeds that travel over 50 m.

    1 − 2 ∫₀ˣ J(z) dz, with x = 50 and J from Section 2.4.
    """
    return share_beyond(p.changed({"probes.long_distance": 50}), kernel)
