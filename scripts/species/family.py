"""Fits one family of kernels to a species' distances or traps, and forecasts its front."""

from scripts.species.inputs import question_in
from seedwave.jobs.job import current_job
from seedwave.jobs.netcdf import describe, write_dataset
from seedwave.species.forecasting import forecast_by

DESCRIBED_ELSEWHERE = {"distances", "traps", "families", "stages", "observed", "unit"}

job = current_job()
question, seed = question_in(job), job.settings["seed"]
dataset = forecast_by(job.output().stem, question, seed, has_curves=True).dataset
parameters = question.plant.model_dump(exclude=DESCRIBED_ELSEWHERE)
is_random = question.observations or question.plant.individuals or question.life.log_sds
dataset.attrs |= describe("A forecast of spread", parameters, [], seed if is_random else None)
write_dataset(dataset, job.output())
