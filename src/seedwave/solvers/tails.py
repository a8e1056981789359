"""What a kernel's tail makes of a pulled front.

    c = min over λ > 0 of ln(survival + growth ∫ K(x) exp(λx) dx)/λ     Weinberger (1982)

If the integral is infinite for every λ, the front accelerates (Kot, Lewis and van den Driessche,
1996).
"""

import math

import numpy as np

from seedwave import checks
from seedwave.arrays import Array, Function
from seedwave.quantity import NoAnswer, Quantity
from seedwave.solvers.fronts import SIDES
from seedwave.solvers.kernel_sampling import SampledKernel, sampled_kernel

ACCELERATES = "the front accelerates: the kernel's tail is fatter than any exponential"


def linear_spreading_speed(
    kernel: Function, growth: float, *, survival: float = 0.0, side: str = "right"
) -> Quantity:
    """Return the distance that a pulled front moves in a generation, without simulating.

        c = min over λ > 0 of ln(survival + growth ∫ K(x) exp(λx) dx) / λ

    This is the formula of Weinberger (1982). A pushed front is faster.

    Parameters
    ----------
    kernel : callable
        The density K of a seed's displacement on the line. For a fit of distances in the plane,
        give its `line_kernel`.
    growth : float
        The offspring that a lone plant leaves by seed in a generation.
    survival : float, optional
        The chance that a lone plant lives on for another generation.
    side : {"right", "left"}, optional
        The side of the population on which the empty land lies.

    Returns
    -------
    Quantity
        The speed, which is negative leftwards. If the kernel's tail is fat, the value is infinite
        and the `reason` says that the front accelerates. A tail that is only slightly fatter than
        an exponential may be missed, unless the kernel is a `Kernel` that declares it.

    Raises
    ------
    ValueError
        If an argument has the wrong type, shape or sign. The message names the argument.
    NoAnswer
        If a sparse population does not grow. Also if the kernel's mass is under 1, since the seeds
        that were not found may be the farthest.

    Warns
    -----
    AccuracyWarning
        If the kernel's mass is over 1.

    Examples
    --------
    >>> import seedwave as sw
    >>> from scipy import stats
    >>> round(sw.linear_spreading_speed(stats.norm.pdf, growth=3).value, 4)  # √(2 ln 3)
    1.4823
    """
    growth, survival = checks.positive("growth", growth), checks.number("survival", survival, 0)
    sign = SIDES[checks.one_of("side", side, SIDES)]
    seeds = sampled_kernel(kernel, sign)
    grows = survival + growth * seeds.masses.sum() > 1 + 1e-9
    if grows and seeds.tail_rate == 0:
        return Quantity(sign * math.inf, 0.0, ACCELERATES)
    seeds.require_all()
    if not grows:
        raise NoAnswer("a sparse population does not grow, so no front is pulled")
    speed = linear_speed(seeds, growth, survival)
    return Quantity(sign * speed.value, speed.uncertainty)


def linear_speed(seeds: SampledKernel, growth: float, survival: float) -> Quantity:
    """Return the rightward linear speed. Its error bar holds what the kernel's far half adds."""
    points, masses, rate = seeds.points, seeds.masses, seeds.tail_rate
    speed, decay = least_speed(points, masses, growth, survival, rate)
    shorter = speed
    if (rate - decay) * seeds.end < 80:  # the seeds that pull the front land beyond the samples
        speed, shorter = (
            _speed_with_endless_tail(seeds, growth, survival, seeds.end * k) for k in (0.9, 0.45)
        )
    scale = abs(speed) + np.abs(points) @ masses
    return Quantity(speed, float(abs(speed - shorter) + 1e-6 * scale))


def _speed_with_endless_tail(
    seeds: SampledKernel, growth: float, survival: float, cut: float
) -> float:
    """Return the linear speed if the kernel goes on as A exp(−rate x) beyond the distance `cut`."""
    from scipy.optimize import minimize_scalar

    is_kept, rate = (seeds.points < cut) & (seeds.masses > 0), seeds.tail_rate
    points, logs = seeds.points[is_kept], np.log(seeds.masses[is_kept])
    amplitude = np.exp(logs + rate * points)[points > cut / 2].sum() / (cut / 2)

    def speed(log_gap: float) -> float:
        gap = rate * math.exp(log_gap)  # the distance of λ from the pole at the tail's rate
        moment = np.exp(logs + (rate - gap) * points).sum() + amplitude * math.exp(-gap * cut) / gap
        return math.log(survival + growth * moment) / (rate - gap)

    return float(minimize_scalar(speed, bounds=(-40, -1e-3), options={"xatol": 1e-7}).fun)


def least_speed(
    points: Array, masses: Array, growth: float, survival: float, steepest: float = math.inf
) -> tuple[float, float]:
    """Return the rightward linear speed for seeds that land at these points, and its λ.

    `masses` are the chances of the points. The decay rate λ is sought up to `steepest`.
    """
    from scipy.optimize import minimize_scalar

    points, logs = points[growth * masses > 0], np.log(growth * masses[growth * masses > 0])
    if survival:
        points, logs = np.append(points, 0), np.append(logs, math.log(survival))
    scale = float(np.average(np.abs(points), weights=np.exp(logs))) or 1.0

    def speed(log_rate: float) -> float:
        exponents = logs + math.exp(log_rate) * points
        top = exponents.max()
        return (top + math.log(np.exp(exponents - top).sum())) / math.exp(log_rate)

    bounds = math.log(1e-12 / scale), math.log(min(1e9 / scale, steepest))
    best = minimize_scalar(speed, bounds=bounds, options={"xatol": 1e-7})
    return float(min(best.fun, speed(bounds[1]))), math.exp(best.x)


def laplace_speed(growth: float, survival: float, precision: float = 1e-5) -> tuple[float, float]:
    """Return the linear speed for the kernel ½ exp(−|x|), and the decay rate λ of its front.

    This is `least_speed` where the integral has a closed form, 1/(1 − λ²). The rate is found to
    within `precision`, and the speed to about its square.
    """
    from scipy.optimize import minimize_scalar

    def speed(rate: float) -> float:
        return math.log(survival + growth / (1 - rate**2)) / rate

    best = minimize_scalar(speed, bounds=(1e-9, 1), options={"xatol": precision})
    return best.fun, best.x
