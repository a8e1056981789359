"""Uniform grids of cells, their ends, and densities on them."""

import math
from collections.abc import Collection, Sequence
from typing import Any

import numpy as np

from seedwave.arrays import Array, Profile
from seedwave.checks import interval, one_of, positive, warn
from seedwave.solvers.functions import sample
from seedwave.solvers.quadrature import point_masses

Interval = tuple[float, float]
Ends = str | tuple[str, str]
FEWEST_CELLS, MOST_CELLS = 8, 10**8
# A start taken from an earlier run may dip below zero by that run's error.
DEEPEST_DIP = 0.05


def cell_centres(domain: Interval, spacing: float) -> Array:
    """Return the centres of the fewest equal cells that fill the domain, none wider than asked."""
    left, right = interval("domain", domain)
    needed = (right - left) / positive("spacing", spacing)
    if needed > MOST_CELLS:
        raise ValueError(f"a spacing of {spacing:g} would cut the domain into {needed:.2g} cells")
    cells = max(FEWEST_CELLS, math.ceil(needed - 1e-9))
    return left + (np.arange(cells) + 0.5) * ((right - left) / cells)


def width(x: Array) -> float:
    """Return the width of one cell of a uniform grid with these centres."""
    return float(x[-1] - x[0]) / (x.size - 1)


def both_ends(ends: Any, kinds: Collection[str]) -> tuple[str, str]:
    """Return the kinds of the left and the right end. The user may give one kind for both."""
    pair = list(ends) if isinstance(ends, tuple | list) else [ends, ends]
    if len(pair) != 2:
        raise ValueError(f"ends must be one kind for both, or (left, right), not {ends!r}")
    return one_of("ends", pair[0], kinds), one_of("ends", pair[1], kinds)


def densities(name: str, profile: Profile, x: Array) -> Array:
    """Evaluate a user's profile on the grid, and refuse one that is clearly negative."""
    values = sample(name, profile, x)
    if values.min() < -DEEPEST_DIP * values.max():
        raise ValueError(f"{name} is a density, but is negative at x = {x[values.argmin()]:g}")
    return values


def within(x: Array, origin: Interval) -> Array:
    """Return 1 at the places that lie in the interval `origin`, and 0 elsewhere."""
    return 1.0 * ((x > origin[0]) & (x <= origin[1]))


def project(
    name: str,
    profile: Profile,
    x: Array,
    jumps: Sequence[float] | Array = (),
    origins: Sequence[Interval] = (),
    mirrors: Sequence[float] | Array = (1, 1),
) -> Array:
    """Return grid values that have the same first four moments as the profile.

    The first row is the whole profile, and each further row is its part within one of the
    `origins`. Sampling a step would limit a fourth-order scheme to first order. Here each
    quadrature point shares its mass among four cells, with the weights of cubic interpolation.
    `mirrors` are the signs with which mass comes back from beyond each end.
    """
    spacing = width(x)
    left, right = x[0] - spacing / 2, x[-1] + spacing / 2
    edges = np.concatenate([[left, right], x, jumps, np.ravel(origins)])
    points, mass, _ = point_masses(name, profile, np.unique(edges.clip(left, right)), faint=1e-3)
    whole, t = np.divmod((points - x[0]) / spacing, 1)
    shares = (
        -t * (t - 1) * (t - 2) / 6,
        (t + 1) * (t - 1) * (t - 2) / 2,
        -(t + 1) * t * (t - 2) / 2,
        (t + 1) * t * (t - 1) / 6,
    )
    parts = [mass, *(mass * within(points, origin) for origin in origins)]
    padded = np.zeros((len(parts), x.size + 4))
    for row, part in zip(padded, parts, strict=True):
        for offset, share in enumerate(shares, start=1):
            row += np.bincount(whole.astype(int) + offset, part * share, row.size)
    padded[:, [3, 2]] += mirrors[0] * padded[:, :2]
    padded[:, [-3, -4]] += mirrors[1] * padded[:, -2:]
    return padded[:, 2:-2] / spacing


def cell_means(
    name: str, profile: Profile, x: Array, jumps: Array, origins: Sequence[Interval], radial: bool
) -> Array:
    """Return the profile's mean in each cell, which is a ring if the grid is `radial`.

    The rows are those of `project`. Means serve a scheme of second order, and are never negative.
    """
    spacing = width(x)
    faces = np.append(x - spacing / 2, x[-1] + spacing / 2)
    edges = np.concatenate([faces, jumps, np.ravel(origins)]).clip(faces[0], faces[-1])
    points, mass, _ = point_masses(name, profile, np.unique(edges), faint=1e-3)
    cells = np.searchsorted(faces[1:-1], points)
    mass *= points / x[cells] if radial else 1
    parts = [mass, *(mass * within(points, origin) for origin in origins)]
    return np.array([np.bincount(cells, part, x.size) for part in parts]) / spacing


def is_resolved(density: Array, steepest: float = 1.0, where: Any = True) -> bool:
    """Tell whether the grid resolves a density.

    It does not resolve a kink, nor a tail whose logarithm falls by more than `steepest` per cell.
    With the default, such a tail puts the speed of a pulled front off by about 1 %. Only the
    windows of five cells that are marked in `where` count.
    """
    size = np.abs(density)
    allowed = steepest**4 * size[..., 2:-2] + 1e-3 * size.max(axis=-1, keepdims=True) + 1e-280
    return bool((np.abs(np.diff(density, 4)) <= allowed).all(where=where))


def warn_of_spacing(what: str, spacing: float) -> None:
    warn(f"a spacing of {spacing:.3g} is too coarse for {what}: halve it, and compare")
