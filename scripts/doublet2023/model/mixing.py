"""π_A, the share of source A among the seeds from two sources (Section 3.2, Figs 4 and 6).

    π_A(x) = J(x − x_A) s(x_A) / (J(x − x_A) s(x_A) + J(x − x_B) s(x_B))     after eq. 15

The viable seeds s are those of eq. 6, or with masting of eq. 7.
"""

import numpy as np
import xarray as xr
from scipy.special import expit

from scripts.doublet2023.model.kernels import BY_KERNEL, KERNELS, named_kernels
from scripts.doublet2023.model.parameters import Parameters
from scripts.doublet2023.model.seeds import (
    ALL_SCENARIOS,
    AS_IN_TEXT,
    SCENARIOS,
    UNWRAPPED,
    log_viable_seeds,
)
from seedwave.arrays import Array
from seedwave.kernels.kernel import Kernel
from seedwave.paper import Family, axes, exact, labelled, quantity
from seedwave.quantity import NoAnswer, Quantity

BY_KERNEL_AND_SCENARIO = Family(".{kernel}.{scenario}", kernel=KERNELS, scenario=SCENARIOS)


def log_seed_ratio(scenario: str, p: Parameters, power: float = 0) -> float:
    """ln s(x_A)/s(x_B)."""
    at_a, at_b = log_viable_seeds(np.array([p.sources.a, p.sources.b]), scenario, p, power)
    return float(at_a - at_b)


def log_kernel_ratio(x: Array, kernel: Kernel, p: Parameters) -> Array:
    return kernel.log_density(x - p.sources.a) - kernel.log_density(x - p.sources.b)


def share_of_a(x: Array, kernel: Kernel, scenario: str, p: Parameters, power: float = 0) -> Array:
    return expit(log_seed_ratio(scenario, p, power) + log_kernel_ratio(x, kernel, p))


def dataset(p: Parameters) -> xr.Dataset:
    x = np.union1d(np.linspace(-p.extent / 2, p.extent, 1501), [p.sources.a, p.sources.b])
    kernels = named_kernels(p.kernels).values()
    shares = [[share_of_a(x, kernel, each, p) for each in SCENARIOS] for kernel in kernels]
    thetas = p.theta * np.geomspace(0.05, 10, 61)
    limits = [
        [pi_a_limit(p.changed({"theta": theta}), each).value for theta in thetas]
        for each in SCENARIOS
    ]
    unwrapped = [
        pi_a_limit(p.changed({"theta": theta, "masting.wraps": False}), "masting").value
        for theta in thetas
    ]
    return xr.Dataset(
        {
            "pi_a": labelled("kernel scenario x", shares, "share of seeds from source A"),
            "limit": labelled("scenario theta", limits, "that share far out, with a fat tail"),
            "unwrapped_limit": labelled("theta", unwrapped, "that limit if masting does not wrap"),
        },
        axes(
            kernel=(KERNELS, "dispersal kernel"),
            scenario=(SCENARIOS, "predation scenario"),
            x=(x, "position", "m"),
            theta=(thetas, "predation efficiency θ"),
        ),
    )


@quantity(
    Family(".{scenario}", scenario=ALL_SCENARIOS),
    Family(".{scenario}.text", scenario=SCENARIOS, **AS_IN_TEXT),
    Family(".masting.unwrapped", **UNWRAPPED),
    Family(".homogeneous.captions", "with the captions' θ = ½", scenario="homogeneous", theta=0.5),
)
def pi_a_limit(p: Parameters, scenario: str) -> Quantity:
    """The inner source's share of the seeds far from both sources, with a fat tail.

    π_A = s_A/(s_A + s_B), where s_A/s_B = (a_A/a_B) (1 + θμ/a_B)/(1 + θμ/a_A) by eq. 14. With
    masting, s_A/s_B = (a_A/a_B) Σ_k r_k²/(r_k + θμ r_{k−d}/a_A) / Σ_k r_k²/(r_k + θμ r_{k−d}/a_B)
    by eq. 15. Under no predation, or a proportional one, it is a_A/a_B.
    """
    return exact(expit(log_seed_ratio(scenario, p)))


