"""π_A, the share of source A among the seeds from two sources (Section 3.2, Figs 4 and 6)."""

from collections.abc import Iterator
from functools import partial

import numpy as np
import xarray as xr
from scipy.special import expit

from seedwave.arrays import Array, axes, labelled
from seedwave.models.doublet2023.kernels import KERNELS, Kernel, named_kernels
from seedwave.models.doublet2023.parameters import Parameters
from seedwave.models.doublet2023.seeds import SCENARIOS, as_in_text, log_viable_seeds
from seedwave.quantity import Measure, Quantity, exact

FAR = 1e9  # m: far enough for a kernel's tail to show its limit


def log_seed_ratio(scenario: str, p: Parameters) -> float:
    """ln s(x_A)/s(x_B)."""
    at_a, at_b = log_viable_seeds(np.array([p.sources.a, p.sources.b]), scenario, p)
    return float(at_a - at_b)


def log_kernel_ratio(x: Array, kernel: Kernel, p: Parameters) -> Array:
    return kernel.log_density(x - p.sources.a) - kernel.log_density(x - p.sources.b)


def pi_a(x: Array, kernel: Kernel, scenario: str, p: Parameters) -> Array:
    return expit(log_seed_ratio(scenario, p) + log_kernel_ratio(x, kernel, p))


def dataset(p: Parameters) -> xr.Dataset:
    x = np.union1d(np.linspace(-p.extent / 2, p.extent, 1501), [p.sources.a, p.sources.b])
    kernels = named_kernels(p.kernels).values()
    shares = [[pi_a(x, kernel, scenario, p) for scenario in SCENARIOS] for kernel in kernels]
    return xr.Dataset(
        {"pi_a": labelled("kernel scenario x", shares, "share of seeds from source A")},
        axes(
            kernel=(KERNELS, "dispersal kernel"),
            scenario=(SCENARIOS, "predation scenario"),
            x=(x, "position", "m"),
        ),
    )


def measures(p: Parameters) -> Iterator[Measure]:
    kernels = named_kernels(p.kernels)

    def limit(scenario: str, p: Parameters) -> Quantity:
        return exact(expit(log_seed_ratio(scenario, p)))

    def share(x: float, kernel: Kernel, scenario: str) -> Quantity:
        value = float(pi_a(np.array(x), kernel, scenario, p))
        return exact(value, value * (1 - value) * abs(float(kernel.log_density(np.array(x)))))

    def dip(kernel: Kernel) -> Quantity:
        """The change over a tenth of the sources' distance. A minimum at x_B makes it positive."""
        x = p.sources.b + np.array([0, (p.sources.b - p.sources.a) / 10])
        return exact(np.diff(pi_a(x, kernel, "none", p))[0], 1)

    def tail_ratio() -> Quantity:
        x = np.array(10 * p.sources.b)
        return exact(float(np.exp(log_kernel_ratio(x, kernels["exponential"], p))), 1)

    for scenario in (*SCENARIOS, "proportional", "proportional_masting"):
        meaning = "Limit of π_A for large x, with a fat tail"
        yield Measure(f"pi_a_limit.{scenario}", meaning, partial(limit, scenario, p))
    for scenario in SCENARIOS:
        meaning = "The same limit, with the parameters of `text_variant`"
        yield Measure(
            f"pi_a_limit.{scenario}.text", meaning, partial(limit, scenario, as_in_text(p))
        )
    for name, kernel in kernels.items():
        for scenario in SCENARIOS:
            at_30 = partial(share, 30, kernel, scenario)
            yield Measure(f"pi_a_at_30.{name}.{scenario}", "π_A at x = 30", at_30)
        far = partial(share, FAR, kernel, "none")
        yield Measure(f"pi_a_far.{name}", "π_A at x = 10⁹, without predation", far)
        yield Measure(
            f"pi_a_rise_after_b.{name}", "Rise of π_A just past x_B", partial(dip, kernel)
        )
    yield Measure("exponential_tail_ratio", "J_e(x − x_A)/J_e(x − x_B) for large x", tail_ratio)
