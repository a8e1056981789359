"""Calls a user's function, whether it was written for arrays or for one number."""

import inspect
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import cached_property, partial, wraps
from typing import Any, ParamSpec, TypeVar, cast

import numpy as np

from seedwave.arrays import Array
from seedwave.checks import require_function, warn, whole
from seedwave.solvers.tracing import Formula, Symbol, trace, with_numpy_for_math

PROBED_NUMBERS = 16
Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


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


class FormulaDiffers(Exception):
    """A function and its formula differ, at densities that a run has reached."""


def falls_back(solver: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """Make a solver start again with `formulas=False`, if a formula differs from its function."""

    def lasting(value: Any) -> Any:
        return list(value) if isinstance(value, Iterator) else value

    @wraps(solver)
    def with_fallback(*arguments: Arguments.args, **named: Arguments.kwargs) -> Result:
        run: Any = partial(
            solver, *map(lasting, arguments), **{k: lasting(v) for k, v in named.items()}
        )
        with suppress(FormulaDiffers):
            return cast(Result, run())
        return cast(Result, run(formulas=False))

    return with_fallback


class LocalFunction:
    """A user's function of densities, and of the place and time if it has parameters `x` and `t`.

    What the function computes is the truth. If `formulas` are allowed, it may also have a traced
    `formula`, which a solver can run as machine code. Each call with numbers holds that against the
    function. `results` is the number of values that it returns, and `typical` holds a size for each
    density.
    """

    def __init__(
        self,
        name: str,
        function: Callable[..., Any],
        *,
        results: int,
        typical: Sequence[float],
        x: Array,
        formulas: bool,
    ) -> None:
        require_function(name, function)
        self.name, self.function, self.results, self.x = name, function, results, x.copy()
        self.x.flags.writeable = False
        self.named = _place_and_time(name, function, len(typical))
        self.formula: Formula | None = None
        # Unrelated values, which the golden ratio spreads evenly.
        spread = (np.arange(1, x.size + 1) * (1 + 5**0.5) / 2) % 1
        probe = [(size or 1) * np.roll(spread, 3 * k) for k, size in enumerate(typical)]
        with np.errstate(all="ignore"):
            if self._is_ambiguous(probe):
                warn(
                    f"{name} gives other values for an array than for its numbers one by one. The "
                    "array's are used: if it is meant for one number, wrap it in np.vectorize"
                )
            if whole("formulas", formulas, most=1):
                self.formula = next(self._formulas(len(typical)), None)
            if self.formula:
                sizes = (np.abs(each) for each in self.formula([*probe, 0.0]))
                self._rounding = [
                    1e-13 * np.median(np.nan_to_num(each, posinf=0)) for each in sizes
                ]

    def __call__(self, densities: Sequence[Any], time: Any) -> Any:
        """Return the function's results for these densities, as a list.

        Symbols may be given if it has a formula. If that is uniform, so may any part of the grid.
        Raise FormulaDiffers if the formula does not give the same results.
        """
        if self.formula and type(densities[0]) is Symbol:
            return self.formula([*densities, time])
        found = self._as_it_stands(densities, time)
        if self.formula:
            traced = zip(self.formula([*densities, time]), found, self._rounding, strict=True)
            if not all(_agree(*each) for each in traced):
                raise FormulaDiffers
        return found

    def _as_it_stands(self, densities: Sequence[Array], time: float) -> list[Array]:
        """Call the user's function with arrays, or else with each cell's numbers."""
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
        if type(found) is Symbol:
            is_list = False
        elif isinstance(found, np.ndarray):
            is_list = found.ndim == 2 or found.shape == (self.results,)
        else:
            is_list = isinstance(found, list | tuple | Iterator)
        listed = list(found) if is_list else [found]
        cells = densities[0].size if type(densities[0]) is np.ndarray else 1
        if self.results == 1 and len(listed) == cells > 1:  # a list of the cells' values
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
            try:
                return self._call(self.function, values, x, time)
            except (OverflowError, ValueError):  # as of math.log in an empty cell
                return self._call(self._with_numpy, [*map(np.float64, values)], x, time)

        cells = np.transpose([np.resize(self.x, count), *(each[:count] for each in densities)])
        found = [_for_numbers(call, *cell) for cell in cells.tolist()]
        return [_as_floats(self.name, each, (count,)) for each in zip(*found, strict=True)]

    @cached_property
    def _with_numpy(self) -> Any:
        return with_numpy_for_math(self.function)

    def _formulas(self, count: int) -> Iterator[Formula]:
        """Yield the formulas that tracing the function gives: with x as an array, then a symbol.

        With x as an array, all that depends on x alone is worked out once, and by NumPy.
        """
        for is_symbolic in (False, True) if "x" in self.named else (False,):

            def call(*inputs: Symbol, is_symbolic: bool = is_symbolic) -> list[Any]:
                x = inputs[0].tracer.symbol(self.x) if is_symbolic else self.x
                return self._call(self._with_numpy, inputs[:-1], x, inputs[-1])

            with suppress(Exception):  # a true fault comes up again when it is given numbers
                yield trace(call, count + 1)

    def _is_ambiguous(self, probe: list[Array]) -> bool:
        """Tell whether the function treats an array otherwise than its numbers one by one.

        That is so if it catches the error which an array raises in it. A function that reads the
        whole population, such as its mean, is meant for arrays.
        """
        return self._differs_for_numbers(probe) and not self._reads_other_cells(probe)

    def _differs_for_numbers(self, probe: list[Array]) -> bool:
        """Tell whether one call with these arrays differs from a call for each of their cells."""
        count = min(PROBED_NUMBERS, self.x.size)
        with suppress(Exception):  # then it has only one meaning
            together = np.array(self._by_arrays(probe, 0.0))[:, :count]
            if _close(together, self._by_numbers(probe, 0.0, count)):
                return False
            # NumPy's numbers keep the meaning of ~, but add truth values as its arrays do.
            cells = zip(np.transpose(probe)[:count], self.x, strict=False)
            singly = [self._call(self.function, values, x, 0.0) for values, x in cells]
            is_numpys = _close(together, np.reshape(singly, (count, self.results)).T)
            return not (is_numpys and any(self._formulas(len(probe))))
        return False

    def _reads_other_cells(self, probe: list[Array]) -> bool:
        """Tell whether the results in some cells change with the densities in the others."""
        changed = [each * (1 + np.arange(each.size) % 2) for each in probe]
        with suppress(Exception):
            before, after = (
                np.array(self._by_arrays(each, 0.0))[:, ::2] for each in (probe, changed)
            )
            return not _close(before, after)
        return False


class _Misshapen(ValueError):
    """The function ran, but returned the wrong thing."""


def _agree(traced: Any, true: Array, rounding: float) -> bool:
    """Tell whether a formula's values are a function's, up to rounding. Most are equal."""
    if (traced == true).all():
        return True
    return bool(np.isclose(traced, true, rtol=1e-10, atol=rounding, equal_nan=True).all())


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
