"""Computes one batch of a sweep's values, apart from those that an earlier run has computed.

A job that is tried again goes on where it was cut off.
"""

import json
import os
import time
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path

from seedwave.jobs.costs import in_words
from seedwave.jobs.job import command_line, current_job
from seedwave.jobs.provenance import library_versions
from seedwave.jobs.undeclared import refuse_undeclared_files
from seedwave.jobs.workers import share
from seedwave.paper.folders import paper_called
from seedwave.sweeps.design import Design, Keys
from seedwave.sweeps.evaluation import evaluate
from seedwave.sweeps.stored_values import read_values, reusable_file, write_values
from seedwave.trees import nested

SECONDS_BETWEEN_SAVES = 15

job = current_job()
output = job.output()
sweep_name, plan = output.parent.name, json.loads(job.input().read_bytes())
design = Design(**plan["design"])
keys = Keys(design, library_versions())
if not paper_called(design.paper).is_ours:
    keyed = {"modules": [*design.experiments, design.parameters], "data": design.data}
    refuse_undeclared_files(job._replace(sources=job.sources | keyed))
base = import_module(design.parameters).Parameters.model_validate(nested(design.config))
experiments = {name: import_module(about["experiment"]) for name, about in design.about.items()}


def sweep_progress() -> str:
    """Tells how far the sweep is. Its batches have about equal work, so this one stands for all."""
    batches = enumerate(plan["batches"])
    waiting = [tasks for number, tasks in batches if not output.with_stem(str(number)).exists()]
    done = design.size - sum(map(len, waiting))
    text = f"Sweep {sweep_name}: {done:,} of {design.size:,} points done"
    if not waiting:
        return f"{text}."
    return f"{text}, and roughly {in_words(len(waiting) * sum(os.times()[:4]))} of CPU time to go."


def parts() -> list[Path]:
    """List the files in which this batch's processes, of this attempt or another, have saved."""
    return sorted(output.parent.glob(f"{output.stem}.part*.nc"))


def compute(worker: int, own_tasks: Iterator[int]) -> None:
    part = output.with_suffix(f".part{worker}.nc")
    values, saved_at = read_values([part]), time.monotonic()
    for index, quantities in map(tasks.__getitem__, own_tasks):
        changes = design.point(index)
        seed = changes.pop("seed", design.seed)
        p = base.changed(changes)
        for name, key in (each for each in keys.at(index) if each[0] in quantities):
            values[key] = known[key] if key in known else evaluate(experiments[name], name, p, seed)
            if time.monotonic() - saved_at > SECONDS_BETWEEN_SAVES:
                write_values(values, part)
                saved_at = time.monotonic()
    if values:
        write_values(values, part)


tasks = plan["batches"][int(output.stem)]
known = read_values([reusable_file(job.results, sweep_name), *parts()])
share(compute, len(tasks), command_line().cores, "points")
write_values(dict(sorted(read_values(parts()).items())), output)
for each in parts():
    each.unlink()
print(sweep_progress())
