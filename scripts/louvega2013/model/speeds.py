"""Mean speeds with the oscillating and the homogenized kernel (Table 2.1).

    N′(x) = A(N(x)) + ∫ K(x, ξ) S(N(ξ)) dξ       eqs. 2.12 and 2.13
    K(x, ξ) = exp(−√m |x − ξ|) / (2 √m D(x))     oscillating, eq. 2.14
    K(x − ξ) = (√m/2) exp(−√m |x − ξ|)           homogenized, eq. 2.23

The front x_t is the largest x with N_t(x) = N_f. A long-run speed is the slope of x_t over the
second half of `long_run`. The thesis prints the estimator Σ (x_{t+1} − x_t)/(T/2) over t = T/2 … T,
before Table 2.1. With `estimator.ends_early` that sum ends at T − 2, which at T = 98 is the same as
the short-run estimator (x_last − x_first)/divisor.
"""

import math
from collections.abc import Callable
from functools import lru_cache

import numpy as np
import xarray as xr
from scipy.integrate import quad

from scripts.louvega2013.model.landscape import multiscale_kernel
from scripts.louvega2013.model.parameters import Estimator, Parameters, mean_inverse_motility
from scripts.louvega2013.model.spread import KERNELS, fronts_of, invade, linear_front
from seedwave.arrays import Array, with_uncertainty
from seedwave.models.landscapes import line_landscape
from seedwave.paper import Family, Key, axes, exact, labelled, quantity
from seedwave.quantity import NoAnswer, Quantity, attempt, difference, ratio, refined
from seedwave.solvers.front_speeds import fitted_speed

LAST_GENERATIONS = np.arange(50, 161)
BY_GAMMA = (Family(), Family(".gamma{gamma:g}", gamma=Key("gammas")))


@lru_cache(maxsize=32)
def _run(p: Parameters, kernel: str, generations: int, coarsening: float) -> xr.Dataset:
    return invade(p, kernel, generations, coarsening, keep=[generations])


