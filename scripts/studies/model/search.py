"""The point at which a yes-or-no outcome changes."""

from collections.abc import Callable

from seedwave.quantity import Quantity


def switch_point(
    is_past: Callable[[float], bool], low: float, high: float, width: float
) -> Quantity:
    """Bisects between `low`, which is not past the switch, and `high`, which is."""
    while high - low > width:
        middle = (low + high) / 2
        low, high = (low, middle) if is_past(middle) else (middle, high)
    return Quantity((low + high) / 2, (high - low) / 2)
