"""Joins a sweep's batches into one NetCDF file and one table."""

import xarray as xr

from seedwave.config.model import Config
from seedwave.config.reading import nested
from seedwave.models.catalogue import experiment, is_stochastic
from seedwave.models.sweep import on_grid
from seedwave.pipeline.job import current_job
from seedwave.pipeline.netcdf import describe, read_dataset, write_dataset
from seedwave.pipeline.tables import write_csv

batches, (netcdf, csv), settings = current_job()
config, paper, vary = (
    Config.model_validate(nested(settings["config"])),
    settings["paper"],
    settings["vary"],
)
sweep = on_grid(
    xr.concat([read_dataset(path) for path in batches], "point"), vary, config.at(paper)
)

fixed = [each for each in config.at(paper).settings() if each.key not in vary]
random = any(is_stochastic(experiment(paper, name)) for name in settings["experiments"].values())
sweep.attrs = describe(
    title=f"A sweep of {paper}",
    parameters={each.key: each.value for each in fixed},
    departures=[each.key for each in fixed if each.departs],
    seed=("varied" if "seed" in vary else config.seed) if random else None,
)
write_dataset(sweep, netcdf)
write_csv(sweep.to_dataframe(dim_order=list(vary)).reset_index(), csv)
