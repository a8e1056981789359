"""Turns a distribution of distances in the plane into a kernel on a line.

A seed that travels the distance r in a random direction φ moves x = r cos φ along the line. If f is
the density of r, then the density of x is

    K(x) = (1/π) ∫ f(r) / √(r² − x²) dr over r > |x|  =  (1/π) ∫₀^∞ f(|x| cosh t) dt
"""

import math
from typing import Protocol

import numpy as np
from scipy.integrate import tanhsinh
from scipy.interpolate import BSpline, make_interp_spline
from scipy.special import logsumexp

from seedwave.arrays import Array, Profile
from seedwave.quantity import Unreliable

# The integral is cut at the distances that these shares of seeds exceed, to find a narrow peak.
CUTS = np.array([0.999, 0.5, 0.001])
# A smaller displacement, as a share of the median distance, counts as this one.
SMALLEST = 1e-30
# The error that the table of ln K may have, and how often its intervals are halved at most.
TOLERANCE, MOST_HALVINGS = 1e-8, 30


class Radial(Protocol):
    """A distribution of the distance r that a seed travels."""

    def log_distance_density(self, log_distances: Array) -> Array: ...

    def distances_exceeded_by(self, shares: Array) -> Array: ...


def from_the_plane(distances: Radial, scale: float) -> Profile:
    """Return ln K for these distances in the plane, which are given in units of the `scale`.

    So the table is the same in every unit of length.
    """
    table, log_scale = _tabulated(distances), math.log(scale)
    first, last = table.t[[0, -1]]

    def log_density(x: Array) -> Array:
        with np.errstate(divide="ignore"):
            log_x = np.maximum(np.log(np.abs(np.ravel(x), dtype=float)) - log_scale, first)
        values, is_beyond = table(np.minimum(log_x, last)), log_x > last
        if is_beyond.any():
            values[is_beyond] = _log_kernel(distances, np.exp(log_x[is_beyond]))
        return values.reshape(np.shape(x)) - log_scale

    return log_density


def from_a_line(distances: Radial) -> Profile:
    """Return ln K for seeds that travel these distances along a line, to either side."""
    least = SMALLEST * distances.distances_exceeded_by(np.array(0.5))

    def log_density(x: Array) -> Array:
        log_distances = np.log(np.maximum(np.abs(x), least))
        with np.errstate(over="ignore"):  # far out, (r/a)ᵇ overflows and the density is 0
            return distances.log_distance_density(log_distances) - math.log(2)

    return log_density


def _tabulated(distances: Radial) -> BSpline:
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


def _log_kernel(distances: Radial, x: Array) -> Array:
    """Return ln K at these displacements x > 0. Logarithms keep the far tail from underflowing."""
    cuts = distances.distances_exceeded_by(CUTS)
    x = x[:, None]
    ends = np.pad(np.arccosh(np.maximum(cuts / x, 1)), [(0, 0), (1, 1)])
    ends[:, -1] = math.inf

    def log_integrand(t: Array, log_x: Array) -> Array:
        log_cosh = np.logaddexp(t, -t) - math.log(2)
        return np.fmax(distances.log_distance_density(log_x + log_cosh), -1e300)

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
