"""Shares a sweep's points among batches, and estimates what each batch costs.

The batches follow from the config alone, so a sweep has the same jobs on every machine.
"""

import math
from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from seedwave.jobs import costs
from seedwave.jobs.costs import Cost
from seedwave.paper.section import WorkRatio
from seedwave.sweeps.design import CODE_BYTES, Keys

# Shorter jobs burden a cluster's scheduler. On the user's own machine, several cores share each.
SECONDS_PER_JOB, MOST_JOBS = 600, 1000
SECONDS_PER_CORE = 4
# What it takes to find a value's key, to hold it and to write it.
SECONDS_PER_VALUE, MEGABYTES_PER_VALUE = 5e-5, 0.001


class Task(NamedTuple):
    """The quantities that are to be computed at one point, and the key of each value."""

    point: int
    keys: dict[str, bytes]
    cost: Cost


@dataclass
class Plan:
    """The batches of one sweep, with estimates of their costs."""

    keys: Keys
    growths: Sequence[WorkRatio]  # of each point's work, over that at the default config
    measured: Mapping[str, Cost]
    points_per_job: int  # or 0, to go by the work
    job_minutes: int  # the most that a job may ask for. It is filled to half of that at most

    @cached_property
    def tasks(self) -> list[Task]:
        """The work at each point. A value that several points share goes to the first of them."""
        taken: set[bytes] = set()
        tasks = []
        for point in range(self.keys.design.size):
            if keys := {name: key for name, key in self.keys.at(point) if key not in taken}:
                taken.update(keys.values())
                tasks.append(Task(point, keys, self._cost_at(point, keys)))
        return tasks

    @cached_property
    def wanted(self) -> set[bytes]:
        """The keys of all the values that the sweep needs."""
        return {key for task in self.tasks for key in task.keys.values()}

    @cached_property
    def batches(self) -> list[list[Task]]:
        """The tasks of each job. They are shuffled by digest, so that costly neighbours part."""
        tasks = sorted(self.tasks, key=lambda task: next(iter(task.keys.values()))[CODE_BYTES:])
        if size := self.points_per_job:
            batches = [tasks[start : start + size] for start in range(0, len(tasks), size)]
        else:
            batches = _of_equal_work(tasks, min(SECONDS_PER_JOB, 60 * self.job_minutes / 2))
        # Neighbouring points may share a simulation, so each batch takes its own in order.
        return [sorted(batch, key=lambda task: task.point) for batch in batches]

    @cached_property
    def work(self) -> list[list[tuple[int, list[str]]]]:
        """For each batch, its points and their quantities, in a form that JSON can hold."""
        return [[(task.point, list(task.keys)) for task in batch] for batch in self.batches]

    def cost_of(self, batch: int) -> Cost:
        """Estimates a batch that can reuse nothing. Every job also holds the whole design."""
        seconds, megabytes = zip(*(task.cost for task in self.batches[batch]), strict=True)
        held = self.cost_of_gathering().megabytes - costs.START_MEGABYTES
        return Cost(costs.START_SECONDS + sum(seconds), max(megabytes) + held)

    def useful_cores(self, batch: int) -> int:
        """Return how many cores can share a batch, and each do more than just start."""
        seconds = self.cost_of(batch).seconds
        return max(min(len(self.batches[batch]), int(seconds / SECONDS_PER_CORE)), 1)

    def cost_of_gathering(self) -> Cost:
        """Estimate the job that joins all the batches' values."""
        values = self.keys.design.size * len(self.keys.design.about)
        megabytes = costs.START_MEGABYTES + MEGABYTES_PER_VALUE * values
        return Cost(costs.START_SECONDS + SECONDS_PER_VALUE * values, megabytes)

    def summary(self, known: Container[bytes]) -> str:
        """Tells the user how much work is left, given the keys of the values that are known."""
        left = {
            task.point: names
            for task in self.tasks
            if (names := [name for name, key in task.keys.items() if key not in known])
        }
        points, jobs = self.keys.design.size, len(self.batches)
        text = _counted(points, "point")
        if not left:
            return f"{text}, all computed before."
        if len(left) < points:
            text += f", of which {len(left):,} to compute"
        seconds: float = jobs * costs.START_SECONDS
        seconds += sum(self._cost_at(point, names).seconds for point, names in left.items())
        return f"{text}, in {_counted(jobs, 'job')}: roughly {costs.in_words(seconds)} of CPU time."

    def _cost_at(self, point: int, quantities: Iterable[str]) -> Cost:
        """Estimate the cost of computing these quantities at one point."""
        seconds, megabytes = zip(*(self._at_defaults[name] for name in quantities), strict=True)
        growth = self.growths[point] if self.growths else WorkRatio()
        return Cost(sum(seconds), max(megabytes)).grown(growth)

    @cached_property
    def _at_defaults(self) -> dict[str, Cost]:
        """The measured cost of each quantity at the default config."""
        return {
            name: self.measured.get(
                costs.quantity_name(about["experiment"], name), costs.UNMEASURED_QUANTITY
            )
            for name, about in self.keys.design.about.items()
        }


def _of_equal_work(tasks: list[Task], seconds: float) -> list[list[Task]]:
    """Cut the tasks, in their order, into batches of about equal estimated time."""
    total = sum(task.cost.seconds for task in tasks)
    jobs = min(math.ceil(total / seconds), MOST_JOBS)
    batches: dict[int, list[Task]] = {}
    done = 0.0
    for task in tasks:
        batches.setdefault(int((done + task.cost.seconds / 2) / total * jobs), []).append(task)
        done += task.cost.seconds
    return list(batches.values())


def _counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}" if number == 1 else f"{number:,} {noun}s"
