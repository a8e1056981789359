"""Stores the matrices of a species with stages."""

import xarray as xr

from seedwave.arrays import axes, labelled
from seedwave.jobs.job import current_job
from seedwave.jobs.netcdf import describe, write_dataset
from seedwave.species.matrices import Matrices

job = current_job()
names, survival, fecundity = Matrices(**job.settings)
dataset = xr.Dataset(
    {
        "survival": labelled("to_stage from_stage", survival, "U, the chance to pass to a stage"),
        "fecundity": labelled("to_stage from_stage", fecundity, "F, the offspring, which disperse"),
    },
    axes(to_stage=(names, "stage after the step"), from_stage=(names, "stage before the step")),
    describe("A species' stages", {}, [], None),
)
write_dataset(dataset, job.output())
