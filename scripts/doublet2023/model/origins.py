"""m_x(y), where the seeds that land at x come from (eq. 9, Section 3.3, Figs 5 and 7).

    m_x(y) = s(y) J(x − y) / ∫ s(v) J(x − v) dv     eq. 9

The viable seeds s are those of eq. 6, or with masting of eq. 7. The core is |y| < L.
"""

from collections.abc import Callable
from functools import partial

import numpy as np
import xarray as xr
from scipy.optimize import brentq
from scipy.special import logsumexp

from scripts.doublet2023.model.kernels import KERNELS, named_kernels
from scripts.doublet2023.model.parameters import Parameters
from scripts.doublet2023.model.seeds import (
    AS_IN_TEXT,
    BARREN,
    SCENARIOS,
    UNWRAPPED,
    log_viable_seeds,
)
from seedwave.arrays import Array
from seedwave.kernels.kernel import Kernel
from seedwave.models.seed_origins import QUADRATURE_ERROR, log_masses_by_piece, seed_origins
from seedwave.paper import Family, axes, labelled, quantity
from seedwave.quantity import NoAnswer, Quantity, difference, ratio

# The top of a smooth peak can be placed only to about the square root of the rounding error.
MODE_ERROR = 1e-6
BY_SCENARIO = (
    Family(".{scenario}", scenario=SCENARIOS),
    Family(".{scenario}.text", scenario=SCENARIOS, **AS_IN_TEXT),
)
BY_KERNEL_AND_SCENARIO = (
    Family(".{kernel}.{scenario}", kernel=KERNELS, scenario=SCENARIOS),
    Family(".{kernel}.{scenario}.text", kernel=KERNELS, scenario=SCENARIOS, **AS_IN_TEXT),
)
BY_FAT_KERNEL = Family(".{kernel}", kernel=("fat1", "fat2"))


def shares_from_core(
    x: Array, kernel: Kernel, scenario: str, p: Parameters, power: float = 0
) -> Array:
    core, log_seeds = p.plants.core, partial(log_viable_seeds, scenario=scenario, p=p, power=power)
    ends, log_masses = log_masses_by_piece(kernel, log_seeds, x, (-core, core))
    inside = np.where((ends[:, :-1] >= -core) & (ends[:, 1:] <= core), log_masses, -np.inf)
    return np.exp(logsumexp(inside, axis=1) - logsumexp(log_masses, axis=1))


def share_from_core(x: float, kernel: Kernel, scenario: str, p: Parameters) -> float:
    return shares_from_core(np.array([x], float), kernel, scenario, p).item()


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
    modes = [
        [[mode(at, kernel, each, p) for at in x[::5]] for each in SCENARIOS] for kernel in kernels
    ]
    gaussian, far = named_kernels(p.kernels)["gaussian"], np.linspace(0, 2 * p.probes.far, 81)
    shares = [shares_from_core(x, gaussian, each, p) for each in SCENARIOS]
    lags = [[at - mode(at, gaussian, each, p) for at in far] for each in SCENARIOS]
    barren_lag, unwrapped_lag = (
        [at - mode(at, gaussian, "masting", p.changed(change)) for at in far]
        for change in ({"masting": p.barren_masting}, {"masting.wraps": False})
    )
    return xr.Dataset(
        {
            "origins": labelled("kernel scenario x y", origins, **maps[0][0].attrs),
            "mode": labelled("kernel scenario arrival", modes, "likeliest source", "m"),
            "core_share": labelled("scenario x", shares, "share from the core, Gaussian kernel"),
            "lag": labelled("scenario far", lags, "x less the mode, Gaussian kernel", "m"),
            "barren_lag": labelled("far", barren_lag, "the lag with masting and ε = 0", "m"),
            "unwrapped_lag": labelled("far", unwrapped_lag, "that if masting does not wrap", "m"),
        },
        {
            **axes(
                kernel=(KERNELS, "dispersal kernel"),
                scenario=(SCENARIOS, "predation scenario"),
                arrival=(x[::5], "position of arrival", "m"),
                far=(far, "position of arrival", "m"),
            ),
            **maps[0][0].coords,
        },
    )


