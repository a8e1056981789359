"""Stores the distances or the traps that were read from a species' table."""

import json
import math

import xarray as xr

from seedwave.arrays import labelled
from seedwave.jobs.job import current_job
from seedwave.jobs.netcdf import describe, write_dataset
from seedwave.species.distances import Measured

MEANINGS = {
    "count": ("seeds that the row stands for", "1"),
    "upper": ("upper end of the bin; infinite if it is open", "length"),
    "area": ("area of the trap, in the table's own unit", "1"),
    "group": ("number of the group that is resampled as one", "1"),
}

job = current_job()
measured = Measured(**job.settings["measured"])
dataset = xr.Dataset(
    {"distance": labelled("row", measured.distances, "measured distance", "length")}
)
for name, values in measured.columns.items():
    dataset[name] = labelled("row", [math.inf if v is None else v for v in values], *MEANINGS[name])
dataset.attrs = describe("Measured seed distances", {}, [], None) | {
    "source": measured.summary(),
    "doubts": json.dumps(measured.doubts),
    "rows_used": len(measured.distances),
    "rows_missing": measured.missing,
    "rows_zero": measured.zeros,
    "rows_filtered_out": measured.filtered_out,
    **{key: value for key, value in job.settings["recorded"].items() if value},
}
write_dataset(dataset, job.output())
