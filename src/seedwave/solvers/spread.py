"""A model's spreading speed in one call: the grid, the domain and the run's length are chosen here.

From a step, a front lags behind the linear speed c by (k/λ) ln t, with λ the decay of its tail.
For a pulled front k tends to 3/2, and on the border to ½. A pushed front outruns c, so its k falls
without end (van Saarloos, 2003).
"""

import math
import warnings
from functools import cache
from typing import NamedTuple

from seedwave import checks
from seedwave.arrays import Function
from seedwave.quantity import COARSENINGS, Quantity, Unreliable
from seedwave.solvers.front_speeds import front_speed
from seedwave.solvers.fronts import SIDES
from seedwave.solvers.spread_experiments import (
    Experiment,
    RunSize,
    SpreadPlan,
    diffusing,
    dispersing,
)

# While the kind of front is unclear, a run is made up to this many times as long.
LENGTHENING_FOR_KIND = 8
# A speed that settles as 1/t is off by five times what the fitted window moves it.
SETTLING = 6
# No bar is a share of a speed of 0. So a speed counts as at least this share of the natural one.
STANDSTILL = 0.01


class Spread(NamedTuple):
    """The result of `simulate_spread`. It unpacks as a tuple of its four fields.

    Parameters
    ----------
    speed : float
        The front's long-time speed. It is negative leftwards, and infinite if the front
        accelerates.
    uncertainty : float
        Half the width of the speed's error bar.
    kind : str
        "pulled", "pushed" or "accelerating"; or "borderline" if the run cannot tell the first two
        apart. A front that retreats counts as "pushed".
    linear_speed : float
        The speed that a pulled front would have, or NaN if a sparse population does not grow.

    Examples
    --------
    >>> import seedwave as sw
    >>> spread = sw.Spread(speed=2.5, uncertainty=0.001, kind="pushed", linear_speed=2.0)
    >>> spread.speed > spread.linear_speed
    True
    """

    speed: float
    uncertainty: float
    kind: str
    linear_speed: float


def simulate_spread(
    growth: Function,
    *,
    diffusivity: float | None = None,
    kernel: Function | None = None,
    survival: Function | float = 0.0,
    side: str = "right",
    tolerance: float = 0.02,
    formulas: bool = True,
) -> Spread:
    """Return the long-time speed of a front in uniform land, with an error bar.

    The domain, the grid and the length of the run are chosen here, and refined until the bar is
    within the `tolerance`. The land behind the front starts at the lowest stable density. Give
    either a `diffusivity` or a `kernel`.

    A front is never slower than its linear speed, and a pulled one moves at it. A run that says
    otherwise is not believed. If no density does better than a sparse one, the front is known to be
    pulled, and needs no run.

    Parameters
    ----------
    growth : callable
        A function of the density. With a diffusivity it is the per-capita growth rate. With a
        kernel it is the offspring that each plant leaves by seed in a generation.
    diffusivity : float, optional
        D, in length² per unit time.
    kernel : callable, optional
        The density of a seed's displacement on the line. For a fit of distances in the plane, give
        its `line_kernel`.
    survival : float or callable, optional
        With a kernel, the share of plants that stay for another generation. It may depend on the
        density.
    side : {"right", "left"}, optional
        The side of the population on which the empty land lies.
    tolerance : float, optional
        The greatest error bar, as a share of the speed. A front that all but stands still counts
        as moving a hundredth of the distance that individuals cover in a growth time.
    formulas : bool, optional
        Whether a function may be replaced by its traced formula while the two agree. That is
        faster, and gives the same answer.

    Returns
    -------
    Spread
        The speed, its error bar, the kind of front, and the linear speed.

    Raises
    ------
    ValueError
        If an argument has the wrong type, shape or sign. The message names the argument.
    NoAnswer
        If the population declines at every density or grows without limit. Also if a simulation
        cannot decide: if it stays outside the tolerance or contradicts the linear speed, if seeds
        of the kernel are missing or no grid can hold it, or if its tail is fat and a sparse
        population just replaces itself.

    Warns
    -----
    AccuracyWarning
        If the kernel's mass is over 1.

    Examples
    --------
    >>> import seedwave as sw
    >>> spread = sw.simulate_spread(lambda u: (1 - u) * (1 + 8 * u), diffusivity=1)
    >>> spread.kind, round(spread.speed, 2)
    ('pushed', 2.5)
    """
    sign = SIDES[checks.one_of("side", side, SIDES)]
    tolerance = checks.positive("tolerance", tolerance)
    if (diffusivity is None) == (kernel is None):
        raise ValueError("give either a diffusivity or a kernel")
    if kernel is None:
        if survival != 0:
            raise ValueError("survival needs a kernel; with a diffusivity it is part of growth")
        plan = diffusing(growth, checks.positive("diffusivity", diffusivity), formulas)
    else:
        share = 0.0 if callable(survival) else checks.number("survival", survival, 0)
        staying = survival if callable(survival) else lambda _: share
        plan = dispersing(growth, staying, kernel, sign, formulas)
    speed, kind = plan.linear, "accelerating" if plan.linear.value == math.inf else "pulled"
    if plan.experiment:
        with warnings.catch_warnings():  # the error bar covers the grid and the kernel's reach
            warnings.simplefilter("ignore", checks.AccuracyWarning)
            speed, kind = _measure(plan, plan.experiment, tolerance)
    elif not _is_within(speed, tolerance, plan):
        raise Unreliable(f"the speed is {_shown(speed)}, and cannot be found within the tolerance")
    return Spread(sign * speed.value, speed.uncertainty, kind, sign * plan.linear.value)