@quantity(*BY_KERNEL_AND_SCENARIO)
def core_share(p: Parameters, kernel: str, scenario: str, power: float = 0) -> Quantity:
    """Share of the seeds at x = `probes.far` that come from the core.

    ∫ m_x(y) dy over |y| < L, with m_x(y) = s(y) J(x − y) / ∫ s(v) J(x − v) dv. Eq. 9. The paper's
    predators μ(a) = μ aⁿ have the `power` 0.
    """
    x, density = np.array([p.probes.far], float), named_kernels(p.kernels)[kernel]
    return Quantity(shares_from_core(x, density, scenario, p, power).item(), QUADRATURE_ERROR)


@quantity(*BY_KERNEL_AND_SCENARIO)
def core_share_at_100(p: Parameters, kernel: str, scenario: str) -> Quantity:
    """Share of the seeds at x = 100 that come from the core.

    ∫ m₁₀₀(y) dy over |y| < L, with m_x(y) = s(y) J(x − y) / ∫ s(v) J(x − v) dv. Eq. 9.
    """
    return core_share(p.changed({"probes.far": 100}), kernel, scenario)


@quantity(Family(".{scenario}", scenario=SCENARIOS))
def exponential_likeness(p: Parameters, scenario: str) -> Quantity:
    """Sources of the seeds at x = `probes.far` with the exponential kernel, over those with J_f1.

    By `probes.likeness`, this compares ∫ m_x(y) dy over the core, or the mode of m_x(y). Eq. 9.
    """
    kernels = "exponential", "fat1"
    if p.probes.likeness == "core_share":
        return ratio(*(core_share(p, kernel, scenario) for kernel in kernels))
    return ratio(*(_mode_far(kernel, scenario, p) for kernel in kernels))


@quantity(
    *BY_SCENARIO,
    Family(".masting.barren", **BARREN),
    Family(".masting.unwrapped", **UNWRAPPED),
    unit="m",
)
def lag(p: Parameters, scenario: str) -> Quantity:
    """Distance from x = `probes.far` back to the likeliest source, with the Gaussian kernel.

    lag = x − argmax_y s(y) J_t(x − y), by eq. 9.
    """
    return _lag(p.probes.far, "gaussian", scenario, p)


@quantity(*BY_SCENARIO, unit="m")
def lag_at_100(p: Parameters, scenario: str) -> Quantity:
    """100 less the mode of m₁₀₀, Gaussian kernel.

    lag = 100 − argmax_y s(y) J_t(100 − y), by eq. 9.
    """
    return _lag(100, "gaussian", scenario, p)


@quantity(Family(".{scenario}", scenario=SCENARIOS), Family(".masting.barren", **BARREN), unit="m")
def lag_at_1000(p: Parameters, scenario: str) -> Quantity:
    """Distance from x = 1000 back to the likeliest source, with the Gaussian kernel.

    lag = 1000 − argmax_y s(y) J_t(1000 − y), by eq. 9.
    """
    return _lag(1000, "gaussian", scenario, p)


@quantity(Family(), Family(".barren", BARREN["note"], masting=BARREN["masting"]))
def lag_attenuation(p: Parameters) -> Quantity:
    """Share of predation's gain in lag that masting takes back, at x = `probes.far`.

    (lag_homogeneous − lag_masting)/(lag_homogeneous − lag_none), for the Gaussian kernel in eq. 9.
    """
    none, homogeneous, masting = (lag(p, scenario) for scenario in SCENARIOS)
    return ratio(difference(homogeneous, masting), difference(homogeneous, none))


@quantity(unit="m")
def fat1_lag_near(p: Parameters, kernel: str = "fat1") -> Quantity:
    """Distance from x = `probes.near` back to the likeliest source, with J_f1 and no predation.

    lag = x − argmax_y a(y) J_f1(x − y), by eq. 9.
    """
    return _lag(p.probes.near, kernel, "none", p)


