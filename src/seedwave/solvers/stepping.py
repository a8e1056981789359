"""Explicit time steps for ∂y/∂t = local rate + movement, each as long as its error allows.

The method is Merson's, of fourth order. Movement is a Laplacian with five points, or three bands.
"""

from typing import Any

import numpy as np
from numba import types

from seedwave.arrays import Array
from seedwave.solvers.compiled import MATRICES, MATRIX, VECTOR, compiled, inner
from seedwave.solvers.program import evaluate

# Fainter tails are dropped, since arithmetic on subnormal numbers is slow.
FAINTEST = 1e-290
GREATEST = 1e100
# However small a density is, it may matter later. So a step times its per-capita rate is at most
# this, which errs by 2 × 10⁻⁶ for each factor of e that it grows or shrinks.
MOST_GROWTH = 0.2
# The method is stable while a step times the largest eigenvalue is under 3.54, or 3.46 for drift.
STABLE = 3.2
# No step is short enough for the first moment at which an empty row fills, as its error is a share
# of its own size. So that error does not count in a step under this share of the time ahead.
INSTANT = 1e-12
# For each stage: its time, the slot for its slope, and the weights of the three slots in the next
# trial. The fifth gives the new state. Its distance from the fourth is five times the error.
STAGE_TIMES = np.array([0, 1 / 3, 1 / 3, 1 / 2, 1])
SLOTS = np.array([0, 1, 1, 2, 1])
WEIGHTS = np.array([[8, 0, 0], [4, 4, 0], [3, 9, 0], [12, -36, 48], [4, 4, 16]]) / 24


def stable_step(mixing: float) -> float:
    """Return the longest stable time step for diffusion with D/h² = `mixing`.

    The Laplacian's eigenvalues reach 16/3 of D/h².
    """
    return STABLE * 3 / (16 * mixing) if mixing else np.inf


@inner
def set_slopes(
    registers: Array,
    sources: Any,
    mixing: Array,
    mirrors: Array,
    bands: Array,
    per_capita: bool,
    slopes: Array,
    slot: int,
) -> None:
    """Write each row's ∂y/∂t into `slopes[slot]`: its local rate plus its movement.

    The first registers hold the densities, and those numbered by `sources` hold their rates. A row
    without `mixing` moves by its `bands`, if there are any.
    """
    u, out, n = registers, slopes, registers.shape[1]
    for k in range(slopes.shape[1]):
        source = sources[k]
        if per_capita:  # where nothing lives, the rate may well be 0/0
            for i in range(n):
                product = u[k, i] * u[source, i]
                out[slot, k, i] = product if u[k, i] else 0.0
        else:
            for i in range(n):
                out[slot, k, i] = u[source, i]
        if mixing[k]:
            c, left, right = mixing[k] / 12, mirrors[0], mirrors[1]
            out[slot, k, 0] += c * ((16 * left - 30) * u[k, 0] + (16 - left) * u[k, 1] - u[k, 2])
            out[slot, k, 1] += c * ((16 - left) * u[k, 0] - 30 * u[k, 1] + 16 * u[k, 2] - u[k, 3])
            for i in range(n - 4):  # indices that cannot be negative let the loop vectorise
                near, far = u[k, i + 1] + u[k, i + 3], u[k, i] + u[k, i + 4]
                out[slot, k, i + 2] += c * (16 * near - 30 * u[k, i + 2] - far)
            w, x, y, z = u[k, n - 4], u[k, n - 3], u[k, n - 2], u[k, n - 1]
            out[slot, k, n - 2] += c * ((16 - right) * z - 30 * y + 16 * x - w)
            out[slot, k, n - 1] += c * ((16 * right - 30) * z + (16 - right) * y - x)
        elif len(bands):
            out[slot, k, 0] += bands[k, 1, 0] * u[k, 0] + bands[k, 2, 0] * u[k, 1]
            for i in range(n - 2):
                below, own, above = bands[k, 0, i + 1], bands[k, 1, i + 1], bands[k, 2, i + 1]
                out[slot, k, i + 1] += below * u[k, i] + own * u[k, i + 1] + above * u[k, i + 2]
            below, own = bands[k, 0, n - 1], bands[k, 1, n - 1]
            out[slot, k, n - 1] += below * u[k, n - 2] + own * u[k, n - 1]


