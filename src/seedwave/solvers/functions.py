"""Calls a user's function, whether it was written for arrays or for one number."""

import inspect
import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial, wraps
from typing import Any, ParamSpec, TypeVar, cast

import numpy as np

from seedwave.arrays import Array, Profile
from seedwave.checks import require_function, whole
from seedwave.solvers.meaning import differ, for_numbers, require_one_meaning
from seedwave.solvers.tracing import Formula, Symbol, trace, with_numpy_for_math

# A function's two meanings are compared in a few cells, or in many if it describes the land.
FEW_CELLS, MANY_CELLS = 32, 1024
# If it takes the time or has no formula, they are compared again after this many calls.
MOST_UNCOMPARED_CALLS = 64
GOLDEN_RATIO = (1 + 5**0.5) / 2
Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


def for_arrays(
    name: str, function: Callable[..., Any], compared: int = FEW_CELLS
) -> Callable[..., Array]:
    """Wrap a user's function, so that it takes arrays of one shape and returns such an array.

    A function that was written for single numbers is called for each point in turn. In the first
    call, its two meanings are `compared` at so many points.
    """
    require_function(name, function)
    is_first_call = True

    def by_arrays(*coordinates: Array) -> Array:
        found = function(*(each.copy() for each in coordinates))
        return _as_floats(name, found, coordinates[0].shape).copy()

    def by_numbers(*coordinates: Array) -> Array:
        points, call = np.transpose([each.ravel() for each in coordinates]), for_numbers(function)
        try:
            # A table for the whole grid is refused at its first point, before it fills the memory.
            for point in points[:1].tolist():
                _as_floats(name, call(*point), (1,))
            listed = [call(*point) for point in points.tolist()]
        except TypeError as error:
            raise ValueError(f"{name} failed for {len(coordinates)} number(s): {error}") from error
        return _as_floats(name, listed, (len(listed),)).reshape(coordinates[0].shape)

    def values(*coordinates: Array) -> Array:
        nonlocal is_first_call
        if is_first_call and (count := coordinates[0].size):
            is_first_call = False
            require_one_meaning(
                name,
                lambda factor: [by_arrays(*(factor * each for each in coordinates)).ravel()],
                lambda k: function(*(each.item(k) for each in coordinates)),
                _spread_over(count, compared),
            )
        with np.errstate(all="ignore"):
            try:
                return by_arrays(*coordinates)
            except (TypeError, ValueError):
                return by_numbers(*coordinates)

    return values


def sample(
    name: str, function: Callable[..., Any], *coordinates: Array, compared: int = MANY_CELLS
) -> Array:
    """Evaluate a user's function at these coordinates. Its values must be finite."""
    values = for_arrays(name, function, compared)(*coordinates)
    if not np.isfinite(values).all():
        place = ", ".join(f"{each[~np.isfinite(values)][0]:g}" for each in coordinates)
        raise ValueError(f"{name} is not finite at {place}")
    return values


def is_pointwise(function: Profile, points: Array) -> bool:
    """Tell whether a function's value at a point is the same among fewer other points.

    If not, it reads the whole grid, and has no values between the cells.
    """
    values = for_arrays("", function, compared=0)
    together = values(points)
    with suppress(ValueError, IndexError):
        apart = np.concatenate([values(each) for each in np.array_split(points, 3)])
        return not (differ(together, apart) | (np.isnan(together) != np.isnan(apart))).any()
    return False


def first_parameter(function: Callable[..., Any]) -> str | None:
    """Return the name of a function's first parameter, if it has one."""
    with suppress(TypeError, ValueError):  # some built-in functions have no signature
        return next(iter(inspect.signature(function).parameters), None)
    return None


