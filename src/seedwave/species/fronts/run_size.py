"""Refuses a simulation of whole plants that would be too large, or whose cells are too long."""

import math

import numpy as np

from seedwave.errors import ConfigError
from seedwave.species.life_cycle import LifeCycle
from seedwave.species.settings import Individuals

# The cells and single seeds that one run may handle. Its 200 repeats then take about a minute.
MOST_WORK_IN_A_RUN = 2e6
# If more of the seeds leave their cell, it is not the cell's length that keeps a front in place.
FEW_LEAVING = 0.01


def too_large() -> ConfigError:
    """Return the error, which names the keys to change."""
    return ConfigError(
        "the simulation of whole plants would be too large. "
        "Lower `individuals.steps` or `individuals.capacity`, or take a longer `individuals.cell`."
    )


def require_feasible(individuals: Individuals, life: LifeCycle, typical_distance: float) -> None:
    """Raise a ConfigError if even the occupied cells would be too many.

    This estimate is low, and needs no fit. A run that still grows too large is stopped then.
    """
    if (factor := np.abs(np.linalg.eigvals(life.mean_year.years[0].sum(axis=0))).max()) <= 1:
        return
    log_rate = math.log(factor)
    cells = (
        min(
            step * typical_distance / individuals.cell,
            individuals.founders * math.exp(min(step * log_rate, 100)),
        )
        for step in range(individuals.steps)
    )
    if sum(cells) > MOST_WORK_IN_A_RUN:
        raise too_large()


def require_leaving(individuals: Individuals, life: LifeCycle, leaving: float) -> None:
    """Raise a ConfigError if the share of seeds `leaving` a cell is too small for any in a run."""
    is_thinned = individuals.crowding == "seedlings"
    per_plant = life.fecundity.sum(axis=0).max() if is_thinned else 1 - life.survival.item()
    seeds = individuals.steps * individuals.capacity * per_plant
    if leaving < FEW_LEAVING and leaving * seeds < 1:
        raise ConfigError(
            f"no seed would leave a cell of the length {individuals.cell:g}, so whole plants would "
            "stand still. Take an `individuals.cell` that is shorter than a usual seed's journey."
        )
