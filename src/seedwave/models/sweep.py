"""Quantities across parameters."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import xarray as xr

from seedwave.arrays import labelled, with_uncertainty
from seedwave.models.catalogue import experiment, measures_of
from seedwave.models.section import Section
from seedwave.progress import progress
from seedwave.quantity import Quantity, attempt

ABSENT = Quantity(math.nan, math.nan, "no quantity has this name at these parameters")


def evaluate_points(
    paper: str,
    base: Section,
    seed: int,
    points: Sequence[Mapping[str, Any]],
    experiments: Mapping[str, str],
) -> xr.Dataset:
    """Quantities over `point`. `experiments` maps each one that is wanted to its experiment."""
    found: dict[str, list[Quantity]] = {name: [ABSENT] * len(points) for name in experiments}
    meanings = {name: name for name in experiments}
    for index in progress(range(len(points)), "points"):
        changes = dict(points[index])
        point_seed = changes.pop("seed", seed)
        parameters = base.changed(changes)
        for module in dict.fromkeys(experiments.values()):
            for measure in measures_of(experiment(paper, module), parameters, point_seed):
                if measure.id in found:
                    found[measure.id][index] = attempt(measure.compute)
                    meanings[measure.id] = measure.meaning
    result = xr.Dataset()
    for name, quantities in found.items():
        result.update(with_uncertainty(name, "point", quantities, meanings[name]))
        reasons = [quantity.reason for quantity in quantities]
        result[f"{name}_reason"] = labelled("point", reasons, "why a value is missing or special")
    return result


def on_grid(points: xr.Dataset, vary: Mapping[str, Sequence[Any]], base: Section) -> xr.Dataset:
    """The same variables with a dimension for each varied key; the last one changes fastest."""
    meanings = {each.key: each.meaning for each in base.settings()} | {"seed": "random seed"}
    shape = [len(values) for values in vary.values()]
    return xr.Dataset(
        {
            name: (list(vary), np.reshape(variable.values, shape), variable.attrs)
            for name, variable in points.items()
        },
        {key: labelled(key, values, meanings[key]) for key, values in vary.items()},
    )
