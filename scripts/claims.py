"""The ledger: every claim, judged by the computed quantities."""

from pathlib import Path

import pandas as pd

from seedwave.pipeline.claims import read_claims
from seedwave.pipeline.job import current_job
from seedwave.pipeline.tables import read_csv, write_csv
from seedwave.pipeline.verdicts import judge
from seedwave.quantity import Quantity

inputs, (output,), _ = current_job()
rows = []
for path in inputs:
    paper, table = path.parent.name, read_csv(path).to_dict("records")
    quantities = {
        row["id"]: Quantity(row["value"], row["uncertainty"], row["reason"]) for row in table
    }
    departures = {row["id"]: row["departures"].split() for row in table}
    for claim in read_claims(Path(__file__).parents[1] / f"workflow/claims/{paper}.yaml"):
        rows.append({"id": claim.id, "paper": paper} | judge(claim, quantities, departures))
write_csv(pd.DataFrame(rows), output)
