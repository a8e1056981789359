"""Gathers the quantities from a paper's data files into one table."""

import sys
from pathlib import Path

import pandas as pd
import xarray as xr

from seedwave.jobs.job import current_job
from seedwave.jobs.netcdf import quantity_table, read_dataset
from seedwave.jobs.result_tables import write_csv

job = current_job()


def quantities_in(path: Path) -> pd.DataFrame:
    dataset = read_dataset(path)
    return quantity_table(dataset).assign(
        data=path.relative_to(job.output().parent).as_posix(),
        stochastic=dataset.attrs["seed"] != "none",
        departures="" if dataset.attrs["departures"] == "none" else dataset.attrs["departures"],
    )


tables = list(map(quantities_in, job.inputs))
table = (
    pd.concat(tables) if tables else quantity_table(xr.Dataset()).assign(data="", stochastic=False)
)
for name, rows in table[table.id.duplicated(keep=False)].groupby("id"):
    sys.exit(f"Two quantities have the id {name}: in {' and '.join(rows.data)}.")
write_csv(table, job.output())
