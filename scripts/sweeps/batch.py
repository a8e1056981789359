"""Evaluates a run of consecutive points of a sweep."""

from itertools import islice

from seedwave.config.model import Config
from seedwave.config.reading import nested
from seedwave.config.sweeps import points
from seedwave.models.sweep import evaluate_points
from seedwave.pipeline.job import current_job
from seedwave.pipeline.netcdf import write_dataset

_, (output,), settings = current_job()
config, paper = Config.model_validate(nested(settings["config"])), settings["paper"]
start = int(output.stem)
batch = list(islice(points(settings["vary"]), start, start + settings["batch_size"]))
write_dataset(
    evaluate_points(paper, config.at(paper), config.seed, batch, settings["experiments"]), output
)
