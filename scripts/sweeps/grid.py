"""A grid: curves for one varied key, a map for two, and a map per value of any further keys."""

import math
from itertools import product

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from scripts.sweeps.scales import is_geometric, scale_and_mark_missing, value_range, written
from seedwave.jobs.drawing import BLUE, new_figure

MOST_SLICES = 12  # of each quantity; the files hold them all


def draw_grid(sweep: xr.Dataset, quantities: list[str]) -> tuple[Figure, list[str]]:
    """The figure, and the notes that go under it."""
    all_keys = [str(key) for key in sweep[quantities[0]].dims]
    keys = [key for key in all_keys if sweep.sizes[key] > 1] or all_keys[:1]
    sweep = sweep.sortby(keys).squeeze([key for key in all_keys if key not in keys])
    slices = [
        dict(zip(keys[2:], at, strict=True)) for at in product(*(sweep[k].values for k in keys[2:]))
    ]
    shown = slices[:: math.ceil(len(slices) / MOST_SLICES)]

    count = len(quantities) * len(shown)
    columns = min(count, 2 if count == 4 else 3)
    rows = math.ceil(count / columns)
    figure, panels = new_figure(
        rows, columns, width=3.4 * columns, height=2.7 * rows, squeeze=False
    )
    for ax, (quantity, at) in zip(panels.flat, product(quantities, shown), strict=False):
        if len(keys) == 1:
            draw_curve(ax, sweep, quantity, keys[0])
        else:
            draw_map(ax, sweep.sel(at), quantity, keys[:2], value_range(sweep[quantity].values))
        fixed = (f"{key} = {written(value, sweep[key].values)}" for key, value in at.items())
        ax.set_title("\n".join([quantity, *fixed]))
    for ax in panels.flat[count:]:
        ax.remove()

    if len(shown) < len(slices):
        return figure, [f"{len(shown)} of {len(slices)} slices are shown."]
    return figure, []


def draw_curve(ax: Axes, sweep: xr.Dataset, quantity: str, key: str) -> None:
    x, values, errors = (sweep[name].values for name in (key, quantity, f"{quantity}_uncertainty"))
    if x.dtype.kind not in "fi":  # the readings of a rule
        ax.set_xticks(range(x.size), [name.replace("_", "\n") for name in x])
        x = np.arange(x.size)
    if x.size > 60:
        ax.plot(x, values, color=BLUE)
        ax.fill_between(x, values - errors, values + errors, color=BLUE, alpha=0.3, linewidth=0)
    else:
        ax.errorbar(x, values, errors, color=BLUE, marker="o")
    scale_and_mark_missing(ax, x, values)
    ax.set_xlabel(key)
    if is_geometric(x):
        ax.set_xscale("log")


def draw_map(
    ax: Axes, sweep: xr.Dataset, quantity: str, keys: list[str], limits: list[float]
) -> None:
    """Each value gets a cell of equal size, however the values are spaced."""
    values = sweep[quantity].transpose(*keys[::-1]).values
    ax.set_facecolor("0.85")
    image = ax.imshow(values, origin="lower", aspect="auto", vmin=limits[0], vmax=limits[1])
    if not np.isnan(values).all():
        ax.figure.colorbar(image, ax=ax)
    for axis, key in zip((ax.xaxis, ax.yaxis), keys, strict=True):
        ticks = range(0, sweep.sizes[key], math.ceil(sweep.sizes[key] / 6))
        marked = sweep[key].values[ticks]
        names = [written(value, marked, fewest=3) for value in marked]
        if axis is ax.xaxis and len("".join(names)) > 30:
            axis.set_ticks(ticks, names, rotation=30, ha="right")
        else:
            axis.set_ticks(ticks, names)
        axis.set_label_text(key)
