"""Fronts of reaction–diffusion systems with a delayed, nonlocal transfer:

    ∂y/∂t = R(y) + transfer · (G_τ ∗ I)(t − τ),   plus D ∂²y/∂x² for the first field alone.

I(y) is an intake, zero before t = 0, and G_τ is the heat kernel after a time τ. The step divides
τ, so the history is one delay of stored intakes. Fourth order in space and time, in a window that
follows the front. Convolutions are direct sums: the round-off of an FFT would seed the unstable
state ahead of the front.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import xarray as xr
from numba import types

from seedwave.arrays import Array, axes, labelled
from seedwave.progress import progress
from seedwave.solvers.compiled import LAW, MATRIX, VECTOR, Law, compiled, inner
from seedwave.solvers.fronts import front_or_nan
from seedwave.solvers.grid import cell_centres, project
from seedwave.solvers.stepping import add_diffusion, finish_stage, require_stable, stable_step

RECORDS = 128  # the least number of front positions in a run
NEGLIGIBLE_WEIGHT = 1e-15
# A pulled front's leading edge can run far ahead of its bulk. The window then grows. It keeps this
# share of its length ahead beyond the place where the density is this share of the front's level.
KEPT_AHEAD, LEADING_EDGE = 0.7, 1e-3


@dataclass(frozen=True)
class Field:
    """A field starts as a step: `behind` for x ≤ 0 and `ahead` beyond. It gains `transfer` times
    the delayed intake. A field that `recalls` is no unknown: it holds the first field as that was
    one delay ago, or at the start."""

    name: str
    behind: float
    ahead: float = 0.0
    transfer: float = 0.0
    recalls: bool = False


def solve_delay(
    fields: Sequence[Field],
    kinetics: Callable[..., Any] | Law,
    *,
    diffusivity: float,
    delay: float,
    duration: float,
    spacing: float,
    window: tuple[float, float],
    fastest_rate: float = 1.0,
    level: float | None = None,
) -> xr.Dataset:
    """The first field's `front` over time, and the final profiles.

    `kinetics` takes the fields and returns their local rates R, then the intake I. `window` gives
    the lengths kept behind and ahead of the front. That lies at the density `level`, by default
    half of the first field's starting height. The run ends within a step of `duration`.
    """
    if not (diffusivity > 0 and delay >= 0 and duration > 0 and fields[0].ahead == 0):
        raise ValueError(
            "need diffusivity > 0, delay ≥ 0, duration > 0 and a first field of 0 ahead"
        )
    behind, ahead = (math.ceil(length / spacing) * spacing for length in window)
    x = cell_centres((-behind, ahead), spacing)
    state = np.array([np.where(x <= 0, field.behind, field.ahead) for field in fields], dtype=float)
    state[0] = project(lambda x: fields[0].behind * (x <= 0), x, [0.0])

    dt = min(stable_step(diffusivity, spacing, fastest_rate), duration / RECORDS)
    lag = math.ceil(delay / dt)
    dt = delay / lag if lag else dt
    mixing = diffusivity / spacing**2
    history = np.zeros((2 * lag + 1, x.size))
    recalling = np.flatnonzero([field.recalls for field in fields])
    memory = np.tile(state[0], (len(history) if recalling.size else 0, 1))
    level = fields[0].behind / 2 if level is None else level
    vacant = np.array([[field.ahead] for field in fields], dtype=float)
    function, constants = kinetics if isinstance(kinetics, Law) else (_as_law(kinetics), ())
    transfer = np.array([field.transfer for field in fields], dtype=float)
    model = function, np.array(constants, float), transfer, mixing, heat_kernel(mixing * dt, lag)

    steps = math.ceil(duration / dt - 1e-9)
    # Between two looks the front must cover only a small part of the window.
    stride = max(
        1, int(min(steps / RECORDS, ahead / (16 * math.sqrt(diffusivity * fastest_rate) * dt)))
    )
    times, fronts = [0.0], [0.0]
    for step in progress(range(0, steps, stride), "blocks of time steps"):
        end = min(step + stride, steps)
        with np.errstate(all="ignore"):  # reported just below
            _advance(*model, recalling, state, history, memory, dt, step, end)
        require_stable(state, end * dt)
        times.append(end * dt)
        fronts.append(front_or_nan(x, state[0], level))
        passed = int((fronts[-1] - x[0] - behind) / spacing) if fronts[-1] > x[0] + behind else 0
        edge = x[np.flatnonzero(state[0] > LEADING_EDGE * level).max(initial=0)]
        if added := max(passed, math.ceil((edge + KEPT_AHEAD * ahead - x[-1]) / spacing)):
            x = np.append(x, x[-1] + spacing * np.arange(1, added + 1))[passed:]
            state = np.hstack([state[:, passed:], np.tile(vacant, added)])
            history, memory = (
                np.pad(m[:, passed:], [(0, 0), (0, added)]) for m in (history, memory)
            )

    result = xr.Dataset(coords=axes(time=(times, "time"), x=(x, "position")))
    result["front"] = labelled("time", fronts, f"position of the front of {fields[0].name}")
    for field, profile in zip(fields, state, strict=True):
        result[field.name] = labelled("x", profile, f"final density of {field.name}")
    return result


def heat_kernel(mixing_per_step: float, steps: int) -> Array:
    """The right half of what the scheme's own diffusion makes of a unit mass in that many steps.

    Unlike a sampled Gaussian, this stays accurate when the delay is too short to span a cell.
    """
    stencil = mixing_per_step * np.array([-1, 16, -30, 16, -1]) / 12
    one_step = np.ones(1)
    for order in (4, 3, 2, 1):  # RK4 on a linear equation is a Taylor polynomial
        one_step = np.convolve(one_step, stencil / order)
        one_step[one_step.size // 2] += 1
    kernel = np.ones(1)
    for _ in range(steps):
        kernel = np.convolve(kernel, one_step)
        start = int(np.argmax(np.abs(kernel) > NEGLIGIBLE_WEIGHT))
        kernel = kernel[start : kernel.size - start]
    return kernel[kernel.size // 2 :] / kernel.sum()


def _as_law(kinetics: Callable[..., Any]) -> Callable[[Array, Array, Array], None]:
    def function(state: Array, _: Array, out: Array) -> None:
        for row, values in zip(out, kinetics(*state), strict=True):
            row[:] = values

    return function


@inner
def _convolve(values: Array, half_kernel: Array, padded: Array, out: Array) -> None:
    """Beyond the window the values continue as a constant behind, and as zero ahead."""
    n, reach = values.size, half_kernel.size - 1
    for i in range(reach):
        padded[i] = values[0]
    centre = padded[reach:]
    for i in range(n):
        centre[i] = values[i]
        out[i] = half_kernel[0] * values[i]
    for distance in range(1, reach + 1):
        weight, left, right = half_kernel[distance], padded[reach - distance :], centre[distance:]
        for i in range(n):
            out[i] += weight * (left[i] + right[i])


@inner
def _copy(values: Array, out: Array) -> None:
    for i in range(out.size):
        out[i] = values[i]


@inner
def _add(out: Array, factor: float, values: Array) -> None:
    for i in range(out.size):
        out[i] += factor * values[i]


@compiled(
    types.void(
        LAW,
        VECTOR,
        VECTOR,
        types.float64,
        VECTOR,
        types.int64[::1],
        *[MATRIX] * 3,
        types.float64,
        *[types.int64] * 2,
    )
)
def _advance(
    kinetics: Any,
    constants: Array,
    transfer: Array,
    mixing: float,
    half_kernel: Array,
    recalling: Any,
    state: Array,
    history: Array,
    memory: Array,
    dt: float,
    first_step: int,
    end_step: int,
) -> None:
    """`history` and `memory` are rings of dispersed intakes and first fields, by half steps."""
    fields, n = state.shape
    slots, lag = len(history), len(history) // 2
    trial, total = state.copy(), np.empty_like(state)
    rates, padded = np.empty((fields + 1, n)), np.zeros(n + 2 * half_kernel.size)
    slope, intake = rates[:fields], rates[fields]
    for step in range(first_step, end_step):
        midpoint = state.copy()
        for stage in range(4):
            back = (2 * (step - lag) + (stage + 1) // 2) % slots
            for field in recalling:
                if stage == 0:
                    _copy(state[0], memory[2 * step % slots])
                _copy(memory[back] if lag else trial[0], trial[field])
            kinetics(trial, constants, rates)
            if lag and stage == 0:
                _convolve(intake, half_kernel, padded, history[2 * step % slots])
            if step >= lag:
                past = history[back] if lag else intake
                for field in range(fields):
                    _add(slope[field], transfer[field], past)
            add_diffusion(trial[0], mixing, slope[0])
            _add(midpoint.ravel(), dt * (5, 4, 4, -1)[stage] / 24, slope.ravel())  # dense output
            finish_stage(stage, dt, slope, state, trial, total)
        for field in recalling:
            _copy(memory[(2 * (step - lag) + 1) % slots], midpoint[field])
            _copy(memory[(2 * (step - lag) + 2) % slots] if lag else state[0], state[field])
            _copy(midpoint[0], memory[(2 * step + 1) % slots])
        if lag:
            kinetics(midpoint, constants, rates)
            _convolve(intake, half_kernel, padded, history[(2 * step + 1) % slots])
