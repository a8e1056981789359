"""One job of the audit: a paper's claims at the defaults, their controls, or other choices."""

import json
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from typing import Any

import pandas as pd
import xarray as xr

from seedwave.arrays import axes, labelled, reasons, with_uncertainty
from seedwave.jobs.job import current_job
from seedwave.jobs.netcdf import describe, quantity_table, read_dataset, write_dataset
from seedwave.models.section import Setting
from seedwave.progress import progress
from seedwave.quantity import Quantity
from seedwave.review.claims import Claim, read_claims
from seedwave.review.firmness import CHOICE, COLUMNS, CONTROL, DEFAULT, fingerprint
from seedwave.review.trials import Bench, Known, several_at_once
from seedwave.review.verdicts import judge
from seedwave.trees import nested

job = current_job()
paper, part, seed = job.settings["paper"], job.settings["part"], Setting(*job.settings["seed"])
model = import_module(f"seedwave.models.{paper}.parameters").Parameters
bench = Bench(paper, model.model_validate(nested(job.settings["config"])), seed.value)
settings = {each.key: each for each in (*bench.p.settings(), seed)}
claims = read_claims(Path(__file__).parents[2] / f"workflow/claims/{paper}.yaml")


def row(
    claim: Claim, kind: str, change: str, verdict: dict[str, Any], keys: list[str]
) -> list[Any]:
    stamp = fingerprint(claim, keys, settings) if kind == DEFAULT else ""
    values = verdict["computed"], verdict["uncertainty"]
    return [paper, claim.id, kind, change, verdict["verdict"], *values, " ".join(keys), stamp]


def at_defaults(known: dict[str, Known]) -> Iterator[list[Any]]:
    quantities = {name: each.quantity for name, each in known.items()}
    for claim in claims:
        verdict = judge(claim.at(bench.p), quantities, {})
        yield row(claim, DEFAULT, "", verdict, sorted(bench.keys_read(claim, known)))


def at_controls() -> Iterator[list[Any]]:
    for claim in progress(claims, "controls"):
        if claim.control:
            yield row(claim, CONTROL, claim.control.name, bench.control(claim), [])


def at_other_choices() -> Iterator[list[Any]]:
    stored = read_dataset(job.input())
    known = {
        each["id"]: Known(
            Quantity(each["value"], each["uncertainty"], each["reason"]), frozenset(reads.split())
        )
        for each, reads in zip(
            quantity_table(stored).to_dict("records"), stored.reads.values, strict=True
        )
    }
    if part in settings:
        trials = [{part: value} for value in settings[part].others]
    else:
        choices = {key: each.others for key, each in settings.items()}
        trials = [several_at_once(choices, int(part.removeprefix("several")))]
    for changes in progress(trials, "other values"):
        for claim, keys, verdict in bench.choice(claims, changes, known):
            change = "; ".join(f"{key} = {json.dumps(changes[key])}" for key in keys)
            yield row(claim, CHOICE, change.replace('"', ""), verdict, keys)


result = xr.Dataset()
if part == "defaults":
    wanted = {name for claim in claims for name in claim.at(bench.p).deciding_names()}
    names = sorted(wanted & bench.measures.keys())
    traced = {name: bench.trace(name) for name in progress(names, "quantities")}
    values, rows = [each.quantity for each in traced.values()], list(at_defaults(traced))
    reads = [" ".join(sorted(each.reads)) for each in traced.values()]
    result = xr.Dataset(
        with_uncertainty("value", "quantity", values, "value of a quantity")
        | {
            "reason": reasons("quantity", values),
            "reads": labelled("quantity", reads, "keys read"),
        },
        axes(quantity=(names, "name of a quantity")),
    )
else:
    rows = list(at_controls() if part == "controls" else at_other_choices())

result.coords.update(axes(trial=(range(len(rows)), "number of a trial")))
for name, column in pd.DataFrame(rows, columns=COLUMNS).items():
    kind = float if name in ("computed", "uncertainty") else str
    result[name] = labelled(
        "trial", column.to_numpy(dtype=kind), f"{name}, as in audit.csv; may be NaN"
    )
departures = [each.key for each in bench.p.settings() if each.departs]
result.attrs = describe(
    f"The audit of {paper}: {part}", job.settings["config"], departures, seed.value
)
write_dataset(result, job.output())
