"""Compares this build's quantities with the record in the repository, or renews that record."""

import sys
from pathlib import Path

import pandas as pd

from seedwave.pipeline.job import current_job
from seedwave.pipeline.record import differences, record_of
from seedwave.pipeline.tables import read_csv, write_csv

job = current_job()
name = f"workflow/{job.settings.get('record', 'record')}.csv"
record = Path(__file__).parents[1] / name
built = pd.concat(read_csv(path).assign(paper=path.parent.name) for path in job.inputs)
if job.settings.get("renew"):
    write_csv(record_of(built), record)
    print(f"Recorded {len(built)} quantities in {record}.")
elif found := list(differences(built, read_csv(record))):
    sys.exit("\n".join([*found, f"{len(found)} quantities differ from {name}."]))
else:
    print(f"All {len(built)} quantities agree with {name}.")
