"""Runs one experiment on its slice of the config, and stores its data and quantities."""

from importlib import import_module

from seedwave.config.model import Config
from seedwave.config.reading import nested
from seedwave.pipeline.job import current_job
from seedwave.pipeline.netcdf import describe, evaluated, write_dataset

_, (output,), settings = current_job()
experiment, arguments = import_module(settings["module"]), settings.get("arguments", {})
# Reading a key outside the slice fails, so no result can depend on one unnoticed.
parameters = Config.model_validate(nested(settings["config"])).only(settings["config"])
if "section" in settings:
    parameters = parameters.at(settings["section"])

dataset = experiment.dataset(parameters, **arguments)
dataset.update(evaluated(experiment.measures(parameters, **arguments)))
title = str(experiment.__doc__).splitlines()[0]
used = {setting.key: setting.value for setting in parameters.settings()}
dataset.attrs = describe(title, used, arguments.get("seed"))
write_dataset(dataset, output)
