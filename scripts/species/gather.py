"""Joins a species' distances and families into one NetCDF file and one table."""

import json

import pandas as pd
import xarray as xr

from seedwave.jobs.job import current_job
from seedwave.jobs.netcdf import read_dataset, write_dataset
from seedwave.jobs.result_tables import inert_text, write_csv
from seedwave.species.datasets import COLUMNS

job = current_job()
name, unit, where = (job.settings[key] for key in ("species", "unit", "where"))
parts = {file.stem: read_dataset(file) for file in job.inputs}
measured = parts.pop("distances", xr.Dataset())

forecast = xr.concat(parts.values(), "family", "minimal", "minimal", "override", join="exact")
forecast.update(measured)
forecast.attrs = measured.attrs | forecast.attrs
forecast.attrs |= {"species": name, "unit": unit, "where": json.dumps(where)}
for variable in forecast.values():
    # Readers of NetCDF would interpret a label such as "days" or "days since 2000".
    if variable.units == "length" and unit.isalpha() and not unit.endswith("s"):
        variable.attrs["units"] = unit

table = pd.DataFrame({column: forecast[column].values for column in ["family", *COLUMNS]})
table.insert(len(COLUMNS), "unit", inert_text(unit))
write_dataset(forecast, job.output(".nc"))
write_csv(table, job.output(".csv"))
