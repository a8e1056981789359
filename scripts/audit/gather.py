"""Gathers the audit's trials. Writes their table, holds them against the record, or renews that."""

import sys
from pathlib import Path

import pandas as pd

from seedwave.jobs.job import current_job
from seedwave.jobs.netcdf import read_dataset
from seedwave.jobs.result_tables import read_csv, write_csv
from seedwave.review.firmness import COLUMNS, DEFAULT, TRIAL, differences, unsound

RECORD = Path(__file__).parents[2] / "workflow/audit.csv"

job = current_job()
task = job.settings["task"]
pieces = [read_dataset(path)[COLUMNS].to_dataframe() for path in job.inputs if path.suffix == ".nc"]
# A draw of several choices may give a claim just one, which it has already been tried at.
trials = pd.concat(each for each in pieces if len(each)).drop_duplicates(TRIAL)
trials = trials.sort_values(["paper", "id"], kind="stable")

if task == "table":
    write_csv(trials[trials.kind != DEFAULT].drop(columns="fingerprint"), job.output())
    sys.exit()
faults = list(unsound(trials))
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
