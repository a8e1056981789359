"""Turns a Python function into a formula, by calling it with symbols in place of numbers.

Whatever else the function uses, from a closure, a global or an object, enters with its present
value. Each way through its `if`s is followed in turn. Anything else that is asked of a symbol,
even its type, is refused. The function then has no formula, even if it catches the error.
"""

import math
import operator
from collections.abc import Callable, Sequence
from functools import partial, reduce
from types import CellType, FunctionType, SimpleNamespace
from typing import Any, NamedTuple, NoReturn

import numpy as np
from numpy.lib.mixins import NDArrayOperatorsMixin

# NumPy's names for what a formula is made of. program.py has a loop for each.
OPERATIONS = (
    *("add", "subtract", "multiply", "divide", "maximum", "minimum", "less", "less_equal"),
    *("equal", "where", "absolute", "sqrt", "floor", "power", "remainder"),
    *("exp", "expm1", "log", "log1p", "sin", "cos", "tanh", "arctan"),
)
# Other functions, in terms of those.
REWRITTEN: dict[str, Callable[..., Any]] = {
    "negative": lambda a: -1.0 * a,
    "positive": lambda a: a,
    "fabs": np.absolute,
    "square": lambda a: a * a,
    "reciprocal": lambda a: 1 / a,
    "float_power": np.power,
    "hypot": lambda a, b: np.sqrt(a * a + b * b),
    "ceil": lambda a: -np.floor(-a),
    "floor_divide": lambda a, b: np.floor((a - a % b) / b + 0.5),
    "sign": lambda a: np.where(a > 0, 1, np.where(a < 0, -1, a)),
    "heaviside": lambda a, at_0: np.where(a == 0, at_0, a > 0),
    "greater": lambda a, b: np.less(b, a),
    "greater_equal": lambda a, b: np.less_equal(b, a),
    "not_equal": lambda a, b: np.equal(a == b, 0),
    **dict.fromkeys(["logical_not", "invert"], lambda a: a == 0),
    **dict.fromkeys(["logical_and", "bitwise_and"], lambda a, b: np.minimum(a != 0, b != 0)),
    **dict.fromkeys(["logical_or", "bitwise_or"], lambda a, b: np.maximum(a != 0, b != 0)),
    "log2": lambda a: np.log(a) / math.log(2),
    "log10": lambda a: np.log(a) / math.log(10),
    "tan": lambda a: np.sin(a) / np.cos(a),
    "cosh": lambda a: (np.exp(a) + np.exp(-a)) / 2,
    "sinh": lambda a: (np.expm1(a) - np.expm1(-a)) / 2,
    "expit": lambda a: 1 / (1 + np.exp(-a)),
    "clip": lambda a, low, high: np.minimum(
        a if low is None else np.maximum(a, low), math.inf if high is None else high
    ),
    "zeros_like": lambda _: 0.0,
    "ones_like": lambda _: 1.0,
    "full_like": lambda _, value: value,
}
FOR_MATH = {
    getattr(math, name): getattr(np, name)
    for name in (*OPERATIONS, *REWRITTEN)
    if hasattr(math, name) and name != "remainder"  # which rounds another way
} | {math.pow: np.power, math.atan: np.arctan}
# On whole numbers these work bit by bit, so a formula takes them only for truth values.
BITWISE = "bitwise_and", "bitwise_or", "invert"
MASK = np.dtype(bool)
MOST_CALLS, MOST_STEPS = 64, 2000


class Step(NamedTuple):
    """One step of a formula: an operation on earlier steps, an `input` or a `constant`."""

    operation: str
    operands: tuple[int, ...] = ()
    value: Any = None


