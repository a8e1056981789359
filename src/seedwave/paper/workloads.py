"""Refuses calculations that are too large to be meant."""

from collections.abc import Collection

from seedwave.errors import ConfigError
from seedwave.paper.section import Count, Number, Section, Workload, chosen


class SizeLimits(Section):
    cells: Number = chosen(3e7, "numbers that one calculation may hold", ge=1)
    updates: Number = chosen(3e11, "cell updates or events that one calculation may take", ge=1)
    sweep_points: Count = chosen(100_000, "points that one sweep may have", ge=1)
    job_minutes: Count = chosen(240, "minutes that one job may ask of a cluster", ge=1)


def checked_workloads(
    parameters: Section, limits: SizeLimits, name: str, experiments: Collection[str] = ()
) -> list[Workload]:
    """Return the workloads of these experiments, or of all if none is named.

    A workload beyond the limits raises a ConfigError, whose message starts with `name`.
    """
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
