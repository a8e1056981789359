"""Computes a quantity by its id, and arranges its values over a sweep's points."""

import math
from collections.abc import Mapping, Sequence
from types import ModuleType
from typing import Any

import numpy as np
import xarray as xr

from seedwave.arrays import labelled, reasons, with_uncertainty
from seedwave.paper.catalogue import measures_of
from seedwave.paper.section import Section
from seedwave.quantity import Quantity, attempt

ABSENT = Quantity(math.nan, math.nan, "no quantity has this name at these parameters")


def evaluate(experiment: ModuleType, name: str, p: Section, seed: int) -> Quantity:
    """Compute the experiment's quantity with this id. If it has no value, the result is NaN."""
    for measure in measures_of(experiment, p=p, like=name):
        if measure.id == name:
            return attempt(measure.compute, p, seed)
    return ABSENT


def over_points(name: str, found: Sequence[Quantity], meaning: str, unit: str) -> dict[str, Any]:
    """Return a quantity's values, uncertainties and reasons as three variables along `point`."""
    values = with_uncertainty(name, "point", found, meaning, unit)
    return values | {f"{name}_reason": reasons("point", found)}


def on_grid(points: xr.Dataset, vary: Mapping[str, Sequence[Any]], base: Section) -> xr.Dataset:
    """Reshape the variables to one dimension for each varied key. The last changes fastest."""
    shape = [len(values) for values in vary.values()]
    return xr.Dataset(
        {
            name: (list(vary), np.reshape(variable.values, shape), variable.attrs)
            for name, variable in points.items()
        },
        {key: labelled(key, values, meaning_of(key, base)) for key, values in vary.items()},
    )


def meaning_of(key: str, base: Section) -> str:
    """Return the description of a varied key, which is a parameter or the seed."""
    return next((each.meaning for each in base.settings() if each.key == key), "random seed")
