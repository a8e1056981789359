"""Compares this build's quantities with the record in the repository, or renews that record."""

import sys
from pathlib import Path

import pandas as pd

from seedwave.pipeline.job import current_job
from seedwave.pipeline.record import differences, record_of
from seedwave.pipeline.tables import read_csv, write_csv

RECORD = Path(__file__).parents[1] / "workflow/record.csv"

job = current_job()
built = pd.concat(read_csv(path).assign(paper=path.parent.name) for path in job.inputs)
if job.settings.get("renew"):
    write_csv(record_of(built), RECORD)
    print(f"Recorded {len(built)} quantities in {RECORD}.")
elif found := list(differences(built, read_csv(RECORD))):
    sys.exit("\n".join([*found, f"{len(found)} quantities differ from workflow/record.csv."]))
else:
    print(f"All {len(built)} quantities agree with workflow/record.csv.")
