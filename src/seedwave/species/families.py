"""Families of densities of the distance r that a seed travels, with a scale a and a shape b.

    gaussian             ∝ r exp(−(r/a)²)
    exponential          ∝ r exp(−r/a)
    exponential_power    ∝ r exp(−(r/a)ᵇ)
    2dt                  ∝ r (1 + (r/a)²)^(−b−1)
    weibull              ∝ r^(b−1) exp(−(r/a)ᵇ)
    lognormal            ln r is normal, with the mean ln a and the standard deviation b

In all but 2dt and lognormal, (r/a)ᵇ has a gamma distribution.
"""

import math
from typing import NamedTuple

import numpy as np
from scipy import special

from seedwave.arrays import Array

FIXED_SHAPES = {"gaussian": 2.0, "exponential": 1.0}
# A mean over seeds is taken by the trapezoidal rule in v. The odds that a seed falls short of a
# node are exp(20 sinh(v/20)), so the last is exceeded by one seed in 10³⁰⁰.
_V = np.arange(-560, 3392) / 40
_LOG_ODDS = 20 * np.sinh(_V / 20)
BELOW, ABOVE = special.expit(_LOG_ODDS), special.expit(-_LOG_ODDS)
MASSES = BELOW * ABOVE * np.cosh(_V / 20)
MASSES /= MASSES.sum()


class Distribution(NamedTuple):
    """The distribution of the distance r ≥ 0 that a seed travels in the plane."""

    family: str
    scale: float
    shape: float = math.nan

    @property
    def has_fat_tail(self) -> bool:
        """Whether the tail is fatter than any exponential, so that exp(λr) has no mean."""
        return self.family in ("2dt", "lognormal") or self._gamma()[1] < 1

    @property
    def mean(self) -> float:
        """The mean distance. It is infinite for a 2Dt whose shape is ½ or less."""
        b = self.shape
        if self.family == "lognormal":
            log_ratio = b**2 / 2
        elif self.family == "2dt":
            log_ratio = math.log(b) + special.betaln(1.5, b - 0.5) if b > 0.5 else math.inf
        else:
            order, b = self._gamma()
            log_ratio = math.lgamma(order + 1 / b) - math.lgamma(order)
        with np.errstate(over="ignore"):
            return float(self.scale * np.exp(log_ratio))

    def log_density(self, log_distances: Array) -> Array:
        """Return the logarithm of the density of r, at these values of ln r."""
        t, b = log_distances - math.log(self.scale), self.shape
        if self.family == "lognormal":
            of_log = -((t / b) ** 2) / 2 - math.log(b * math.sqrt(2 * math.pi))
        elif self.family == "2dt":
            of_log = math.log(2 * b) + 2 * t - (b + 1) * np.logaddexp(0, 2 * t)
        else:
            order, b = self._gamma()
            of_log = math.log(b) - math.lgamma(order) + order * b * t - np.exp(b * t)
        return of_log - log_distances

    def rings(self) -> tuple[Array, Array]:
        """Return a quadrature rule: distances, and the share of seeds that each stands for."""
        return self.distances_exceeded_by(ABOVE), MASSES

    def distances_exceeded_by(self, shares: Array) -> Array:
        """Return, for each share, the distance that this share of the seeds goes beyond."""
        if self.family == "lognormal":
            logs = -self.shape * special.ndtri(shares)
        elif self.family == "2dt":
            power = -np.log(shares) / self.shape
            logs = (power + np.log(-np.expm1(-power))) / 2
        else:
            order, b = self._gamma()
            variate = special.gammainccinv(order, shares)
            # Near 0 its distribution is a power, which underflows if b is large.
            small = (np.log1p(-shares) + math.lgamma(order + 1)) / order
            logs = np.where(variate > 1e-100, np.log(np.maximum(variate, 1e-100)), small) / b
        return np.exp((math.log(self.scale) + logs).clip(-300, 300))

    def _gamma(self) -> tuple[float, float]:
        """Return the order of the gamma distribution of (r/a)ᵇ, and the shape b."""
        b = FIXED_SHAPES.get(self.family, self.shape)
        return gamma_order(self.family, b), b


def gamma_order(family: str, shape: float) -> float:
    """Return the order of the gamma distribution that (r/a)ᵇ has in this family."""
    return 1.0 if family == "weibull" else 2 / shape
