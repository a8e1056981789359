"""The two formulas for the speed of the one-component model (Sections 2.1 and 2.2, Fig. 2)."""

import math
from collections.abc import Iterator
from functools import partial

import numpy as np
import xarray as xr
from numpy.polynomial import Polynomial
from scipy.special import lambertw

from seedwave.arrays import axes, labelled
from seedwave.models.kazimierski2018.parameters import Parameters
from seedwave.quantity import Measure, NoAnswer, Quantity, exact

# Roots of the discriminant are eigenvalues of a companion matrix, good to about this share.
ROOT_ERROR = 1e-8


def exact_speed(tau: float, diffusivity: float, r: float, alpha: float) -> float:
    """The root of eq. 14: c² = 4D (r + W₀(−αrτ e^{−rτ})/τ)."""
    loss = -lambertw(-alpha * r * tau * math.exp(-r * tau)).real / tau if tau else alpha * r
    return 2 * math.sqrt(diffusivity * (r - loss))


def asymptotic_speed(tau: float, diffusivity: float, r: float, deposition: float) -> float:
    """The c above which eq. 11 has positive roots λ: the largest with a positive double root.

    `deposition` is the equation's α, which stands for αr.
    """
    if deposition >= r:
        raise NoAnswer("eq. 11 has no growth at these rates")
    if tau * deposition < 1e-5:  # the cubic term vanishes, and with it the discriminant's scale
        return 2 * math.sqrt(diffusivity * (r - deposition) / (1 - deposition * tau))
    # In units with D = r = 1.
    c, t, alpha = Polynomial([0, 1]), r * tau, deposition / r
    a3, a2, a1, a0 = (
        alpha * c * t**2,
        1 - alpha * t - alpha * (c * t) ** 2 / 2,
        (alpha * t - 1) * c,
        1 - alpha,
    )
    discriminant = 18 * a3 * a2 * a1 * a0 - 4 * a2**3 * a0 + (a2 * a1) ** 2 - 4 * a3 * a1**3
    discriminant -= 27 * (a3 * a0) ** 2
    squares = 1 / Polynomial(discriminant.coef[::2][::-1]).trim().roots().astype(complex)
    for speed in np.sqrt(np.sort(squares[(squares.imag == 0) & (squares.real > 0)].real))[::-1]:
        double_root = (9 * a3 * a0 - a2 * a1)(speed) * (a2**2 - 3 * a3 * a1)(speed)
        if double_root > 0:
            return float(speed * math.sqrt(diffusivity * r))
    raise NoAnswer("eq. 11 has no positive double root at this delay")


def dataset(p: Parameters) -> xr.Dataset:
    taus = np.linspace(0, max(*p.taus, 1 / p.r), 161)

    def asymptotic(tau: float) -> float:
        try:
            return asymptotic_speed(tau, 1, p.r, p.alpha * p.r)
        except NoAnswer:
            return math.nan

    # Every speed is proportional to √D.
    scales = np.sqrt([[p.theory_diffusivity], [p.diffusivity]])
    limits = 2 * np.sqrt([p.r * (1 - p.alpha), p.r])
    return xr.Dataset(
        {
            "exact": labelled(
                "figure tau",
                scales * [exact_speed(tau, 1, p.r, p.alpha) for tau in taus],
                "speed from eq. 14",
            ),
            "asymptotic": labelled(
                "figure tau",
                scales * [asymptotic(tau) for tau in taus],
                "speed from eq. 11; NaN where it has no positive double root",
            ),
            "limit": labelled("figure delay", scales * limits, "limit of the speed"),
        },
        axes(
            figure=(["fig2", "fig3"], "figure whose D is used"),
            tau=(taus, "delay τ"),
            delay=(["zero", "infinite"], "limit of the delay"),
        ),
    )


def measures(p: Parameters) -> Iterator[Measure]:
    def by_eq14(tau: float, r: float = p.r) -> Quantity:
        speed = exact_speed(tau, p.diffusivity, r, p.alpha)
        return exact(speed, speed / (1 - p.alpha))

    def by_eq11(tau: float, r: float = p.r, deposition: float = p.alpha * p.r) -> Quantity:
        speed = asymptotic_speed(tau, p.diffusivity, r, deposition)
        return Quantity(speed, ROOT_ERROR * speed)

    for suffix, tau in {"": p.tau, **{f".tau{tau:g}": tau for tau in p.taus}}.items():
        yield Measure(f"speed_exact{suffix}", "The root of eq. 14", partial(by_eq14, tau))
        yield Measure(f"speed_asymptotic{suffix}", "The speed from eq. 11", partial(by_eq11, tau))
    fisher = 2 * math.sqrt(p.r * p.diffusivity)
    yield Measure("speed_fisher", "2√(rD)", partial(exact, fisher))
    yield Measure("speed_exact.long_delay", "Eq. 14 at τ = 20/r", partial(by_eq14, 20 / p.r))
    yield Measure("speed_asymptotic.long_delay", "Eq. 11 at τ = 20/r", partial(by_eq11, 20 / p.r))
    # Eq. 11 as printed has α where αr belongs, which shows only if r ≠ 1.
    for name, meaning, compute in (
        ("exact", "Eq. 14", partial(by_eq14, 0.05, 2)),
        ("printed", "Eq. 11 as printed", partial(by_eq11, 0.05, 2, p.alpha)),
        ("corrected", "Eq. 11 with αr for α", partial(by_eq11, 0.05, 2, 2 * p.alpha)),
    ):
        yield Measure(f"speed_at_r2.{name}", f"{meaning}, at r = 2 and τ = 0.05", compute)
