"""Joins the values of a sweep's batches into one NetCDF file and one table."""

import shutil
import sys
from contextlib import suppress
from importlib import import_module

import pandas as pd
import xarray as xr

from seedwave.arrays import axes, labelled
from seedwave.jobs.job import current_job
from seedwave.jobs.netcdf import describe, write_dataset
from seedwave.jobs.provenance import library_versions
from seedwave.jobs.result_tables import inert_text, write_csv
from seedwave.sweeps.design import Design, Keys
from seedwave.sweeps.evaluation import meaning_of, on_grid, over_points
from seedwave.sweeps.importance import importances
from seedwave.sweeps.stored_values import read_values, write_values
from seedwave.trees import nested

job = current_job()
design, (data_file, table_file, values_file) = Design(**job.settings), job.outputs
base = import_module(design.parameters).Parameters.model_validate(nested(design.config))

keys = Keys(design, library_versions())
wanted = [dict(keys.at(index)) for index in range(design.size)]
known = read_values(file for file in job.inputs if file.suffix == ".nc")
if any(key not in known for point in wanted for key in point.values()):
    job.input("plan").unlink()  # so that the next run makes every batch again
    sys.exit(f"Values of {data_file} went out of date during this run. Run it again.")

sweep = xr.Dataset()
for name, about in design.about.items():
    found = [known[point[name]] for point in wanted]
    sweep.update(over_points(name, found, about["meaning"], about["unit"]))
if design.kind == "grid":
    sweep = on_grid(sweep, design.columns, base)
    table = sweep.to_dataframe(dim_order=list(design.columns)).reset_index()
else:
    labels = {inert_text(name): map(inert_text, texts) for name, texts in design.labels.items()}
    table = pd.DataFrame(labels | design.columns | {name: v.values for name, v in sweep.items()})
    for key, column in design.columns.items():
        sweep.coords[key] = labelled("point", column, meaning_of(key, base))
if design.kind == "sample":
    sweep.update(importances(sweep, list(design.about), list(design.columns)))
if design.labels:
    sweep.coords.update(axes(label=(list(design.labels), "a column of text in the table")))
    sweep["labels"] = labelled("label point", list(design.labels.values()), "text in the table")

fixed = [each for each in base.settings() if each.key not in design.columns]
is_random = any(about["is_random"] for about in design.about.values())
sweep.attrs = describe(
    title=f"A sweep of {design.paper}",
    parameters={each.key: each.value for each in fixed},
    departures=[each.key for each in fixed if each.departs],
    seed=("varied" if "seed" in design.columns else design.seed) if is_random else None,
)
write_dataset(sweep, data_file)
write_csv(table, table_file)
write_values({key: known[key] for point in wanted for key in point.values()}, values_file)

# Snakemake removes the batches, and their records go with them.
records = job.results / "provenance/sweeps/batches"
shutil.rmtree(records / data_file.stem, ignore_errors=True)
with suppress(OSError):  # another sweep may still have batches
    records.rmdir()
