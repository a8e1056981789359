"""The narrowest strip, at the plateau's density, that spreads under growth with a threshold.

N′ = σN + (1 − σ) K ∗ g(N) keeps the order of two profiles. So a wider strip does better, and the
width can be bisected. And a profile that falls or rises everywhere in one step goes on doing so.
"""

import math

import numpy as np

from seedwave.arrays import Array
from seedwave.kernels.marginal import Marginal
from seedwave.quantity import Unreliable
from seedwave.species.fronts.bistable import Bistable

# The nodes' spacing grows by this share from one to the next, away from the strip's edge.
GRADING = 0.05
PRECISION = 1e-3
# Below this, a strip's seed rain is lost in rounding.
LEAST_THRESHOLD = 1e-11
MOST_STEPS, MOST_WIDENINGS = 20_000, 30


def founding_width(
    kernel: Marginal, growth: Bistable, coarsening: float = 1.0, near: float | None = None
) -> float:
    """Return the width of the narrowest strip of plants that spreads, found by bisection.

    The front must advance. `near` is a width that is known to be close to the answer.
    """
    if growth.threshold < LEAST_THRESHOLD:
        raise Unreliable("it is too narrow to compute")

    def spreads(width: float) -> bool:
        return _spreads(kernel, growth, width, coarsening)

    width, factor = (near, 1.01) if near else (4 * growth.threshold * kernel.median, 2.0)
    is_enough = spreads(width)
    for _ in range(MOST_WIDENINGS):
        other = width / factor if is_enough else width * factor
        if spreads(other) != is_enough:
            break
        width, factor = other, min(factor**2, 16)
    else:
        raise Unreliable("no width was found at which a strip begins to spread")
    narrow, wide = sorted([width, other])
    while wide / narrow > 1 + PRECISION * coarsening:
        middle = math.sqrt(narrow * wide)
        narrow, wide = (narrow, middle) if spreads(middle) else (middle, wide)
    return math.sqrt(narrow * wide)


def _spreads(kernel: Marginal, growth: Bistable, width: float, coarsening: float) -> bool:
    """Simulate a strip of this width at the plateau's density, and tell whether it spreads."""
    x = _nodes(kernel, width / 2, coarsening * GRADING)
    from_mirror, own = np.hsplit(kernel.weights(np.append(-x[::-1], x), x.size), 2)
    weights, lengths = own + from_mirror[:, ::-1], np.gradient(x)
    # Long-lived adults change little in a step, so several are taken at once, to second order.
    stride = max(1, math.floor(0.1 / (1 - growth.survival)))

    def change(density: Array) -> Array:
        return (1 - growth.survival) * (weights @ growth.seeds(density) - density)

    density, last_gain = growth.plateau * (x < width / 2), math.inf
    for _ in range(MOST_STEPS):
        step = change(density)
        if stride > 1:
            step = stride * change(density + (stride - 1) / 2 * step)
        density, gain = density + step, float(step @ lengths)
        negligible = 1e-8 * stride * (1 - growth.survival) * (density + growth.threshold)
        if density.max() < growth.threshold or (step <= negligible).all():
            return False
        # A rise that slows may end in a strip that stands still.
        is_rising = (step >= -negligible).all()
        is_far = density @ lengths > growth.plateau * (2 * width + 4 * kernel.median)
        if is_rising and (gain > last_gain or is_far):
            return True
        last_gain = gain if is_rising else math.inf
    if (step <= 100 * negligible).all():  # it still creeps towards a standstill
        return False
    raise Unreliable("a strip neither spread nor died out")


def _nodes(kernel: Marginal, edge: float, grading: float) -> Array:
    """Return grid nodes at x > 0 that crowd around the strip's edge, which lies between two."""
    core = float(np.clip(kernel.distance_exceeded_by(0.5), 1e-9 * edge, edge)) / 2
    extent = 30 * max(edge, kernel.distance_exceeded_by(0.01))
    inside = math.asinh(edge / core)
    count = math.ceil(inside / grading)
    outside = math.ceil(math.asinh(extent / core) * count / inside)
    return edge + core * np.sinh((np.arange(-count, outside) + 0.5) * inside / count)
