"""Uniform grids of cells, and initial data on them."""

import math
from collections.abc import Iterable

import numpy as np

from seedwave.arrays import Array, Profile

Interval = tuple[float, float]


def cell_centres(domain: Interval, spacing: float) -> Array:
    """The fewest equal cells, no wider than `spacing`, that fill the domain."""
    left, right = domain
    if not (left < right and spacing > 0):
        raise ValueError(f"need left < right and spacing > 0, not {domain} and {spacing}")
    cells = max(8, math.ceil((right - left) / spacing - 1e-9))
    return left + (np.arange(cells) + 0.5) * ((right - left) / cells)


def sample(profile: Profile, x: Array) -> Array:
    """A profile's values as floats, even if it returns a constant or a mask."""
    return np.array(np.broadcast_to(profile(x), x.shape), dtype=float)


def restricted(profile: Profile, origin: Interval) -> Profile:
    return lambda x: sample(profile, x) * ((x > origin[0]) & (x <= origin[1]))


def project(profile: Profile, x: Array, jumps: Iterable[float]) -> Array:
    """Grid values with the same first four moments as the profile, wherever its jumps lie.

    Sampling a step would limit a fourth-order scheme to first order. Here each quadrature point
    shares its mass among four cells, with the weights of cubic interpolation.
    """
    spacing = x[1] - x[0]
    left, right = x[0] - spacing / 2, x[-1] + spacing / 2
    edges = np.unique(np.clip([left, right, *x, *jumps], left, right))
    nodes, weights = np.polynomial.legendre.leggauss(4)
    half = np.diff(edges)[:, None] / 2
    points = (edges[:-1, None] + half * (nodes + 1)).ravel()
    mass = sample(profile, points) * (half * weights).ravel() / spacing
    whole, t = np.divmod((points - x[0]) / spacing, 1)
    shares = (
        -t * (t - 1) * (t - 2) / 6,
        (t + 1) * (t - 1) * (t - 2) / 2,
        -(t + 1) * t * (t - 2) / 2,
        (t + 1) * t * (t - 1) / 6,
    )
    mirrored = np.pad(np.arange(x.size), 2, mode="symmetric")
    values = np.zeros(x.size)
    for offset, share in enumerate(shares, start=1):
        values += np.bincount(mirrored[whole.astype(int) + offset], mass * share, x.size)
    return values
