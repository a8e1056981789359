"""Calls a user's function, whether it was written for arrays or for one number."""

import inspect
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from seedwave.arrays import Array
from seedwave.checks import require_function, warn
from seedwave.solvers.tracing import Formula, Symbol, trace, with_numpy_for_math

PROBED_NUMBERS, EVEN_PROBES = 16, 8


def for_arrays(name: str, function: Callable[..., Any]) -> Callable[..., Array]:
    """Wrap a user's function, so that it takes arrays of one shape and returns such an array.

    A function that was written for single numbers is called for each point in turn.
    """
    require_function(name, function)

    def values(*coordinates: Array) -> Array:
        shape = coordinates[0].shape
        with np.errstate(all="ignore"):
            try:
                found = function(*(each.copy() for each in coordinates))
            except (TypeError, ValueError):
                found = None
            # One number for all may come from an `except` in a function for one number.
            if np.ndim(found) > 0:
                return _as_floats(name, found, shape).copy()
            points = zip(*(each.ravel().tolist() for each in coordinates), strict=True)
            try:
                listed = [_for_numbers(function, *point) for point in points]
            except TypeError as error:
                if found is not None:
                    return _as_floats(name, found, shape)
                raise ValueError(
                    f"{name} failed for {len(coordinates)} number(s): {error}"
                ) from error
            return _as_floats(name, listed, (len(listed),)).reshape(shape)

    return values


def _for_numbers(function: Callable[..., Any], *numbers: float) -> Any:
    """Call a function with Python's floats, and with NumPy's if that fails.

    Comparisons of Python's floats add up as numbers. NumPy's floats have array methods, and
    overflow without an error.
    """
    try:
        return function(*numbers)
    except (ArithmeticError, AttributeError):
        return function(*map(np.float64, numbers))


def sample(name: str, function: Callable[..., Any], *coordinates: Array) -> Array:
    """Evaluate a user's function at these coordinates. Its values must be finite."""
    values = for_arrays(name, function)(*coordinates)
    if not np.isfinite(values).all():
        place = ", ".join(f"{each[~np.isfinite(values)][0]:g}" for each in coordinates)
        raise ValueError(f"{name} is not finite at {place}")
    return values


