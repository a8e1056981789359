"""Refuses a simulation of whole plants that would be too large."""

import math

from seedwave.errors import ConfigError
from seedwave.species.settings import Individuals, Life

# The cells and single seeds that one run may handle. Its 200 repeats then take about a minute.
MOST_WORK_IN_A_RUN = 2e6


def too_large() -> ConfigError:
    """Return the error, which names the keys to change."""
    return ConfigError(
        "the simulation of whole plants would be too large. "
        "Lower `individuals.steps` or `individuals.capacity`, or take a longer `individuals.cell`."
    )


def require_feasible(individuals: Individuals, life: Life, typical_distance: float) -> None:
    """Raise a ConfigError if even the occupied cells would be too many.

    This estimate is low, and needs no fit. A run that still grows too large is stopped then.
    """
    if life.growth <= 1:
        return
    log_rate = math.log(life.survival + (1 - life.survival) * life.growth)
    cells = (
        min(
            step * typical_distance / individuals.cell,
            individuals.founders * math.exp(min(step * log_rate, 100)),
        )
        for step in range(individuals.steps)
    )
    if sum(cells) > MOST_WORK_IN_A_RUN:
        raise too_large()
