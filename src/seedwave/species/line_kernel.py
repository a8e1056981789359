"""Turns a family's distribution of distances in the plane into a kernel on a line.

A seed that travels the distance r in a random direction φ moves x = r cos φ along the line. If f is
the density of r, then the density of x is

    K(x) = (1/π) ∫ f(r) / √(r² − x²) dr over r > |x|  =  (1/π) ∫₀^∞ f(|x| cosh t) dt
"""

import math

import numpy as np
from scipy.integrate import tanhsinh
from scipy.interpolate import BSpline, make_interp_spline
from scipy.special import logsumexp

from seedwave import checks
from seedwave.arrays import Array
from seedwave.models.doublet2023.kernels import Kernel
from seedwave.models.validation import validated
from seedwave.quantity import Unreliable
from seedwave.species.families import Distribution
from seedwave.species.settings import DIMENSIONS, GivenKernel

# The integral is cut at the distances that these shares of seeds exceed, to find a narrow peak.
CUTS = np.array([0.999, 0.5, 0.001])
# A smaller displacement, as a share of the median distance, counts as this one.
SMALLEST = 1e-30
# The error that the table of ln K may have, and how often its intervals are halved at most.
TOLERANCE, MOST_HALVINGS = 1e-8, 30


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
    is_missing = isinstance(shape, float | np.floating) and math.isnan(shape)
    fields = {"family": family, "scale": scale, "shape": None if is_missing else shape}
    given = validated(GivenKernel, fields, "kernel.")
    if checks.one_of("space", space, DIMENSIONS) == "line":
        return _two_sided(Distribution(given.family, given.scale, given.shape or math.nan, 1))
    # The table is in units of the scale, so that it is the same in every unit of length.
    distances = Distribution(given.family, 1.0, given.shape or math.nan)
    log_scale = math.log(given.scale)

    table = _tabulated(distances)
    first, last = table.t[[0, -1]]

    def log_density(x: Array) -> Array:
        with np.errstate(divide="ignore"):
            log_x = np.maximum(np.log(np.abs(np.ravel(x), dtype=float)) - log_scale, first)
        values, is_beyond = table(np.minimum(log_x, last)), log_x > last
        if is_beyond.any():
            values[is_beyond] = _log_kernel(distances, np.exp(log_x[is_beyond]))
        return values.reshape(np.shape(x)) - log_scale

    mean_distance = 2 / math.pi * given.scale * distances.mean
    return Kernel(log_density, mean_distance, has_fat_tail=distances.has_fat_tail)


def _two_sided(distances: Distribution) -> Kernel:
    """Return the kernel of seeds that travel these distances along a line, to either side."""
    least = SMALLEST * distances.distances_exceeded_by(np.array(0.5))

    def log_density(x: Array) -> Array:
        with np.errstate(over="ignore"):  # far out, (r/a)ᵇ overflows and the density is 0
            return distances.log_density(np.log(np.maximum(np.abs(x), least))) - math.log(2)

    return Kernel(log_density, distances.mean, has_fat_tail=distances.has_fat_tail)


def _tabulated(distances: Distribution) -> BSpline:
    """Return ln K as a spline in ln x. Its intervals are halved until it is right in the middle."""
    median, longest = np.log(distances.distances_exceeded_by(np.array([0.5, 1e-300])))
    log_x = np.linspace(median + math.log(SMALLEST), longest, 200)
    values, is_rough = _log_kernel(distances, np.exp(log_x)), np.ones(log_x.size - 1, dtype=bool)
    for _ in range(MOST_HALVINGS):
        intervals = np.flatnonzero(is_rough)
        middles = (log_x[intervals] + log_x[intervals + 1]) / 2
        exact = _log_kernel(distances, np.exp(middles))
        errors = np.abs(make_interp_spline(log_x, values, k=5)(middles) - exact)
        is_rough[intervals] = errors > TOLERANCE * np.maximum(np.abs(exact), 1)
        is_rough = np.insert(is_rough, intervals, is_rough[intervals])
        log_x = np.insert(log_x, intervals + 1, middles)
        values = np.insert(values, intervals + 1, exact)
        if not is_rough.any():
            return make_interp_spline(log_x, values, k=5)
    raise Unreliable("the kernel on a line cannot be computed accurately for this shape")


def _log_kernel(distances: Distribution, x: Array) -> Array:
    """Return ln K at these displacements x > 0. Logarithms keep the far tail from underflowing."""
    cuts = distances.distances_exceeded_by(CUTS)
    x = x[:, None]
    ends = np.pad(np.arccosh(np.maximum(cuts / x, 1)), [(0, 0), (1, 1)])
    ends[:, -1] = math.inf

    def log_integrand(t: Array, log_x: Array) -> Array:
        log_cosh = np.logaddexp(t, -t) - math.log(2)
        return np.fmax(distances.log_density(log_x + log_cosh), -1e300)

    with np.errstate(all="ignore"):  # far out, (r/a)ᵇ overflows and the density is 0
        pieces = tanhsinh(
            log_integrand,
            ends[:, :-1],
            ends[:, 1:],
            args=(np.log(x),),
            log=True,
            minlevel=3,
            maxlevel=7,
            rtol=math.log(1e-12),
        )
        return logsumexp(pieces.integral.real, axis=1) - math.log(math.pi)
