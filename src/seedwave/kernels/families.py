"""Families of densities of the distance r that a seed travels, with a scale a and a shape b.

    gaussian             ∝ r exp(−(r/a)²)
    exponential          ∝ r exp(−r/a)
    exponential_power    ∝ r exp(−(r/a)ᵇ)
    2dt                  ∝ r (1 + (r/a)²)^(−b−1)
    weibull              ∝ r^(b−1) exp(−(r/a)ᵇ)
    lognormal            ln r is normal, with the mean ln a and the standard deviation b
    wald                 ∝ r^(−3/2) exp(−b (r − a)²/(2ar)), the inverse Gaussian with the mean a

Those are for the plane. On a line r is |x|: the first four lose their factor r, and 2dt has the
power −b − ½. In all but the 2dt and the last two, (r/a)ᵇ has a gamma distribution. Here b is a
pure number in every family. The shape that users give and get for wald is the length ab.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import special

from seedwave.arrays import Array, Profile

TINY = 1e-280
# A curve through the scales and shapes, as a function of one variable, and that variable's range.
Curve = tuple[Callable[[float], tuple[float, float]], tuple[float, float]]


@dataclass(frozen=True)
class KernelFamily(ABC):
    """A family, as the distribution of t = ln(r/a) for a shape b in d dimensions.

    `shapes` holds the least and the greatest b, if there is a choice. `limit` says what the family
    tends to at the greatest.
    """

    name: str
    shapes: tuple[float, float] | None = None
    limit: str = ""
    # Whether the seeds per area are neither 0 nor infinite at the source.
    is_finite_at_source: bool = True
    shape_is_length: bool = False

    def is_fat(self, b: float) -> bool:
        """Tell whether the tail is fatter than any exponential, so that exp(λr) has no mean."""
        return True

    def tail_rate(self, b: float) -> float:
        """Return the z up to which the mean of exp(z r/a) is sought. It is 0 for a fat tail."""
        return 0.0 if self.is_fat(b) else math.inf

    def log_moment(self, b: float) -> Profile | None:
        """Return ln of the mean of exp(z r/a) as a function of z, if no quadrature would do."""
        return None

    @abstractmethod
    def log_mean(self, b: float, d: int) -> float:
        """Return the logarithm of the mean of r/a, which may be infinite."""

    @abstractmethod
    def log_density(self, t: Array, b: float, d: int) -> Array:
        """Return the logarithm of the density of t."""

    @abstractmethod
    def log_tails(self, t: Array, b: float, d: int) -> tuple[Array, Array]:
        """Return the logarithms of the shares that fall short of each t, and that pass it.

        Where a share would underflow, the leading terms of its expansion stand for it.
        """

    @abstractmethod
    def log_quantiles(self, shares: Array, b: float, d: int) -> Array:
        """Return the t that each of these shares of the seeds goes beyond."""

    @abstractmethod
    def likeliest_curve(self, logs: Array, shares: Array, d: int) -> Curve | None:
        """Return a curve that holds the best fit to exact distances, if one is known.

        The distances are given by their rising logarithms, of which the last is 0, and their
        shares. If the fit has a closed form, the curve's range is a point.
        """


@dataclass(frozen=True)
class PowerOfGamma(KernelFamily):
    """(r/a)ᵇ has a gamma distribution. Its order is d/b, unless the family fixes an `order`."""

    fixed_shape: float | None = None
    order: float | None = None

    def is_fat(self, b: float) -> bool:
        return (self.fixed_shape or b) < 1

    def log_mean(self, b: float, d: int) -> float:
        order, b = self._gamma(b, d)
        return math.lgamma(order + 1 / b) - math.lgamma(order)

    def log_density(self, t: Array, b: float, d: int) -> Array:
        order, b = self._gamma(b, d)
        return math.log(b) - math.lgamma(order) + order * b * t - np.exp(b * t)

    def log_tails(self, t: Array, b: float, d: int) -> tuple[Array, Array]:
        order, b = self._gamma(b, d)
        z = np.exp(b * t)
        small = order * b * t - math.lgamma(order + 1) - z
        short = _log_or(np.where(z > TINY, special.gammainc(order, z), 0), small)
        large = (order - 1) * b * t - z - math.lgamma(order) + np.log1p((order - 1) / z)
        beyond = _log_or(special.gammaincc(order, z), np.fmax(large, -np.inf))
        return short, np.where(z > TINY, beyond, np.log(-np.expm1(short)))

    def log_quantiles(self, shares: Array, b: float, d: int) -> Array:
        order, b = self._gamma(b, d)
        variate = special.gammainccinv(order, shares)
        # Near 0 its distribution is a power, which underflows if b is large.
        small = (np.log1p(-shares) + math.lgamma(order + 1)) / order
        return np.where(variate > 1e-100, np.log(np.maximum(variate, 1e-100)), small) / b

    def likeliest_curve(self, logs: Array, shares: Array, d: int) -> Curve:
        def with_shape(log_shape: float) -> tuple[float, float]:
            order, b = self._gamma(math.exp(log_shape), d)
            scale = float((np.exp(b * logs) @ shares / order) ** (1 / b))
            return scale, b if self.shapes else math.nan

        least, most = self.shapes or (1, 1)
        return with_shape, (math.log(least), math.log(most))

    def _gamma(self, b: float, d: int) -> tuple[float, float]:
        """Return the order of the gamma distribution, and the shape."""
        b = self.fixed_shape or b
        return self.order or d / b, b


class Student(KernelFamily):
    """The 2Dt, in which a²/(a² + r²) has a beta distribution."""

    def log_mean(self, b: float, d: int) -> float:
        moment = special.betaln(d / 2 + 0.5, b - 0.5) if b > 0.5 else math.inf
        return float(moment - special.betaln(d / 2, b))

    def log_density(self, t: Array, b: float, d: int) -> Array:
        log_factor = math.log(2) - special.betaln(d / 2, b)
        return log_factor + d * t - (b + d / 2) * np.logaddexp(0, 2 * t)

    def log_tails(self, t: Array, b: float, d: int) -> tuple[Array, Array]:
        half, inner, outer = d / 2, special.log_expit(2 * t), special.log_expit(-2 * t)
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

    def log_quantiles(self, shares: Array, b: float, d: int) -> Array:
        if d == 2:
            power = -np.log(shares) / b
            return (power + np.log(-np.expm1(-power))) / 2
        outer = special.betaincinv(b, 0.5, shares)
        power_law = (np.log(shares) + math.log(b) + special.betaln(0.5, b)) / b
        log_outer = np.where(power_law < -40, power_law, np.log(np.maximum(outer, TINY)))
        inner = np.where(outer < 0.5, 1 - outer, special.betainccinv(0.5, b, shares))
        return (np.log(np.maximum(inner, TINY)) - log_outer) / 2

    def likeliest_curve(self, logs: Array, shares: Array, d: int) -> Curve | None:
        def with_scale(log_scale: float) -> tuple[float, float]:
            assert self.shapes
            shape = 1 / (np.logaddexp(0, 2 * (logs - log_scale)) @ shares)
            return math.exp(log_scale), float(np.clip(shape, *self.shapes))

        return (with_scale, (logs[0] - 5, 5)) if d == 2 else None


class Lognormal(KernelFamily):
    """t is normal, with the mean 0 and the standard deviation b."""

    def log_mean(self, b: float, d: int) -> float:
        return b**2 / 2

    def log_density(self, t: Array, b: float, d: int) -> Array:
        return -((t / b) ** 2) / 2 - math.log(b * math.sqrt(2 * math.pi))

    def log_tails(self, t: Array, b: float, d: int) -> tuple[Array, Array]:
        return special.log_ndtr(t / b), special.log_ndtr(-t / b)

    def log_quantiles(self, shares: Array, b: float, d: int) -> Array:
        return -b * special.ndtri(shares)

    def likeliest_curve(self, logs: Array, shares: Array, d: int) -> Curve:
        assert self.shapes
        mean = float(logs @ shares)
        deviation = max(math.sqrt((logs - mean) ** 2 @ shares), self.shapes[0])
        return lambda _: (math.exp(mean), deviation), (0, 0)


class Wald(KernelFamily):
    """The inverse Gaussian, which Katul et al. (2005) derived for seeds in turbulent wind."""

    def is_fat(self, b: float) -> bool:
        return False

    def tail_rate(self, b: float) -> float:
        return b / 2

    def log_moment(self, b: float) -> Profile:
        # The mean is still finite at the tail's rate, where it rests on endlessly rare seeds.
        return lambda z: 2 * z / (1 + np.sqrt(np.maximum(1 - 2 * z / b, 0)))

    def log_mean(self, b: float, d: int) -> float:
        return 0.0

    def log_density(self, t: Array, b: float, d: int) -> Array:
        with np.errstate(over="ignore"):
            return math.log(b / (2 * math.pi)) / 2 - t / 2 - 2 * b * np.sinh(t / 2) ** 2

    def log_tails(self, t: Array, b: float, d: int) -> tuple[Array, Array]:
        t = np.clip(t, -600, 600)
        near, far = (math.sqrt(2 * b) * each(np.abs(t) / 2) for each in (np.sinh, np.cosh))
        terms = special.erfcx(near) - np.where(t < 0, -1, 1) * special.erfcx(far)
        # Far out the two terms cancel, and the slope of erfcx gives their difference.
        slope = math.log(2 * b / math.pi) / 2 - t / 2 - np.log(0.5 + near * far)
        with np.errstate(divide="ignore", invalid="ignore"):
            outer = np.where((t > 5) & (near > 300), slope, np.log(terms)) - near**2 - math.log(2)
            inner = np.log(-np.expm1(outer))
        return np.where(t < 0, outer, inner), np.where(t < 0, inner, outer)

    def log_quantiles(self, shares: Array, b: float, d: int) -> Array:
        # Newton's method for the log of the odds, from a table of it.
        wanted, end = -special.logit(shares), 2 * math.asinh(20 / math.sqrt(b))
        table = np.linspace(-end, end, 101)
        t = np.interp(wanted, np.subtract(*self.log_tails(table, b, d)), table)
        for _ in range(3):
            short, beyond = self.log_tails(t, b, d)
            t = t + (wanted - short + beyond) * np.exp(short + beyond - self.log_density(t, b, d))
        return np.asarray(t)

    def likeliest_curve(self, logs: Array, shares: Array, d: int) -> Curve:
        assert self.shapes
        mean = float(np.exp(logs) @ shares)
        spread = 4 * np.sinh((logs - math.log(mean)) / 2) ** 2 @ shares
        shape = float(np.clip(1 / max(spread, TINY), *self.shapes))
        return lambda _: (mean, shape), (0, 0)


def _log_or(shares: Array, expansion: Array) -> Array:
    """Return the logarithms of the shares, and their `expansion` where they underflow."""
    return np.where(shares > TINY, np.log(shares), expansion)


FAMILIES = {
    family.name: family
    for family in (
        PowerOfGamma("gaussian", fixed_shape=2),
        PowerOfGamma("exponential", fixed_shape=1),
        PowerOfGamma("exponential_power", (0.02, 100), "an even spread up to one distance"),
        Student("2dt", (0.02, 1000), "the gaussian. That is the better guide"),
        PowerOfGamma(
            "weibull", (0.02, 1000), "a single distance", is_finite_at_source=False, order=1
        ),
        Lognormal("lognormal", (1e-6, 100), "a power law", is_finite_at_source=False),
        Wald(
            "wald",
            (1e-6, 1e6),
            "a single distance",
            is_finite_at_source=False,
            shape_is_length=True,
        ),
    )
}
