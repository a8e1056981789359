"""The ledger: every claim, judged by the computed quantities, with what the audit found of it."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pandas as pd

from seedwave.config.model import Config
from seedwave.config.reading import nested
from seedwave.pipeline.captions import filled
from seedwave.pipeline.claims import read_claims
from seedwave.pipeline.findings import UNWEIGHED, read_findings
from seedwave.pipeline.firmness import firmness
from seedwave.pipeline.job import current_job
from seedwave.pipeline.tables import read_csv, write_csv
from seedwave.pipeline.verdicts import DISCREPANT, judge
from seedwave.quantity import Quantity

WORKFLOW = Path(__file__).parents[1] / "workflow"

job = current_job()
config = Config.model_validate(nested(job.settings["config"]))
audit, findings = read_csv(WORKFLOW / "audit.csv"), read_findings(WORKFLOW / "findings.yaml")


def rows_of(paper: str, table: list[dict[Any, Any]]) -> Iterator[dict[str, Any]]:
    p = config.at(paper)
    settings = {each.key: each for each in (*config.settings(), *p.settings())}
    quantities = {r["id"]: Quantity(r["value"], r["uncertainty"], r["reason"]) for r in table}
    departures = {row["id"]: row["departures"].split() for row in table}
    functions = {row["id"]: row["computed_by"] for row in table}
    for claim in read_claims(WORKFLOW / f"claims/{paper}.yaml"):
        here = claim.at(p).model_copy(update={"note": filled(claim.note, p)})
        row = {"id": claim.id, "paper": paper} | judge(here, quantities, departures)
        names = here.deciding_names() | (here.conjecture.names() if here.conjecture else set())
        row["computed_by"] = " ".join(sorted({functions[n] for n in names & functions.keys()}))
        row |= firmness(claim, row["verdict"], audit[audit.id == claim.id], settings)
        row |= {"control": claim.control.name if claim.control else "", "finding": "", "weight": ""}
        if row["verdict"] in DISCREPANT:
            row["finding"] = claim.finding or claim.id
            row["weight"] = findings[claim.finding]["weight"] if claim.finding else UNWEIGHED
        yield row


tables = {path.parent.name: read_csv(path).to_dict("records") for path in job.inputs}
write_csv(pd.DataFrame(row for each in tables.items() for row in rows_of(*each)), job.output())
