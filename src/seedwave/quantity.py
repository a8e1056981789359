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
    """The model has no such value at these parameters, or the method cannot find it.

    The message gives the reason. Unlike a ValueError, this does not mean that an argument is wrong.

    Examples
    --------
    >>> import seedwave as sw
    >>> try:
    ...     sw.front_position([0, 1, 2], [0, 0, 0], level=0.5)
    ... except sw.NoAnswer as reason:
    ...     print(reason)
    the population has died out
    """


class Unreliable(NoAnswer):
    """The numerical method broke down, so it can give no value. The message gives the cure."""


class Quantity(NamedTuple):
    """A number with its error bar. It unpacks as a tuple of its three fields.

    Parameters
    ----------
    value : float
        The number, or NaN if the model has none.
    uncertainty : float
        Half the width of the error bar, in the unit of the value.
    reason : str, optional
        Why the value is missing or special. It is empty for an ordinary value.

    Examples
    --------
    >>> import seedwave as sw
    >>> value, uncertainty, reason = sw.Quantity(2.0, 0.01)
    >>> value + uncertainty
    2.01
    """

    value: float
    uncertainty: float
    reason: str = ""


def attempt(compute: Callable[..., Quantity], *arguments: Any) -> Quantity:
    """Call `compute`. If it has no finite answer, return NaN with the reason."""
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
    """Return the value of a closed form, with rounding as its only uncertainty.

    Parameters
    ----------
    value : float
        The value.
    scale : float, optional
        If the value is a difference, the size of the terms that cancel.

    Returns
    -------
    Quantity
        The value with its error bar.

    Examples
    --------
    >>> from seedwave.paper import exact
    >>> exact(2.0).uncertainty < 1e-12
    True
    """
    return Quantity(float(value), ROUNDING * float(max(abs(value), scale)))


def refined(compute: Callable[..., float | Quantity]) -> Callable[..., Quantity]:
    """Wrap a calculation on a grid, so that its result has an error bar from coarser grids.

    `compute` takes the argument `coarsening`, by which it multiplies its spacing. The wrapper
    returns the value at a coarsening of 1, give or take the most that a coarser grid moves it. An
    uncertainty that `compute` reports itself, such as that of a fit, is added.

    For a method of first order or higher, doubling the spacing moves the answer by at least its
    error. The grid in between guards against two answers that agree by chance.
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
    """Divide two quantities. Their errors add in full, since they need not be independent."""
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
    """Subtract the second quantity from the first. Their uncertainties add in full."""
    uncertainty = first.uncertainty + second.uncertainty
    return Quantity(first.value - second.value, uncertainty, first.reason or second.reason)
