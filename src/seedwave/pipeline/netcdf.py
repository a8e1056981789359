"""The NetCDF format of all intermediates. docs/outputs.md describes it."""

import json
import shutil
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import pandas as pd
import xarray as xr

from seedwave.arrays import axes, labelled, with_uncertainty
from seedwave.pipeline.job import atomically
from seedwave.progress import progress
from seedwave.quantity import Measure, attempt
from seedwave.version import FORMAT_VERSION, VERSION


def describe(
    title: str, parameters: Mapping[str, Any], departures: Iterable[str], seed: int | str | None
) -> dict[str, Any]:
    """A file's attributes. A deterministic result has the seed "none", since no seed affects it."""
    return {
        "title": title,
        "parameters": json.dumps(parameters),
        "departures": " ".join(departures) or "none",
        "seed": "none" if seed is None else seed,
        "seedwave_version": VERSION,
        "format_version": FORMAT_VERSION,
    }


def write_dataset(dataset: xr.Dataset, path: Path) -> None:
    large = [name for name, v in dataset.items() if v.dtype.kind == "f" and v.size > 1000]
    with atomically(path) as partial:
        try:
            dataset.drop_encoding().to_netcdf(
                partial, engine="netcdf4", encoding={name: {"zlib": True} for name in large}
            )
        except (RuntimeError, PermissionError) as error:  # HDF5 does not pass the cause on
            free = shutil.disk_usage(path.parent).free // 1024
            cause = "No space left on device" if free < 4096 else "cannot write"
            raise OSError(f"{cause} ({error}; {free} kB free)") from None


def read_dataset(path: Path) -> xr.Dataset:
    dataset = xr.load_dataset(path, engine="netcdf4")
    if dataset.attrs.get("format_version", 0) > FORMAT_VERSION:
        raise OSError(f"{path} was written by a later release of Seedwave")
    return dataset


def parameters_of(dataset: xr.Dataset) -> dict[str, Any]:
    return json.loads(dataset.attrs["parameters"])


def evaluated(measures: Iterable[Measure]) -> xr.Dataset:
    """The variables in which a file holds its quantities."""
    listed = list(measures)
    quantities = [attempt(measure.compute) for measure in progress(listed, "quantities")]
    if not listed:
        return xr.Dataset()
    reasons, meanings = [each.reason for each in quantities], [each.meaning for each in listed]
    return xr.Dataset(
        with_uncertainty("value", "quantity", quantities, "value of a quantity")
        | {
            "reason": labelled("quantity", reasons, "why a value is missing or special"),
            "meaning": labelled("quantity", meanings, "meaning of a quantity"),
        },
        axes(quantity=([each.id for each in listed], "name of a quantity")),
    )


def quantity_table(dataset: xr.Dataset) -> pd.DataFrame:
    table = (
        dataset[["value", "value_uncertainty", "reason", "meaning"]].to_dataframe().reset_index()
    )
    return table.rename(columns={"quantity": "id", "value_uncertainty": "uncertainty"})