class Formula(NamedTuple):
    """A list of steps that starts with the inputs. `results` holds the indices of its results."""

    steps: list[Step]
    results: list[int]

    @property
    def is_uniform(self) -> bool:
        """Whether the formula is the same in every cell of the grid."""
        return not any(isinstance(step.value, np.ndarray) for step in self.steps)

    def __call__(self, inputs: Sequence[Any]) -> list[Any]:
        """Evaluate the formula for arrays, or for the symbols of a larger formula."""
        values = list(inputs)
        for operation, operands, value in self.steps[len(values) :]:
            if operands:
                value = getattr(np, operation)(*[values[each] for each in operands])
                is_mask = type(value) is not Symbol and value.dtype is MASK
                values.append(1.0 * value if is_mask else value)
            else:
                is_traced = type(inputs[0]) is Symbol and not isinstance(value, float)
                values.append(inputs[0].tracer.symbol(value) if is_traced else value)
        return [values[each] for each in self.results]


class Symbol(NDArrayOperatorsMixin):
    """Stands in for an array while a function is traced, and records what is done to it."""

    def __init__(self, tracer: "Tracer", index: int, is_mask: bool = False) -> None:
        self.tracer, self.index, self.is_mask = tracer, index, is_mask

    def __array_ufunc__(self, ufunc: Any, method: str, *operands: Any, **options: Any) -> Any:
        is_augmented = list(options) == ["out"] and options["out"][0] is operands[0] is self
        if method != "__call__" or (options and not is_augmented):
            self.tracer.refuse()
        return self.tracer.apply(ufunc.__name__, *operands)

    def __array_function__(self, function: Any, _: Any, operands: Any, options: Any) -> Any:
        if options:
            self.tracer.refuse()
        return self.tracer.apply(function.__name__, *operands)

    def __bool__(self) -> bool:
        return self.tracer.decide(self.index)

    def clip(self, min: Any = None, max: Any = None) -> Any:
        return self.tracer.apply("clip", self, min, max)

    def _refuse(self, *_: Any, **__: Any) -> Any:
        self.tracer.refuse()

    __getattr__ = __getitem__ = __setitem__ = __iter__ = __len__ = __contains__ = _refuse
    __float__ = __int__ = __index__ = __complex__ = __array__ = __hash__ = _refuse
    __round__ = __floor__ = __ceil__ = __trunc__ = __format__ = __repr__ = _refuse

    @property  # type: ignore[misc]
    def __class__(self) -> type:
        """`isinstance` asks for this, unless it tests for a Symbol. NumPy bears no error here."""
        self.tracer.has_refused = True
        return Symbol


