"""Fronts of reaction–diffusion systems with a delayed, nonlocal transfer:

    ∂y/∂t = R(y) + transfer · (G_τ ∗ I)(t − τ),   plus D ∂²y/∂x² for the first field alone.

I(y) is an intake, zero before t = 0, and G_τ is the heat kernel after a time τ. Fourth order in
space and time, in a window that follows the front either way.
"""

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
import xarray as xr

from seedwave import checks
from seedwave.arrays import Array, axes, labelled
from seedwave.progress import Progress
from seedwave.quantity import Unreliable
from seedwave.solvers import fronts, grid
from seedwave.solvers.delay_cells import Cells, Field, Model
from seedwave.solvers.functions import LocalFunction, falls_back
from seedwave.solvers.integrator import require_sound
from seedwave.solvers.stepping import stable_step

RECORDS = 128  # the least number of front positions in a run
MOST_SPANS, MOST_HISTORY = 10**8, 10**9
# The history's lines may miss each other by this share of the signal, on average. They then err by
# about 10⁻⁴ of it.
ROUGHNESS = 0.02
# A pulled front's leading edge can run far ahead of its bulk. The window then grows. It keeps this
# share of its length ahead beyond the place where the density is this share of the front's level.
KEPT_AHEAD, LEADING_EDGE = 0.7, 1e-3
# A window is long enough if one twice as long gives the same speed to this share.
WINDOW_TOLERANCE, MOST_DOUBLINGS = 2e-4, 5


class Run(NamedTuple):
    """The result of one simulation in a moving window, with signs of its accuracy."""

    times: Array
    positions: Array
    x: Array
    profiles: Array
    roughness: float
    may_feel_ends: tuple[bool, bool]  # of the window: behind, and ahead


