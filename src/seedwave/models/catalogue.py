"""Finds a paper's experiments and quantities by name."""

import inspect
from collections.abc import Iterable, Iterator
from importlib import import_module
from types import ModuleType

from seedwave.models.section import Section
from seedwave.quantity import Measure


def experiment(paper: str, name: str) -> ModuleType:
    return import_module(f"seedwave.models.{paper}.{name}")


def is_stochastic(module: ModuleType) -> bool:
    return "seed" in inspect.signature(module.measures).parameters


def measures_of(module: ModuleType, parameters: Section, seed: int) -> Iterator[Measure]:
    return module.measures(parameters, **({"seed": seed} if is_stochastic(module) else {}))


def experiments_of(paper: str, parameters: Section) -> dict[str, str]:
    """For each quantity that the paper has at these parameters, the experiment that yields it."""
    return {
        measure.id: name
        for name in import_module(f"seedwave.models.{paper}").EXPERIMENTS
        for measure in measures_of(experiment(paper, name), parameters, 0)
    }


def seconds_per_quantity(paper: str, experiments: Iterable[str]) -> float:
    return max(import_module(f"seedwave.models.{paper}").EXPERIMENTS[name] for name in experiments)