@inner
def _combine(state: Array, slopes: Array, stage: int, dt: float, out: Array) -> None:
    """Write into `out` the state plus this stage's weighted sum of the slopes."""
    a, b, c = dt * WEIGHTS[stage, 0], dt * WEIGHTS[stage, 1], dt * WEIGHTS[stage, 2]
    for k in range(len(state)):
        if stage == 0:
            for i in range(state.shape[1]):
                out[k, i] = state[k, i] + a * slopes[0, k, i]
        elif stage < 3:
            for i in range(state.shape[1]):
                out[k, i] = state[k, i] + (a * slopes[0, k, i] + b * slopes[1, k, i])
        else:
            for i in range(state.shape[1]):
                change = a * slopes[0, k, i] + b * slopes[1, k, i] + c * slopes[2, k, i]
                out[k, i] = state[k, i] + change


@inner
def _larger(bits: Any, value: float) -> Any:
    """Return the larger of `bits` and the bits of |value|, as an integer.

    Magnitudes compare as their bits do, with NaN as the largest. This way a loop vectorises.
    """
    return max(bits, np.float64(abs(value)).view(np.int64))


@inner
def _fastest_rate(registers: Array, sources: Any, rows: int) -> float:
    """Return the largest absolute per-capita rate in any occupied cell of the first rows."""
    bits = 0
    for row in range(rows):
        u, rate = registers[row], registers[sources[row]]
        for i in range(u.size):
            value = rate[i]
            bits = _larger(bits, value if u[i] else 0.0)
    return np.int64(bits).view(np.float64)


@inner
def _error(
    old: Array, new: Array, trial: Array, rows: int, least_size: float, is_instant: bool
) -> tuple[float, float]:
    """Return the step's worst error, relative to its row's size, and the largest density."""
    worst, largest = 0, 0
    for row in range(rows):
        y, z, error, size = new[row], trial[row], 0, _larger(0, least_size)
        for i in range(y.size):
            error, size = _larger(error, y[i] - z[i]), _larger(size, y[i])
        share = np.int64(error).view(np.float64) / np.int64(size).view(np.float64)
        if is_instant and share < np.inf and not old[row].any():
            share = np.float64(0)
        worst, largest = _larger(worst, share / 5), max(largest, size)
    return np.int64(worst).view(np.float64), np.int64(largest).view(np.float64)


@inner
def _copy(source: Array, rows: int, out: Array) -> None:
    """Copy the first rows into `out`, with the faintest values set to zero."""
    for row in range(rows):
        y, z = source[row], out[row]
        for i in range(y.size):
            z[i] = 0.0 if abs(y[i]) < FAINTEST else y[i]


@compiled(
    types.Tuple((types.float64, types.float64, types.int64))(
        *(types.int64[:, ::1], MATRIX, types.int64[::1], VECTOR, VECTOR, MATRICES, types.boolean),
        *(types.int64, types.float64, MATRIX, MATRICES),
        *[types.float64] * 5,
        types.int64,
    )
)
def explicit_steps(
    program: Any,
    registers: Array,
    sources: Any,
    mixing: Array,
    mirrors: Array,
    bands: Array,
    per_capita: bool,
    controlled: int,
    least_size: float,
    state: Array,
    slopes: Array,
    time: float,
    until: float,
    proposed: float,
    longest: float,
    tolerance: float,
    most_steps: int,
) -> tuple[float, float, int]:
    """Advance `state` towards the time `until`, in at most `most_steps` adaptive steps.

    This returns the time reached, the next step to try, and the number of steps tried. The next
    step is 0 if none can succeed. The error is that of the first `controlled` rows.
    """
    rows, tried, new = len(state), 0, slopes[3]
    while time < until and tried < most_steps:
        tried += 1
        _copy(state, rows, registers)
        dt = min(proposed, longest)
        for stage in range(5):
            evaluate(program, registers, time + STAGE_TIMES[stage] * dt if stage else time)
            if stage == 0:
                fastest = _fastest_rate(registers, sources, controlled) if per_capita else 0.0
                dt = MOST_GROWTH / fastest if dt * fastest > MOST_GROWTH else dt
                left = until - time
                dt = left if dt * (1 + 1e-9) >= left else min(dt, left / 2)
            set_slopes(registers, sources, mixing, mirrors, bands, per_capita, slopes, SLOTS[stage])
            _combine(state, slopes, stage, dt, registers if stage < 4 else new)
        error, size = _error(state, new, registers, controlled, least_size, dt < INSTANT * until)
        if error <= tolerance:
            _copy(new, rows, state)
            time = until if dt == left else time + dt
            factor = 0.9 * (tolerance / max(error, 1e-4 * tolerance)) ** 0.25
            proposed = max(proposed, 4 * dt) if factor > 4 else factor * dt
        else:
            proposed = dt * (0.9 * (tolerance / error) ** 0.25 if error < 400 * tolerance else 0.2)
        if dt < FAINTEST or (error <= tolerance and size > GREATEST):
            return time, 0.0, tried
    return time, proposed, tried