@lru_cache(maxsize=64)
@refined
def long_run_speed(p: Parameters, kernel: str, coarsening: float) -> Quantity:
    """Fit the front's speed in a long run. Without an Allee effect it is fitted as pulled."""
    run = _run(p, kernel, p.long_run, coarsening)
    fronts_of(run, p, p.long_run // 2, p.long_run)
    times = np.arange(p.long_run + 1.0)
    if p.s > 0 or kernel == "homogenized":
        return fitted_speed(times, run.front.values, pulled=p.s == 0)
    # These steps are too uneven to fit a pulled front's delay of (3/2λ) ln t (Bramson, 1983). It
    # is taken from the homogenized kernel's λ, and all that it adds is also in the error bar.
    delay = 1.5 / linear_front(p)[1] * np.log(np.maximum(times, 1))
    plain, speed = (fitted_speed(times, run.front.values + each) for each in (0, delay))
    if plain.reason:
        return plain
    return Quantity(speed.value, speed.uncertainty + speed.value - plain.value)


@refined
def _advance(
    p: Parameters, kernel: str, first: int, last: int, divisor: float, coarsening: float
) -> float:
    # Windows that end within the same power of two share one run.
    run = _run(p.changed({"estimator": Estimator()}), kernel, 1 << last.bit_length(), coarsening)
    fronts = fronts_of(run, p, first, last)
    return (fronts[-1] - fronts[0]) / divisor


def printed_speed(p: Parameters, kernel: str) -> Quantity:
    return tabulated_speed(p.changed({"estimator.ends_early": False}), kernel)


def tabulated_speed(p: Parameters, kernel: str) -> Quantity:
    total = p.estimator.generations
    last = total - 1 if p.estimator.ends_early else total + 1
    return _advance(p, kernel, total // 2, last, total / 2)


def short_run_speed(p: Parameters, kernel: str) -> Quantity:
    return _advance(p, kernel, p.estimator.first, p.estimator.last, p.estimator.divisor)


ESTIMATES: dict[str, Callable[..., Quantity]] = {
    "long_run": long_run_speed,
    "short_run": short_run_speed,
    "as_printed": printed_speed,
}


def _by_last_generation(p: Parameters, kernel: str) -> Array:
    """Return both short-run estimates of the speed, for runs that end in LAST_GENERATIONS."""
    fronts, last = _run(p, kernel, LAST_GENERATIONS[-1], 1.0).front.values, LAST_GENERATIONS
    total, first = last - 1, last - (p.estimator.last - p.estimator.first)
    start = np.where(first >= 0, fronts[np.maximum(first, 0)], np.nan)
    printed = (fronts[last] - fronts[total // 2]) / (total / 2)
    return np.array([(fronts[last] - start) / p.estimator.divisor, printed])


def dataset(p: Parameters) -> xr.Dataset:
    scans = [[_by_last_generation(p.changed({"gamma": g}), k) for g in p.gammas] for k in KERNELS]
    table = [
        [[attempt(speed, p.changed({"gamma": g}), k) for g in p.gammas] for k in KERNELS]
        for speed in ESTIMATES.values()
    ]
    return xr.Dataset(
        with_uncertainty("speed", "estimate kernel gamma", table, "speed; NaN if there is no front")
        | {
            "mean_residence": labelled(
                "gamma", [mean_inverse_motility(g) for g in p.gammas], "⟨1/D⟩"
            ),
            "by_window": labelled(
                "kernel gamma estimator last", scans, "speed; NaN if there is no front or no window"
            ),
        },
        axes(
            estimate=(list(ESTIMATES), "how the speed is estimated"),
            kernel=(KERNELS, "eq. 2.14 or eq. 2.23"),
            gamma=(p.gammas, "least motility γ"),
            estimator=(["short_run", "as_printed"], "how the speed is estimated"),
            last=(LAST_GENERATIONS, "last generation of the window"),
        ),
    )


@quantity(*BY_GAMMA)
def mean_residence(p: Parameters) -> Quantity:
    """Mean residence time m = ⟨1/D⟩.

    m = 1/√(γ(1 + γ)), for D = ½ cos ωx + ½ + γ. Eqs. 2.22 and 2.15.
    """
    return exact(mean_inverse_motility(p.gamma))


@quantity(*BY_GAMMA)
def mean_motility(p: Parameters) -> Quantity:
    """Mean motility ⟨D⟩, which the formula after eq. 1.21 gives as printed.

    The mean of D = ½ cos ωx + ½ + γ over a period. Eq. 1.6.
    """
    return exact(line_landscape(1, p.gamma)(np.arange(8) * math.pi / 4).mean())


@quantity(*BY_GAMMA, Family(".omega{omega:g}", omega=Key("omegas")))
def speed_oscillating(p: Parameters) -> Quantity:
    """Long-run speed with the oscillating kernel.

    lim x_t/t, for N′ = A(N) + ∫ K S(N) dξ with K = exp(−√m |x − ξ|)/(2 √m D(x)). Eqs. 2.12, 2.14.
    """
    return long_run_speed(p, "oscillating")


@quantity(*BY_GAMMA)
def speed_homogenized(p: Parameters) -> Quantity:
    """Long-run speed with the homogenized kernel.

    lim x_t/t, for N′ = A(N) + ∫ K S(N) dξ with K = (√m/2) exp(−√m |x − ξ|). Eqs. 2.12 and 2.23.
    """
    return long_run_speed(p, "homogenized")


@quantity()
def speed_exact_kernel(p: Parameters) -> Quantity:
    """Long-run speed with the exact kernel.

    lim x_t/t, for N′ = A(N) + ∫ K S(N) dξ with (D K)″ − K = −δ(x − ξ). Eqs. 2.12 and 1.8.
    """
    return long_run_speed(p, "exact")


@quantity(*BY_GAMMA)
def speed_oscillating_short_run(p: Parameters) -> Quantity:
    """Speed with the oscillating kernel, by the short-run estimator.

    (x_last − x_first)/divisor, with K = exp(−√m |x − ξ|)/(2 √m D(x)). Eqs. 2.12 and 2.14.
    """
    return short_run_speed(p, "oscillating")


@quantity(*BY_GAMMA)
def speed_homogenized_short_run(p: Parameters) -> Quantity:
    """Speed with the homogenized kernel, by the short-run estimator.

    (x_last − x_first)/divisor, with K = (√m/2) exp(−√m |x − ξ|). Eqs. 2.12 and 2.23.
    """
    return short_run_speed(p, "homogenized")


@quantity(*BY_GAMMA)
def speed_error(p: Parameters) -> Quantity:
    """Relative error of the homogenized speed, in the long run.

    (c_hom − c)/c, with the kernels of eqs. 2.23 and 2.14. Table 2.1.
    """
    return _relative_error(speed_oscillating(p), speed_homogenized(p))


@quantity(*BY_GAMMA)
def speed_error_short_run(p: Parameters) -> Quantity:
    """Relative error of the homogenized speed, by the short-run estimator.

    (c_hom − c)/c, with the kernels of eqs. 2.23 and 2.14. Table 2.1.
    """
    return _relative_error(speed_oscillating_short_run(p), speed_homogenized_short_run(p))


@quantity(*BY_GAMMA)
def speed_oscillating_as_printed(p: Parameters) -> Quantity:
    """Speed with the oscillating kernel, by the printed estimator.

    Σ (x_{t+1} − x_t)/(T/2) over t = T/2 … T, with the kernel of eq. 2.14. Table 2.1.
    """
    return printed_speed(p, "oscillating")


@quantity(*BY_GAMMA)
def speed_homogenized_as_printed(p: Parameters) -> Quantity:
    """Speed with the homogenized kernel, by the printed estimator.

    Σ (x_{t+1} − x_t)/(T/2) over t = T/2 … T, with the kernel of eq. 2.23. Table 2.1.
    """
    return printed_speed(p, "homogenized")


@quantity(*BY_GAMMA)
def speed_error_as_printed(p: Parameters) -> Quantity:
    """Relative error of the homogenized speed, by the printed estimator.

    (c_hom − c)/c, with the kernels of eqs. 2.23 and 2.14. Table 2.1.
    """
    return _relative_error(speed_oscillating_as_printed(p), speed_homogenized_as_printed(p))


@quantity(Family(".{kernel}.gamma{gamma:g}", kernel=KERNELS, gamma=Key("gammas")))
def table_speed(p: Parameters, kernel: str) -> Quantity:
    """Mean speed over the second half of a run of `estimator.generations` generations.

    Σ (x_{t+1} − x_t)/(T/2) from t = T/2 to T, or with `estimator.ends_early` to T − 2. Table 2.1.
    """
    return tabulated_speed(p, kernel)


@quantity(Family(".gamma{gamma:g}", gamma=Key("gammas")))
def table_error(p: Parameters) -> Quantity:
    """Relative error of the homogenized speed, in runs of `estimator.generations` generations.

    (c_hom − c)/c, for the `table_speed` with the kernels of eqs. 2.23 and 2.14. Table 2.1.
    """
    return _relative_error(*(tabulated_speed(p, kernel) for kernel in KERNELS))


@quantity(
    Family(),
    Family(".omega{omega:g}", omega=Key("omegas")),
    Family(".inverse_omega{omega:g}", "with 1/ω in place of ω", omega=Key("omegas"), inverted=True),
)
def seed_mass(p: Parameters, inverted: bool = False) -> Quantity:
    """Mass of the invasion's kernel, from a source at 0.

    ∫ exp(−√m |x|) / (2 √m D(x)) dx. Eq. 2.14. `inverted` takes 1/ω for ω.
    """
    omega, decay = 1 / p.omega if inverted else p.omega, math.sqrt(mean_inverse_motility(p.gamma))
    period = 2 * math.pi / omega  # each period holds the same share of what lies beyond its start
    mass, error = quad(multiscale_kernel, 0, min(period, 40 / decay), (omega, p.gamma), limit=200)
    scale = 2 / -math.expm1(-decay * period)
    return Quantity(scale * mass, scale * error + exact(1).uncertainty)


def _relative_error(c: Quantity, c_hom: Quantity) -> Quantity:
    if abs(c.value) <= c.uncertainty:
        raise NoAnswer("the front is pinned, so no relative error exists")
    return difference(ratio(c_hom, c), Quantity(1, 0))
