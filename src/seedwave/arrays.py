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
    """Return a variable for `xarray.Dataset`, with its long name and units.

    Parameters
    ----------
    dims : str or list of str
        The names of its dimensions, in a list or with spaces between them.
    values : array_like
        The numbers.
    long_name : str
        Their meaning.
    units : str, optional
        Their unit, or "1" if they have none.

    Returns
    -------
    tuple
        The variable, as xarray takes it.

    Examples
    --------
    >>> import xarray as xr
    >>> from seedwave.paper import labelled
    >>> xr.Dataset({"u": labelled("x", [1, 0], "density", "m-2")}).u.units
    'm-2'
    """
    names = dims.split() if isinstance(dims, str) else dims
    return names, np.asarray(values), {"long_name": long_name, "units": units}


def axes(**coordinates: tuple[Any, ...]) -> dict[str, tuple[Any, ...]]:
    """Return coordinates for `xarray.Dataset`, with their long names and units.

    Parameters
    ----------
    **coordinates : tuple
        For each dimension, its values, its long name and maybe its units.

    Returns
    -------
    dict
        The coordinates, as xarray takes them.

    Examples
    --------
    >>> import xarray as xr
    >>> from seedwave.paper import axes
    >>> xr.Dataset(coords=axes(x=([0, 1], "position", "m"))).x.long_name
    'position'
    """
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
