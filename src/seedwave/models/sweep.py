"""Quantities across parameters."""

import math
from collections.abc import Mapping, Sequence
from types import ModuleType
from typing import Any

import numpy as np
import xarray as xr

from seedwave.arrays import labelled, reasons, with_uncertainty
from seedwave.models.catalogue import measures_of
from seedwave.models.section import Section
from seedwave.progress import progress
from seedwave.quantity import Quantity, attempt

ABSENT = Quantity(math.nan, math.nan, "no quantity has this name at these parameters")


def evaluate_points(
    experiments: Sequence[ModuleType],
    wanted: Sequence[str],
    base: Section,
    seed: int,
    points: Sequence[Mapping[str, Any]],
) -> xr.Dataset:
    """The `wanted` quantities of the experiments, over `point`."""
    found = {name: [ABSENT] * len(points) for name in wanted}
    for index in progress(range(len(points)), "points"):
        changes = dict(points[index])
        point_seed = changes.pop("seed", seed)
        p = base.changed(changes)
        for measure in measures_of(*experiments, p=p):
            if measure.id in found:
                found[measure.id][index] = attempt(measure.compute, p, point_seed)
    labels = {each.id: (each.meaning, each.unit) for each in measures_of(*experiments, p=base)}
    result = xr.Dataset()
    for name, quantities in found.items():
        result.update(with_uncertainty(name, "point", quantities, *labels[name]))
        result[f"{name}_reason"] = reasons("point", quantities)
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
