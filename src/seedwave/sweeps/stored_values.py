"""Stores a sweep's values in files, by their keys, so that none is computed twice."""

import hashlib
import json
from collections.abc import Iterable, Mapping
from pathlib import Path
from urllib.parse import quote

import numpy as np
import xarray as xr

from seedwave.arrays import labelled
from seedwave.jobs.netcdf import describe, read_dataset, write_dataset
from seedwave.quantity import Quantity

Values = dict[bytes, Quantity]


def reusable_file(results: Path, sweep: str) -> Path:
    """Names the file of a sweep's earlier values. It depends on past runs, so it is no result."""
    return Path(".snakemake/sweeps", quote(str(results), safe=""), f"{sweep}.nc")


def earlier_values(results: Path, sweep: str, wanted: set[bytes]) -> Values:
    """Reads all values of the sweep's earlier runs, and the wanted ones of the other sweeps."""
    own = results / f"provenance/sweeps/{sweep}.values.nc"
    unfinished = sorted((results / "sweeps/batches" / sweep).glob("[!.]*.nc"))
    known = read_values([reusable_file(results, sweep), own, *unfinished])
    if missing := wanted - known.keys():
        for other in sorted(set(own.parent.glob("*.values.nc")) - {own}):
            known |= {key: value for key, value in read_values([other]).items() if key in missing}
    return known


def write_values(values: Mapping[bytes, Quantity], path: Path) -> None:
    """Write values and their keys to a NetCDF file, with a checksum of its contents."""
    numbers = np.array([each[:2] for each in values.values()], dtype=float).reshape(-1, 2)
    numbers[np.isnan(numbers)] = np.nan  # one of its many bit patterns
    reasons = {text: code for code, text in enumerate({q.reason: 0 for q in values.values()})}
    keys = np.frombuffer(b"".join(values), np.uint8).reshape(len(values), -1)
    codes = np.array([reasons[each.reason] for each in values.values()], dtype=np.int32)
    dataset = xr.Dataset(
        {
            "key": labelled("entry byte", keys, "digest of the code, quantity and parameters"),
            "value": labelled("entry", numbers[:, 0], "value; NaN for the reason given"),
            "value_uncertainty": labelled("entry", numbers[:, 1], "uncertainty of: value"),
            "reason": labelled("entry", codes, "place in the attribute `reasons`"),
        },
        attrs=describe("Values of a sweep, kept for reuse", {}, [], None),
    )
    dataset.attrs["reasons"] = json.dumps(list(reasons))
    dataset.attrs["checksum"] = _checksum(dataset)
    path.parent.mkdir(parents=True, exist_ok=True)
    write_dataset(dataset, path)


def read_values(paths: Iterable[Path]) -> Values:
    """Read the values of these files, by key. A missing, damaged or edited file is skipped."""
    values: Values = {}
    for path in paths:
        try:
            dataset = read_dataset(path)
            if dataset.attrs["checksum"] != _checksum(dataset):
                continue
        except (OSError, KeyError, ValueError, RuntimeError, AttributeError):
            continue
        texts = json.loads(dataset.attrs["reasons"])
        reasons = [texts[code] for code in dataset.reason.values.tolist()]
        numbers = dataset.value.values.tolist(), dataset.value_uncertainty.values.tolist()
        keys = map(bytes, dataset.key.values)
        values.update(zip(keys, map(Quantity, *numbers, reasons), strict=True))
    return values


def _checksum(dataset: xr.Dataset) -> str:
    digest = hashlib.sha256(dataset.attrs["reasons"].encode())
    for name in "key", "value", "value_uncertainty", "reason":
        digest.update(dataset[name].values.tobytes())
    return digest.hexdigest()
