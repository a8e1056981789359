"""What a job will take: its measured cost at the defaults, times the growth of its workload."""

import csv
import math
from collections.abc import Collection
from pathlib import Path
from typing import NamedTuple

from seedwave.models.section import Section, WorkRatio

# Of any job's process, whatever its work.
START_SECONDS, START_MEGABYTES = 2, 220
# On a cluster Snakemake starts twice more within the job, and the solvers may have to be compiled.
SPARE_SECONDS, SPARE_MEGABYTES = 90, 300
TIME_MARGIN, MEMORY_MARGIN = 3, 1.5
# What each further attempt gets, over the one before.
TIME_STEP, MEMORY_STEP = 3, 2
# Arrays that are too small to show at the defaults still grow.
LEAST_GROWING_MEGABYTES = 15
# Overheads keep a small calculation from getting cheaper without end.
LEAST_GROWTH = 0.25


class Cost(NamedTuple):
    seconds: float
    megabytes: float

    def grown(self, growth: WorkRatio) -> "Cost":
        growing = max(self.megabytes - START_MEGABYTES, LEAST_GROWING_MEGABYTES)
        return Cost(
            self.seconds * max(growth.time, LEAST_GROWTH),
            self.megabytes + growing * max(growth.memory - 1, 0),
        )

    def minutes_asked(self, attempt: int) -> int:
        first = math.ceil((SPARE_SECONDS + TIME_MARGIN * self.seconds) / 60)
        return first * TIME_STEP ** (attempt - 1)

    def megabytes_asked(self, attempt: int) -> int:
        first = 100 * math.ceil((SPARE_MEGABYTES + MEMORY_MARGIN * self.megabytes) / 100)
        return first * MEMORY_STEP ** (attempt - 1)


# For what has not been measured, such as a new paper's experiments and quantities.
UNMEASURED_JOB, UNMEASURED_QUANTITY = Cost(60, 400), Cost(1, 400)


def read_costs(path: Path) -> dict[str, Cost]:
    """By a job's first output under results/, or by <paper>.<experiment>:<function>."""
    with path.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    return {row["name"]: Cost(float(row["seconds"]), float(row["megabytes"])) for row in rows}


def quantity_name(experiment: str, quantity: str) -> str:
    return f"{experiment.removeprefix('seedwave.models.')}:{quantity.partition('.')[0]}"


def growth_of(parameters: Section, experiments: Collection[str] = ()) -> WorkRatio:
    """That of the experiment which has grown most. Without names, of all the section's."""
    now, usual = list(parameters.workloads()), list(type(parameters)().workloads())
    names = experiments or {name for each in usual for name in each.experiments.split(" ")}
    growths = [
        WorkRatio.of_all(*([w for w in each if w.concerns([name])] for each in (now, usual)))
        for name in names
    ]
    return WorkRatio(*map(max, zip(*growths, strict=True)))


def in_words(seconds: float) -> str:
    """To two digits, in a unit that suits."""
    units = ("days", 86_400), ("h", 3600), ("min", 60)
    unit, size = next((each for each in units if seconds >= 1.5 * each[1]), ("s", 1))
    return f"{float(f'{max(seconds / size, 1):.2g}'):.6g} {unit}"
