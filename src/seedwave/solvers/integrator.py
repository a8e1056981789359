"""Carries ∂y/∂t = local rate + movement through time, by the method that suits it.

Explicit steps suit most models. If they crawl, two other ways are tried on a copy: implicit steps,
for stiff growth, and a looser tolerance, for densities that cling to a jump in the growth.
"""

import copy
import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from seedwave.arrays import Array
from seedwave.quantity import Unreliable
from seedwave.solvers import stepping
from seedwave.solvers.program import assemble, registers_for
from seedwave.solvers.tracing import trace

# Compiled code cannot be interrupted, so it gets this many cell updates at a time.
UPDATES_PER_CALL = 10**7
# Work is counted in explicit steps, so that no choice depends on the machine's speed.
FIRST_REVIEW, TRIAL_WORK, IMPLICIT_WORK = 5000, 2000, 200
LONG_WORK, MOST_WORK = 10**5, 10**9
CLINGING_TOLERANCE = 1e-5
# A formula is checked after each of the first steps, and then after an eighth of the steps so far,
# but at most after this many.
MOST_UNCHECKED_STEPS = 64
# No error shows a season that falls between two stages of a step, which are up to half a step
# apart. With this many steps in a run, they are closer than a day in a century.
FEWEST_STEPS_WITH_SEASONS, STEPS_PER_SEASONAL_CHECK = 5 * 4096, 5


class Equations(NamedTuple):
    """A system ∂y/∂t = local rate + movement, with the accuracy that is wanted.

    `rates` takes the rows of the state followed by those of `Integrator.held`, and the time.
    `sources` says which of its results drives each row, and `mixing` holds each row's D/h². The
    density beyond an end is that within, times the end's entry in `mirrors`. A row without mixing
    moves by its `bands`, if there are any. The error counts in the first `controlled` rows, against
    each one's size or `least_size`. With `has_seasons` the rates depend on the time.
    """

    name: str
    rates: Callable[[Any, Any], Sequence[Any]]
    takes_symbols: bool
    per_capita: bool
    sources: Sequence[int]
    mixing: Array
    mirrors: Array
    controlled: int
    tolerance: float
    least_size: float = stepping.FAINTEST
    held: int = 0
    longest_step: float = math.inf
    has_seasons: bool = False
    bands: Array = np.zeros((0, 3, 0))


