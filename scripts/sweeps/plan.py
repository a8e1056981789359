"""Prepares a sweep's batches: saves the values that they can reuse, and writes down their work."""

import json

from seedwave.jobs.job import current_job, write_text
from seedwave.jobs.provenance import library_versions
from seedwave.paper.folders import paper_called
from seedwave.sweeps.design import CODE_BYTES, Design, Keys
from seedwave.sweeps.stored_values import earlier_values, reusable_file, write_values

# Of the values that the sweep no longer has, the latest are kept in case they return.
MOST_SPARE_VALUES = 1_000_000

job = current_job()
batch_folder, design = job.output().parent, Design(**job.settings["design"])
keys = Keys(design, library_versions())
wanted = {key for index in range(design.size) for _, key in keys.at(index)}
known = {} if job.settings["afresh"] else earlier_values(job.results, batch_folder.name, wanted)

current_codes = set(map(keys.code_of, paper_called(design.paper).modules()))
spare = [key for key in known if key not in wanted and key[:CODE_BYTES] in current_codes]
kept = [*spare[-MOST_SPARE_VALUES:], *(key for key in known if key in wanted)]
store = reusable_file(job.results, batch_folder.name)
if kept:
    write_values({key: known[key] for key in kept}, store)
else:
    store.unlink(missing_ok=True)

for batch_of_an_earlier_plan in batch_folder.glob("*.nc"):
    batch_of_an_earlier_plan.unlink()
write_text(job.output(), json.dumps({key: job.settings[key] for key in ("design", "batches")}))
