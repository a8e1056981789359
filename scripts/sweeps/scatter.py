"""A sample or a table: each quantity against each key. A sample also shows which keys matter."""

import math
import textwrap

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from scripts.sweeps.scales import is_geometric, scale_and_mark_missing
from seedwave.jobs.drawing import BLUE, new_figure

# The files hold them all.
MOST_POINTS, MOST_PANELS = 2000, 120
MOST_COLUMNS = 5


def draw_points(sweep: xr.Dataset, quantities: list[str]) -> tuple[Figure, list[str]]:
    """The figure, and the notes that go under it. Each quantity starts a row."""
    keys = [str(key) for key in sweep.coords if sweep[key].dims == ("point",)]
    is_sample = "importance" in sweep
    each = len(keys) + is_sample
    rows = math.ceil(each / MOST_COLUMNS)
    columns = math.ceil(each / rows)
    shown = quantities[: max(1, MOST_PANELS // each)]
    size = sweep.sizes["point"]
    some = sweep.isel(point=np.sort(np.random.default_rng(0).permutation(size)[:MOST_POINTS]))

    height = max(2.1, 0.15 * len(keys) + 0.7 if is_sample else 0) * rows * len(shown) + 0.3
    width = max(2.3 * columns, 3.5)
    figure, panels = new_figure(
        rows * len(shown), columns, width=width, height=height, squeeze=False
    )
    for quantity, block in zip(shown, panels.reshape(len(shown), -1), strict=True):
        for place, (ax, key) in enumerate(zip(block, keys, strict=False)):
            draw_scatter(ax, some, quantity, key)
            if place % columns == 0:
                ax.set_ylabel("\n".join(textwrap.wrap(quantity, 28)))
        if is_sample:
            draw_importance(block[len(keys)], sweep.sel(quantity=quantity))
        for ax in block[each:]:
            ax.remove()

    notes = []
    if size > MOST_POINTS:
        notes.append(f"{MOST_POINTS:,} of {size:,} points are shown.")
    if shown != quantities:
        notes.append(f"{len(shown)} of {len(quantities)} quantities are shown.")
    if is_sample and sweep.importance.notnull().any():
        notes.append("A bar is what a key explains by itself, with a 95 % interval.")
    return figure, notes


def draw_scatter(ax: Axes, sweep: xr.Dataset, quantity: str, key: str) -> None:
    x, values, errors = (sweep[name].values for name in (key, quantity, f"{quantity}_uncertainty"))
    if x.dtype.kind not in "fi":  # the readings of a rule
        names, x = np.unique(x, return_inverse=True)
        ax.set_xticks(range(names.size), names, rotation=25, ha="right")
        ax.set_xlim(-0.5, names.size - 0.5)
    elif is_geometric(x):
        ax.set_xscale("log")
    else:
        ax.xaxis.set_major_locator(MaxNLocator(4, integer=x.dtype.kind == "i", min_n_ticks=1))
    size, alpha = (1.5, 0.5) if x.size > 200 else (2.5, 1)
    ax.errorbar(x, values, errors, fmt="o", color=BLUE, ms=size, alpha=alpha, lw=0.5, capsize=0)
    scale_and_mark_missing(ax, x, values)
    ax.margins(x=0.05, y=0.12 if np.isnan(values).any() else 0.05)
    ax.set_xlabel(key)


def draw_importance(ax: Axes, of_quantity: xr.Dataset) -> None:
    if of_quantity.importance.isnull().all():
        ax.text(0.5, 0.5, "Too few answers differ\nto rank the keys.", ha="center", va="center")
        ax.set_axis_off()
        return
    ranked = of_quantity[["importance", "importance_uncertainty"]].sortby("importance")
    errors = ranked.importance_uncertainty.values
    ax.barh(ranked.key.values, ranked.importance.values, xerr=errors, color=BLUE, height=0.6)
    ax.set(xlim=(0, 1.02), xlabel="share of the variance")
