"""What a species' picture and its page both read from the forecast."""

import numpy as np
import xarray as xr

from seedwave.arrays import Array
from seedwave.species.fitting import LEAST_SEEN


def best_fit(data: xr.Dataset) -> int:
    """Return the index of the family with the least AIC, among those that the data fix."""
    aic = np.nan_to_num(data.aic.values, nan=np.inf)
    return int(np.lexsort([aic, ~(data.share_seen.values >= LEAST_SEEN)])[0])


def moved_seeds(data: xr.Dataset) -> float:
    """Count the seeds that did not stay. Those in a first bin from 0 count as having moved."""
    has_moved = (data.distance != 0) | (data.get("upper", 0) != 0) | ("rounded_to" in data.attrs)
    return float((has_moved * data.get("count", 1)).sum())


def seeds_beyond(data: xr.Dataset) -> tuple[Array, Array]:
    """Return the different distances above 0, and how many seeds got at least as far as each.

    For a bin, the distance is that of its inner end.
    """
    distances = data.distance.values
    inner = np.maximum(distances, -data.get("upper", data.distance).values)
    inner = inner - data.attrs.get("rounded_to", 0) / 2
    counts = data["count"].values if "count" in data else np.ones(inner.size)
    is_shown = (inner > 0) & (counts > 0)
    distinct, place = np.unique(inner[is_shown], return_inverse=True)
    return distinct, np.bincount(place, counts[is_shown])[::-1].cumsum()[::-1].astype(float)


def elasticities_family(data: xr.Dataset) -> str:
    """Return the best family among those whose speed is finite. There must be one."""
    finite = data.sel(family=data.elasticity.dropna("family").family)
    return str(finite.family.values[best_fit(finite)])