def _spread_over(count: int, most: int) -> list[int]:
    """List the indices below `count`, or at most `most` of them at even steps."""
    return np.linspace(0, count - 1, min(count, most)).round().astype(int).tolist()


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
        self._least_sizes = [size or 1.0 for size in typical]
        self._octaves: set[tuple[int, int]] = set()
        self._calls = 0
        self._compare_at_samples(self._least_sizes, 0, MANY_CELLS)
        with np.errstate(all="ignore"):
            if whole("formulas", formulas, most=1):
                self.formula = next(self._formulas(len(typical)), None)
            if self.formula:
                probe = self._probe(self._least_sizes)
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
        time = time if isinstance(time, int) else float(time)  # NumPy's truth values add by `or`
        self._calls += 1
        self._compare_at_samples([each.max() for each in densities], time, FEW_CELLS)
        if self._is_due and not self.formula:
            self._compare_as_given(densities, time)
        found = self._as_it_stands(densities, time)
        if self.formula:
            traced = zip(self.formula([*densities, time]), found, self._rounding, strict=True)
            if not all(_agree(*each) for each in traced):
                raise FormulaDiffers
        return found

    @property
    def _is_due(self) -> bool:
        return self._calls < MOST_UNCOMPARED_CALLS or not self._calls % MOST_UNCOMPARED_CALLS

    def _compare_at_samples(self, sizes: Sequence[float], time: float, most_cells: int) -> None:
        """Compare the function's meanings, if the densities' sizes or the time are new to it."""
        powers = [math.frexp(max(pair))[1] for pair in zip(self._least_sizes, sizes, strict=True)]
        if self._octaves.issuperset(enumerate(powers)) and not (self._is_due and "t" in self.named):
            return
        probe = self._probe([math.ldexp(1, min(power, 1000)) for power in powers])
        count = probe[0].size
        self._compare(
            probe, time, [(k + self._calls) % count for k in _spread_over(count, most_cells)]
        )
        self._octaves.update(enumerate(powers))

    def _compare_as_given(self, densities: Sequence[Array], time: float) -> None:
        """Compare the meanings at a run's own densities, in cells from the sparse to the dense.

        What a function makes of an array may depend on its order: np.vectorize gives all cells the
        type of the first one's result.
        """
        density = densities[self._calls % len(densities)]
        order = np.argsort(density)
        levels = np.linspace(density[order[0]], density[order[-1]], FEW_CELLS // 2)
        ranks = np.searchsorted(density[order], levels).clip(max=density.size - 1)
        self._compare(densities, time, np.unique(order[ranks]).tolist())

    def _compare(self, densities: Sequence[Array], time: float, cells: list[int]) -> None:
        def for_cell(k: int) -> list[Any]:
            place = self.x.item(k) if "x" in self.named else 0.0
            return self._call(self.function, [each.item(k) for each in densities], place, time)

        def for_array(factor: float) -> Any:
            return self._by_arrays([factor * each for each in densities], time)

        require_one_meaning(self.name, for_array, for_cell, cells)

    def _probe(self, sizes: Sequence[float]) -> list[Array]:
        """Return unrelated densities up to these sizes, which the golden ratio spreads evenly.

        Every third lies on a logarithmic scale.
        """
        count = self.x.size if "x" in self.named else FEW_CELLS
        shares = np.arange(1 + self._calls, 1 + self._calls + count) * GOLDEN_RATIO % 1
        shares[::3] = 1e-4 ** shares[::3]
        return [size * np.roll(shares, 3 * k) for k, size in enumerate(sizes)]

    def _as_it_stands(self, densities: Sequence[Array], time: float) -> list[Array]:
        """Call the user's function with arrays, or else with each cell's numbers."""
        try:
            return self._by_arrays(densities, time)
        except (TypeError, ValueError) as for_arrays:
            try:
                return self._by_numbers(densities, time)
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

    def _by_numbers(self, densities: Sequence[Array], time: float) -> list[Array]:
        """Evaluate the user's function with one call for each cell."""
        shape, function = densities[0].shape, for_numbers(self.function)
        cells = np.transpose([np.resize(self.x, shape), *densities]).tolist()
        found = [self._call(function, values, x, time) for x, *values in cells]
        return [_as_floats(self.name, each, shape) for each in zip(*found, strict=True)]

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


class _Misshapen(ValueError):
    """The function ran, but returned the wrong thing."""


def _agree(traced: Any, true: Array, rounding: float) -> bool:
    """Tell whether a formula's values are a function's, up to rounding. Most are equal."""
    if (traced == true).all():
        return True
    return bool(np.isclose(traced, true, rtol=1e-10, atol=rounding, equal_nan=True).all())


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