class LocalFunction:
    """A user's function of densities, and of the place and time if it has parameters `x` and `t`.

    It is replaced by its traced formula if it has one, and if that gives the same values. `results`
    is the number of values that it returns. `typical` holds a size for each density, and `duration`
    one for the time.
    """

    def __init__(
        self,
        name: str,
        function: Callable[..., Any],
        *,
        results: int,
        typical: Sequence[float],
        x: Array,
        duration: float,
    ) -> None:
        require_function(name, function)
        self.name, self.function, self.results, self.x = name, function, results, x.copy()
        self.x.flags.writeable = False
        self.named = _place_and_time(name, function, len(typical))
        # Unrelated values, which the golden ratio spreads evenly.
        spread = (np.arange(1, x.size + 1) * (1 + 5**0.5) / 2) % 1
        probe = [(size or 1) * np.roll(spread, 3 * k) for k, size in enumerate(typical)]
        with np.errstate(all="ignore"):
            agreeing = (
                formula
                for formula in self._formulas(len(typical))
                if all(self._agrees(formula, probe, time) for time in (0.0, duration))
            )
            self.formula = next(agreeing, None)
            if self._is_ambiguous(probe):
                warn(
                    f"{name} gives other values for an array than for its numbers one by one. The "
                    "array's are used: if it is meant for one number, wrap it in np.vectorize"
                )

    def __call__(self, densities: Sequence[Any], time: Any, cells: slice = slice(None)) -> Any:
        """Return the function's results for these densities, as a list.

        Symbols, or only some `cells` of the grid, may be given only if it has a formula.
        """
        if self.formula:
            return self.formula([*densities, time], cells)
        try:
            return self._by_arrays(densities, time)
        except (TypeError, ValueError) as for_arrays:
            try:
                return self._by_numbers(densities, time, len(densities[0]))
            except _Misshapen:
                raise for_arrays from None

    def _call(self, function: Callable[..., Any], densities: Any, x: Any, time: Any) -> list[Any]:
        """Call the function with the arguments that it takes, and return its results as a list."""
        given = {"x": x, "t": time}
        found = function(*densities, **{key: given[key] for key in self.named})
        if isinstance(found, np.ndarray):
            is_list = found.ndim == 2 or found.shape == (self.results,)
        else:
            is_list = isinstance(found, list | tuple | Iterator)
        listed = list(found) if is_list else [found]
        if self.results == 1 and len(listed) == self.x.size > 1:  # a list of the cells' values
            return [listed]
        if len(listed) != self.results:
            raise _Misshapen(f"{self.name} must return {self.results} rate(s), not {len(listed)}")
        return listed

    def _by_arrays(self, densities: Sequence[Array], time: float) -> list[Array]:
        """Evaluate the user's function in one call, with a whole array for each density."""
        found = self._call(self.function, [each.copy() for each in densities], self.x, time)
        return [_as_floats(self.name, each, densities[0].shape) for each in found]

    def _by_numbers(self, densities: Sequence[Array], time: float, count: int) -> list[Array]:
        """Evaluate the user's function for the first `count` cells, with one call for each."""

        def call(x: float, *values: float) -> list[Any]:
            return self._call(self.function, values, x, time)

        cells = np.transpose([np.resize(self.x, count), *(each[:count] for each in densities)])
        found = [_for_numbers(call, *cell) for cell in cells.tolist()]
        return [_as_floats(self.name, each, (count,)) for each in zip(*found, strict=True)]

    def _formulas(self, count: int) -> Iterator[Formula]:
        """Yield the formulas that tracing the function gives: with x as an array, then a symbol.

        With x as an array, all that depends on x alone is worked out once, and by NumPy.
        """
        for is_symbolic in (False, True) if "x" in self.named else (False,):

            def call(*inputs: Symbol, is_symbolic: bool = is_symbolic) -> list[Any]:
                x = inputs[0].tracer.symbol(self.x) if is_symbolic else self.x
                return self._call(with_numpy_for_math(self.function), inputs[:-1], x, inputs[-1])

            with suppress(Exception):  # a true fault comes up again when it is given numbers
                yield trace(call, count + 1)

    def _agrees(self, formula: Formula, probe: list[Array], time: float) -> bool:
        """Tell whether the formula gives the function's own values at these densities and time."""

        def found() -> Array:
            return np.array(
                [np.broadcast_to(each, self.x.shape) for each in formula([*probe, time])]
            )

        with suppress(Exception):
            if _close(found(), self._by_arrays(probe, time)):
                return True
        with suppress(Exception):
            count = min(PROBED_NUMBERS, self.x.size)
            return _close(found()[:, :count], self._by_numbers(probe, time, count))
        return False

    def _is_ambiguous(self, probe: list[Array]) -> bool:
        """Tell whether the function treats an array otherwise than its numbers one by one.

        That is so if it catches the error which an array raises in it. A function that reads the
        population's mean is not ambiguous, since on a constant array it agrees with a number.
        """
        even = ([np.full_like(each, each[k]) for each in probe] for k in range(EVEN_PROBES))
        return self._differs_for_numbers(probe) and any(map(self._differs_for_numbers, even))

    def _differs_for_numbers(self, probe: list[Array]) -> bool:
        """Tell whether one call with these arrays differs from a call for each of their cells."""
        count = min(PROBED_NUMBERS, self.x.size)
        with suppress(Exception):  # then it has only one meaning
            whole = np.array(self._by_arrays(probe, 0.0))[:, :count]
            if not self.formula:
                return not _close(whole, self._by_numbers(probe, 0.0, count))
            # NumPy's numbers keep the meaning of ~, which a formula may hold.
            cells = zip(np.transpose(probe)[:count], self.x, strict=False)
            singly = [self._call(self.function, values, x, 0.0) for values, x in cells]
            return not _close(whole, np.reshape(singly, (count, self.results)).T)
        return False


class _Misshapen(ValueError):
    """The function ran, but returned the wrong thing."""


def _close(found: Any, expected: Any) -> bool:
    """Tell whether two tables of values agree up to rounding."""
    size = np.abs(np.nan_to_num(expected, posinf=0, neginf=0)).max(axis=1, keepdims=True)
    return np.allclose(found, expected, rtol=1e-10, atol=1e-13 * size, equal_nan=True)


def _as_floats(name: str, values: Any, shape: tuple[int, ...]) -> Array:
    """Return a user's results as an array of floats of this shape, or raise a ValueError."""
    try:
        array = np.asarray(values)
        if array.shape == shape and array.dtype == float:
            return array
        if array.dtype.kind not in "biufO" or (array.dtype == object and None in array.flat):
            raise TypeError
        return np.array(np.broadcast_to(array, shape), dtype=float)
    except (TypeError, ValueError):
        raise _Misshapen(
            f"{name} must return one real number, or one for each that it is given"
        ) from None


def _place_and_time(name: str, function: Callable[..., Any], count: int) -> list[str]:
    """List which of `x` and `t` a function needs after its `count` densities.

    A parameter that has a default is left at that default.
    """
    try:
        signature = inspect.signature(function, follow_wrapped=False)
    except (TypeError, ValueError):  # some built-in functions have none
        return []
    try:
        taken = signature.bind_partial(*[0] * count).arguments
        named = [
            key
            for key, each in signature.parameters.items()
            if key in ("x", "t") and key not in taken and each.default is each.empty
        ]
        signature.bind(*[0] * count, **dict.fromkeys(named, 0))
    except TypeError:
        raise ValueError(
            f"{name} must take {count} density argument(s), and then may take x and t; "
            f"it takes ({', '.join(signature.parameters)})"
        ) from None
    return named
