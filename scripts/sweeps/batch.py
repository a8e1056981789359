"""Evaluates a run of consecutive points of a sweep."""

from importlib import import_module
from itertools import islice

from seedwave.config.reading import nested
from seedwave.models.section import combinations
from seedwave.models.sweep import evaluate_points
from seedwave.pipeline.job import current_job
from seedwave.pipeline.netcdf import write_dataset

job = current_job()
settings, start = job.settings, int(job.output().stem)
base = import_module(settings["parameters"]).Parameters.model_validate(nested(settings["config"]))
experiments = [import_module(name) for name in settings["experiments"]]
batch = list(islice(combinations(settings["vary"]), start, start + settings["batch_size"]))
found = evaluate_points(experiments, settings["quantities"], base, settings["seed"], batch)
write_dataset(found, job.output())
