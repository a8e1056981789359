"""Fits one family of kernels to a species' distances or traps, and forecasts its front."""

from typing import Any

import xarray as xr

from seedwave.jobs.job import current_job
from seedwave.jobs.netcdf import describe, read_dataset, write_dataset
from seedwave.species.datasets import family_dataset
from seedwave.species.dispersal import fitted_dispersal, given_dispersal
from seedwave.species.likeliest import Measurements
from seedwave.species.matrices import Matrices
from seedwave.species.rows import Question
from seedwave.species.sample import Sample
from seedwave.species.settings import DIMENSIONS, GivenKernel, Individuals, Life
from seedwave.species.traps import Traps

job = current_job()
parameters, family = dict(job.settings), job.output().stem
seed, dimension = parameters.pop("seed"), DIMENSIONS[parameters["space"]]
tables = {file.stem: read_dataset(file) for file in job.inputs}


def measurements_in(table: xr.Dataset) -> Measurements:
    columns: dict[str, Any] = {str(name): each.values for name, each in table.items()}
    if "area" in columns:
        return Traps.of(columns, dimension)
    recorded = {key: table.attrs.get(key) for key in ("rounded_to", "searched")}
    return Sample.of(columns.pop("distance"), dimension, **columns, **recorded)


def life() -> Life | Matrices:
    if (stages := tables.get("stages")) is None:
        return Life.model_validate({key: parameters[key] for key in Life.model_fields})
    return Matrices(
        *(stages[key].values.tolist() for key in ("from_stage", "survival", "fecundity"))
    )


if parameters["kernel"]:
    dispersal = given_dispersal(GivenKernel(**parameters["kernel"]), dimension)
else:
    dispersal = fitted_dispersal(family, measurements_in(tables["distances"]))
individuals = parameters["individuals"] and Individuals(**parameters["individuals"])
question = Question(life(), individuals, parameters["resamples"], seed)

dataset = family_dataset(family, dispersal, question)
is_random = dispersal.data or individuals or "span_by_growth" in dataset
dataset.attrs = describe("A forecast of spread", parameters, [], seed if is_random else None)
write_dataset(dataset, job.output())
