"""A user's function has one meaning: it describes one cell, or it reads the whole grid.

Most functions give the same values either way. One that does not is refused, until its author has
said which is meant. `per_cell` and `whole_grid` return functions that have only that meaning.
"""

import inspect
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import cache
from typing import Any

import numpy as np

from seedwave.arrays import Array
from seedwave.checks import require_function
from seedwave.solvers.tracing import Symbol, with_numpy_for_math

# Two values differ by more than rounding beyond this share of their own size, or of the largest.
RELATIVE_ROUNDING, ABSOLUTE_ROUNDING = 1e-6, 1e-9
NUDGE = 1e-10  # a difference is rounding if so small a change of the arguments makes as much


class TwoMeanings(ValueError):
    """A function gives other values for an array than for its numbers one by one."""


def per_cell(function: Callable[..., Any]) -> Callable[..., Any]:
    """Say that a function describes one cell, so that it is called with plain Python floats.

    A solver asks for this, or for `whole_grid`, if a function gives other values for an array than
    for its numbers one by one.

    Parameters
    ----------
    function : callable
        A function of densities or of a place. Parameters called `x` and `t` are kept.

    Returns
    -------
    callable
        A function that takes arrays too, and calls the given one for each of their cells.

    Raises
    ------
    ValueError
        If the argument is no function.

    Examples
    --------
    >>> import numpy as np
    >>> import seedwave as sw
    >>> terraces = sw.per_cell(lambda x: (x > 10) + (x > 20))  # NumPy adds truth values by `or`
    >>> terraces(np.array([5.0, 15.0, 25.0])).tolist()
    [0.0, 1.0, 2.0]
    """

    def cell_by_cell(*arguments: Any, **named: Any) -> Any:
        given, count = [*arguments, *named.values()], len(arguments)
        if all(isinstance(each, Symbol) or not np.ndim(each) for each in given):
            return function(*arguments, **named)
        arrays, call = np.broadcast_arrays(*given), for_numbers(function)
        cells = zip(*(each.ravel().tolist() for each in arrays), strict=True)
        with np.errstate(all="ignore"):
            found = [call(*c[:count], **dict(zip(named, c[count:], strict=True))) for c in cells]
        table = np.array([[*v] if isinstance(v, Iterator) else v for v in found], dtype=float)
        return table.T.reshape(table.shape[1:] + arrays[0].shape)

    return _with_signature_of(function, cell_by_cell)


def whole_grid(function: Callable[..., Any]) -> Callable[..., Any]:
    """Say that a function reads the whole grid, so that it is called with whole arrays alone.

    A solver asks for this, or for `per_cell`, if a function gives other values for an array than
    for its numbers one by one.

    Parameters
    ----------
    function : callable
        A function of densities or of a place. Parameters called `x` and `t` are kept.

    Returns
    -------
    callable
        The same function for arrays. It refuses single numbers.

    Raises
    ------
    ValueError
        If the argument is no function.

    Examples
    --------
    >>> import numpy as np
    >>> import seedwave as sw
    >>> shared_resource = sw.whole_grid(lambda u: 1 - np.mean(u))
    >>> float(shared_resource(np.array([0.25, 0.75])))
    0.5
    """

    def for_the_grid(*arguments: Any, **named: Any) -> Any:
        if not any(isinstance(a, Symbol) or np.ndim(a) for a in (*arguments, *named.values())):
            raise TypeError("a function of the whole grid takes arrays, and not single numbers")
        return function(*arguments, **named)

    return _with_signature_of(function, for_the_grid)


def _with_signature_of(function: Callable[..., Any], wrapper: Any) -> Any:
    """Give the wrapper the function's parameters, from which a solver learns of `x` and `t`."""
    require_function("function", function)
    with suppress(TypeError, ValueError):  # some built-in functions have none
        wrapper.__signature__ = inspect.signature(function, follow_wrapped=False)
    return wrapper


def for_numbers(function: Callable[..., Any]) -> Callable[..., Any]:
    """Wrap a function of Python's floats, so that NumPy's arithmetic steps in where that fails.

    Python raises an error for 0/0 or log 0 in an empty cell, where NumPy gives NaN or infinity.
    """
    with_numpy = cache(lambda: with_numpy_for_math(function))

    def call(*numbers: float, **named: Any) -> Any:
        try:
            return function(*numbers, **named)
        except (ArithmeticError, AttributeError, ValueError):
            place = {"x": np.float64(named["x"])} if "x" in named else {}
            return with_numpy()(*map(np.float64, numbers), **named | place)

    return call


def require_one_meaning(
    name: str,
    for_array: Callable[[float], Any],
    for_cell: Callable[[int], Any],
    cells: Sequence[int],
) -> None:
    """Raise TwoMeanings if a function's results for an array differ from those for these cells.

    `for_array` takes a factor for the arguments, and returns a row for each result. `for_cell`
    returns one cell's results. Where either fails, the function has only the other meaning.
    """
    if not cells:
        return
    with warnings.catch_warnings(action="ignore"), np.errstate(all="ignore"):
        try:
            together, again = (np.array(for_array(1.0))[:, cells] for _ in range(2))
        except Exception:
            return
        alone = np.full(together.shape, np.nan)
        for column, cell in enumerate(cells):
            with suppress(Exception):
                alone[:, column] = for_cell(cell)
    if differ(together, again).any():
        raise TwoMeanings(
            f"{name} gives other values each time that it is called. Draw any random numbers "
            "first, and look them up by x or t"
        )
    if (differs := differ(together, alone)).any():
        # Near a root all the digits may be rounding, in which some processors' array code differs.
        with warnings.catch_warnings(action="ignore"), suppress(Exception):
            nudged = np.array(for_array(1 - NUDGE))[:, cells]
            differs &= ~(np.abs(together - alone) <= np.abs(together - nudged))
    if not differs.any():
        return
    raise TwoMeanings(
        f"{name} has two meanings: it gives {together[differs][0]:.7g} within an array, where it "
        f"gives {alone[differs][0]:.7g} for plain numbers. Say which you mean: sw.per_cell(f) if "
        "it describes one cell, or sw.whole_grid(f) if it is meant for arrays"
    )


def differ(first: Array, second: Array) -> Any:
    """Tell where two tables of results differ by more than rounding. NaN differs from nothing."""
    sizes = np.where(np.isfinite(first), np.abs(first), 0)
    allowed = RELATIVE_ROUNDING * sizes + ABSOLUTE_ROUNDING * sizes.max(axis=-1, keepdims=True)
    with np.errstate(invalid="ignore"):
        return np.abs(first - second) > allowed + 1e-300
