"""m_x(y), where the seeds that land at x come from (eq. 9, Section 3.3, Figs 5 and 7)."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

import numpy as np
import xarray as xr
from scipy.integrate import tanhsinh
from scipy.optimize import brentq
from scipy.special import logsumexp

from seedwave.arrays import Array, Profile, axes, labelled
from seedwave.models.doublet2023.kernels import KERNELS, Kernel, named_kernels
from seedwave.models.doublet2023.parameters import Parameters
from seedwave.models.doublet2023.seeds import SCENARIOS, as_in_text, log_viable_seeds
from seedwave.quantity import Measure, NoAnswer, Quantity, Unreliable

# What the quadrature is trusted to deliver, relative to an integral. It is asked for far better.
QUADRATURE_ERROR = 1e-7
# The top of a smooth peak can be placed only to about the square root of the rounding error.
MODE_ERROR = 1e-6


def seed_origins(
    kernel: Kernel, log_seeds: Profile, x: Array, y: Array, kinks: Sequence[float] = (0.0,)
) -> xr.DataArray:
    """m_x(y) for any kernel, and any viable seed density given by its logarithm.

    `kinks` lists the places at which the seed density is not smooth.
    """
    x, y = np.asarray(x, dtype=float), np.asarray(y, dtype=float)
    _, log_masses = _log_masses(kernel, log_seeds, x, kinks)
    log_arrivals = log_seeds(y) + kernel.log_density(x[:, None] - y)
    return xr.DataArray(
        np.exp(log_arrivals - logsumexp(log_masses, axis=1, keepdims=True)),
        axes(x=(x, "position of arrival", "m"), y=(y, "position of the source", "m")),
        dims=("x", "y"),
        name="origins",
        attrs={"long_name": "density m_x(y) of seed sources", "units": "m-1"},
    )


def _log_masses(
    kernel: Kernel, log_seeds: Profile, x: Array, kinks: Sequence[float]
) -> tuple[Array, Array]:
    """The ends of the pieces on which s(y) J(x − y) is smooth, and ln of its integral over each."""
    fixed = np.tile([-np.inf, *kinks, np.inf], (x.size, 1))
    offsets = sorted({-kernel.junction, 0, kernel.junction})
    ends = np.sort(np.hstack([fixed, x[:, None] + offsets]), axis=1)
    with np.errstate(all="ignore"):  # the rule's outermost points are infinite, and are dropped
        result = tanhsinh(
            lambda y, x: log_seeds(y) + kernel.log_density(x - y),
            ends[:, :-1],
            ends[:, 1:],
            args=(x[:, None],),
            log=True,
            minlevel=5,
            maxlevel=12,
            rtol=np.log(1e-11),
        )
    tiny = np.diff(ends, axis=1) <= 4 * np.abs(np.spacing(x[:, None]))
    log_masses = np.where(tiny, -np.inf, result.integral.real)
    log_errors = np.where(tiny, -np.inf, result.error.real)
    if not (
        log_errors <= logsumexp(log_masses, axis=1, keepdims=True) + np.log(QUADRATURE_ERROR)
    ).all():
        raise Unreliable(
            "the integral of eq. 9 did not converge: its length scales differ too much"
        )
    return ends, log_masses


def core_share(x: float, kernel: Kernel, scenario: str, p: Parameters) -> float:
    core, log_seeds = p.plants.core, partial(log_viable_seeds, scenario=scenario, p=p)
    (ends,), (log_masses,) = _log_masses(kernel, log_seeds, np.array([x], float), (-core, core))
    inside = (ends[:-1] >= -core) & (ends[1:] <= core)
    return float(np.exp(logsumexp(log_masses[inside]) - logsumexp(log_masses)))


def mode(x: float, kernel: Kernel, scenario: str, p: Parameters) -> float:
    """The likeliest source for x ≥ 0. Both factors fall away outside [0, x], so it lies within."""
    y = np.union1d(np.linspace(0, x, 2001), min(x, p.plants.core))
    for _ in range(8):
        best = int(np.argmax(log_viable_seeds(y, scenario, p) + kernel.log_density(x - y)))
        found = y[best]
        y = np.union1d(np.linspace(y[max(best - 1, 0)], y[min(best + 1, y.size - 1)], 41), found)
    return float(found)


def dataset(p: Parameters) -> xr.Dataset:
    x = np.linspace(0, p.extent, 151)
    y = np.linspace(-p.extent / 3, p.extent, 201)
    kinks, kernels = (-p.plants.core, p.plants.core), named_kernels(p.kernels).values()
    log_seeds = [partial(log_viable_seeds, scenario=scenario, p=p) for scenario in SCENARIOS]
    maps = [[seed_origins(kernel, each, x, y, kinks) for each in log_seeds] for kernel in kernels]
    origins = np.array(maps, dtype=np.float32)
    return xr.Dataset(
        {"origins": labelled("kernel scenario x y", origins, **maps[0][0].attrs)},
        {
            **axes(
                kernel=(KERNELS, "dispersal kernel"), scenario=(SCENARIOS, "predation scenario")
            ),
            **maps[0][0].coords,
        },
    )


def measures(p: Parameters) -> Iterator[Measure]:
    kernels = named_kernels(p.kernels)
    gaussian = kernels["gaussian"]

    def share(kernel: Kernel, scenario: str, p: Parameters) -> Quantity:
        return Quantity(core_share(100, kernel, scenario, p), QUADRATURE_ERROR)

    def lag(x: float, kernel: Kernel, scenario: str, p: Parameters) -> Quantity:
        return Quantity(x - mode(x, kernel, scenario, p), MODE_ERROR * x)

    def local_share(kernel: Kernel) -> Quantity:
        x, kinks = np.array([20.0]), (-p.plants.core, p.plants.core)
        log_seeds = partial(log_viable_seeds, scenario="none", p=p)
        density = seed_origins(kernel, log_seeds, x, x, kinks).item()
        return Quantity(density, QUADRATURE_ERROR * density)

    def majority_reach(scenario: str, p: Parameters) -> Quantity:
        return _reach(lambda x: core_share(x, gaussian, scenario, p) - 0.5, gaussian, p)

    def mode_reach(scenario: str, p: Parameters) -> Quantity:
        edge = p.plants.core * (1 + MODE_ERROR)
        return _reach(lambda x: edge - mode(x, gaussian, scenario, p), gaussian, p)

    for suffix, variant in ("", p), (".text", as_in_text(p)):
        note = ", with the parameters of `text_variant`" if suffix else ""
        for scenario in SCENARIOS:
            for name, kernel in kernels.items():
                yield Measure(
                    f"core_share_at_100.{name}.{scenario}{suffix}",
                    f"Share of the seeds at x = 100 that come from the core{note}",
                    partial(share, kernel, scenario, variant),
                )
            for quantity, meaning, compute in (
                ("lag_at_100", "100 less the mode of m₁₀₀", partial(lag, 100, gaussian)),
                ("majority_reach", "Largest x at which the core gives most seeds", majority_reach),
                ("mode_reach", "Largest x at which the core holds the mode", mode_reach),
            ):
                yield Measure(
                    f"{quantity}.{scenario}{suffix}",
                    f"{meaning}, Gaussian kernel{note}",
                    partial(compute, scenario, variant),
                )
    for scenario in SCENARIOS:
        yield Measure(
            f"lag_at_1000.{scenario}",
            "1000 less the mode of m₁₀₀₀, Gaussian kernel",
            partial(lag, 1000, gaussian, scenario, p),
        )
    for name in "fat1", "fat2":
        meaning = "m₂₀(20), the weight of the nearest sources, without predation"
        yield Measure(f"local_origin_at_20.{name}", meaning, partial(local_share, kernels[name]))
    for x in 20, 100:
        yield Measure(
            f"fat1_lag_at_{x}",
            f"{x} less the mode of m_{x}, kernel J_f1, without predation",
            partial(lag, x, kernels["fat1"], "none", p),
        )


def _reach(advantage: Callable[[float], float], kernel: Kernel, p: Parameters) -> Quantity:
    """Where the core's advantage, which falls with x, runs out."""
    if advantage(0) <= 0:
        raise NoAnswer("the core does not dominate even at its centre")
    far = p.plants.core + kernel.mean_distance
    while advantage(far) > 0:
        far *= 2
    return Quantity(brentq(advantage, 0, far, xtol=1e-8 * far), 10 * MODE_ERROR * far)
