"""One job of the audit: all trials of one kind, for the claims of one paper."""

from collections.abc import Iterator
from typing import Any

import pandas as pd
import xarray as xr

from seedwave.arrays import axes, labelled, reasons, with_uncertainty
from seedwave.jobs.job import current_job
from seedwave.jobs.netcdf import describe, quantity_table, read_dataset, write_dataset
from seedwave.paper.catalogue import parameters_type
from seedwave.paper.folders import paper_called
from seedwave.paper.section import MEASURE, READING, Setting
from seedwave.progress import progress
from seedwave.quantity import Quantity
from seedwave.review.changes import (
    CONTROL,
    DEFAULT,
    JOINT,
    Changes,
    all_versions,
    as_keys,
    kind_of,
    single_changes,
)
from seedwave.review.claims import Claim, read_claims
from seedwave.review.firmness import COLUMNS, fingerprint
from seedwave.review.trials import Bench, Known
from seedwave.trees import nested

job = current_job()
paper, part, seed = job.settings["paper"], job.settings["part"], Setting(*job.settings["seed"])
model = parameters_type(paper)
bench = Bench(paper, model.model_validate(nested(job.settings["config"])), seed.value)
settings = {each.key: each for each in (*bench.p.settings(), seed)}
claims = read_claims(paper_called(paper))


def row(
    claim: Claim, kind: str, change: str, verdict: dict[str, Any], keys: list[str]
) -> list[Any]:
    stamp = fingerprint(claim, keys, settings) if kind == DEFAULT else ""
    values = verdict["computed"], verdict["uncertainty"]
    return [paper, claim.id, kind, change, verdict["verdict"], *values, " ".join(keys), stamp]


def traced() -> xr.Dataset:
    """Computes the claims' quantities, and returns them with the keys that each has read."""
    wanted = {name for claim in claims for name in claim.at(bench.p).deciding_names()}
    names = sorted(wanted & bench.measures.keys())
    known = [bench.trace(name) for name in progress(names, "quantities")]
    if not known:
        return xr.Dataset()
    values, reads = [each.quantity for each in known], [sorted(each.reads) for each in known]
    return xr.Dataset(
        with_uncertainty("value", "quantity", values, "value of a quantity")
        | {
            "reason": reasons("quantity", values),
            "reads": labelled("quantity", [" ".join(each) for each in reads], "keys read"),
        },
        axes(quantity=(names, "name of a quantity")),
    )


def known_from(stored: xr.Dataset) -> dict[str, Known]:
    reads_of = stored.reads.values if "reads" in stored else ()
    rows = zip(quantity_table(stored).to_dict("records"), reads_of, strict=True)
    return {
        each["id"]: Known(
            Quantity(each["value"], each["uncertainty"], each["reason"]), frozenset(reads.split())
        )
        for each, reads in rows
    }


def at_defaults() -> Iterator[list[Any]]:
    for claim in claims:
        yield row(claim, DEFAULT, "", bench.trial(claim, {}), sorted(bench.keys_read(claim)))


def at_controls() -> Iterator[list[Any]]:
    for claim in progress(claims, "controls"):
        if claim.control:
            yield row(claim, CONTROL, claim.control.name, bench.control(claim), [])


def at_changes(changes_to_try: list[Changes]) -> Iterator[list[Any]]:
    """Tries a reading on every claim, and other changes on the claims that read all their keys."""
    reads = {claim.id: bench.keys_read(claim) for claim in claims}
    for changes in progress(changes_to_try, "other values"):
        kind, keys = kind_of(changes, settings), sorted(changes)
        for claim in claims:
            if kind == READING or changes.keys() <= reads[claim.id]:
                yield row(claim, kind, as_keys(changes), bench.trial(claim, changes), keys)


if job.inputs:
    bench.known = known_from(read_dataset(job.input()))
result = traced() if part == "defaults" else xr.Dataset()
joint = [each for each in all_versions(settings, settings) if kind_of(each, settings) == JOINT]
rows = {
    "defaults": at_defaults(),
    "controls": at_controls(),
    "measures": at_changes(single_changes(settings, MEASURE)),
    "readings": at_changes(single_changes(settings, READING)),
    "joint": at_changes(joint),
}[part]

table = pd.DataFrame(list(rows), columns=COLUMNS)
result.coords.update(axes(trial=(range(len(table)), "number of a trial")))
for name, column in table.items():
    kind = float if name in ("computed", "uncertainty") else str
    result[name] = labelled(
        "trial", column.to_numpy(dtype=kind), f"{name}, as in audit.csv; may be NaN"
    )
departures = [each.key for each in bench.p.settings() if each.departs]
result.attrs = describe(
    f"The audit of {paper}: {part}", job.settings["config"], departures, seed.value
)
write_dataset(result, job.output())