@falls_back
def solve_delay(
    fields: Sequence[Field],
    kinetics: Callable[..., Any],
    *,
    diffusivity: float,
    delay: float,
    duration: float,
    spacing: float,
    window: tuple[float, float],
    fastest_rate: float = 1.0,
    level: float | None = None,
    formulas: bool = True,
) -> xr.Dataset:
    """Simulate a front of a reaction–diffusion system with a delayed transfer, on a line.

        ∂y/∂t = R(y) + transfer · (G_τ ∗ I)(t − τ),   plus D ∂²y/∂x² for the first field

    I(y) is an intake, such as the seeds that animals eat, and is zero before t = 0. It comes back
    after the delay τ, and has diffused meanwhile: G_τ is the heat kernel after that time. Each
    field starts as a step at x = 0. The grid is a window that follows the front.

    Parameters
    ----------
    fields : list of Field
        The unknowns y. The first must be positive behind the step, and zero ahead of it.
    kinetics : callable
        A function of the fields' values, in order. It returns the local rate R of each field, and
        then the intake I. A further parameter `t`, without a default, gets the time.
    diffusivity : float
        D, in length² per unit time.
    delay : float
        τ, which may be 0.
    duration : float
        The length of the run. It ends within one step of this time.
    spacing : float
        The width of a grid cell.
    window : (float, float)
        The lengths that are kept behind the front and ahead of it.
    fastest_rate : float, optional
        This has no effect, since time steps are chosen by their error.
    level : float, optional
        The density that marks the front. By default it is half of the first field's starting
        height.
    formulas : bool, optional
        Whether a function may be replaced by its traced formula while the two agree. That is
        faster, and gives the same answer.

    Returns
    -------
    xarray.Dataset
        The first field's `front` over `time`, and the final profile of each field over `x`.

    Raises
    ------
    ValueError
        If an argument has the wrong type, shape or sign. The message names the argument.
    NoAnswer
        If the solution blows up, or no window is long enough.

    Warns
    -----
    AccuracyWarning
        If the spacing is too coarse, or the window was too short and a longer one was taken.

    Examples
    --------
    >>> import seedwave as sw
    >>> run = sw.solve_delay(
    ...     [sw.Field("u", behind=1, transfer=-0.5)],
    ...     kinetics=lambda u: (u * (1 - u), u * (1 - u)),
    ...     diffusivity=10,
    ...     delay=1,
    ...     duration=150,
    ...     spacing=1,
    ...     window=(100, 250),
    ... )
    >>> round(sw.front_speed(run.time, run.front, pulled=True).value, 1)
    5.5
    """
    fields = checks.list_of("fields", fields, Field)
    checks.require_distinct("fields", ["time", "x", "front", *(field.name for field in fields)])
    if not (fields[0].behind > 0 and fields[0].ahead == 0) or fields[0].recalls:
        raise ValueError("the first of the fields must be positive behind, 0 ahead, and not recall")
    spacing, duration = checks.positive("spacing", spacing), checks.positive("duration", duration)
    mixing = checks.positive("diffusivity", diffusivity) / spacing**2
    delay = checks.number("delay", delay, least=0)
    level = fields[0].behind / 2 if level is None else checks.positive("level", level)
    lengths = checks.numbers("window", window)
    if lengths.size != 2 or lengths.min() <= 0:
        raise ValueError(f"window must be two positive lengths, behind and ahead, not {window}")
    sides = np.maximum(np.ceil(lengths / spacing), grid.FEWEST_CELLS).astype(int)
    local, fears_negatives = _checked_kinetics(kinetics, fields, formulas)

    def model_with(longest: float) -> Model:
        lag = math.ceil(delay / longest - 1e-9) or int(delay > 0)
        span = delay / lag if lag else longest
        spans = math.ceil(duration / span - 1e-9)
        if spans > MOST_SPANS or min(lag, spans + 1) * sides.sum() > MOST_HISTORY:
            raise ValueError(
                f"this delay, duration and spacing need {spans:.2g} steps of {span:.2g}, on "
                f"{sides.sum()} cells: too many. A delay that is negligible can be 0"
            )
        # Of a delay that outlasts the run, nothing comes back.
        return Model(fields, local, fears_negatives, mixing, span, min(lag, spans + 1), spans)

    model = model_with(min(stable_step(mixing), duration / RECORDS))
    run = _follow(model, spacing, sides, level)
    for _ in range(3):
        if run.roughness > ROUGHNESS:
            model = model_with(model.span / min(4, math.sqrt(2 * run.roughness / ROUGHNESS)))
            run = _follow(model, spacing, sides, level)
    if run.roughness > ROUGHNESS:
        grid.warn_of_spacing("an intake that changes so fast", spacing)
    run = _with_enough_window(run, model, spacing, sides, level)
    if not grid.is_resolved(run.profiles[0]):
        grid.warn_of_spacing(f"the profile of {fields[0].name}", spacing)

    variables = {
        "front": labelled("time", run.positions, f"position of the front of {fields[0].name}")
    }
    for field, profile in zip(fields, run.profiles, strict=True):
        variables[field.name] = labelled("x", profile, f"final density of {field.name}")
    return xr.Dataset(variables, axes(time=(run.times, "time"), x=(run.x, "position")))


def _checked_kinetics(
    kinetics: Callable[..., Any], fields: Sequence[Field], formulas: bool
) -> tuple[LocalFunction, bool]:
    """Wrap the user's kinetics, and tell whether they fail at densities just below zero.

    The scheme's error may take a density there.
    """
    typical = [max(abs(field.behind), abs(field.ahead)) for field in fields]
    x = np.zeros(32)
    local = LocalFunction(
        "kinetics", kinetics, results=len(fields) + 1, typical=typical, x=x, formulas=formulas
    )
    if "x" in local.named:
        raise ValueError("kinetics cannot depend on x, since the window moves")
    try:
        with np.errstate(all="ignore"):
            below = local([x - 1e-9 * (size or 1) for size in typical], 0.0)
        return local, not all(np.isfinite(each).all() for each in below)
    except (ValueError, ArithmeticError):
        return local, True


