"""Finds a paper's experiments and quantities, from its files."""

import inspect
import pkgutil
from collections.abc import Iterator
from importlib import import_module
from types import ModuleType
from typing import Any

from seedwave.paper.family import DECLARED, Measure
from seedwave.paper.section import Section

GREEK = {"gamma": "γ", "mu": "μ", "omega": "ω", "tau": "τ", "theta": "θ"}


def experiments_of(paper: str) -> list[ModuleType]:
    return experiments_in(f"seedwave.models.{paper}")


def experiments_in(package: str) -> list[ModuleType]:
    """The modules that have a dataset or a quantity."""
    found = pkgutil.iter_modules(import_module(package).__path__, f"{package}.")
    modules = (import_module(each.name) for each in found)
    return [each for each in modules if hasattr(each, "dataset") or DECLARED.get(each.__name__)]


def measures_of(*experiments: ModuleType, p: Section, like: str = "") -> Iterator[Measure]:
    """The quantities at these parameters. A meaning is a docstring's summary, with the case.

    With `like`, only those that might have this id.
    """
    for experiment in experiments:
        for function, family, unit in DECLARED.get(experiment.__name__, []):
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
    functions = [function for function, _, _ in DECLARED.get(experiment.__name__, [])]
    functions += [experiment.dataset] if hasattr(experiment, "dataset") else []
    return any("seed" in inspect.signature(function).parameters for function in functions)
