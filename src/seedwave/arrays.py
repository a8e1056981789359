"""Array types, and the labels that let a dataset explain itself."""

from collections.abc import Callable, Sequence
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.floating[Any]]
Profile = Callable[[Array], Array]


class ArrayObject(Protocol):
    """Anything that NumPy can convert, such as its own arrays and those of pandas and xarray."""

    def __array__(self) -> NDArray[Any]: ...


# What the public functions accept as a list of numbers, and as a function of one variable.
Numbers = Sequence[float | None] | ArrayObject
Function = Callable[[Any], Any]


def labelled(
    dims: str | list[str], values: Any, long_name: str, units: str = "1"
) -> tuple[Any, ...]:
    """Return a variable or a coordinate for `xarray.Dataset`, with its long name and units.

    `dims` lists the names of its dimensions, or holds them with spaces between.
    """
    names = dims.split() if isinstance(dims, str) else dims
    return names, np.asarray(values), {"long_name": long_name, "units": units}


def axes(**coordinates: tuple[Any, ...]) -> dict[str, tuple[Any, ...]]:
    """Return coordinates for `xarray.Dataset`. Each is given as (values, long name[, units])."""
    return {name: labelled(name, *description) for name, description in coordinates.items()}


def with_uncertainty(
    name: str, dims: str, quantities: Any, long_name: str, units: str = "1"
) -> dict[str, tuple[Any, ...]]:
    """Turn nested lists of quantities into the two variables `name` and `name_uncertainty`."""
    table = np.array(quantities, dtype=object)
    return {
        name: labelled(dims, table[..., 0].astype(float), long_name, units),
        f"{name}_uncertainty": labelled(
            dims, table[..., 1].astype(float), f"uncertainty of: {long_name}", units
        ),
    }


def reasons(dims: str, quantities: Any) -> tuple[Any, ...]:
    """Return a variable that holds the `reason` of each quantity in these nested lists."""
    texts = np.array(quantities, dtype=object)[..., 2].astype(str)
    return labelled(dims, texts, "why a value is missing or special")