def _measure(plan: SpreadPlan, experiment: Experiment, tolerance: float) -> tuple[Quantity, str]:
    """Return the front's speed and its kind, from runs that lengthen and grids that refine."""
    experiment = experiment._replace(trajectory=cache(experiment.trajectory))
    run, linear = RunSize(), plan.linear
    while True:
        lag, longer = _lag(experiment, run), run._replace(lengthening=2 * run.lengthening)
        may_wait = run.lengthening < LENGTHENING_FOR_KIND and experiment.is_affordable(longer)
        if -2 < lag < 1 and may_wait:
            run = longer
            continue
        kind = "pulled" if lag > 0.6 else "pushed" if lag < 0.4 else "borderline"
        fitted, grid_error = _speed(experiment, run, kind, linear.value)
        error = fitted.uncertainty * (2 if lag >= 1 else SETTLING)
        found = Quantity(fitted.value, error + grid_error)

        lead, slack = found.value - linear.value, found.uncertainty + linear.uncertainty
        contradicts = lead < -slack or (kind == "pulled" and lead > slack)
        # A pulled front gets its linear speed, with a bar that holds all that the run allows.
        takes_linear = kind == "pulled" or lead < 0
        speed = Quantity(linear.value, slack + max(lead, 0)) if takes_linear else found
        if not contradicts and _is_within(speed, tolerance, plan):
            return speed, kind
        finer = run._replace(refinement=2 * run.refinement)
        run = longer if contradicts or error > grid_error else finer
        if not experiment.is_affordable(run):
            fault = (
                f"against the linear speed of {linear.value:.5g}: the front has not settled"
                if contradicts
                else f"which is not within the tolerance of {tolerance:g}: raise that"
            )
            raise Unreliable(f"the best run that is affordable gives {_shown(found)}, {fault}")


def _lag(experiment: Experiment, run: RunSize) -> float:
    """Return the k of the front's lag in the run's second half, or −∞ if nothing pulls it."""
    if not experiment.pull:
        return -math.inf
    (speed, decay), (times, positions) = experiment.pull(run), experiment.trajectory(run)
    half = times.size // 2
    behind = speed * (times[-1] - times[half]) - (positions[-1] - positions[half])
    return decay * behind / math.log(times[-1] / times[half])


def _speed(
    experiment: Experiment, run: RunSize, kind: str, linear: float
) -> tuple[Quantity, float]:
    """Return the speed that is fitted to a run, and the most that a coarser grid moves it."""

    def on_grid(coarsening: float) -> Quantity:
        coarser = run._replace(coarsening=coarsening)
        fitted = front_speed(*experiment.trajectory(coarser), pulled=kind != "pushed")
        bias = experiment.pull(coarser)[0] - linear if experiment.pull and kind == "pulled" else 0
        return Quantity(fitted.value - bias, fitted.uncertainty)

    best, (cell, pinning) = on_grid(1.0), experiment.locking(run)
    shift = max(abs(on_grid(each).value - best.value) for each in COARSENINGS)
    # If the front is locked to whole cells, coarser grids may agree.
    is_locked = cell and abs(math.remainder(best.value, cell)) < 1e-6 * cell
    return best, max(shift, pinning) if is_locked else shift


def _is_within(speed: Quantity, tolerance: float, plan: SpreadPlan) -> bool:
    return speed.uncertainty <= tolerance * max(abs(speed.value), STANDSTILL * plan.natural_speed)


def _shown(speed: Quantity) -> str:
    return f"{speed.value:.5g} ± {speed.uncertainty:.2g}"
