"""Gathers the audit's trials. Writes their table, holds them against the record, or renews that."""

import sys

import pandas as pd

from scripts.records import write_record
from seedwave.jobs.job import current_job
from seedwave.jobs.netcdf import read_dataset
from seedwave.jobs.result_tables import write_csv
from seedwave.paper.folders import paper_called
from seedwave.review.changes import DEFAULT
from seedwave.review.claims import read_claims
from seedwave.review.firmness import COLUMNS, differences, read_audit, unsound

job = current_job()
task, files = job.settings["task"], [path for path in job.inputs if path.suffix == ".nc"]
pieces = [read_dataset(path)[COLUMNS].to_dataframe() for path in files]
trials = pd.concat([each for each in pieces if len(each)] or pieces)
trials = trials.sort_values(["paper", "id"], kind="stable")

if task == "table":
    write_csv(trials[trials.kind != DEFAULT].drop(columns="fingerprint"), job.output())
    sys.exit()
by_paper = {
    paper_called(path.parent.name): trials[trials.paper == path.parent.name] for path in files
}
faults = list[str]()
for paper, own in by_paper.items():
    faults += (
        text for claim in read_claims(paper) for text in unsound(claim, own[own.id == claim.id])
    )
    if task != "renew" and len(own) and not paper.recorded("audit").exists():
        faults.append(f"{paper.name} has no recorded audit. Build the target `audit_record`.")
    elif task != "renew":
        faults += differences(own, read_audit(paper), is_sample=task == "sample")
if faults:
    sys.exit("\n".join([*faults, f"The audit has {len(faults)} faults."]))
if task != "renew":
    print(f"Every control fails, and all {len(trials)} trials agree with the recorded audit.")
    sys.exit()
for paper, own in by_paper.items():
    rounded = {
        column: [float(f"{value:.{digits}g}") for value in own[column]]
        for column, digits in (("computed", 4), ("uncertainty", 1))
    }
    write_record(own.assign(**rounded), paper, "audit", "trials")
    if paper.is_writable:
        model = pd.DataFrame({"digest": [job.settings["models"][paper.name]]})
        write_csv(model, paper.recorded("audited_model"))
