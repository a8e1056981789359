"""Estimates a job's time and memory: its cost at the defaults, scaled by its workload."""

import csv
import math
from collections.abc import Collection
from pathlib import Path
from typing import NamedTuple

from seedwave.paper.section import Section, WorkRatio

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
        """Return the cost of the same job with a workload that has grown by these factors."""
        growing = max(self.megabytes - START_MEGABYTES, LEAST_GROWING_MEGABYTES)
        return Cost(
            self.seconds * max(growth.time, LEAST_GROWTH),
            self.megabytes + growing * max(growth.memory - 1, 0),
        )

    def minutes_asked(self, attempt: int, most: int) -> int:
        """Return the time to request from a cluster, for the first attempt or a later one.

        A request above the partition's limit may wait for ever, so none exceeds the `most`.
        """
        first = math.ceil((SPARE_SECONDS + TIME_MARGIN * self.seconds) / 60)
        return min(first * TIME_STEP ** (attempt - 1), most)

    def megabytes_asked(self, attempt: int) -> int:
        """Return the memory to request from a cluster, for the first attempt or a later one."""
        first = 100 * math.ceil((SPARE_MEGABYTES + MEMORY_MARGIN * self.megabytes) / 100)
        return first * MEMORY_STEP ** (attempt - 1)


# For what has not been measured, such as a new paper's experiments and quantities.
UNMEASURED_JOB, UNMEASURED_QUANTITY = Cost(60, 400), Cost(1, 400)


def read_costs(path: Path) -> dict[str, Cost]:
    """Read a paper's measured costs, if it has any.

    A job is named by its first output under results/, and a kind of quantity by `quantity_name`.
    """
    if not path.exists():
        return {}
    with path.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    return {row["name"]: Cost(float(row["seconds"]), float(row["megabytes"])) for row in rows}


def quantity_name(experiment: str, quantity: str) -> str:
    """Return a quantity's name in the table of costs: <paper>.<experiment>:<function>."""
    _, paper, _, module = experiment.split(".")
    return f"{paper}.{module}:{quantity.partition('.')[0]}"


def growth_of(parameters: Section, experiments: Collection[str] = ()) -> WorkRatio:
    """Return the most that the work of any of these experiments exceeds that at the defaults.

    If no experiment is named, all of the section's experiments count.
    """
    now, usual = list(parameters.workloads()), list(type(parameters)().workloads())
    names = experiments or {name for each in usual for name in each.experiments.split(" ")}
    growths = [
        WorkRatio.of_all(*([w for w in each if w.concerns([name])] for each in (now, usual)))
        for name in names
    ]
    return WorkRatio(*map(max, zip(*growths, strict=True)))


def in_words(seconds: float) -> str:
    """Write a duration to two digits, in seconds, minutes, hours or days."""
    units = ("days", 86_400), ("h", 3600), ("min", 60)
    unit, size = next((each for each in units if seconds >= 1.5 * each[1]), ("s", 1))
    return f"{float(f'{max(seconds / size, 1):.2g}'):.6g} {unit}"
