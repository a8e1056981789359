"""Runs one experiment on its slice of the config, and stores its data and quantities."""

from importlib import import_module
from typing import get_type_hints

from seedwave.config.reading import nested
from seedwave.pipeline.job import current_job
from seedwave.pipeline.netcdf import describe, evaluated, write_dataset

_, (output,), settings = current_job()
experiment, arguments = import_module(settings["module"]), settings.get("arguments", {})
model, *_ = get_type_hints(experiment.dataset).values()
# Reading a key outside the slice fails, so no result can depend on one unnoticed.
parameters = model.model_validate(nested(settings["config"])).only(settings["config"])

dataset = experiment.dataset(parameters, **arguments)
dataset.update(evaluated(experiment.measures(parameters, **arguments)))
dataset.attrs = describe(
    title=str(experiment.__doc__).splitlines()[0],
    parameters={each.key: each.value for each in parameters.settings()},
    departures=[each.key for each in parameters.settings() if each.departs],
    seed=arguments.get("seed"),
)
write_dataset(dataset, output)
