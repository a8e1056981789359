"""Joins a sweep's batches into one NetCDF file and one table."""

from importlib import import_module

import xarray as xr

from seedwave.config.reading import nested
from seedwave.models.catalogue import is_stochastic
from seedwave.models.sweep import on_grid
from seedwave.pipeline.job import current_job
from seedwave.pipeline.netcdf import describe, read_dataset, write_dataset
from seedwave.pipeline.tables import write_csv

job = current_job()
settings, vary = job.settings, job.settings["vary"]
base = import_module(settings["parameters"]).Parameters.model_validate(nested(settings["config"]))
sweep = on_grid(xr.concat([read_dataset(path) for path in job.inputs], "point"), vary, base)

fixed = [each for each in base.settings() if each.key not in vary]
random = any(is_stochastic(import_module(name)) for name in settings["experiments"])
sweep.attrs = describe(
    title=f"A sweep of {settings['paper']}",
    parameters={each.key: each.value for each in fixed},
    departures=[each.key for each in fixed if each.departs],
    seed=("varied" if "seed" in vary else settings["seed"]) if random else None,
)
write_dataset(sweep, job.output(".nc"))
write_csv(sweep.to_dataframe(dim_order=list(vary)).reset_index(), job.output(".csv"))
