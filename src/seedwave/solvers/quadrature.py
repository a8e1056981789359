"""Integrates a user's profile, wherever its jumps and cusps lie."""

import math

import numpy as np

from seedwave.arrays import Array, Profile
from seedwave.solvers.functions import FEW_CELLS, sample

# The five-point rules of Gauss and of Lobatto on (−1, 1). They disagree on a jump at any place.
# Lobatto's ends are moved in a little, so that a jump or a pole on an edge does not count.
GAUSS_NODES, GAUSS_WEIGHTS = np.polynomial.legendre.leggauss(5)
LOBATTO_NODES = np.array([1e-10 - 1, -math.sqrt(3 / 7), 0, math.sqrt(3 / 7), 1 - 1e-10])
LOBATTO_WEIGHTS = np.array([9, 49, 64, 49, 9]) / 90
PARTS, MOST_CUTS, MOST_PIECES = 8, 14, 200_000


def point_masses(
    name: str, profile: Profile, edges: Array, tolerance: float = 1e-9, faint: float = 0.0
) -> tuple[Array, Array, float]:
    """Integrate a profile between the edges. Return the nodes, their masses, and the sum's error.

    No node stands for both sides of an edge. A piece is subdivided until its error is under
    `tolerance` times its own mass, plus `faint` times that of the largest piece.
    """
    middles, halves = (edges[1:] + edges[:-1]) / 2, np.diff(edges) / 2
    points, masses, allowed, error = [], [], np.empty(0), 0.0
    for cut in range(MOST_CUTS + 1):
        places = middles[:, None] + halves[:, None] * np.append(GAUSS_NODES, LOBATTO_NODES)
        values = sample(name, profile, places.ravel(), compared=0 if cut else FEW_CELLS)
        values = values.reshape(places.shape) * halves[:, None]
        mass, other = values[:, :5] * GAUSS_WEIGHTS, values[:, 5:] @ LOBATTO_WEIGHTS
        if cut == 0:
            size = np.where(mass.any(axis=1), np.abs(mass).sum(axis=1), np.abs(other))
            allowed = tolerance * (size + faint * size.max()) + 1e-300
        errors = np.abs(mass.sum(axis=1) - other)
        is_rough = errors > allowed
        is_rough &= halves > 1e-13 * np.abs(middles)
        is_rough &= cut < MOST_CUTS and PARTS * is_rough.sum() <= MOST_PIECES
        points.append(places[~is_rough, :5].ravel())
        masses.append(mass[~is_rough].ravel())
        error += errors[~is_rough].sum()
        if not is_rough.any():
            break
        offsets = np.arange(1 - PARTS, PARTS, 2) / PARTS
        middles = (middles[is_rough, None] + halves[is_rough, None] * offsets).ravel()
        halves, allowed = (np.repeat(each[is_rough], PARTS) for each in (halves / PARTS, allowed))
    return np.concatenate(points), np.concatenate(masses), float(error)
