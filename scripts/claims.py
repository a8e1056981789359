"""The ledger: every claim, judged by the computed quantities, with what the audit found of it."""

import pandas as pd

from scripts.reviews import review_of
from seedwave.jobs.job import current_job
from seedwave.jobs.result_tables import write_csv

job = current_job()
rows = [row for path in job.inputs for row in review_of(path).ledger]
write_csv(pd.DataFrame(rows, columns=None if rows else ["id", "paper", "verdict"]), job.output())
