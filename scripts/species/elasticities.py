"""The elasticities of a staged species' speed, as a table."""

import pandas as pd

from seedwave.jobs.job import current_job
from seedwave.jobs.netcdf import read_dataset
from seedwave.jobs.result_tables import inert_text, write_csv
from seedwave.species.forecast import elasticity_records

job = current_job()
data = read_dataset(job.input())
matrices = dict(zip(data.family.values.tolist(), data.elasticity.values, strict=True))
records = elasticity_records(matrices, [inert_text(name) for name in data.from_stage.values])
write_csv(pd.DataFrame(records, columns=["family", "from", "to", "elasticity"]), job.output())