def _with_enough_window(run: Run, model: Model, spacing: float, sides: Any, level: float) -> Run:
    """Repeat a run in longer windows until its front no longer changes, and return that run.

    Only those sides of the window that may affect the front are doubled.
    """
    doublings = 0
    while any(run.may_feel_ends):
        if doublings == MOST_DOUBLINGS:
            raise Unreliable(f"the front still depends on a window {2**doublings} times as long")
        # Once one side has proved too short, neither is trusted.
        longer = sides * (2 if doublings else np.where(run.may_feel_ends, 2, 1))
        wider = _follow(model, spacing, longer, level)
        allowed = WINDOW_TOLERANCE * (np.nanmax(np.abs(wider.positions)) + spacing)
        if np.allclose(run.positions, wider.positions, rtol=0, atol=allowed, equal_nan=True):
            break
        run, sides, doublings = wider, longer, doublings + 1
    if doublings:
        behind, ahead = spacing * sides
        checks.warn(f"the window is too short for this front, so ({behind:g}, {ahead:g}) was used")
    return run


def _follow(model: Model, spacing: float, sides: Any, level: float) -> Run:
    """Simulate the model in a window that follows the front.

    `sides` holds the window's numbers of cells behind the front and ahead of it.
    """
    (behind, ahead), fields = sides, model.fields
    x = spacing * (np.arange(-behind, ahead) + 0.5)
    start = np.array([np.where(x <= 0, field.behind, field.ahead) for field in fields], dtype=float)
    start[0] = grid.project("the start", lambda x: fields[0].behind * (x <= 0), x, [0.0])[0]
    cells = Cells(model, start)
    # The land beyond the window changes too, as fruit ripens there. These supply the new cells.
    far_behind, far_ahead = (Cells(model, np.repeat(start[:, [end]], 4, 1)) for end in (0, -1))
    is_at_rest = far_ahead.is_at_rest()

    stride, looks, has_advanced = max(1, model.spans // RECORDS), 1, False
    times, positions, roughness, is_rear_flat = [0.0], [0.0], 0 * cells.roughness(), True
    report = Progress(model.spans, "time steps")
    while cells.done < model.spans:
        record_at = min(stride * (cells.done // stride + 1), model.spans)
        with np.errstate(all="ignore"):  # a step that overflows is tried again
            cells.advance(min(cells.done + looks, record_at))
        report(cells.done)
        density = cells.integrator.state[0]
        require_sound(cells.profiles(), cells.integrator.time)
        fronts.require_room(density[-1], level, "right", "window, which must be longer")
        last = fronts.last_occupied(density, level)
        position = fronts.crossing(x, density, level, last) if last >= 0 else math.nan
        if cells.done == record_at:
            times.append(cells.integrator.time)
            positions.append(position)
            roughness += cells.roughness()
            rear = density[: behind // 4 + 2]
            is_rear_flat &= bool(np.ptp(rear) < 1e-3 * density.max())

        has_advanced |= position > spacing * behind / 2  # so its wake lies behind, not the start
        gained_behind = behind - 1 - last if last >= 0 else 0
        edge = fronts.last_occupied(density, LEADING_EDGE * level) + 1
        gained_ahead = max(0, -gained_behind, math.ceil(edge + KEPT_AHEAD * ahead) - x.size)
        # Between two looks the front must cover only a small part of the window.
        is_hasty = max(gained_behind / behind, gained_ahead / ahead) > 1 / 12
        looks = max(1, looks // 2) if is_hasty else min(2 * looks, stride)
        if gained_behind or gained_ahead:
            with np.errstate(all="ignore"):
                far_ahead.advance(0 if is_at_rest else cells.done)
                is_new_ground = gained_behind > 0 and not has_advanced
                far_behind.advance(cells.done if is_new_ground else far_behind.done)
            cells.move(
                gained_behind, far_behind if is_new_ground else cells, gained_ahead, far_ahead
            )
            x = x[0] + spacing * np.arange(-gained_behind, x.size + gained_ahead)

    # What an end does to a pulled front's tail reaches the front only as exp(−length²/Dt).
    spread = model.mixing * cells.integrator.time
    has_retreated = np.nanmin(positions) < -spacing * behind / 4
    feels_rear = not is_rear_flat or (has_retreated and behind**2 < 12 * spread)
    gaps, sizes = roughness
    worst = float((gaps / (sizes + 1e-300)).max(initial=0))
    ends = bool(feels_rear), bool(ahead**2 < 12 * spread)
    return Run(np.array(times), np.array(positions), x, cells.profiles(), worst, ends)
