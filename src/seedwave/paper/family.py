"""How a function declares the quantities that it yields. docs/extending.md has an example."""

import inspect
import re
from collections.abc import Callable, Iterator
from types import ModuleType
from typing import Any, NamedTuple

from seedwave.errors import ConfigError
from seedwave.paper.section import Section, combinations
from seedwave.quantity import Quantity, refined

Function = Callable[..., Quantity]


class Key(str):
    """A dotted key of the parameters, from which a `Family` takes its value or each of its values.

    Examples
    --------
    >>> from seedwave.paper import Family, Key
    >>> by_rate = Family(".r{r:g}", r=Key("rates"))  # speed.r0.5 and speed.r2, if rates is [0.5, 2]
    """


class Family:
    """Several quantities from one function, one for each combination of some values.

    Parameters
    ----------
    suffix : str, optional
        What follows the function's name in each id. It starts with a dot, and the values fill it.
    note : str, optional
        Words that are added to the meaning of these quantities.
    **values : object
        Each is fixed, a tuple of alternatives, or a `Key`. It goes to the function's argument of
        that name. If there is none, it replaces the parameter of that name.

    Examples
    --------
    >>> from seedwave.paper import Family, exact, quantity
    >>> @quantity(Family(), Family(".r{r:g}", r=(1, 4)))  # speed, speed.r1 and speed.r4
    ... def speed(p):
    ...     "Speed of the Fisher front."
    ...     return exact(2 * p.r**0.5)
    """

    def __init__(self, suffix: str = "", note: str = "", **values: Any) -> None:
        self.suffix, self.note, self.values = suffix, note, values

    def unnamed_keys(self) -> tuple[str, ...]:
        keys = {name: value for name, value in self.values.items() if isinstance(value, Key)}
        return tuple(key for name, key in keys.items() if name not in self.named())

    def named(self) -> list[str]:
        """The values that show in the ids."""
        return [name for name in self.values if re.search(rf"{{{name}\b", self.suffix)]

    def members(self, p: Section) -> Iterator[dict[str, Any]]:
        found = {name: p.at(v) if isinstance(v, Key) else v for name, v in self.values.items()}
        return combinations({name: v if isinstance(v, tuple) else [v] for name, v in found.items()})


class Measure(NamedTuple):
    """One quantity, which is computed only when asked for."""

    id: str
    meaning: str
    unit: str
    function: Function
    values: dict[str, Any]
    keys: tuple[str, ...]  # those that give a value which the id does not name

    def compute(self, p: Section, seed: int) -> Quantity:
        names = inspect.signature(self.function).parameters
        arguments = {k: v for k, v in (self.values | {"seed": seed}).items() if k in names}
        changes = {k: v for k, v in self.values.items() if k not in names}
        result = self.function(p.changed(changes), **arguments)
        if not isinstance(result, Quantity):
            raise ConfigError(
                f"{self.function.__name__} must return a Quantity, not {type(result).__name__}. "
                "Return sw.Quantity(value, uncertainty), or exact(value) for a closed form."
            )
        return result


def quantity(*families: Family, unit: str = "1") -> Callable[[Callable[..., Any]], Function]:
    """Declare a function whose result a claim can test and a sweep can vary.

    The function takes the parameters `p`, and returns a `Quantity` or raises `NoAnswer`. Its name
    is the quantity's id, and the first paragraph of its docstring is the meaning. If it also takes
    `seed`, it gets the config's, and its rule must say `is_random=True`. If it takes `coarsening`,
    it multiplies its grid spacing by that, and may return a plain number. What coarser grids change
    is then added to the error bar.

    Parameters
    ----------
    *families : Family
        Each adds ids that start with the function's name. Without one, that name is the whole id.
    unit : str, optional
        The quantity's unit, or "1" if it has none.

    Returns
    -------
    callable
        The decorator.

    Examples
    --------
    >>> from seedwave.paper import quantity
    >>> @quantity(unit="m")
    ... def width(p, coarsening):
    ...     "Width of the front."
    ...     return 3 + 0.25 * coarsening
    >>> width(None).value, round(width(None).uncertainty, 2)
    (3.25, 0.25)
    """
    if not all(isinstance(each, Family) for each in families):
        raise TypeError("write @quantity() with its brackets, and only families between them")

    def declare(function: Any) -> Function:
        if "coarsening" in inspect.signature(function).parameters:
            function = refined(function)
        own = [(family, unit) for family in families or [Family()]]
        function.declarations = [*getattr(function, "declarations", ()), *own]
        return function

    return declare


def declared_in(module: ModuleType) -> list[tuple[Function, Family, str]]:
    """Return each function that a module declares, with one of its families and its unit."""
    functions = dict.fromkeys(filter(inspect.isfunction, vars(module).values()))
    return [
        (function, family, unit)
        for function in functions
        if function.__module__ == module.__name__
        for family, unit in getattr(function, "declarations", ())
    ]