@quantity(BY_KERNEL_AND_SCENARIO)
def pi_a(p: Parameters, kernel: str, scenario: str, power: float = 0) -> Quantity:
    """The inner source's share of the seeds that land at x = `probes.mixing`.

    π_A = J(x − x_A) s_A / (J(x − x_A) s_A + J(x − x_B) s_B). After eq. 15. The paper's predators
    μ(a) = μ aⁿ have the `power` 0.
    """
    x, density = np.array(p.probes.mixing), named_kernels(p.kernels)[kernel]
    value = float(share_of_a(x, density, scenario, p, power))
    return exact(value, value * (1 - value) * abs(float(density.log_density(x))))


@quantity(BY_KERNEL_AND_SCENARIO)
def pi_a_at_30(p: Parameters, kernel: str, scenario: str) -> Quantity:
    """π_A at x = 30.

    π_A = J(30 − x_A) s_A / (J(30 − x_A) s_A + J(30 − x_B) s_B). After eq. 15.
    """
    return pi_a(p.changed({"probes.mixing": 30}), kernel, scenario)


@quantity(BY_KERNEL)
def pi_a_far(p: Parameters, kernel: str) -> Quantity:
    """The inner source's share of the seeds far from both sources, without predation.

    π_A = J(x − x_A) a_A / (J(x − x_A) a_A + J(x − x_B) a_B). After eq. 15. It is taken at
    x = `probes.limit`, give or take twice its change since a quarter of that distance.
    """
    far, nearer = (
        pi_a(p.changed({"probes.mixing": p.probes.limit / n}), kernel, "none") for n in (1, 4)
    )
    return Quantity(far.value, far.uncertainty + 2 * abs(far.value - nearer.value))


@quantity(BY_KERNEL)
def pi_a_rise_after_b(p: Parameters, kernel: str) -> Quantity:
    """Rise of the inner source's share just past the outer source, without predation.

    π_A(x_B + h) − π_A(x_B), with h = `probes.past_b` (x_B − x_A). A cusp at x_B makes it
    positive. π_A = J(x − x_A) a_A / (J(x − x_A) a_A + J(x − x_B) a_B), after eq. 15.
    """
    x = p.sources.b + np.array([0, p.probes.past_b * (p.sources.b - p.sources.a)])
    return exact(np.diff(share_of_a(x, named_kernels(p.kernels)[kernel], "none", p))[0], 1)


@quantity()
def exponential_tail_ratio(p: Parameters) -> Quantity:
    """J_e(x − x_A)/J_e(x − x_B) for large x.

    The first factor of eq. 8, with J_e(x) = exp(−|x|/α)/(2α). It is the same for every x ≥ x_B.
    """
    kernel = named_kernels(p.kernels)["exponential"]
    return exact(float(np.exp(log_kernel_ratio(np.array(p.sources.b), kernel, p))), 1)


@quantity()
def exponential_tail_formula(p: Parameters) -> Quantity:
    """The limit that Appendix 1 gives for the ratio of the exponential kernel at the two sources.

    exp((x_A − x_B)/α). Appendix 1.
    """
    return exact(np.exp((p.sources.a - p.sources.b) / p.kernels.exponential_scale))


@quantity(BY_KERNEL, unit="m")
def least_pi_a_place(p: Parameters, kernel: str) -> Quantity:
    """Place at which the inner source's share is least, up to x = `extent`, without predation.

    argmin of π_A = J(x − x_A) a_A / (J(x − x_A) a_A + J(x − x_B) a_B). After eq. 15.
    """
    x = np.linspace(p.sources.a, p.extent, 20001)
    shares = share_of_a(x, named_kernels(p.kernels)[kernel], "none", p)
    return Quantity(x[shares.argmin()], abs(x[1] - x[0]))


