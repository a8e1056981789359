"""A quantity is a scalar with its uncertainty. Claims, `verify` and sweeps all read these."""

import math
import sys
from collections.abc import Callable
from functools import wraps
from typing import Any, NamedTuple

# Grid spacings, relative to the one in use, at which `refined` repeats a calculation.
COARSENINGS = (1.5, 2.0)
# A closed form is a few dozen operations; this allows for some cancellation among them.
ROUNDING = 256 * sys.float_info.epsilon


class NoAnswer(Exception):
    """The model has no such value at these parameters. The message gives the reason."""


class Unreliable(NoAnswer):
    """The numerical method broke down, so it can give no value. The message gives the cure."""


class Quantity(NamedTuple):
    """A value and the half-width of its error bar. `reason` explains a NaN or a special case."""

    value: float
    uncertainty: float
    reason: str = ""


def attempt(compute: Callable[..., Quantity], *arguments: Any) -> Quantity:
    """The quantity, or NaN with the reason why there is none."""
    try:
        quantity = compute(*arguments)
    except NoAnswer as reason:
        return Quantity(math.nan, math.nan, str(reason))
    if math.isnan(quantity.value) and quantity.reason:
        return quantity
    if not (math.isfinite(quantity.value) and math.isfinite(quantity.uncertainty)):
        return Quantity(math.nan, math.nan, "the value is beyond floating-point range")
    return quantity


def exact(value: float, scale: float = 0.0) -> Quantity:
    """A closed form. For a difference, `scale` is the size of the terms that cancel."""
    return Quantity(float(value), ROUNDING * float(max(abs(value), scale)))


def refined(compute: Callable[..., float | Quantity]) -> Callable[..., Quantity]:
    """Supplies `coarsening`: the value at 1, give or take the most that a coarser grid moves it.

    For a method of first order or higher, doubling the spacing moves the answer by at least its
    error. The grid in between guards against two answers that agree by chance. An uncertainty
    that `compute` reports itself, such as that of a fit, is added.
    """

    @wraps(compute)
    def with_error_bar(*arguments: Any, **named: Any) -> Quantity:
        def at(coarsening: float) -> Quantity:
            result = compute(*arguments, **named, coarsening=coarsening)
            return result if isinstance(result, Quantity) else exact(result)

        best = at(1.0)
        try:
            shift = max(abs(at(coarsening).value - best.value) for coarsening in COARSENINGS)
        except NoAnswer as reason:
            raise Unreliable(f"the value depends on the grid; on a coarser one {reason}") from None
        return Quantity(best.value, best.uncertainty + shift, best.reason)

    return with_error_bar


def ratio(top: Quantity, bottom: Quantity) -> Quantity:
    """Uncertainties add in full, since nothing says that the errors are independent."""
    if not abs(bottom.value) > bottom.uncertainty:
        return Quantity(
            math.nan, math.nan, top.reason or bottom.reason or "the divisor may be zero"
        )
    value = top.value / bottom.value
    spread = (top.uncertainty + abs(value) * bottom.uncertainty) / (
        abs(bottom.value) - bottom.uncertainty
    )
    return Quantity(value, spread, top.reason or bottom.reason)


def difference(first: Quantity, second: Quantity) -> Quantity:
    uncertainty = first.uncertainty + second.uncertainty
    return Quantity(first.value - second.value, uncertainty, first.reason or second.reason)
