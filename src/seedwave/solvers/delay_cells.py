"""A row of cells under a delay equation, with the history that it needs.

Time is cut into spans that divide the delay. Of each span the history keeps a signal's mean and
slope, which the integrator sums up as further unknowns. A line with those two moments is as good as
the signal to fourth order, and has its mass however rough it was. Convolutions are direct sums: the
round-off of an FFT would seed the unstable state ahead of a front.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numba import types

from seedwave import checks
from seedwave.arrays import Array
from seedwave.solvers.compiled import MATRIX, VECTOR, compiled
from seedwave.solvers.functions import LocalFunction
from seedwave.solvers.integrator import Equations, Integrator

# The error of a step, as a share of the field's greatest value.
TOLERANCE = 1e-6
NEGLIGIBLE_WEIGHT = 1e-15


@dataclass(frozen=True)
class Field:
    """One unknown of `solve_delay`, which starts as a step at x = 0.

    Parameters
    ----------
    name : str
        The name of its variable in the result.
    behind : float
        Its starting value at x ≤ 0.
    ahead : float, optional
        Its starting value at x > 0.
    transfer : float, optional
        The multiple of the delayed intake that it gains. A negative value is a loss.
    recalls : bool, optional
        If true, the field is no unknown. It holds the first field as that was one delay ago, or as
        it was at the start.

    Examples
    --------
    >>> import seedwave as sw
    >>> sw.Field("deposited", behind=0, transfer=0.5)
    Field(name='deposited', behind=0, ahead=0.0, transfer=0.5, recalls=False)
    """

    name: str
    behind: float
    ahead: float = 0.0
    transfer: float = 0.0
    recalls: bool = False

    def __post_init__(self) -> None:
        for name in "behind", "ahead", "transfer":
            checks.number(name, getattr(self, name))


class Model(NamedTuple):
    """A delay equation with its division of time.

    Time is cut into spans of the length `span`. The delay lasts `lag` spans, and the run lasts
    `spans` of them. `mixing` is D/h². `fears_negatives` says that the kinetics must not be given a
    density below zero.
    """

    fields: Sequence[Field]
    kinetics: LocalFunction
    fears_negatives: bool
    mixing: float
    span: float
    lag: int
    spans: int

    @property
    def unknown(self) -> list[int]:
        """The indices of the fields that are unknowns, and do not merely recall the first."""
        return [k for k, field in enumerate(self.fields) if not field.recalls]

    @property
    def has_transfer(self) -> bool:
        """Whether the intake is needed a delay later."""
        return bool(self.lag) and any(field.transfer for field in self.fields)

    @property
    def has_recall(self) -> bool:
        """Whether the first field is needed a delay later."""
        return bool(self.lag) and any(field.recalls for field in self.fields)

    def rates(self, rows: Sequence[Any], time: Any) -> list[Any]:
        """Return the rate of change of each row of the cells' state, without diffusion.

        After the state's own rows, `rows` holds the a and b that give each delayed signal as a +
        bt.
        """
        count, signals = len(self.unknown), self.has_transfer + self.has_recall
        integrals, lines = rows[count : count + 2 * signals], rows[count + 2 * signals :]
        past = [lines[2 * k] + lines[2 * k + 1] * time for k in range(signals)]
        own, recalled = iter(rows), past[-1] if self.has_recall else rows[0]
        values = [recalled if field.recalls else next(own) for field in self.fields]
        if self.fears_negatives:
            values = [abs(each) for each in values]
        *local, intake = self.kinetics(values, time)
        arriving = past[0] if self.has_transfer else intake
        transfers = [(local[k], self.fields[k].transfer) for k in self.unknown]
        rates = [rate + transfer * arriving if transfer else rate for rate, transfer in transfers]
        delayed = [intake] if self.has_transfer else []
        delayed += [rows[0]] if self.has_recall else []
        for k, signal in enumerate(delayed):
            rates += [signal, integrals[2 * k]]
        return rates


class Cells:
    """The state and the history of a row of cells under a delay equation.

    The state has a row for each unknown field. Then come two running integrals for each signal that
    is needed a delay later. The signals are the intake and the first field.
    """

    def __init__(self, model: Model, start: Array) -> None:
        self.model, self.done = model, 0
        signals, count = model.has_transfer + model.has_recall, len(model.unknown)
        # For each span of the last delay, each signal's mean and slope.
        self.history: Array = np.zeros((max(model.lag, 1), 2 * signals, start.shape[1]))
        if model.has_recall:
            self.history[:, -2] = start[0]
        self.recalled = start[0].copy()  # the first field, one delay before the run's end
        self.half_kernel = heat_kernel(model.mixing * model.span / 2, 2 * model.lag)
        rows = count + 2 * signals
        equations = Equations(
            "kinetics",
            model.rates,
            takes_symbols=model.kinetics.formula is not None,
            per_capita=False,
            sources=range(rows),
            mixing=model.mixing * (np.arange(rows) == 0),
            mirrors=np.ones(2),
            controlled=count,
            tolerance=TOLERANCE,
            least_size=1e-6 * max(max(abs(f.behind), abs(f.ahead)) for f in model.fields),
            held=2 * signals,
            longest_step=model.span,
            has_seasons="t" in model.kinetics.named,
        )
        state = np.vstack([start[model.unknown], self.history[0] * 0])
        self.integrator = Integrator(equations, state, model.spans * model.span)

    def is_at_rest(self) -> bool:
        """Tell whether nothing will ever change in these cells, which must all be alike."""
        with np.errstate(all="ignore"):
            rates = self.model.kinetics(list(self.profiles()), 0.0)
        return not (self.model.kinetics.named or any(np.any(each) for each in rates))

    def advance(self, until: int) -> None:
        """Integrate until `until` spans of time are done, and update the history."""
        model, integrator = self.model, self.integrator
        integrals, dispersed = integrator.state[len(model.unknown) :], 2 * model.has_transfer
        span, kernel = model.span, self.half_kernel
        recall, remember = _recall.machine_code, _remember.machine_code
        for index in range(self.done, until):
            if index == model.spans - model.lag:
                self.recalled = integrator.state[0].copy()
            slot, end = self.history[index % len(self.history)], (index + 1) * span
            recall(slot, (index + 0.5) * span, integrator.held)
            while integrator.time < end:
                integrator.advance(end)
            remember(integrals, span, kernel, dispersed, slot)
        self.done = until

    def profiles(self) -> Array:
        """Return the values of all fields. Fields that recall are right only at the run's end."""
        own, state = iter(self.integrator.state), self.integrator.state
        recalled = self.recalled if self.model.has_recall else state[0]
        return np.array([recalled if f.recalls else next(own) for f in self.model.fields])

    def roughness(self) -> Array:
        """Return for each signal the jump between its last two pieces of history, and its size."""
        if self.model.lag < 2 or self.done < 2:
            return np.zeros((2, self.history.shape[1] // 2))
        old, new = (self.history[(self.done - back) % self.model.lag] for back in (2, 1))
        gap = new[::2] - old[::2] - (new[1::2] + old[1::2]) * self.model.span / 2
        return np.array([np.abs(gap).max(axis=1), np.abs(new[::2]).max(axis=1)])

    def move(self, gained_behind: int, behind: "Cells", gained_ahead: int, ahead: "Cells") -> None:
        """Shift the window, by adding cells at its ends. A negative gain drops cells.

        New cells copy the first cell of `behind` or of `ahead`.
        """

        def moved(rear: Array, own: Array, front: Array) -> Array:
            added, dropped = max(gained_behind, 0), max(-gained_behind, 0)
            end = own.shape[-1] + gained_behind
            new = np.empty((*own.shape[:-1], end + gained_ahead))
            new[..., :added], new[..., end:] = rear[..., :1], front[..., :1]
            new[..., added:end] = own[..., dropped:]
            return new

        all_three = behind, self, ahead
        self.history = moved(*(each.history for each in all_three))
        self.recalled = moved(*(each.recalled for each in all_three))
        self.integrator.replace_state(moved(*(each.integrator.state for each in all_three)))


def heat_kernel(mixing_per_step: float, steps: int) -> Array:
    """Return the right half of a unit mass after so many steps of the scheme's own diffusion.

    Unlike a sampled Gaussian, this stays accurate when the delay is too short to span a cell.
    """
    stencil = mixing_per_step * np.array([-1, 16, -30, 16, -1]) / 12
    one_step = np.ones(1)
    for order in (4, 3, 2, 1):  # the exponential's Taylor polynomial
        one_step = np.convolve(one_step, stencil / order)
        one_step[one_step.size // 2] += 1
    kernel = np.ones(1)
    for _ in range(steps):
        kernel = np.convolve(kernel, one_step)
        start = int(np.argmax(np.abs(kernel) > NEGLIGIBLE_WEIGHT))
        kernel = kernel[start : kernel.size - start]
    return kernel[kernel.size // 2 :] / math.fsum(kernel)


@compiled(types.void(MATRIX, types.float64, MATRIX))
def _recall(slot: Array, middle: float, lines: Array) -> None:
    """Turn each signal's mean and slope over a span into the a and b of a + bt, in `lines`."""
    for row in range(0, len(slot), 2):
        for i in range(slot.shape[1]):
            lines[row, i] = slot[row, i] - middle * slot[row + 1, i]
            lines[row + 1, i] = slot[row + 1, i]


@compiled(types.void(MATRIX, types.float64, VECTOR, types.int64, MATRIX))
def _remember(
    integrals: Array, span: float, half_kernel: Array, dispersed: int, slot: Array
) -> None:
    """Store each signal's mean and slope over the last span in `slot`, and reset its integrals.

    The first `dispersed` rows are then convolved with the kernel, as if they went on unchanged
    beyond the ends.
    """
    n, reach = slot.shape[1], half_kernel.size - 1
    for row in range(0, len(slot), 2):
        for i in range(n):
            once, twice = integrals[row, i], integrals[row + 1, i]
            slot[row, i] = once * (1 / span)
            slot[row + 1, i] = (span * once - 2 * twice) * (6 / span**3)
            integrals[row, i] = integrals[row + 1, i] = 0.0
    padded = np.empty(n + 2 * reach)
    for row in range(dispersed):
        out, centre = slot[row], padded[reach:]
        for i in range(reach):
            padded[i], centre[n + i] = out[0], out[n - 1]
        for i in range(n):
            centre[i] = out[i]
            out[i] *= half_kernel[0]
        for distance in range(1, reach, 2):  # two at a time, since a pass waits for the memory
            near, far = half_kernel[distance], half_kernel[distance + 1]
            left, right = padded[reach - distance - 1 :], centre[distance:]
            for i in range(n):
                out[i] = out[i] + near * (left[i + 1] + right[i]) + far * (left[i] + right[i + 1])
        if reach % 2:
            right = centre[reach:]
            for i in range(n):
                out[i] += half_kernel[reach] * (padded[i] + right[i])
