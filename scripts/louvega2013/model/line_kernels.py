"""Kernels on a line, and their multiscale approximation (Figs 1.1 to 1.5 and 1.8).

    (D K)″ − K = −δ(x − ξ₀),  D = ½ cos ωx + ½ + γ           eqs. 1.8 and 1.6
    K ≈ exp(−√m |x − ξ₀|) / (2 √m D(x)),  m = ⟨1/D⟩          eq. 1.22

Seeds gather at the settling sites x_n = (2n + 1)π/ω, where D is least. A kernel G misplaces the
share ½ ∫ |G/∫G − K| dx of the seeds.
"""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np
import xarray as xr
from scipy.integrate import cumulative_trapezoid
from scipy.linalg import solveh_banded

from scripts.louvega2013.model.landscape import multiscale_kernel
from scripts.louvega2013.model.parameters import (
    Kernels,
    Parameters,
    mean_inverse_motility,
    shortest_length,
)
from seedwave.arrays import Array
from seedwave.models.landscapes import line_landscape
from seedwave.paper import Family, Key, axes, exact, labelled, quantity
from seedwave.quantity import NoAnswer, Quantity
from seedwave.solvers.fronts import interpolate
from seedwave.solvers.kernel_equation import solve_kernel_equation

BY_OMEGA = Family(".omega{omega:g}", omega=Key("kernels.omegas"))
BY_GAMMA = Family(".gamma{gamma:g}", gamma=Key("kernels.gammas"))
BY_DIFFUSION = (
    Family(".ecological", "with ecological diffusion", is_fickian=False),
    Family(".fickian", "with Fickian diffusion", is_fickian=True),
)
# The limit of close sites is extrapolated from these ω, each twice the last.
CLOSE_OMEGAS = (20, 40, 80)


class Shadow(NamedTuple):
    """A kernel on a line, such as a solution of eq. 1.8."""

    x: Array
    kernel: Array
    omega: float
    gamma: float
    source: float

    def integral(self, values: Array) -> float:
        return float(np.trapezoid(values, self.x))

    def at(self, position: float) -> float:
        if abs(position - self.source) > (self.x[-1] - self.x[0]) / 3:
            raise NoAnswer("the settling sites are too far apart: no seed reaches them")
        return interpolate(self.x, self.kernel, position)

    def at_site(self, number: float) -> float:
        return self.at((2 * number + 1) * math.pi / self.omega)

    def mean_distance(self) -> float:
        return self.integral(np.abs(self.x - self.source) * self.kernel)

    def approximation(self) -> Array:
        return multiscale_kernel(self.x, self.omega, self.gamma)

    def error_of(self, other: Array) -> float:
        """The share of seeds that another kernel, once normalised, puts in the wrong place."""
        return self.integral(np.abs(other / self.integral(other) - self.kernel)) / 2

    def clumped_share(self) -> float:
        """The share of seeds that the kernel's running mean over one period misplaces."""
        mass, half = cumulative_trapezoid(self.kernel, self.x, initial=0), math.pi / self.omega
        ahead, behind = (np.interp(self.x + side, self.x, mass) for side in (half, -half))
        return self.error_of(ahead - behind)


@lru_cache(maxsize=64)
def shadow(k: Kernels, coarsening: float = 1, source: float = 0, **changes: float) -> Shadow:
    """The kernel of Fig. 1.2, or that of another `omega` or `gamma`."""
    k = k.changed(changes)
    kernel = solve_kernel_equation(
        line_landscape(k.omega, k.gamma),
        source=[source],
        reach=3 * k.reach(k.gamma),
        spacing=coarsening * shortest_length(k.omega, k.gamma) / (20 * k.resolution),
    )
    return Shadow(kernel.x.values, kernel.values, k.omega, k.gamma, source)


def fickian_twin(ecological: Shadow) -> Shadow:
    """Solve (D K′)′ − K = −δ(x − ξ₀) on the same landscape and grid, with K = 0 beyond it."""
    x, step = ecological.x, ecological.x[1] - ecological.x[0]
    faces = np.append(x, x[-1] + step) - step / 2
    exchange = line_landscape(ecological.omega, ecological.gamma)(faces) / step**2
    delta = (np.abs(x - ecological.source) < step / 2) / step
    bands = [-exchange[:-1], 1 + exchange[:-1] + exchange[1:]]
    return ecological._replace(kernel=solveh_banded(bands, delta))


