"""Checks of the public functions' arguments, and the warning about a result's accuracy.

Each check takes the argument's name and its value. It raises a ValueError that names the argument,
or else returns the value as the plain type that the solvers use.
"""

import inspect
import math
import warnings
from collections import Counter
from collections.abc import Collection, Iterable
from pathlib import Path
from typing import Any

import numpy as np

from seedwave.arrays import Array


class AccuracyWarning(UserWarning):
    """Warns that a result may not be that of the model you mean.

    The result is still returned. The message names the cause and the cure, such as a finer spacing.
    A filter of the `warnings` module can turn this warning into an error.

    Examples
    --------
    >>> import seedwave as sw
    >>> import warnings
    >>> with warnings.catch_warnings(record=True, action="always") as caught:
    ...     _ = sw.kernel_dispersal(sw.exponential_power_kernel(scale=1, power=1), reach=2)
    >>> caught[0].category is sw.AccuracyWarning
    True
    """


def warn(message: str) -> None:
    """Issue an AccuracyWarning that points at the user's line, and not at one of the library's."""
    library, frame, depth = str(Path(__file__).parent), inspect.currentframe(), 1
    while frame and frame.f_code.co_filename.startswith(library):
        frame, depth = frame.f_back, depth + 1
    warnings.warn(message, AccuracyWarning, stacklevel=depth)


def number(name: str, value: Any, least: float = -math.inf, most: float = math.inf) -> float:
    """Return the value as a finite float, which must lie from `least` to `most`."""
    try:
        found = math.nan if isinstance(value, str) or np.ndim(value) else float(value)
    except (TypeError, ValueError):
        found = math.nan
    if not math.isfinite(found):
        raise ValueError(f"{name} must be a finite number, not {_shown(value)}")
    if not least <= found <= most:
        bounds = f"{least:g} or more" if most == math.inf else f"from {least:g} to {most:g}"
        raise ValueError(f"{name} must be {bounds}, not {found:g}")
    return found


def positive(name: str, value: Any) -> float:
    if (found := number(name, value)) <= 0:
        raise ValueError(f"{name} must be positive, not {found:g}")
    return found


def whole(name: str, value: Any, least: float = 0, most: float = math.inf) -> int:
    """Return the value as an int, which must lie from `least` to `most`."""
    if not (found := number(name, value, least, most)).is_integer():
        raise ValueError(f"{name} must be a whole number, not {found:g}")
    return int(found)


def numbers(name: str, values: Any, *, gaps: bool = False, infinite: bool = False) -> Array:
    """Return the values as a one-dimensional array of floats.

    With `gaps`, missing and masked values are allowed, and become NaN. With `infinite`, infinite
    values are allowed.
    """
    try:
        listed = values if hasattr(values, "__array__") else list(values)
        if np.asarray(listed).dtype.kind in "mM":
            raise TypeError  # dates would pass as counts of nanoseconds
        found: Array = np.ma.filled(np.ma.asarray(listed, dtype=float), math.nan)
    except (TypeError, ValueError):
        raise ValueError(f"{name} must be a list of numbers, not {_shown(values)}") from None
    if found.ndim != 1:
        raise ValueError(f"{name} must be a list of numbers, not of the shape {found.shape}")
    if (np.isnan(found).any() and not gaps) or (np.isinf(found).any() and not infinite):
        raise ValueError(f"{name} must hold only finite numbers")
    return found


def interval(name: str, ends: Any, *, infinite: bool = False) -> tuple[float, float]:
    """Return the two ends of an interval as floats. The left end must be the smaller."""
    found = numbers(name, ends, infinite=infinite)
    if found.size != 2 or not found[0] < found[1]:
        raise ValueError(f"{name} must be (left, right) with left < right, not {_shown(ends)}")
    return float(found[0]), float(found[1])


def intervals(name: str, pairs: Any) -> list[tuple[float, float]]:
    """Return a list of intervals (left, right), whose ends may be infinite."""
    if not np.iterable(pairs) or not all(map(np.iterable, listed := list(pairs))):
        raise ValueError(f"{name} must be a list of (left, right), not {_shown(pairs)}")
    return [interval(f"each of {name}", pair, infinite=True) for pair in listed]


def one_of(name: str, value: Any, choices: Collection[str]) -> str:
    if not isinstance(value, str) or value not in choices:
        raise ValueError(f"{name} must be one of {list(choices)}, not {_shown(value)}")
    return value


def require_function(name: str, value: Any) -> None:
    if not callable(value):
        raise ValueError(f"{name} must be a function, not {_shown(value)}")


def list_of(name: str, values: Any, kind: type) -> list[Any]:
    """Return the values as a list, which must hold one or more instances of `kind`."""
    found = list(values) if np.iterable(values) else []
    if not found or not all(isinstance(each, kind) for each in found):
        raise ValueError(f"{name} must be a list of one {kind.__name__} or more")
    return found


def require_distinct(name: str, names: Iterable[Any]) -> None:
    """Raise a ValueError if two variables or coordinates of a result would have the same name."""
    for repeated, count in Counter(names).items():
        if count > 1:
            raise ValueError(
                f"the name {repeated!r} in {name} is repeated, or is one that the result uses"
            )


def _shown(value: Any) -> str:
    text = repr(value)
    return text if len(text) <= 60 else f"{text[:57]}..."
