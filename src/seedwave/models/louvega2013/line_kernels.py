"""Solutions of eq. 1.8, and their multiscale approximation (Figs 1.1 to 1.5 and 1.8)."""

import math
from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np
import xarray as xr

from seedwave.arrays import Array, axes, labelled
from seedwave.models.louvega2013.landscape import line_landscape, multiscale_kernel
from seedwave.models.louvega2013.parameters import Kernels, Parameters, shortest_length
from seedwave.quantity import Measure, NoAnswer, Quantity, refined
from seedwave.solvers.fronts import interpolate
from seedwave.solvers.kernel_equation import solve_kernel_equation


class Shadow(NamedTuple):
    """A solution of eq. 1.8."""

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
        """The settling sites, where D is least, are number 0, 1, 2 … to the right of the origin."""
        return self.at((2 * number + 1) * math.pi / self.omega)

    def mean_distance(self) -> float:
        return self.integral(np.abs(self.x - self.source) * self.kernel)

    def approximation(self) -> Array:
        return multiscale_kernel(self.x, self.omega, self.gamma)

    def error_of(self, other: Array) -> float:
        """The share of seeds that another kernel, once normalised, puts in the wrong place."""
        return self.integral(np.abs(other / self.integral(other) - self.kernel)) / 2


@lru_cache(maxsize=64)
def shadow(
    k: Kernels, omega: float, gamma: float, source: float = 0, coarsening: float = 1
) -> Shadow:
    kernel = solve_kernel_equation(
        line_landscape(omega, gamma),
        source=[source],
        reach=3 * k.reach(gamma),
        spacing=coarsening * shortest_length(omega, gamma) / (20 * k.resolution),
    )
    return Shadow(kernel.x.values, kernel.values, omega, gamma, source)


def dataset(p: Parameters) -> xr.Dataset:
    k = p.kernels
    x = np.linspace(-1, 1, 4001) * 1.2 * k.reach(k.gamma)
    fine = shadow(k, k.fine_omega, k.gamma)

    def on_x(omega: float = k.omega, gamma: float = k.gamma, source: float = 0) -> Array:
        solution = shadow(k, omega, gamma, source)
        return np.interp(x, solution.x, solution.kernel)

    normalised = multiscale_kernel(x, k.fine_omega, k.gamma) / fine.integral(fine.approximation())
    shifted = shadow(k, k.fine_omega, k.gamma, k.shifted_source)
    return xr.Dataset(
        {
            "motility": labelled("x", line_landscape(k.omega, k.gamma)(x), "motility D"),
            "kernel": labelled("x", on_x(), "solution of eq. 1.8"),
            "by_omega": labelled("omega x", [on_x(omega) for omega in k.omegas], "kernel by ω"),
            "by_gamma": labelled(
                "gamma x", [on_x(gamma=gamma) for gamma in k.gammas], "kernel by γ"
            ),
            "shifted": labelled(
                "x",
                np.interp(x + k.shifted_source, shifted.x, shifted.kernel),
                "kernel of the shifted source, against the distance from it",
            ),
            "numerical": labelled("x", on_x(k.fine_omega), "solution of eq. 1.8 in Fig. 1.8"),
            "multiscale": labelled("x", normalised, "eq. 1.22, normalised"),
        },
        axes(
            x=(x, "position"), omega=(k.omegas, "frequency ω"), gamma=(k.gammas, "least motility γ")
        ),
    )


def measures(p: Parameters) -> Iterator[Measure]:
    k = p.kernels

    def measure(
        name: str,
        meaning: str,
        read: Callable[[Shadow], float | Quantity],
        omega: float = k.omega,
        gamma: float = k.gamma,
        source: float = 0,
    ) -> Measure:
        compute = partial(refined, lambda c: read(shadow(k, omega, gamma, source, c)))
        return Measure(name, meaning, compute)

    def peak_offset(s: Shadow) -> Quantity:
        period = 2 * math.pi / s.omega
        places = np.linspace(period, 2 * period, 1001)
        highest = places[np.argmax([s.at(place) for place in places])]
        return Quantity(abs(highest / period - 1.5), 1 / 1000)

    def laplace_error(s: Shadow) -> float:
        return s.error_of(np.exp(-np.abs(s.x) / s.mean_distance()))

    yield measure("kernel_at_1", "Solution of eq. 1.8 at x = 1, as in Fig. 1.2", lambda s: s.at(1))
    yield measure("kernel_mass", "Mass of eq. 2.14 from 0", lambda s: s.integral(s.approximation()))
    yield measure(
        "peak_offset", "Distance of a peak from its settling site, in periods", peak_offset
    )
    yield measure(
        "peak_decay_ratio",
        "Fall from the third peak to the fourth, over that from the first to the second",
        lambda s: s.at_site(3) / s.at_site(2) / (s.at_site(1) / s.at_site(0)),
    )
    yield measure(
        "multiscale_error",
        "Share of seeds that the normalised eq. 1.22 misplaces, in Fig. 1.8",
        lambda s: s.error_of(s.approximation()),
        k.fine_omega,
    )
    yield measure(
        "kernel_asymmetry",
        "Share of seeds that the mirror image of Fig. 1.5's kernel misplaces",
        lambda s: s.error_of(s.kernel[::-1]),
        k.fine_omega,
        source=k.shifted_source,
    )
    for omega in k.omegas:
        meaning = "Share of seeds that the Laplace kernel of equal mean distance misplaces"
        yield measure(f"laplace_error.omega{omega:g}", meaning, laplace_error, omega)
        meaning = "Height of the kernel at the first settling site"
        yield measure(f"first_peak.omega{omega:g}", meaning, lambda s: s.at_site(0), omega)
        meaning = (
            "Kernel at the first settling site, less that at the next place of fastest movement"
        )
        yield measure(
            f"contrast.omega{omega:g}", meaning, lambda s: s.at_site(0) - s.at_site(0.5), omega
        )
    for gamma in k.gammas:
        name = f"gamma{gamma:g}"
        yield measure(f"mean_distance.{name}", "Mean distance", Shadow.mean_distance, gamma=gamma)
        yield measure(
            f"tail_decay.{name}",
            "Rate at which the kernel's peaks fall with distance",
            lambda s: math.log(s.at_site(1) / s.at_site(2)) * s.omega / (2 * math.pi),
            gamma=gamma,
        )