@quantity(unit="m")
def fat1_mode_far(p: Parameters, kernel: str = "fat1") -> Quantity:
    """Place of the likeliest source of a seed at x = `probes.far`, with J_f1 and no predation.

    mode = argmax_y a(y) J_f1(x − y), by eq. 9.
    """
    return _mode_far(kernel, "none", p)


@quantity(unit="m")
def fat1_lag_at_20(p: Parameters) -> Quantity:
    """20 less the mode of m₂₀, kernel J_f1, without predation.

    lag = 20 − argmax_y a(y) J_f1(20 − y), by eq. 9.
    """
    return _lag(20, "fat1", "none", p)


@quantity(unit="m")
def fat1_lag_at_100(p: Parameters) -> Quantity:
    """100 less the mode of m₁₀₀, kernel J_f1, without predation.

    lag = 100 − argmax_y a(y) J_f1(100 − y), by eq. 9.
    """
    return _lag(100, "fat1", "none", p)


@quantity(BY_FAT_KERNEL, unit="m-1")
def local_origin(p: Parameters, kernel: str) -> Quantity:
    """Weight of the nearest sources among the seeds at x = `probes.near`, without predation.

    m_x(x) = a(x) J(0) / ∫ a(v) J(x − v) dv. Eq. 9.
    """
    x, kinks = np.array([p.probes.near]), (-p.plants.core, p.plants.core)
    log_seeds = partial(log_viable_seeds, scenario="none", p=p)
    density = seed_origins(named_kernels(p.kernels)[kernel], log_seeds, x, x, kinks).item()
    return Quantity(density, QUADRATURE_ERROR * density)


@quantity(BY_FAT_KERNEL, unit="m-1")
def local_origin_at_20(p: Parameters, kernel: str) -> Quantity:
    """m₂₀(20), the weight of the nearest sources, without predation.

    m₂₀(20) = a(20) J(0) / ∫ a(v) J(20 − v) dv. Eq. 9.
    """
    return local_origin(p.changed({"probes.near": 20}), kernel)


@quantity(*BY_SCENARIO, unit="m")
def majority_reach(p: Parameters, scenario: str) -> Quantity:
    """Furthest place at which over half of the seeds are from the core, with the Gaussian kernel.

    The root x of ∫ m_x(y) dy = ½ over |y| < L, with m_x(y) ∝ s(y) J_t(x − y). Eq. 9.
    """
    kernel = named_kernels(p.kernels)["gaussian"]
    return _reach(lambda x: share_from_core(x, kernel, scenario, p) - 0.5, kernel, p)


@quantity(*BY_SCENARIO, unit="m")
def mode_reach(p: Parameters, scenario: str) -> Quantity:
    """Largest x at which the core holds the mode, Gaussian kernel.

    The largest x with argmax_y s(y) J_t(x − y) = L, by eq. 9.
    """
    kernel, edge = named_kernels(p.kernels)["gaussian"], p.plants.core * (1 + MODE_ERROR)
    return _reach(lambda x: edge - mode(x, kernel, scenario, p), kernel, p)


def _lag(x: float, kernel: str, scenario: str, p: Parameters) -> Quantity:
    return Quantity(x - mode(x, named_kernels(p.kernels)[kernel], scenario, p), MODE_ERROR * x)


def _mode_far(kernel: str, scenario: str, p: Parameters) -> Quantity:
    distance = _lag(p.probes.far, kernel, scenario, p)
    return Quantity(p.probes.far - distance.value, distance.uncertainty)


def _reach(advantage: Callable[[float], float], kernel: Kernel, p: Parameters) -> Quantity:
    """Return the distance x at which the core's advantage, which falls with x, reaches zero."""
    if advantage(0) <= 0:
        raise NoAnswer("the core does not dominate even at its centre")
    far = p.plants.core + kernel.mean_distance
    while advantage(far) > 0:
        far *= 2
    return Quantity(brentq(advantage, 0, far, xtol=1e-8 * far), 10 * MODE_ERROR * far)
