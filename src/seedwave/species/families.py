"""Families of densities of the distance r that a seed travels, with a scale a and a shape b.

    gaussian             ∝ r exp(−(r/a)²)
    exponential          ∝ r exp(−r/a)
    exponential_power    ∝ r exp(−(r/a)ᵇ)
    2dt                  ∝ r (1 + (r/a)²)^(−b−1)
    weibull              ∝ r^(b−1) exp(−(r/a)ᵇ)
    lognormal            ln r is normal, with the mean ln a and the standard deviation b

Those are for the plane. On a line r is |x|: the first four lose their factor r, and 2dt has the
power −b − ½. In all but 2dt and lognormal, (r/a)ᵇ has a gamma distribution.
"""

import math
from typing import NamedTuple

import numpy as np
from scipy import special

from seedwave.arrays import Array

FIXED_SHAPES = {"gaussian": 2.0, "exponential": 1.0}
TINY = 1e-280
# A mean over seeds is taken by the trapezoidal rule in v. The odds that a seed falls short of a
# node are exp(20 sinh(v/20)), so the last is exceeded by one seed in 10³⁰⁰.
_V = np.arange(-560, 3392) / 40
_LOG_ODDS = 20 * np.sinh(_V / 20)
BELOW, ABOVE = special.expit(_LOG_ODDS), special.expit(-_LOG_ODDS)
MASSES = BELOW * ABOVE * np.cosh(_V / 20)
MASSES /= MASSES.sum()


class Distribution(NamedTuple):
    """The distribution of the distance r ≥ 0 that a seed travels, in 1 or 2 dimensions."""

    family: str
    scale: float
    shape: float = math.nan
    dimension: int = 2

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
            half = self.dimension / 2
            moment = special.betaln(half + 0.5, b - 0.5) if b > 0.5 else math.inf
            log_ratio = moment - special.betaln(half, b)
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
            half = self.dimension / 2
            log_factor = math.log(2) - special.betaln(half, b)
            of_log = log_factor + 2 * half * t - (b + half) * np.logaddexp(0, 2 * t)
        else:
            order, b = self._gamma()
            of_log = math.log(b) - math.lgamma(order) + order * b * t - np.exp(b * t)
        return of_log - log_distances

    def log_share_between(self, log_lower: Array, log_upper: Array) -> Array:
        """Return the logarithm of the chance that ln r lies between these ends.

        Each difference is taken in the nearer tail, so that a far bin keeps its digits.
        """
        with np.errstate(all="ignore"):  # an end may be r = 0 or r = ∞
            (short, beyond), (within, further) = map(self._log_tails, (log_lower, log_upper))
            larger = np.where(within < beyond, within, beyond)
            smaller = np.where(within < beyond, short, further)
            return np.fmax(larger + np.log(-np.expm1(smaller - larger)), -np.inf)

    def _log_tails(self, log_distances: Array) -> tuple[Array, Array]:
        """Return the logarithms of the shares that fall short of each distance, and that pass it.

        Where a share would underflow, the leading terms of its expansion stand for it.
        """
        t, b = log_distances - math.log(self.scale), self.shape
        if self.family == "lognormal":
            return special.log_ndtr(t / b), special.log_ndtr(-t / b)
        if self.family == "2dt":
            half = self.dimension / 2
            inner, outer = special.log_expit(2 * t), special.log_expit(-2 * t)
            beyond = _log_or(
                special.betainc(b, half, np.exp(outer)),
                b * outer + (half - 1) * inner - math.log(b) - special.betaln(half, b),
            )
            short = _log_or(
                special.betainc(half, b, np.exp(inner)),
                half * inner - math.log(half) - special.betaln(half, b),
            )
            # r²/(a² + r²) loses its digits as it nears 1, and a²/(a² + r²) likewise.
            return (
                np.where(t < 0, short, np.log(-np.expm1(beyond))),
                np.where(t < -5, np.log(-np.expm1(short)), beyond),
            )
        order, b = self._gamma()
        z = np.exp(b * t)
        small = order * b * t - math.lgamma(order + 1) - z
        short = _log_or(np.where(z > TINY, special.gammainc(order, z), 0), small)
        large = (order - 1) * b * t - z - math.lgamma(order) + np.log1p((order - 1) / z)
        beyond = _log_or(special.gammaincc(order, z), np.fmax(large, -np.inf))
        return short, np.where(z > TINY, beyond, np.log(-np.expm1(short)))

    def rings(self) -> tuple[Array, Array]:
        """Return a quadrature rule: distances, and the share of seeds that each stands for."""
        return self.distances_exceeded_by(ABOVE), MASSES

    def distances_exceeded_by(self, shares: Array) -> Array:
        """Return, for each share, the distance that this share of the seeds goes beyond."""
        if self.family == "lognormal":
            logs = -self.shape * special.ndtri(shares)
        elif self.family == "2dt" and self.dimension == 1:
            logs = _log_student_quantiles(shares, self.shape)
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
        return gamma_order(self.family, b, self.dimension), b


def gamma_order(family: str, shape: float, dimension: int) -> float:
    """Return the order of the gamma distribution that (r/a)ᵇ has in this family."""
    return 1.0 if family == "weibull" else dimension / shape


def _log_or(shares: Array, expansion: Array) -> Array:
    """Return the logarithms of the shares, and their `expansion` where they underflow."""
    return np.where(shares > TINY, np.log(shares), expansion)


def _log_student_quantiles(shares: Array, shape: float) -> Array:
    """Return ln(r/a) for the 2Dt on a line, in which a²/(a² + r²) has a beta distribution."""
    outer = special.betaincinv(shape, 0.5, shares)
    power_law = (np.log(shares) + math.log(shape) + special.betaln(0.5, shape)) / shape
    log_outer = np.where(power_law < -40, power_law, np.log(np.maximum(outer, TINY)))
    inner = np.where(outer < 0.5, 1 - outer, special.betainccinv(0.5, shape, shares))
    return (np.log(np.maximum(inner, TINY)) - log_outer) / 2
