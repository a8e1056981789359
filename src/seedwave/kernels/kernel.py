"""The dispersal kernel along the axis on which a front moves."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from seedwave import checks
from seedwave.arrays import Array, Function
from seedwave.kernels.marginal import Marginal
from seedwave.solvers.functions import sample
from seedwave.solvers.kernel_sampling import MASS_TOLERANCE, SampledKernel, sampled_kernel

# The coarsening of the table from which displacements are drawn.
FINEST = 0.5


@dataclass(eq=False)
class Kernel:
    """A symmetric dispersal kernel on a line, known by the logarithm of its density.

    Calling it with displacements returns the density J(x), so it serves wherever an argument
    `kernel` is asked for. `seed_origins` needs the logarithm, because a far tail would underflow.

    Parameters
    ----------
    log_density : callable
        The function ln J(x) of the displacement x along the line.
    mean_distance : float, optional
        The mean of |x|, if it is known. It is only stored.
    junction : float, optional
        A distance at which the density has a kink. Apart from 0 and ± `junction`, it must be
        smooth.
    has_fat_tail : bool, optional
        Whether the tail is known to be fatter than any exponential. Otherwise the solvers judge
        that from the density's values, which can miss a tail that is only slightly fatter.

    Examples
    --------
    >>> import seedwave as sw
    >>> import math
    >>> laplace = sw.Kernel(lambda x: -abs(x) / 8 - math.log(16), mean_distance=8)
    >>> round(float(laplace(0.0)), 4)
    0.0625
    """

    log_density: Function
    mean_distance: float = math.nan
    junction: float = 0.0
    has_fat_tail: bool = False

    # That of the space in which the `journeys` are measured.
    dimension = 1
    # The share of all seeds that head to the left, with half of those that stay.
    leftward = 0.5

    def __post_init__(self) -> None:
        checks.require_function("log_density", self.log_density)
        checks.number("junction", self.junction)

    def __call__(self, displacement: Array | float) -> Array:
        return np.exp(self.log_density(displacement))

    @cached_property
    def journeys(self) -> tuple[Array, Array]:
        """The distances that seeds travel, and the share of all seeds for each. The rest stay."""
        points, masses = self._sampled[:2]
        is_used = (points > 0) & (masses > 0)
        return points[is_used], masses[is_used] / masses[is_used].sum()

    @property
    def moving(self) -> float:
        """The share of the seeds that do not stay."""
        return float(self.journeys[1].sum())

    @cached_property
    def median(self) -> float:
        """The median distance of the seeds that move."""
        distances, shares = self.journeys
        return float(np.quantile(distances, 0.5, weights=shares, method="inverted_cdf"))

    @property
    def tail_rate(self) -> float:
        """The λ beyond which exp(λx) is known to have no mean. It is 0 for a fat tail."""
        return self._sampled.tail_rate

    def tabulated(self, coarsening: float) -> Marginal:
        """Return the chance of moving further than x along the axis, as a table."""
        return Marginal(*self.journeys, coarsening, self.dimension)

    def log_moments(self, coarsening: float) -> Callable[[float], float]:
        """Return ln M(λ), where M is the mean of exp(λx) along the axis, over all seeds."""
        points, masses = self.journeys
        points, masses = (
            (points, masses / 2) if self.dimension == 1 else self.tabulated(coarsening).steps()
        )
        points = np.concatenate([-points, [0], points])
        masses = np.concatenate([masses, [1 - self.moving], masses])
        return lambda rate: log_mean_exp(rate * points, masses)

    def mirrored(self) -> "Kernel":
        """Return the kernel as a front sees it that moves the other way."""
        return self

    def distances_exceeded_by(self, shares: Array) -> Array:
        """Return, for each share, the distance that this share of the moving seeds goes beyond."""
        distances, masses = self.journeys
        order = np.argsort(-distances)
        return np.interp(shares * self.moving, masses[order].cumsum(), distances[order])

    def share_further(self, x: Array) -> Array:
        """Return the share of all seeds that move further than x ≥ 0 to the right."""
        return self._finest.tail(x) if self.moving else np.zeros(np.shape(x))

    def share_beyond(self, x: float) -> float:
        """Return the share of all seeds that move further than x ≥ 0 to either side."""
        return sum(float(side.share_further(np.array(x))) for side in (self, self.mirrored()))

    def draws(self, random: np.random.Generator, size: int, left: float, right: float) -> Array:
        """Draw displacements, among these shares of all seeds that go furthest left and right."""
        shares, displacements = random.uniform(-left, right, size), np.zeros(size)
        for side, sign in (self, 1), (self.mirrored(), -1):
            if side.moving:
                is_own, table = sign * shares >= 0, side._finest
                lengths = np.interp(-sign * shares[is_own], -table.tails, table.knots, left=0)
                displacements[is_own] = sign * lengths
        return displacements

    @cached_property
    def _finest(self) -> Marginal:
        return self.tabulated(FINEST)

    @cached_property
    def _sampled(self) -> SampledKernel:
        """A quadrature of the density, which must be symmetric and have the mass 1."""
        sampled = sampled_kernel(self, 1)
        if abs((mass := sampled.masses.sum()) - 1) > MASS_TOLERANCE:
            raise ValueError(f"kernel must have the mass 1, not {mass:.5g}")
        sampled.require_all()
        points = sampled.points[sampled.masses > 0]
        right, left = (sample("kernel", self, sign * points) for sign in (1, -1))
        if not np.allclose(left, right, rtol=1e-6, atol=0):
            raise ValueError("kernel must be symmetric: seeds must go to either side alike")
        return sampled


def log_mean_exp(exponents: Array, shares: Array) -> float:
    """Return ln Σ share × exp(exponent). Scipy's takes ten times as long, in an inner loop."""
    exponents, shares = exponents[shares > 0], shares[shares > 0]
    top = exponents.max()
    return float(top + math.log(np.exp(exponents - top) @ shares))


def exponential_power_kernel(scale: float, power: float) -> Kernel:
    """Return the exponential-power kernel on a line.

        J(x) = β exp(−|x/α|^β) / (2α Γ(1/β))

    This is not the family "exponential_power" of `fit_kernels`, which lies in the plane. The same
    scale and shape give another kernel there, unless the shape is 2. `line_kernel` turns such a fit
    into a kernel on a line.

    Parameters
    ----------
    scale : float
        α, a length.
    power : float
        β, at least 0.01. The tail is fat for β < 1, exponential for β = 1 and Gaussian for β = 2.

    Returns
    -------
    Kernel
        The density of the displacement x, with the mean of |x| as its `mean_distance`.

    Examples
    --------
    >>> import seedwave as sw
    >>> round(sw.exponential_power_kernel(scale=10, power=0.7).mean_distance, 1)
    19.9
    >>> round(sw.line_kernel("exponential_power", scale=10, shape=0.7).mean_distance, 1)
    31.4
    """
    scale, power = checks.positive("scale", scale), checks.number("power", power, least=0.01)
    log_peak = math.log(power / (2 * scale)) - math.lgamma(1 / power)
    mean_distance = scale * math.exp(math.lgamma(2 / power) - math.lgamma(1 / power))
    return Kernel(
        lambda x: log_peak - np.abs(x / scale) ** power, mean_distance, has_fat_tail=power < 1
    )
