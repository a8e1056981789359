"""Runs one experiment on its slice of the config, and stores its data and quantities."""

import inspect
import sys
from importlib import import_module

import xarray as xr

from seedwave.arrays import axes, labelled, reasons, with_uncertainty
from seedwave.jobs.job import current_job
from seedwave.jobs.netcdf import describe, write_dataset
from seedwave.paper.catalogue import is_stochastic, measures_of
from seedwave.paper.family import Measure
from seedwave.paper.section import WithheldKey
from seedwave.progress import progress
from seedwave.quantity import attempt
from seedwave.trees import nested

job = current_job()
experiment, config = import_module(job.settings["module"]), job.settings["config"]
seed, piece = job.settings.get("seed"), job.settings.get("piece", {})
if is_stochastic(experiment) and seed is None:
    sys.exit(f"{experiment.__name__} draws random numbers, so its rule needs is_random=True.")
model = import_module(job.settings["parameters"]).Parameters
# Reading a key outside the slice fails, so no result can depend on one unnoticed.
p = model.model_validate(nested(config)).only(config)


def stored_key(key: str) -> str:
    """A study's file names its parameters as the whole config does."""
    prefixes = job.settings.get("prefixes", {"": ""})
    start = next(each for each in prefixes if key.startswith(each))
    return prefixes[start] + key.removeprefix(start)


def evaluated(measures: list[Measure]) -> xr.Dataset:
    """The variables in which a file holds its quantities."""
    quantities = [attempt(each.compute, p, seed or 0) for each in progress(measures, "quantities")]
    if not measures:
        return xr.Dataset()
    sources = [
        f"{each.function.__module__.replace('.', '/')}.py:{each.function.__name__}"
        for each in measures
    ]
    return xr.Dataset(
        with_uncertainty("value", "quantity", quantities, "value of a quantity")
        | {
            "reason": reasons("quantity", quantities),
            "meaning": labelled("quantity", [m.meaning for m in measures], "meaning of a quantity"),
            "unit": labelled("quantity", [m.unit for m in measures], "unit of a quantity"),
            "computed_by": labelled("quantity", sources, "function that computes a quantity"),
        },
        axes(quantity=([each.id for each in measures], "name of a quantity")),
    )


def computed() -> xr.Dataset:
    dataset = xr.Dataset()
    if hasattr(experiment, "dataset"):
        takes_seed = "seed" in inspect.signature(experiment.dataset).parameters
        dataset = experiment.dataset(p, **piece, **({"seed": seed} if takes_seed else {}))
    measures = measures_of(experiment, p=p)
    wanted = [each for each in measures if not piece or experiment.goes_with(each, p, **piece)]
    dataset.update(evaluated(wanted))
    return dataset


try:
    dataset = computed()
except WithheldKey as key:
    sys.exit(f"{experiment.__name__} reads the key {key}. Add that to the keys in its rule.")
used = [each for each in p.settings() if each.key in config]
dataset.attrs = describe(
    title=(experiment.__doc__ or experiment.__name__).strip().splitlines()[0],
    parameters={stored_key(each.key): each.value for each in used},
    departures=[stored_key(each.key) for each in used if each.departs],
    seed=seed,
)
write_dataset(dataset, job.output())
