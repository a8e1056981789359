"""The ledger: every claim, judged by the computed quantities."""

from pathlib import Path

import pandas as pd

from seedwave.config.model import Config
from seedwave.config.reading import nested
from seedwave.pipeline.captions import filled
from seedwave.pipeline.claims import read_claims
from seedwave.pipeline.job import current_job
from seedwave.pipeline.tables import read_csv, write_csv
from seedwave.pipeline.verdicts import judge
from seedwave.quantity import Quantity

job = current_job()
config = Config.model_validate(nested(job.settings["config"]))
rows = []
for path in job.inputs:
    paper, table = path.parent.name, read_csv(path).to_dict("records")
    quantities = {
        row["id"]: Quantity(row["value"], row["uncertainty"], row["reason"]) for row in table
    }
    departures = {row["id"]: row["departures"].split() for row in table}
    functions = {row["id"]: row["computed_by"] for row in table}
    for claim in read_claims(Path(__file__).parents[1] / f"workflow/claims/{paper}.yaml"):
        claim = claim.model_copy(update={"note": filled(claim.note, config.at(paper))})
        computed_by = " ".join(sorted({functions[n] for n in claim.names() & functions.keys()}))
        verdict = judge(claim, quantities, departures)
        rows.append({"id": claim.id, "paper": paper} | verdict | {"computed_by": computed_by})
write_csv(pd.DataFrame(rows), job.output())
