"""Refuses calculations that are too large to be meant."""

from seedwave.config.model import Limits
from seedwave.config.reading import ConfigError
from seedwave.models.section import Section


def require_within_limits(parameters: Section, limits: Limits, name: str) -> None:
    try:
        workloads = list(parameters.workloads())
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
