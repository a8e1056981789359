"""Computes one job's share of a sweep. A job that is tried again goes on where it was cut off."""

import json
import time
from importlib import import_module
from pathlib import Path

from seedwave.config.reading import nested
from seedwave.models.sweep import evaluate
from seedwave.pipeline.design import Design, Keys
from seedwave.pipeline.job import current_job
from seedwave.pipeline.kept import read_values, scratch_file, write_values
from seedwave.pipeline.provenance import library_versions
from seedwave.progress import progress

SECONDS_BETWEEN_SAVES = 15

job = current_job()
output, part = job.output(), job.output().with_suffix(".part.nc")
plan = json.loads(scratch_file(job.results, output.parent.name, ".json").read_bytes())
design = Design(**plan["design"])
keys = Keys(design, Path(__file__).parents[2], library_versions())
base = import_module(design.parameters).Parameters.model_validate(nested(design.config))
experiments = {name: import_module(about["experiment"]) for name, about in design.about.items()}

values, saved_at = read_values([part]), time.monotonic()
for index, quantities in progress(plan["batches"][output.stem], "points"):
    changes = design.point(index)
    seed = changes.pop("seed", design.seed)
    p = base.changed(changes)
    for name, key in keys.at(index):
        if name in quantities and key not in values:
            values[key] = evaluate(experiments[name], name, p, seed)
            if time.monotonic() - saved_at > SECONDS_BETWEEN_SAVES:
                write_values(values, part)
                saved_at = time.monotonic()
write_values(values, output)
part.unlink(missing_ok=True)
