"""What Lou Vega's figures share."""

from typing import Any

import numpy as np
import xarray as xr
from matplotlib.axes import Axes

from seedwave.jobs.drawing import points

KERNEL_LABELS = {"xlabel": "position $x$", "ylabel": "seed density $K$"}
FRONT_LABELS = {"xlabel": "generation $t$", "ylabel": "front position $x_t$"}
DENSITY_LABELS = {"xlabel": "position $x$", "ylabel": "plant density $N$"}
# The original kernel is drawn in blue, and the homogenized one in black.
ORIGINAL, HOMOGENIZED = 1, 0


def draw_profile(ax: Axes, density: xr.DataArray, **look: Any) -> None:
    """Both halves of an even profile."""
    x, values = density.x.values, density.values
    ax.plot(np.append(-x[::-1], x), np.append(values[::-1], values), **look)
    ax.set(**DENSITY_LABELS)


def draw_pair(ax: Axes, fronts: xr.DataArray, symbol: str, steps: bool = False) -> None:
    """Positions, or steps, for each value of a parameter: open circles first, then filled ones."""
    for index, front in enumerate(fronts):
        look = points(index + 1, "o" if index < 2 else "", filled=index > 0)
        look |= {"label": f"${symbol}$ = {float(front[fronts.dims[0]]):g}", "markersize": 3}
        if steps:
            front = front.diff("generation")
        ax.plot(front.generation, front, **look)
    ax.set(**FRONT_LABELS)
    if steps:
        ax.set_ylabel("step $x_t - x_{t-1}$")


def around(*fronts: float, data: xr.Dataset) -> tuple[float, float]:
    """Limits of x that show these fronts closely, or the whole domain if one is missing."""
    ahead = float(data.x[-1] - np.nanmax([0, *data.front.max("generation", skipna=False)]))
    if np.isnan(fronts).any():
        return 0, float(data.x[-1])
    margin = min(ahead, 0.8 * float(data.z[-1]))
    return max(0, min(fronts) - 1.3 * margin), max(fronts) + margin


def fate(front: xr.DataArray) -> str:
    """A remark for fronts that do not advance."""
    late = front.isel(generation=slice(2 * front.sizes["generation"] // 3, None))
    if late.isnull().any():
        return "Where no front is drawn, the population has died out."
    advance = late.isel(generation=-1) - late.isel(generation=0)
    return "A front that stays level is pinned." if (abs(advance) < 0.01).any() else ""