@quantity(BY_KERNEL)
def least_pi_a(p: Parameters, kernel: str) -> Quantity:
    """The inner source's least share of the seeds up to x = `extent`, without predation.

    min of π_A = J(x − x_A) a_A / (J(x − x_A) a_A + J(x − x_B) a_B). After eq. 15.
    """
    place = least_pi_a_place(p, kernel)
    x = place.value + place.uncertainty * np.array([0, -1, 1])
    shares = share_of_a(x, named_kernels(p.kernels)[kernel], "none", p)
    return Quantity(shares[0], float(np.ptp(shares)) + exact(1).uncertainty)


@quantity(BY_KERNEL)
def pi_a_dip(p: Parameters, kernel: str) -> Quantity:
    """Depth of a dip in the inner source's share around the outer source, without predation.

    π_A at the lower end of the stretch x_B ± `probes.around_b` (x_B − x_A), less its least value
    there; 0 if there is no dip.
    π_A = J(x − x_A) a_A / (J(x − x_A) a_A + J(x − x_B) a_B), after eq. 15.
    """
    x = p.sources.b + p.probes.around_b * (p.sources.b - p.sources.a) * np.linspace(-1, 1, 4001)
    shares = share_of_a(x, named_kernels(p.kernels)[kernel], "none", p)
    depth, coarse = (min(shares[0], shares[-1]) - each.min() for each in (shares, shares[::4]))
    return Quantity(depth, 2 * (depth - coarse) + exact(1).uncertainty)


@quantity(BY_KERNEL)
def pi_a_rebound(p: Parameters, kernel: str) -> Quantity:
    """Rise of the inner source's share from its least around the outer source to x = `probes.far`.

    The least is sought on x_B ± `probes.around_b` (x_B − x_A), without predation. A share that only
    falls gives under 0. π_A = J(x − x_A) a_A / (J(x − x_A) a_A + J(x − x_B) a_B), after eq. 15.
    """
    x = p.sources.b + p.probes.around_b * (p.sources.b - p.sources.a) * np.linspace(-1, 1, 4001)
    density = named_kernels(p.kernels)[kernel]
    shares, far = (share_of_a(at, density, "none", p) for at in (x, np.array(p.probes.far)))
    least, coarse = float(shares.min()), float(shares[::4].min())
    return Quantity(float(far) - least, 2 * (coarse - least) + exact(1).uncertainty)


@quantity(BY_KERNEL)
def dip_left(p: Parameters, kernel: str) -> Quantity:
    """Rise of the inner source's share after its dip around the outer source, without predation.

    By `probes.dip`, this is the rise from any minimum there (`pi_a_rebound`), out of a hollow
    (`pi_a_dip`), or from a sharp point at x_B itself (`pi_a_rise_after_b`). After eq. 15.
    """
    rises = {"minimum": pi_a_rebound, "hollow": pi_a_dip, "sharp_point": pi_a_rise_after_b}
    return rises[p.probes.dip](p, kernel)


@quantity(BY_KERNEL, unit="m")
def widest_gap(p: Parameters, kernel: str) -> Quantity:
    """Place at which predation raises the inner source's share most, up to x = `probes.far`.

    argmax of π_A with homogeneous predation less π_A without, where
    π_A = J(x − x_A) s_A / (J(x − x_A) s_A + J(x − x_B) s_B). After eq. 15.
    """
    x = np.linspace(p.sources.a, p.probes.far, 20001)
    gaps = _gap(x, kernel, p)
    if not gaps.max() > 0:
        raise NoAnswer("predation changes no share")
    return Quantity(x[gaps.argmax()], abs(x[1] - x[0]))


@quantity(BY_KERNEL)
def gap_growth(p: Parameters, kernel: str) -> Quantity:
    """What predation adds to the inner source's share at x = `probes.far`, less that at x_B.

    π_A = J(x − x_A) s_A / (J(x − x_A) s_A + J(x − x_B) s_B), with s of eq. 6. After eq. 15.
    """
    return exact(np.diff(_gap(np.array([p.sources.b, p.probes.far]), kernel, p))[0], 1)


def _gap(x: Array, kernel: str, p: Parameters) -> Array:
    density = named_kernels(p.kernels)[kernel]
    return share_of_a(x, density, "homogeneous", p) - share_of_a(x, density, "none", p)
