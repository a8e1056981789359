"""Gathers the audit's trials. Writes their table, holds them against the record, or renews that."""

import sys
from pathlib import Path

import pandas as pd

from seedwave.jobs.job import current_job
from seedwave.jobs.netcdf import read_dataset
from seedwave.jobs.result_tables import read_csv, write_csv
from seedwave.review.changes import DEFAULT
from seedwave.review.claims import read_claims
from seedwave.review.firmness import COLUMNS, differences, unsound

WORKFLOW = Path(__file__).parents[2] / "workflow"
RECORD = WORKFLOW / "audit.csv"

job = current_job()
task = job.settings["task"]
pieces = [read_dataset(path)[COLUMNS].to_dataframe() for path in job.inputs if path.suffix == ".nc"]
trials = pd.concat(each for each in pieces if len(each))
trials = trials.sort_values(["paper", "id"], kind="stable")

if task == "table":
    write_csv(trials[trials.kind != DEFAULT].drop(columns="fingerprint"), job.output())
    sys.exit()
files = [WORKFLOW / f"claims/{paper}.yaml" for paper in trials.paper.unique()]
claims = [claim for file in files for claim in read_claims(file)]
faults = [fault for claim in claims for fault in unsound(claim, trials[trials.id == claim.id])]
if task != "renew":
    faults += differences(trials, read_csv(RECORD), is_sample=task == "sample")
if faults:
    sys.exit("\n".join([*faults, f"The audit has {len(faults)} faults."]))
if task == "renew":
    for column, digits in ("computed", 4), ("uncertainty", 1):
        trials[column] = [float(f"{value:.{digits}g}") for value in trials[column]]
    write_csv(trials, RECORD)
    print(f"Recorded {len(trials)} trials in {RECORD}.")
else:
    print(f"Every control fails, and all {len(trials)} trials agree with workflow/audit.csv.")
