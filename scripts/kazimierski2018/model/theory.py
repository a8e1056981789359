"""The two formulas for the speed of the one-component model (Sections 2.1 and 2.2, Fig. 2).

    αDcτ² λ³ + (D − αDτ − αc²τ²/2) λ² + (ατ − 1) cλ + r − α = 0     eq. 11, for small τ
    τ = (4D/c²) ln(4Dαr / (4Dr − c²))                               eq. 14

In eq. 11, α stands for the αr of eq. 14, and c is the speed at which λ is a double root.
"""

import math

import numpy as np
import xarray as xr
from numpy.polynomial import Polynomial
from scipy.special import lambertw

from scripts.kazimierski2018.model.parameters import Parameters
from seedwave.paper import Family, Key, axes, exact, labelled, quantity
from seedwave.quantity import NoAnswer, Quantity

# Roots of the discriminant are eigenvalues of a companion matrix, good to about this share.
ROOT_ERROR = 1e-8
BY_TAU = Family(tau=Key("tau")), Family(".tau{tau:g}", tau=Key("taus"))
SHORT_DELAY = Family(".short_delay", "at τ = `probes.short_delay`", tau=Key("probes.short_delay"))
LONG_DELAY = Family(".long_delay", "at rτ = `probes.long_delay`", tau=Key("long_delay"))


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


@quantity(*BY_TAU, SHORT_DELAY, LONG_DELAY)
def speed_exact(p: Parameters, tau: float) -> Quantity:
    """The speed from eq. 14.

    τ = (4D/c²) ln(4Dαr/(4Dr − c²)), which gives c² = 4D (r + W₀(−αrτ e^{−rτ})/τ). Eq. 14.
    """
    speed = exact_speed(tau, p.diffusivity, p.r, p.alpha)
    return exact(speed, speed / (1 - p.alpha))


@quantity(*BY_TAU, SHORT_DELAY, LONG_DELAY)
def speed_asymptotic(p: Parameters, tau: float, as_printed: bool = False) -> Quantity:
    """The speed from eq. 11.

    The largest c for which αDcτ²λ³ + (D − αDτ − αc²τ²/2) λ² + (ατ − 1) cλ + r − α = 0 has a
    positive double root λ. Eq. 11, with αr in place of α unless `as_printed`.
    """
    speed = asymptotic_speed(tau, p.diffusivity, p.r, p.alpha * (1 if as_printed else p.r))
    return Quantity(speed, ROOT_ERROR * speed)


@quantity()
def speed_fisher(p: Parameters) -> Quantity:
    """The speed of the animals' own front.

    c = 2√(rD), the limit of eq. 2 for an infinite delay. Section 2.1.
    """
    return exact(2 * math.sqrt(p.r * p.diffusivity))


@quantity(
    Family(".{formula}", "by eq. 14", formula="exact", r=2),
    Family(".{formula}", "by eq. 11 as printed", formula="printed", r=2),
    Family(".{formula}", "by eq. 11 with αr for α", formula="corrected", r=2),
)
def speed_at_r2(p: Parameters, formula: str) -> Quantity:
    """The speed at r = 2 and τ = `probes.short_delay`.

    Eq. 14 is τ = (4D/c²) ln(4Dαr/(4Dr − c²)). Eq. 11 has α where that has αr, which shows only if
    r ≠ 1: αDcτ²λ³ + (D − αDτ − αc²τ²/2) λ² + (ατ − 1) cλ + r − α = 0, with a double root λ.
    """
    if formula == "exact":
        return speed_exact(p, p.probes.short_delay)
    return speed_asymptotic(p, p.probes.short_delay, as_printed=formula == "printed")