def dataset(p: Parameters) -> xr.Dataset:
    k = p.kernels
    x = np.linspace(-1, 1, 4001) * 1.2 * k.reach(k.gamma)
    fine = shadow(k, omega=k.fine_omega)

    def on_x(**changes: float) -> Array:
        solution = shadow(k, **changes)
        return np.interp(x, solution.x, solution.kernel)

    normalised = multiscale_kernel(x, k.fine_omega, k.gamma) / fine.integral(fine.approximation())
    shifted = shadow(k, source=k.shifted_source, omega=k.fine_omega)
    return xr.Dataset(
        {
            "motility": labelled("x", line_landscape(k.omega, k.gamma)(x), "motility D"),
            "kernel": labelled("x", on_x(), "solution of eq. 1.8"),
            "by_omega": labelled(
                "omega x", [on_x(omega=omega) for omega in k.omegas], "kernel by ω"
            ),
            "by_gamma": labelled(
                "gamma x", [on_x(gamma=gamma) for gamma in k.gammas], "kernel by γ"
            ),
            "shifted": labelled(
                "x",
                np.interp(x + k.shifted_source, shifted.x, shifted.kernel),
                "kernel of the shifted source, against the distance from it",
            ),
            "numerical": labelled("x", on_x(omega=k.fine_omega), "solution of eq. 1.8 in Fig. 1.8"),
            "multiscale": labelled("x", normalised, "eq. 1.22, normalised"),
        },
        axes(
            x=(x, "position"), omega=(k.omegas, "frequency ω"), gamma=(k.gammas, "least motility γ")
        ),
    )


@quantity()
def kernel_at_1(p: Parameters, coarsening: float) -> float:
    """The kernel of Fig. 1.2 at x = 1.

    K(1), where (D K)″ − K = −δ(x). Eq. 1.8.
    """
    return shadow(p.kernels, coarsening).at(1)


@quantity()
def kernel_mass(p: Parameters, coarsening: float) -> float:
    """Mass of the oscillating kernel, from a source at 0.

    ∫ exp(−√m |x|) / (2 √m D(x)) dx. Eqs. 1.22 and 2.14.
    """
    solution = shadow(p.kernels, coarsening)
    return solution.integral(solution.approximation())


@quantity()
def peak_offset(p: Parameters, coarsening: float) -> Quantity:
    """Distance of a peak from its settling site, in periods.

    |argmax K − x_n| ω/2π around site n = `peaks.offset_site`, where (D K)″ − K = −δ(x). Eq. 1.8.
    """
    solution, site = shadow(p.kernels, coarsening), p.peaks.offset_site
    period = 2 * math.pi / solution.omega
    places = np.linspace(site * period, (site + 1) * period, 1001)
    highest = places[np.argmax([solution.at(place) for place in places])]
    return Quantity(abs(highest / period - (site + 0.5)), 1 / 1000)


@quantity()
def peak_decay_ratio(p: Parameters, coarsening: float) -> float:
    """Fall from one peak to the next far from the source, over that near it.

    K(x_{n+1})/K(x_n) at n = `peaks.far_site`, over the same at `peaks.near_site`, where
    (D K)″ − K = −δ(x). Eq. 1.8.
    """
    solution, far, near = shadow(p.kernels, coarsening), p.peaks.far_site, p.peaks.near_site
    peak = solution.at_site
    return peak(far + 1) / peak(far) / (peak(near + 1) / peak(near))


@quantity()
def multiscale_error(p: Parameters, coarsening: float) -> float:
    """Share of seeds that the normalised approximation misplaces, in Fig. 1.8.

    ½ ∫ |G/∫G − K| dx, for G = exp(−√m |x|) / (2 √m D(x)) of eq. 1.22 and K of eq. 1.8.
    """
    solution = shadow(p.kernels, coarsening, omega=p.kernels.fine_omega)
    return solution.error_of(solution.approximation())


