"""Refuses calculations that are too large to be meant."""

from collections.abc import Collection

from seedwave.config.model import Limits
from seedwave.config.reading import ConfigError
from seedwave.models.section import Section, Workload


def checked_workloads(
    parameters: Section, limits: Limits, name: str, experiments: Collection[str] = ()
) -> list[Workload]:
    """Those of the experiments, or else all, once they are known to lie within the limits."""
    try:
        workloads = [
            w for w in parameters.workloads() if not experiments or w.concerns(experiments)
        ]
    except (OverflowError, ZeroDivisionError):
        raise ConfigError(f"{name} asks for a calculation beyond any limit.") from None
    for workload in workloads:
        for measure in "cells", "updates":
            size, limit = getattr(workload, measure), getattr(limits, measure)
            if size > limit:
                raise ConfigError(
                    f"{name} asks for a calculation of about {size:.2g} {measure}, and the limit "
                    f"is {limit:.2g}. Its size is set by {workload.keys}. "
                    f"If it is meant, raise limits.{measure}."
                )
    return workloads


def require_few_enough(points: int, limits: Limits, where: str) -> None:
    if points > limits.sweep_points:
        raise ConfigError(
            f"{where} has {points} points, and the limit is "
            f"{limits.sweep_points}. If it is meant, raise limits.sweep_points."
        )
