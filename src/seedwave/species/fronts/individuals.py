"""Repeats an invasion by whole plants until its outcome is known well."""

import math
from typing import NamedTuple

import numpy as np

from seedwave.arrays import Array
from seedwave.kernels.kernel import Kernel
from seedwave.progress import Progress
from seedwave.species.fronts.habitat import Gap
from seedwave.species.fronts.invasions import LARGEST_BATCH, Invasions
from seedwave.species.fronts.run_size import MOST_WORK_IN_A_RUN
from seedwave.species.life_cycle import LifeCycle
from seedwave.species.settings import Individuals

FEWEST_RUNS, MOST_RUNS = 200, 40_000
# Runs are added until the mean's standard error is this share of it, or this much work is done.
# Work counts the cells and the single seeds that are handled.
PRECISION, USUAL_WORK = 2.5e-3, 4e7
# So many give the chance of crossing a gap a standard error of at most 0.005.
RUNS_FOR_A_GAP = 10_000


class Runs(NamedTuple):
    """The cell of the rightmost plant, by run and by step from 0. A dead run has NaN."""

    cells: Array
    cell_length: float
    gap: Gap | None

    @property
    def surviving(self) -> Array:
        """The places of the fronts of the runs that are alive at the end."""
        return self.cell_length * self.cells[~np.isnan(self.cells[:, -1])]

    @property
    def speeds(self) -> Array:
        """The speeds of the runs that are alive at the end."""
        return self.surviving[:, -1] / (self.cells.shape[1] - 1)

    @property
    def standard_error(self) -> float:
        """The standard error of the mean of those speeds."""
        speeds = self.speeds
        return float(speeds.std(ddof=1) / math.sqrt(speeds.size)) if speeds.size > 1 else math.nan

    @property
    def is_precise(self) -> bool:
        """Whether there are enough runs for the mean speed, and for the crossing of a gap."""
        if self.speeds.size < FEWEST_RUNS or (self.gap and len(self.cells) < RUNS_FOR_A_GAP):
            return False
        return bool(self.standard_error <= PRECISION * abs(self.speeds.mean()))


def simulate(
    kernel: Kernel, life: LifeCycle, individuals: Individuals, seed: int, gap: Gap | None = None
) -> Runs:
    """Return the runs, for settings that name their crowding. Raise a ConfigError if too large.

    With a `gap`, there are enough of them to tell how often a plant gets beyond it.
    """
    invasions = Invasions(kernel, life, individuals, np.random.default_rng([seed, 2]))
    runs = Runs(invasions.run(1), individuals.cell, gap)
    report = Progress(MOST_RUNS, "runs at most")
    while (done := len(runs.cells)) < MOST_RUNS:
        report(done)
        if runs.is_precise or (done >= FEWEST_RUNS and invasions.work > USUAL_WORK):
            break
        affordable = max(int(MOST_WORK_IN_A_RUN * done / invasions.work), 1)
        batch = min(done, affordable, LARGEST_BATCH, MOST_RUNS - done)
        runs = runs._replace(cells=np.vstack([runs.cells, invasions.run(batch)]))
    return runs