class Tracer:
    """Collects the steps of a formula while a function is called with its symbols."""

    def __init__(self, inputs: int) -> None:
        self.steps = [Step("input") for _ in range(inputs)]
        self.inputs = [Symbol(self, index) for index in range(inputs)]
        self.known: dict[Any, int] = {}
        self.decided: dict[int, bool] = {}
        self.calls, self.has_refused = 0, False

    def refuse(self) -> NoReturn:
        """Raise a TypeError, and remember it in case the user's function catches it."""
        self.has_refused = True
        raise TypeError("the function has no formula")

    def symbol(self, value: Any) -> Symbol:
        """Return a symbol as it is, or else add the value as a constant and return its symbol."""
        if isinstance(value, Symbol):
            return value
        array = np.asarray(value)
        if array.dtype.kind not in "biuf" or array.ndim > 1:
            self.refuse()
        constant = float(array.item()) if array.size == 1 else array.astype(float)
        key = np.asarray(constant).tobytes()
        return Symbol(self, self._index(key, Step("constant", (), constant)), array.dtype == bool)

    def apply(self, operation: str, *operands: Any) -> Any:
        """Add a NumPy operation on these operands to the formula, and return its symbol."""
        try:
            return self._apply(operation, operands)
        except Exception:
            self.refuse()

    def _apply(self, operation: str, operands: Sequence[Any]) -> Any:
        if operation in BITWISE and not all(self.symbol(each).is_mask for each in operands):
            self.refuse()
        if operation in REWRITTEN:
            return REWRITTEN[operation](*operands)
        symbols = [self.symbol(each) for each in operands]
        are_masks = all(each.is_mask for each in symbols)
        # NumPy adds truth values by `or`, and Python as numbers.
        if operation not in OPERATIONS or (operation == "add" and are_masks):
            self.refuse()
        exponent = self.steps[symbols[-1].index].value
        if operation == "power" and isinstance(exponent, float) and 2 * exponent in range(1, 9):
            factors = [symbols[0]] * int(exponent)
            return reduce(
                operator.mul, [*factors, np.sqrt(symbols[0])] if exponent % 1 else factors
            )
        step = Step(operation, tuple(each.index for each in symbols))
        is_mask = operation in ("less", "less_equal", "equal")
        is_mask |= are_masks and operation in ("multiply", "minimum", "maximum")
        return Symbol(self, self._index(step, step), is_mask)

    def decide(self, condition: int) -> bool:
        """Return the branch to take at an `if`. A condition that is new counts as true."""
        if len(self.decided) > MOST_CALLS:
            self.refuse()
        return self.decided.setdefault(condition, True)

    def follow(self, function: Callable[..., Any], given: dict[int, bool]) -> list[Any]:
        """Trace every path through the function on which the `given` conditions hold.

        The results of the paths are joined by `where` on the other conditions.
        """
        self.decided, self.calls = dict(given), self.calls + 1
        if self.calls > MOST_CALLS or self.has_refused:
            self.refuse()
        results, decided = list(function(*self.inputs)), self.decided
        for condition in reversed(list(decided)[len(given) :]):
            del decided[condition]
            others = self.follow(function, decided | {condition: False})
            pairs = zip(results, others, strict=True)
            results = [self.apply("where", Symbol(self, condition), *pair) for pair in pairs]
        return results

    def _index(self, key: Any, step: Step) -> int:
        """Return the index of a step, and add the step first if the formula lacks it."""
        if key not in self.known:
            if len(self.steps) > MOST_STEPS:
                self.refuse()
            self.known[key] = len(self.steps)
            self.steps.append(step)
        return self.known[key]


def trace(function: Callable[..., Sequence[Any]], inputs: int) -> Formula:
    """Return the formula of a function with this number of arguments, or raise a TypeError."""
    tracer = Tracer(inputs)
    results = [tracer.symbol(each).index for each in tracer.follow(function, {})]
    if tracer.has_refused:
        tracer.refuse()
    return Formula(tracer.steps, results)


def with_numpy_for_math(value: Any, depth: int = 3) -> Any:
    """Copy a function and its helpers, with NumPy's functions in place of those of `math`.

    Unlike `math.exp` and the like, NumPy's functions take symbols.
    """
    if value is math:
        return SimpleNamespace(**{key: _for_math(each) for key, each in vars(math).items()})
    if isinstance(value, partial):
        return partial(with_numpy_for_math(value.func, depth), *value.args, **value.keywords)
    if not isinstance(value, FunctionType) or not depth:
        return _for_math(value)
    names = value.__globals__.keys() & value.__code__.co_names
    replaced = {name: with_numpy_for_math(value.__globals__[name], depth - 1) for name in names}
    replaced.setdefault("type", _type_of)
    cells = [with_numpy_for_math(cell.cell_contents, depth - 1) for cell in value.__closure__ or ()]
    scope, closure = value.__globals__ | replaced, tuple(map(CellType, cells))
    copy = FunctionType(value.__code__, scope, None, value.__defaults__, closure)
    copy.__kwdefaults__ = value.__kwdefaults__
    return copy


def _type_of(value: Any) -> type:
    """Stand in for the built-in `type`, by which a function could tell a symbol from a number."""
    return value.__class__


def _for_math(value: Any) -> Any:
    """Return NumPy's counterpart of a function of `math`, or else the value as it is."""
    return FOR_MATH.get(value, value) if isinstance(value, type(math.exp)) else value
