"""Fits one family of kernels to a species' distances, and forecasts its front."""

from seedwave.jobs.job import current_job
from seedwave.jobs.netcdf import describe, read_dataset, write_dataset
from seedwave.species.datasets import family_dataset
from seedwave.species.sample import Sample
from seedwave.species.settings import GivenKernel, Life

job = current_job()
parameters = dict(job.settings)
seed, kernel = parameters.pop("seed"), parameters["kernel"]
life = Life.model_validate({key: parameters[key] for key in Life.model_fields})
dispersal = GivenKernel(**kernel) if kernel else Sample.of(read_dataset(job.input()).distance)

dataset = family_dataset(job.output().stem, dispersal, life, parameters["resamples"], seed)
dataset.attrs = describe("A forecast of spread", parameters, [], None if kernel else seed)
write_dataset(dataset, job.output())
