"""Finds a paper's parameters, experiments and quantities, from its files.

An experiment is a module of a paper's model. Its function `dataset` returns the numbers behind some
figures, and each function under `@quantity` returns one kind of quantity. All take the paper's
parameters, and stochastic ones also take `seed`.
"""

import inspect
from collections.abc import Iterator
from types import ModuleType
from typing import Any

from seedwave.errors import ConfigError
from seedwave.paper.family import Measure, declared_in
from seedwave.paper.folders import imported, paper_called
from seedwave.paper.section import Section
from seedwave.paper.validation import validated

GREEK = {"gamma": "γ", "mu": "μ", "omega": "ω", "tau": "τ", "theta": "θ"}


def parameters_type(paper: str) -> type[Section]:
    """Return the class of a paper's parameters, or raise a ConfigError if it has no proper one."""
    module = imported(paper_called(paper).module("parameters"))
    found = getattr(module, "Parameters", None)
    if not (isinstance(found, type) and issubclass(found, Section)):
        raise ConfigError(f"{module.__file__} must define `class Parameters(Section)`.")
    validated(found, {}, f"{module.__file__}: the default of ")
    return found


def experiments_of(paper: str) -> list[ModuleType]:
    """Return the modules of a paper's model that have a dataset or a quantity."""
    modules = map(imported, paper_called(paper).modules())
    return [each for each in modules if hasattr(each, "dataset") or declared_in(each)]


def measures_of(*experiments: ModuleType, p: Section, like: str = "") -> Iterator[Measure]:
    """The quantities at these parameters. A meaning is a docstring's summary, with the case.

    With `like`, only those that might have this id.
    """
    for experiment in experiments:
        for function, family, unit in declared_in(experiment):
            if like and not like.startswith(function.__name__ + family.suffix.partition("{")[0]):
                continue
            summary = " ".join((function.__doc__ or "").split("\n\n")[0].split()).removesuffix(".")
            for values in family.members(p):
                case = ", ".join(_in_words(name, values[name], p) for name in family.named())
                meaning = ", ".join(filter(None, [summary, family.note]))
                meaning += f" ({case})" if case else ""
                name = function.__name__ + family.suffix.format(**values)
                yield Measure(name, meaning, unit, function, values, family.unnamed_keys())


def _in_words(name: str, value: Any, p: Section) -> str:
    if isinstance(value, int | float):
        return f"{GREEK.get(name, name)} = {value:g}"
    word = getattr(value, "__name__", value)
    return p.WORDS.get(f"{name} {word}", f"{name} {word}".replace("_", " "))


def is_stochastic(experiment: ModuleType) -> bool:
    functions = [function for function, _, _ in declared_in(experiment)]
    functions += [experiment.dataset] if hasattr(experiment, "dataset") else []
    return any("seed" in inspect.signature(function).parameters for function in functions)
