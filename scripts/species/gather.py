"""Joins a species' tables, families and measured front into one NetCDF file and one table.

Families that are quick have no jobs of their own, and are forecast here.
"""

import json

from scripts.species.inputs import described_forecast, question_in
from seedwave.jobs.job import current_job
from seedwave.jobs.netcdf import read_dataset, write_dataset
from seedwave.jobs.provenance import remove_if_unaltered
from seedwave.jobs.result_tables import inert_text, write_csv
from seedwave.species.forecast import COLUMNS, LENGTH, Forecast

job = current_job()
question, output = question_in(job), job.output(".nc")
name, unit = output.stem, question.unit
files = [] if question.is_quick else job.inputs[-len(question.families) :]
parts = [Forecast(read_dataset(file)) for file in files] or [
    described_forecast(family, question, job.settings["seed"]) for family in question.families
]
forecast = Forecast.of(question, parts)

source = question.plant.distances or question.plant.traps
forecast.dataset.attrs |= {"species": name, "where": json.dumps(source.where if source else {})}
for variable in forecast.dataset.values():
    # Readers of NetCDF would interpret a label such as "days" or "days since 2000".
    if variable.units == LENGTH and unit.isalpha() and not unit.endswith("s"):
        variable.attrs["units"] = unit
table = forecast.table()
table.insert(len(COLUMNS), "unit", inert_text(unit))
write_dataset(forecast.dataset, output)
write_csv(table, job.output(".csv"))

# What an earlier config has made of this species would be taken for part of this forecast.
outdated = set((output.parent / "data" / name).glob("*.nc")) - set(files)
if not question.life.names:
    outdated.add(output.with_name(f"{name}_elasticities.csv"))
for file in outdated:
    remove_if_unaltered(file, job.results)
