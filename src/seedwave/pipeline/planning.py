"""Finds what a sweep still has to compute, and shares that among jobs."""

import hashlib
import json
import math
import shutil
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from seedwave.models.catalogue import experiments_of
from seedwave.models.section import Growth
from seedwave.pipeline import costs
from seedwave.pipeline.costs import Cost
from seedwave.pipeline.design import CODE_BYTES, Keys
from seedwave.pipeline.job import write_text
from seedwave.pipeline.kept import Values, read_values, scratch_file, write_values

SECONDS_PER_JOB, MOST_JOBS = 30, 1000
# Of the values that a sweep no longer has, the latest are kept in case they return.
MOST_SPARE_VALUES = 1_000_000
# What it takes to find a value's key, to hold it and to write it.
SECONDS_PER_VALUE, MEGABYTES_PER_VALUE = 5e-5, 0.001


class Task(NamedTuple):
    point: int
    quantities: list[str]
    cost: Cost


@dataclass
class Plan:
    """Reads the files of earlier runs, and changes nothing until `lay_out` is called."""

    name: str
    keys: Keys
    growths: Sequence[Growth]
    measured: Mapping[str, Cost]
    results: Path
    points_per_job: int  # or 0, to go by the work and the cores
    cores: int
    afresh: bool
    started: float = 0
    done: list[int] = field(default_factory=list)

    @property
    def values_file(self) -> Path:
        return self.results / f"provenance/sweeps/{self.name}.values.nc"

    @property
    def batch_folder(self) -> Path:
        return self.results / "sweeps/batches" / self.name

    @cached_property
    def wanted(self) -> list[list[tuple[str, bytes]]]:
        return [list(self.keys.at(index)) for index in range(self.keys.design.size)]

    @cached_property
    def known(self) -> Values:
        """From this sweep's earlier runs, finished or not, and from the other sweeps' results."""
        if self.afresh:
            return {}
        own, batches = self.values_file, sorted(self.batch_folder.glob("[!.]*.nc"))
        known = read_values([scratch_file(self.results, self.name, ".nc"), own, *batches])
        missing = {key for point in self.wanted for _, key in point if key not in known}
        for other in sorted(set(own.parent.glob("*.values.nc")) - {own}) if missing else ():
            known |= {key: value for key, value in read_values([other]).items() if key in missing}
        return known

    @cached_property
    def tasks(self) -> list[Task]:
        design, taken, tasks = self.keys.design, set(self.known), []
        usual = {
            name: self.measured.get(
                costs.quantity_name(about["experiment"], name), costs.UNMEASURED_QUANTITY
            )
            for name, about in design.about.items()
        }
        for index, point in enumerate(self.wanted):
            if names := [name for name, key in point if key not in taken]:
                taken.update(key for _, key in point)
                seconds, megabytes = zip(*(usual[name] for name in names), strict=True)
                growth = self.growths[index] if self.growths else Growth()
                tasks.append(Task(index, names, Cost(sum(seconds), max(megabytes)).grown(growth)))
        return tasks

    @cached_property
    def batches(self) -> dict[int, list[Task]]:
        """Each by its first point. They are dealt by key, so costly neighbours are kept apart."""
        shuffled = sorted(self.tasks, key=lambda task: self.wanted[task.point][0][1])
        size = self.points_per_job
        parts = (
            (shuffled[start : start + size] for start in range(0, len(shuffled), size))
            if size
            else self._of_equal_work(shuffled)
        )
        return {part[0].point: part for part in sorted(map(sorted, parts))}

    def _of_equal_work(self, tasks: list[Task]) -> Iterator[list[Task]]:
        total = sum(task.cost.seconds for task in tasks)
        # Every core gets a job, unless starting it would be much of its work.
        at_once = min(self.cores, int(total / (2 * costs.START_SECONDS)))
        jobs = min(max(math.ceil(total / SECONDS_PER_JOB), at_once), MOST_JOBS)
        parts: dict[int, list[Task]] = {}
        done = 0.0
        for task in tasks:
            parts.setdefault(int((done + task.cost.seconds / 2) / total * jobs), []).append(task)
            done += task.cost.seconds
        return iter(parts.values())

    def cost_of(self, start: int) -> Cost:
        """Every job holds the whole design."""
        seconds, megabytes = zip(*(task.cost for task in self.batches[start]), strict=True)
        held = self.cost_of_gathering().megabytes - costs.START_MEGABYTES
        return Cost(costs.START_SECONDS + sum(seconds), max(megabytes) + held)

    def cost_of_gathering(self) -> Cost:
        values = self.keys.design.size * len(self.keys.design.about)
        megabytes = costs.START_MEGABYTES + MEGABYTES_PER_VALUE * values
        return Cost(costs.START_SECONDS + SECONDS_PER_VALUE * values, megabytes)

    @cached_property
    def text(self) -> str:
        work = {start: [task[:2] for task in tasks] for start, tasks in self.batches.items()}
        return json.dumps({"design": self.keys.design._asdict(), "batches": work})

    @cached_property
    def digest(self) -> str:
        return hashlib.sha256(self.text.encode()).hexdigest()

    def lay_out(self) -> None:
        """Saves what is known before its files are replaced, and writes the jobs' plan."""
        wanted = {key for point in self.wanted for _, key in point}
        codes = self._of_current_code()
        spare = [key for key in self.known if key not in wanted and key[:CODE_BYTES] in codes]
        keys = [*spare[-MOST_SPARE_VALUES:], *(key for key in self.known if key in wanted)]
        store = scratch_file(self.results, self.name, ".nc")
        store.parent.mkdir(parents=True, exist_ok=True)
        if keys:
            write_values({key: self.known[key] for key in keys}, store)
        else:
            store.unlink(missing_ok=True)
        for part in self.batch_folder.glob("*.part.nc"):
            part.unlink()
        write_text(scratch_file(self.results, self.name, ".json"), self.text)
        self.started = time.time()

    def clear_up(self) -> None:
        """For when the sweep is gathered: its plan and its batches go, and their records too."""
        scratch_file(self.results, self.name, ".json").unlink(missing_ok=True)
        for folder in self.batch_folder, self.results / "provenance/sweeps/batches" / self.name:
            shutil.rmtree(folder, ignore_errors=True)
            with suppress(OSError):  # another sweep may still have batches
                folder.parent.rmdir()

    def _of_current_code(self) -> set[bytes]:
        """How a key starts if one of the paper's experiments would give it today."""
        return {self.keys.code_of(each.__name__) for each in experiments_of(self.keys.design.paper)}

    def summary(self) -> str:
        points, jobs = self.keys.design.size, len(self.batches)
        text = f"Sweep {self.name}: {_counted(points, 'point')}"
        if not jobs:
            return f"{text}, all computed before."
        if len(self.tasks) < points:
            text += f", of which {len(self.tasks):,} to compute"
        seconds = sum(self.cost_of(start).seconds for start in self.batches)
        return f"{text}, in {_counted(jobs, 'job')}: roughly {costs.in_words(seconds)} of CPU time."

    def finished(self, start: int, at_once: int) -> str:
        """Notes that a batch is finished, and tells how far the sweep is. `at_once` jobs run."""
        self.done.append(start)
        points = self.keys.design.size
        waiting = self.batches.keys() - set(self.done)
        left = sum(len(self.batches[each]) for each in waiting)
        text = f"Sweep {self.name}: {points - left:,} of {_counted(points, 'point')} done"
        if not waiting or len(self.done) < at_once:  # the first jobs end at about one time
            return f"{text}."
        seconds = (time.time() - self.started) * len(waiting) / len(self.done)
        return f"{text}, and roughly {costs.in_words(seconds)} to go."


def _counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"