@quantity()
def multiscale_order(p: Parameters, coarsening: float) -> float:
    """Power of ε = 1/ω by which the approximation's error falls.

    log₂ of ∫ |G − K| dx at Fig. 1.8's ω over that at 2ω, for K of eq. 1.8 and
    G = exp(−√m |x|) / (2 √m D(x)) of eq. 1.22.
    """
    errors = []
    for omega in p.kernels.fine_omega, 2 * p.kernels.fine_omega:
        s = shadow(p.kernels, coarsening, omega=omega)
        errors.append(s.integral(np.abs(s.approximation() - s.kernel)))
    return math.log2(errors[0] / errors[1])


@quantity(*BY_DIFFUSION)
def homogenized_clumps(p: Parameters, coarsening: float, is_fickian: bool) -> Quantity:
    """Share of the seeds that lie in clumps, in the limit ε = 1/ω → 0 that homogenization takes.

    ½ ∫ |K − ⟨K⟩| dx, where ⟨K⟩ is the running mean over one period, and (D K)″ − K = −δ(x) as in
    eq. 1.8, or (D K′)′ − K = −δ(x) as in Section 1.4. It is extrapolated linearly in ε.
    """
    # A mean over whole periods needs fewer cells in each than a peak's height does.
    solutions = [shadow(p.kernels, 4 * coarsening, omega=omega) for omega in CLOSE_OMEGAS]
    shares = np.array([(fickian_twin(s) if is_fickian else s).clumped_share() for s in solutions])
    rough, limit = 2 * shares[1:] - shares[:-1]
    return Quantity(limit, abs(limit - rough))


@quantity(Family(".printed", "as printed", power=0), Family(".corrected", "corrected", power=1))
def two_scale_residual(p: Parameters, power: int) -> Quantity:
    """Relative error of the operator of eq. 1.18, on a wave that decays as the kernel does.

    ∂²/∂y² + 2 ∂²/∂x∂y + ε² ∂²/∂x² should equal ε² d²/dx² along y = x/ε. This applies both to
    exp(−√m x + iy). Eq. 1.51 has the factor ε in the middle term, which is the `power` 1.
    """
    small, slow = 1 / p.kernels.fine_omega, -math.sqrt(mean_inverse_motility(p.kernels.gamma))
    two_scales = 1j**2 + 2 * small**power * slow * 1j + small**2 * slow**2
    return exact(abs(two_scales / (small * (slow + 1j / small)) ** 2 - 1), 1)


@quantity()
def kernel_asymmetry(p: Parameters, coarsening: float) -> float:
    """Share of seeds that the mirror image of Fig. 1.5's kernel misplaces.

    ½ ∫ |K(2ξ₀ − x) − K(x)| dx, where (D K)″ − K = −δ(x − ξ₀). Eq. 1.8.
    """
    solution = shadow(p.kernels, coarsening, p.kernels.shifted_source, omega=p.kernels.fine_omega)
    return solution.error_of(solution.kernel[::-1])


@quantity(BY_OMEGA)
def laplace_error(p: Parameters, coarsening: float, omega: float) -> float:
    """Share of seeds that the Laplace kernel of equal mean distance misplaces.

    ½ ∫ |exp(−|x|/d)/2d − K| dx with d = ∫ |x| K dx, where (D K)″ − K = −δ(x). Eq. 1.8.
    """
    solution = shadow(p.kernels, coarsening, omega=omega)
    return solution.error_of(np.exp(-np.abs(solution.x) / solution.mean_distance()))


@quantity(BY_OMEGA)
def first_peak(p: Parameters, coarsening: float, omega: float) -> float:
    """Height of the kernel at the first settling site.

    K(π/ω), where (D K)″ − K = −δ(x). Eq. 1.8.
    """
    return shadow(p.kernels, coarsening, omega=omega).at_site(0)


@quantity(BY_OMEGA)
def peak_height(p: Parameters, coarsening: float, omega: float) -> float:
    """Height of the kernel's peaks.

    max K, where (D K)″ − K = −δ(x). Eq. 1.8. If `peaks.reading` is relative, it is K at the first
    settling site over the envelope exp(−√m x), which compares peaks at equal distances.
    """
    solution = shadow(p.kernels, coarsening, omega=omega)
    if p.peaks.reading == "relative":
        decay = math.sqrt(mean_inverse_motility(solution.gamma))
        return solution.at_site(0) * math.exp(decay * math.pi / omega)
    return float(solution.kernel.max())


