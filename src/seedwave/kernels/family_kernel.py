"""The kernel that a family gives, for a scale and a shape."""

import math
from collections.abc import Callable
from functools import cached_property, lru_cache

import numpy as np
from scipy.special import expit

from seedwave import checks
from seedwave.arrays import Array, Profile
from seedwave.errors import ConfigError
from seedwave.kernels.families import FAMILIES, KernelFamily
from seedwave.kernels.kernel import Kernel, log_mean_exp

DIMENSIONS = {"plane": 2, "line": 1}
SCALES = 1e-200, 1e30
# A mean over seeds is taken by the trapezoidal rule in v. The odds that a seed falls short of a
# node are exp(20 sinh(v/20)), so the last is exceeded by one seed in 10³⁰⁰.
_V = np.arange(-560, 3392) / 40
_LOG_ODDS = 20 * np.sinh(_V / 20)
BELOW, ABOVE = expit(_LOG_ODDS), expit(-_LOG_ODDS)
MASSES = BELOW * ABOVE * np.cosh(_V / 20)
MASSES /= MASSES.sum()
# A seed's progress along the axis, over its distance, with the chance of each: on a line, and in
# the plane by Gauss's rule in the angle.
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(96)
HEADINGS = {
    1: (np.array([-1.0, 1.0]), np.full(2, 0.5)),
    2: (np.sin(np.pi / 2 * _NODES), _WEIGHTS / 2),
}


class FamilyKernel(Kernel):
    """The kernel of seeds whose distance r, in the plane or on a line, follows a family.

    The share `staying` of the seeds does not move at all. The densities and the shares of distances
    are those of the others.
    """

    def __init__(
        self,
        family: KernelFamily,
        scale: float,
        shape: float = math.nan,
        dimension: int = 2,
        staying: float = 0.0,
    ) -> None:
        self.family, self.scale, self.shape = family, scale, shape
        self.dimension, self.staying = dimension, staying
        with np.errstate(over="ignore"):
            mean = float(scale * np.exp(family.log_mean(shape, dimension)))
        along_axis = mean if dimension == 1 else 2 / math.pi * mean
        super().__init__(self._log_density, along_axis, has_fat_tail=family.is_fat(shape))

    def __repr__(self) -> str:
        return f"<{self.family.name} kernel {self.parameters} in {self.dimension} dimensions>"

    @property
    def parameters(self) -> tuple[float, ...]:
        """The scale, and the shape if the family has one."""
        return (self.scale, self.shape) if self.family.shapes else (self.scale,)

    @cached_property
    def journeys(self) -> tuple[Array, Array]:
        logs = _log_nodes(self.family.name, self.shape if self.family.shapes else 0, self.dimension)
        return self._distances(logs), (1 - self.staying) * MASSES

    @property
    def moving(self) -> float:
        return 1 - self.staying

    @cached_property
    def median(self) -> float:
        return float(self.distances_exceeded_by(np.array([0.5]))[0])

    @property
    def tail_rate(self) -> float:
        return self.family.tail_rate(self.shape) / self.scale

    @property
    def stated_shape(self) -> float:
        """The shape as users give and get it."""
        return self.shape * (self.scale if self.family.shape_is_length else 1)

    def log_moments(self, coarsening: float) -> Callable[[float], float]:
        if not (of_distance := self.family.log_moment(self.shape)):
            return super().log_moments(coarsening)
        cosines, chances = HEADINGS[self.dimension]
        cosines, shares = (
            np.append(cosines, 0),
            np.append((1 - self.staying) * chances, self.staying),
        )
        return lambda rate: log_mean_exp(of_distance(rate * self.scale * cosines), shares)

    def log_distance_density(self, log_distances: Array) -> Array:
        """Return the logarithm of the density of r, at these values of ln r."""
        t = log_distances - math.log(self.scale)
        return self.family.log_density(t, self.shape, self.dimension) - log_distances

    def log_share_between(self, log_lower: Array, log_upper: Array) -> Array:
        """Return the logarithm of the chance that ln r lies between these ends.

        Each difference is taken in the nearer tail, so that a far bin keeps its digits.
        """
        with np.errstate(all="ignore"):  # an end may be r = 0 or r = ∞
            (short, beyond), (within, further) = (
                self.family.log_tails(end - math.log(self.scale), self.shape, self.dimension)
                for end in (log_lower, log_upper)
            )
            larger = np.where(within < beyond, within, beyond)
            smaller = np.where(within < beyond, short, further)
            return np.fmax(larger + np.log(-np.expm1(smaller - larger)), -np.inf)

    def distances_exceeded_by(self, shares: Array) -> Array:
        return self._distances(self.family.log_quantiles(shares, self.shape, self.dimension))

    def _distances(self, logs: Array) -> Array:
        return np.exp((math.log(self.scale) + logs).clip(-300, 300))

    def _log_density(self, x: Array) -> Array:
        return self._along_the_axis(x)

    @cached_property
    def _along_the_axis(self) -> Profile:
        from seedwave.kernels.plane_to_line import from_a_line, from_the_plane  # slow to import

        if self.dimension == 1:
            return from_a_line(self)
        return from_the_plane(FamilyKernel(self.family, 1.0, self.shape), self.scale)


