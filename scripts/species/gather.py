"""Joins a species' tables, families and measured front into one NetCDF file and one table."""

import json
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from seedwave.arrays import labelled
from seedwave.jobs.job import current_job
from seedwave.jobs.netcdf import read_dataset, write_dataset
from seedwave.jobs.result_tables import inert_text, write_csv
from seedwave.species.datasets import COLUMNS, FURTHER_COLUMNS, LENGTH, column
from seedwave.species.forecast import observed_columns
from seedwave.species.observed import Censuses
from seedwave.species.settings import Z95

job = current_job()
name, unit, where = (job.settings[key] for key in ("species", "unit", "where"))
parts = {file.stem: read_dataset(file) for file in job.inputs}
measured = parts.pop("distances", xr.Dataset())
stages = parts.pop("stages", xr.Dataset())


def measured_front(observed: dict[str, Any]) -> xr.Dataset:
    """The speed of the real front, and its censuses if there are any."""
    front = xr.Dataset()
    if "speed" in observed:
        speed, half_width = observed["speed"], Z95 * observed["standard_error"]
    else:
        censuses = Censuses.of(observed)
        speed, half_width, _ = censuses.speed()
        front["census_time"] = labelled("census", censuses.times, "time of a census, in steps")
        front["census_position"] = labelled(
            "census", censuses.positions, "the front's place", LENGTH
        )
        front["census_replicate"] = labelled(
            "census", censuses.replicates, "number of the replicate"
        )
    for key, value in observed_columns(speed, half_width).items():
        front[key] = column(key, np.full(len(parts), value), "family")
    return front


forecast = xr.concat(parts.values(), "family", "minimal", "minimal", "override", join="exact")
forecast.update(measured)
forecast.update(stages)
if job.settings["observed"]:
    forecast.update(measured_front(job.settings["observed"]))
forecast.attrs = measured.attrs | forecast.attrs
forecast.attrs |= {"species": name, "unit": unit, "where": json.dumps(where)}
for variable in forecast.values():
    # Readers of NetCDF would interpret a label such as "days" or "days since 2000".
    if variable.units == "length" and unit.isalpha() and not unit.endswith("s"):
        variable.attrs["units"] = unit

columns = ["family", *COLUMNS, *(key for key in FURTHER_COLUMNS if key in forecast)]
table = pd.DataFrame({key: forecast[key].values for key in columns})
table.insert(len(COLUMNS), "unit", inert_text(unit))
write_dataset(forecast, job.output(".nc"))
write_csv(table, job.output(".csv"))