@quantity(BY_OMEGA)
def peak_contrast(p: Parameters, coarsening: float, omega: float, on_site: bool = False) -> float:
    """Contrast between a settling site and the next place of fastest movement.

    K(x_n) − K(x_n + π/ω) at n = `peaks.contrast_site`, where (D K)″ − K = −δ(x). Eq. 1.8. If
    `peaks.reading` is relative, it is their ratio.
    """
    peak, trough = _peak_and_trough(p, coarsening, omega, on_site)
    return peak / trough if p.peaks.reading == "relative" else peak - trough


@quantity(BY_OMEGA)
def peak_width(p: Parameters, coarsening: float, omega: float) -> Quantity:
    """Length of the stretch around a settling site that gets half of its period's seeds.

    The least length with half of ∫ K dx from x_n − π/ω to x_n + π/ω, at n = `peaks.contrast_site`,
    where (D K)″ − K = −δ(x). Eq. 1.8. If `peaks.reading` is relative, it is a share of the period.
    """
    solution, site = shadow(p.kernels, coarsening, omega=omega), p.peaks.contrast_site
    heights = np.sort([solution.at_site(site + phase) for phase in np.linspace(-0.5, 0.5, 4000)])
    share = np.mean(np.cumsum(heights) > heights.sum() / 2)
    period = 1 if p.peaks.reading == "relative" else 2 * math.pi / omega
    return Quantity(share * period, 2 * period / heights.size)


@quantity(BY_OMEGA)
def contrast(p: Parameters, coarsening: float, omega: float) -> float:
    """Kernel at a settling site, less that at the next place of fastest movement.

    K(x_n) − K(x_n + π/ω) at n = `peaks.contrast_site`, where (D K)″ − K = −δ(x). Eq. 1.8.
    """
    peak, trough = _peak_and_trough(p, coarsening, omega)
    return peak - trough


@quantity(BY_OMEGA)
def share_between_sites(
    p: Parameters, coarsening: float, omega: float, on_site: bool = False
) -> Quantity:
    """Share of the seeds that fall between the settling sites, where D is above its mean.

    ∫ K dx over the half of each period with cos ωx > 0, where (D K)″ − K = −δ(x). Eq. 1.8.
    """
    solution = _spaced(p, coarsening, omega, on_site)
    step = omega * (solution.x[1] - solution.x[0])
    inside = np.clip(0.5 + np.cos(omega * solution.x) / step, 0, 1)  # the share of each cell
    return exact(solution.integral(inside * solution.kernel))


@quantity(BY_GAMMA)
def mean_distance(p: Parameters, coarsening: float, gamma: float) -> float:
    """Mean distance of dispersal.

    ∫ |x| K dx, where (D K)″ − K = −δ(x). Eq. 1.8.
    """
    return shadow(p.kernels, coarsening, gamma=gamma).mean_distance()


@quantity(BY_GAMMA)
def tail_decay(p: Parameters, coarsening: float, gamma: float) -> float:
    """Rate at which the kernel's peaks fall with distance.

    (ω/2π) ln K(x_n)/K(x_{n+1}) at n = `peaks.tail_site`, where (D K)″ − K = −δ(x). Eq. 1.8.
    """
    solution, site = shadow(p.kernels, coarsening, gamma=gamma), p.peaks.tail_site
    fall = solution.at_site(site) / solution.at_site(site + 1)
    return math.log(fall) * solution.omega / (2 * math.pi)


def _spaced(p: Parameters, coarsening: float, omega: float, on_site: bool) -> Shadow:
    """Return a kernel of Fig. 1.3, whose source lies between two sites unless it is `on_site`."""
    return shadow(p.kernels, coarsening, math.pi / omega if on_site else 0, omega=omega)


def _peak_and_trough(
    p: Parameters, coarsening: float, omega: float, on_site: bool = False
) -> tuple[float, float]:
    solution, site = _spaced(p, coarsening, omega, on_site), p.peaks.contrast_site
    return solution.at_site(site), solution.at_site(site + 0.5)
