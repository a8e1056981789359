"""Fits one family of kernels to a species' distances or traps, and forecasts its front."""

from scripts.species.inputs import described_forecast, question_in
from seedwave.jobs.job import current_job
from seedwave.jobs.netcdf import write_dataset

job = current_job()
forecast = described_forecast(job.output().stem, question_in(job), job.settings["seed"])
write_dataset(forecast.dataset, job.output())
