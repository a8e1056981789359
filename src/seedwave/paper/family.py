"""How a function declares the quantities that it yields. docs/extending.md has an example."""

import inspect
import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from seedwave.paper.section import Section, combinations
from seedwave.quantity import Quantity, refined

Function = Callable[..., Quantity]


class Key(str):
    """A dotted key of the parameters. A family takes its value, or each of its values."""


class Family:
    """The ids `<function><suffix>`, one for each combination of `values`, which fill the suffix.

    A value is fixed, a tuple of alternatives, or a Key. It goes to the function's argument of that
    name. If there is none, it replaces the parameter of that name. `note` extends the meaning.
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
        return self.function(p.changed(changes), **arguments)


# By module: each declared function, with one of its families and its unit.
DECLARED: dict[str, list[tuple[Function, Family, str]]] = defaultdict(list)


def quantity(*families: Family, unit: str = "1") -> Callable[[Callable[..., Any]], Function]:
    """Declares a function. Without a family, its name is the whole id.

    A function that takes `coarsening` is `refined`: it gets its error bar from coarser grids.
    """
    if not all(isinstance(each, Family) for each in families):
        raise TypeError("write @quantity() with its brackets, and only families between them")

    def declare(function: Callable[..., Any]) -> Function:
        if "coarsening" in inspect.signature(function).parameters:
            function = refined(function)
        DECLARED[function.__module__] += [(function, each, unit) for each in families or [Family()]]
        return function

    return declare
