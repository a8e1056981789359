"""The NetCDF format of all intermediates. docs/outputs.md describes it."""

import json
import shutil
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import pandas as pd
import xarray as xr

from seedwave.jobs.job import atomically
from seedwave.version import FORMAT_VERSION, VERSION


def describe(
    title: str, parameters: Mapping[str, Any], departures: Iterable[str], seed: int | str | None
) -> dict[str, Any]:
    """Return the global attributes of a NetCDF file.

    A deterministic result has the seed "none", since no seed affects it.
    """
    return {
        "title": title,
        "parameters": json.dumps(parameters),
        "departures": " ".join(departures) or "none",
        "seed": "none" if seed is None else seed,
        "seedwave_version": VERSION,
        "format_version": FORMAT_VERSION,
    }


def write_dataset(dataset: xr.Dataset, path: Path) -> None:
    """Write a dataset as NetCDF, with its large arrays compressed. A full disk is named as such."""
    large = [name for name, v in dataset.items() if v.dtype.kind == "f" and v.size > 1000]
    encoding: dict[Any, Any] = {name: {"zlib": True} for name in large}
    encoding |= {name: {"_FillValue": None} for name in dataset.coords}  # as the CF conventions ask
    with atomically(path) as partial:
        try:
            dataset.drop_encoding().to_netcdf(partial, engine="netcdf4", encoding=encoding)
        except (RuntimeError, PermissionError) as error:  # HDF5 does not pass the cause on
            free = shutil.disk_usage(path.parent).free // 1024
            cause = "No space left on device" if free < 4096 else "cannot write"
            raise OSError(f"{cause} ({error}; {free} kB free)") from None


def read_dataset(path: Path) -> xr.Dataset:
    """Read a NetCDF file into memory, unless it has the format of a later release."""
    dataset = xr.load_dataset(path, engine="netcdf4")
    if dataset.attrs.get("format_version", 0) > FORMAT_VERSION:
        raise OSError(f"{path} was written by a later release of Seedwave")
    return dataset


def parameters_of(dataset: xr.Dataset) -> dict[str, Any]:
    """Return the parameters with which an experiment's data were computed.

    Parameters
    ----------
    dataset : xarray.Dataset
        The result of `input_data`.

    Returns
    -------
    dict
        The values, by their dotted keys.

    Examples
    --------
    >>> from seedwave.paper import input_data, parameters_of
    >>> rate = parameters_of(input_data())["r"]  # doctest: +SKIP
    """
    return json.loads(dataset.attrs["parameters"])


def quantity_table(dataset: xr.Dataset) -> pd.DataFrame:
    """Return a dataset's quantities as a table, with one row for each.

    A file of the first release has no `unit` and no `computed_by`. They are then left blank.
    """
    columns = ["value", "value_uncertainty", "reason", "meaning", "unit", "computed_by"]
    table = pd.DataFrame(
        {"id": dataset.get("quantity", [])} | {c: dataset.get(c, "") for c in columns}
    )
    return table.rename(columns={"value_uncertainty": "uncertainty"})
