"""The elasticities of a staged species' speed, as a table."""

from seedwave.jobs.job import current_job
from seedwave.jobs.netcdf import read_dataset
from seedwave.jobs.result_tables import inert_text, write_csv
from seedwave.species.forecast import Forecast

job = current_job()
table = Forecast(read_dataset(job.input())).elasticities()
table[["from", "to"]] = table[["from", "to"]].map(inert_text)
write_csv(table, job.output())
