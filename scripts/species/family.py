"""Fits one family of kernels to a species' distances or traps, and forecasts its front."""

from pathlib import Path

from scripts.species.inputs import question_in
from seedwave.jobs.job import current_job
from seedwave.jobs.netcdf import describe, write_dataset
from seedwave.species.forecasting import forecast_by
from seedwave.species.settings import with_files

DESCRIBED_ELSEWHERE = {"distances", "traps", "families", "stages", "observed", "unit"}

job = current_job()
question, seed = question_in(job), job.settings["seed"]
dataset = forecast_by(job.output().stem, question, seed, is_for_page=True).dataset
given = question.plant.model_dump(exclude=DESCRIBED_ELSEWHERE)
parameters = with_files(given, lambda _, path: Path(path).name)
is_random = question.observations or question.plant.individuals or question.life.log_sds
dataset.attrs |= describe("A forecast of spread", parameters, [], seed if is_random else None)
write_dataset(dataset, job.output())