class Integrator:
    """Holds the state of a system of Equations, and advances it in time.

    Total rates do not show how fast a faint population multiplies. A caller who knows it may set
    `faint_growth`, and steps are then kept short enough for that rate.
    """

    def __init__(self, equations: Equations, state: Array, duration: float) -> None:
        self.equations, self.duration = equations, duration
        self.inputs = len(state) + equations.held
        self.formula = None
        if equations.takes_symbols:
            self.formula = trace(
                lambda *rows: equations.rates(rows[:-1], rows[-1]), self.inputs + 1
            )
        if self.formula:
            self.program = assemble(self.formula, self.inputs)
            self.sources = np.array(self.formula.results)[list(equations.sources)]
        else:
            self.sources = self.inputs + np.array(equations.sources)
        seasonal = duration / FEWEST_STEPS_WITH_SEASONS if equations.has_seasons else math.inf
        self.longest_implicit = min(equations.longest_step, seasonal)
        radius = np.abs(equations.bands).sum(axis=1).max(initial=1e-300)  # Gershgorin's bound
        stable = min(stepping.stable_step(equations.mixing.max()), stepping.STABLE / radius)
        self.longest = min(stable, self.longest_implicit)
        self.time, self.proposed, self.faint_growth = 0.0, duration, 0.0
        self.is_implicit, self.tolerance = False, equations.tolerance
        self.work, self.reviewed_work, self.reviewed_time = 0, 0, 0.0
        self.check_at = 0
        self.replace_state(state)

    def replace_state(self, state: Array) -> None:
        """Set a new state, whose number of cells may differ from that of the old one."""
        self.state = np.array(state, dtype=float, order="C")
        if self.formula:
            self.registers = registers_for(self.formula, state.shape[1])
        else:
            self.registers = np.zeros((1 + self.sources.max(), state.shape[1]))
        self.held = self.registers[len(state) : self.inputs]
        self.slopes = np.zeros((4, *state.shape))

    def advance(self, until: float) -> None:
        """Take a limited number of steps towards the time `until`.

        Compiled code cannot be interrupted, so the caller repeats this until that time is reached.
        """
        review_at = max(FIRST_REVIEW, 2 * self.reviewed_work)
        work = min(review_at - self.work, 1 + UPDATES_PER_CALL // self.state.size)
        if self.equations.has_seasons:
            stretch = STEPS_PER_SEASONAL_CHECK * self.longest_implicit
            until = min(until, self.time + stretch * (1 + 1e-10))
        if not self.is_implicit:  # implicit steps call the function itself
            if self.equations.has_seasons:
                self._check_formula((self.time + until) / 2)
            elif self.work >= self.check_at:
                self._check_formula(self.time)
            work = min(work, self.check_at - self.work)
        self._step(until, work)
        if self.time >= self.duration or not self.proposed:
            self._check_formula(self.time)
        if not self.proposed:
            self._explain_breakdown()
        if self.work >= review_at:
            self._review()

    def _check_formula(self, time: float) -> None:
        """Call the rates with the present state, so that the user's function meets its formula."""
        if self.formula:
            self.equations.rates([*self.state, *self.held], time)
        self.check_at = self.work + min(1 + self.work // 8, MOST_UNCHECKED_STEPS)

    def _call_rates(self, registers: Array, time: float) -> None:
        """Evaluate the rates in Python, and store them in the registers after the inputs."""
        for row, rate in enumerate(self.equations.rates(registers[: self.inputs], time)):
            registers[self.inputs + row] = rate

    def _step(self, until: float, work: int) -> None:
        """Step towards the time `until` by the current method, for at most this much work."""
        if self.is_implicit:
            self._step_implicitly(until, work)
            return
        e, steps = self.equations, stepping.explicit_steps
        program = self.program if self.formula else self._call_rates
        longest = min(self.longest, stepping.MOST_GROWTH / (self.faint_growth + 1e-300))
        self.time, self.proposed, tried = (steps.machine_code if self.formula else steps.function)(
            program, self.registers, self.sources, e.mixing, e.mirrors, e.bands, e.per_capita,
            e.controlled, e.least_size, self.state, self.slopes,
            self.time, until, self.proposed, longest, self.tolerance, work,
        )  # fmt: skip
        self.work += tried

    def _step_implicitly(self, until: float, work: int) -> None:
        """Step towards the time `until` by SciPy's Radau method, for at most this much work."""
        from scipy import sparse
        from scipy.integrate import Radau

        e, (rows, cells) = self.equations, self.state.shape
        registers = np.zeros((self.inputs + 1 + max(e.sources), cells))
        registers[rows : self.inputs], sources = self.held, self.inputs + np.array(e.sources)

        def slopes(time: float, flat: Array) -> Array:
            registers[:rows], out = flat.reshape(rows, cells), np.empty((1, rows, cells))
            self._call_rates(registers, time)
            movement = e.mixing, e.mirrors, e.bands
            stepping.set_slopes(registers, sources, *movement, e.per_capita, out, 0)
            return out.ravel()

        band = sparse.diags_array([1.0] * 5, offsets=range(-2, 3), shape=(cells, cells))
        coupled = sparse.kron(np.ones((rows, rows)), sparse.eye_array(cells))
        sizes = np.maximum(np.abs(self.state).max(axis=1), e.least_size)
        solver = Radau(
            slopes,
            self.time,
            self.state.flatten(),
            until,
            rtol=e.tolerance,
            atol=np.repeat(1e-3 * e.tolerance * sizes, cells),
            jac_sparsity=coupled + sparse.kron(sparse.eye_array(rows), band),
            first_step=min(self.proposed, until - self.time),
        )
        end = self.work + work
        while solver.status == "running" and self.work < end:
            # The tolerance is blind to a faint tail, which a long implicit step would damp.
            is_occupied = registers[:rows] != 0
            rate = registers[sources].max(where=is_occupied, initial=0)
            fastest = (rate if e.per_capita else self.faint_growth) + 1e-300
            solver.max_step = min(self.longest_implicit, 2 * stepping.MOST_GROWTH / fastest)
            self.work += IMPLICIT_WORK
            try:
                solver.step()
            except (RuntimeError, ValueError):  # its Jacobian is singular, or not finite
                solver.status = "failed"
        self.time, self.state[:] = solver.t, solver.y.reshape(rows, cells)
        self.proposed, self.is_implicit = solver.h_abs, solver.status != "failed"

    def _review(self) -> None:
        """Choose the method for the next stretch of the run, by trying each if progress is slow.

        A run that would take too many steps by any method raises Unreliable.
        """
        pace = (self.time - self.reviewed_time) / (self.work - self.reviewed_work)
        left, is_plain = self.duration - self.time, self.tolerance == self.equations.tolerance
        # In land that differs, the fastest patch alone may be what keeps stable steps short.
        may_be_stiff = pace < self.longest / 30 or len(self.equations.bands) > 0
        is_crawling = may_be_stiff and left > LONG_WORK * pace
        if left > 0 and (is_crawling or self.is_implicit or not is_plain):
            plain = False, self.equations.tolerance
            # Smooth growth gains far less from the looser tolerance, and then keeps the tight one.
            handicaps = {plain: 1, (False, CLINGING_TOLERANCE): 8, (True, plain[1]): 2}
            paces = {method: self._pace_of(*method) for method in handicaps}
            best = max(paces, key=lambda method: paces[method] / handicaps[method])
            self.is_implicit, self.tolerance = best
            pace = max(pace, paces[best])
        if self.work > LONG_WORK / 3 and left > MOST_WORK * pace:
            raise Unreliable(
                f"from t = {self.time:g} on, the run would take over {MOST_WORK:.0e} time steps: "
                f"{self.equations.name} is too fast or too rough there, or the spacing too fine"
            )
        self.reviewed_work, self.reviewed_time = self.work, self.time

    def _pace_of(self, is_implicit: bool, tolerance: float) -> float:
        """Try a method on a copy, and return the model time that it gains per unit of work."""
        trial = copy.copy(self)
        trial.state, trial.is_implicit, trial.tolerance = self.state.copy(), is_implicit, tolerance
        for _ in range(2):
            time, work = trial.time, trial.work
            trial._step(self.duration, TRIAL_WORK)
            if trial.time == self.duration or not trial.proposed:
                return (trial.time - self.time) / (trial.work - self.work)
        return (trial.time - time) / (trial.work - work)

    def _explain_breakdown(self) -> None:
        """Raise Unreliable, with the likely reason why no time step succeeds."""
        name, size = self.equations.name, np.abs(self.state).max()
        if size > stepping.GREATEST:
            require_sound(self.state[: self.equations.controlled], self.time)
            raise Unreliable(f"the solution blew up by t = {self.time:g}: {name} is unbounded")
        raise Unreliable(
            f"no time step succeeds at t = {self.time:g}: {name} is not finite at the densities "
            f"that are reached, which go up to {size:g}"
        )


def require_sound(state: Array, time: float) -> None:
    """Raise Unreliable if densities are negative by a good part of their own size.

    A slight dip below zero is the scheme's error, and is allowed.
    """
    if state.min() < -0.2 * np.abs(state).max() - stepping.FAINTEST:
        raise Unreliable(
            f"the solution blew up by t = {time:g}, into negative densities: "
            "the spacing is too coarse for this growth, or a loss goes on where nothing is left"
        )