@lru_cache(maxsize=8)
def _log_nodes(family: str, shape: float, dimension: int) -> Array:
    """Return ln(r/a) at the nodes. The resamples of a family without a shape all share these."""
    return FAMILIES[family].log_quantiles(ABOVE, shape or math.nan, dimension)


def checked_kernel(name: str, scale: float, shape: float | None, space: str) -> FamilyKernel:
    """Return the kernel that a user describes, or raise a ConfigError that names the mistake."""
    try:
        family = FAMILIES[checks.one_of("kernel.family", str(name).lower(), FAMILIES)]
        dimension = DIMENSIONS[checks.one_of("space", str(space).lower(), DIMENSIONS)]
        scale = checks.number("kernel.scale", scale, *SCALES)
        has_shape = shape is not None and shape == shape  # a fit without a shape has NaN
        shape = checks.number("kernel.shape", shape) if has_shape else math.nan
    except ValueError as error:
        raise ConfigError(f"{error}.") from None
    if has_shape and not family.shapes:
        raise ConfigError(f"kernel takes no shape in the family {family.name}.")
    unit = scale if family.shape_is_length else 1
    if family.shapes and not family.shapes[0] * unit <= shape <= family.shapes[1] * unit:
        least, most = (unit * each for each in family.shapes)
        raise ConfigError(f"kernel needs a shape from {least:g} to {most:g} for {family.name}.")
    return FamilyKernel(family, scale, shape / unit, dimension)


def line_kernel(
    family: str, scale: float, shape: float | None = None, *, space: str = "plane"
) -> Kernel:
    """Return the kernel on a line that belongs to a fit of distances in the plane.

    `fit_kernels` describes how far seeds travel in the plane, in any direction. The solvers need
    the density of a seed's displacement along the one axis on which a straight front moves. This
    function integrates the other axis out, so that the result serves wherever an argument `kernel`
    is asked for.

    The kernel is that of the seeds that move, since distances of zero play no part in a fit.
    `forecast_spread` counts those as seeds that stay, and so gives a slower front if there are any.

    Parameters
    ----------
    family : str
        The name of a row of `fit_kernels`, such as "exponential_power" or "2dt".
    scale : float
        The fit's `scale`, in the unit of the distances.
    shape : float, optional
        The fit's `shape`. For "gaussian" and "exponential", leave it out or give NaN.
    space : {"plane", "line"}, optional
        The space in which the fit was made. A fit on a line has no other axis, and its seeds go to
        either side alike.

    Returns
    -------
    Kernel
        The density on the line. Its `mean_distance` is 2/π of the mean distance in the plane, or
        that on a line itself. A Weibull with a shape of 1 or less has a pole at 0, which is cut
        off within 10⁻³⁰ of the median distance.

    Raises
    ------
    ConfigError
        If the family is unknown, or the scale or the shape lies outside its range.
    NoAnswer
        If the shape is so extreme that the kernel cannot be computed accurately.

    Examples
    --------
    >>> import seedwave as sw
    >>> fit = sw.fit_kernels([1.2, 2.5, 3.1, 4.0, 4.4, 6.3, 7.9, 12.6]).loc["gaussian"]
    >>> kernel = sw.line_kernel("gaussian", fit["scale"], fit["shape"])
    >>> round(sw.linear_spreading_speed(kernel, growth=3).value, 2)
    6.56
    """
    kernel = checked_kernel(family, scale, shape, space)
    kernel.log_density(np.zeros(1))  # so that an extreme shape fails here, and not in a solver
    return kernel
