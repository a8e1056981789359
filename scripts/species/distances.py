"""Stores the distances that were read from a species' table."""

import json

import xarray as xr

from seedwave.arrays import labelled
from seedwave.jobs.job import current_job
from seedwave.jobs.netcdf import describe, write_dataset
from seedwave.species.distances import Measured

job = current_job()
measured = Measured(**job.settings)
dataset = xr.Dataset(
    {"distance": labelled("row", measured.distances, "measured distance", "length")}
)
dataset.attrs = describe("Measured seed distances", {}, [], None) | {
    "source": measured.summary(),
    "doubts": json.dumps(measured.doubts),
    "rows_used": len(measured.distances),
    "rows_missing": measured.missing,
    "rows_zero": measured.zeros,
    "rows_filtered_out": measured.filtered_out,
}
write_dataset(dataset, job.output())
