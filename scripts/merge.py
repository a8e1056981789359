"""Joins the pieces of an experiment that was shared among jobs."""

import xarray as xr

from seedwave.jobs.job import current_job
from seedwave.jobs.netcdf import read_dataset, write_dataset

job = current_job()
pieces = [read_dataset(path) for path in job.inputs]
data = xr.merge(
    [piece.drop_dims("quantity", errors="ignore") for piece in pieces], "no_conflicts", "outer"
)
quantities = [piece.drop_dims(data.dims) for piece in pieces if "quantity" in piece.dims]
write_dataset(data.assign(xr.concat(quantities, "quantity").sortby("quantity")), job.output())
