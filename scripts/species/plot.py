"""A species' distances and fits, the speeds by family, and the speed against predation."""

import math
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import FuncFormatter, NullFormatter

from seedwave.arrays import Array
from seedwave.jobs.drawing import (
    COLOURS,
    GUIDE,
    input_data,
    legend,
    line,
    new_figure,
    points,
    save,
    title_panels,
)
from seedwave.jobs.netcdf import parameters_of
from seedwave.species.settings import FAMILIES

# If a speed is this many times the median, the axis is logarithmic.
WIDE = 12

data = input_data()
life, families = parameters_of(data), data.family.values.tolist()
unit = data.attrs["unit"] or "units"
speed_label = f"speed ({unit} per step)"


def draw_distances(ax: Axes) -> None:
    measured = data.distance.values[data.distance.values > 0]
    distinct, first = np.unique(measured, return_index=True)
    shares = 1 - first / measured.size
    # Marks that would lie on top of each other are drawn once.
    places = np.log([distinct / distinct[-1], shares])
    pixels = np.rint(150 * places / (places.min(axis=1, keepdims=True) - 0.1))
    shown = np.unique(pixels, axis=1, return_index=True)[1]
    ax.plot(distinct[shown], shares[shown], **points(0), markersize=2, zorder=3)
    limits = min(np.quantile(measured, 0.01) / 2, distinct[-1] / 20), 5 * distinct[-1]
    ax.set(xlim=limits, ylim=(0.03 / measured.size, 1.5))


def draw_tails(ax: Axes) -> None:
    for family in families:
        tail, look = data.tail_distance.sel(family=family), line(FAMILIES.index(family))
        ax.plot(tail, data.exceeding, **look, label=family.replace("_", " "))
    ax.set(xscale="log", yscale="log", ylabel="share that gets this far")
    ax.set_xlabel(f"distance ({unit})", parse_math=False)
    if "distance" in data:
        draw_distances(ax)
    else:
        near, far = data.tail_distance[0].values[np.searchsorted(-data.exceeding, [-0.99, -1e-4])]
        ax.set(xlim=(min(near / 2, far / 50), 2 * far), ylim=(1e-4, 1.5))


def speed_scale(values: Array) -> dict[str, Any]:
    """Linear, unless the speeds span orders of magnitude."""
    sizes = np.abs(values[np.isfinite(values) & (values != 0)])
    if not sizes.size or sizes.max() < WIDE * np.median(sizes):
        return {"value": "linear"}
    if np.nanmin(values) > 0:
        return {"value": "log"}
    return {"value": "symlog", "linthresh": 10 ** math.floor(math.log10(np.median(sizes)))}


def draw_speeds(ax: Axes) -> None:
    known = data[["speed", "speed_low", "speed_high"]].to_array().values
    finite, scale = known[np.isfinite(known)], speed_scale(known)
    ax.set_xscale(**scale)
    ax.plot(finite, 0 * finite, linestyle="none")
    if not finite.size:
        ax.set_xticks([])
    elif scale["value"] != "log":
        ax.axvline(0, **GUIDE)
    ax.margins(x=0.08)
    ax.set(xlim=ax.get_xlim() if finite.any() else (-1, 1), ylim=(len(families) - 0.5, -0.5))
    for row, values in enumerate(known.T):
        draw_speed(ax, row, *values)
    best = families[int(np.nanargmin(data.aic))] if data.aic.notnull().any() else ""
    names = [each.replace("_", " ") + ("\n(best fit)" if each == best else "") for each in families]
    ax.set_yticks(range(len(families)), names)
    ax.set_xlabel(speed_label, parse_math=False)


def draw_speed(ax: Axes, row: int, speed: float, low: float, high: float) -> None:
    colour, edge = COLOURS[FAMILIES.index(families[row])], ax.get_yaxis_transform()
    ax.plot([low, min(high, ax.get_xlim()[1])], [row, row], color=colour)
    ax.plot(speed, row, "o", color=colour, markersize=4.5)
    if math.inf in (speed, high):
        ax.plot(1, row, ">", color=colour, transform=edge, clip_on=False)
    if not math.isfinite(speed):
        words = "accelerates: no finite speed" if speed > 0 else "no speed"
        height = row - 0.25 if math.isfinite(low) else row  # clear of the interval
        ax.text(0.97, height, words, transform=edge, ha="right", va="center", style="italic")


def draw_curves(ax: Axes, scenario: str) -> None:
    curves = data.sel(scenario=scenario)
    speeds = curves.speed_by_predation.values
    for family, speed in zip(families, speeds, strict=True):
        ax.plot(curves.predation, speed, **line(FAMILIES.index(family)))
    ax.axhline(0, **GUIDE)
    if life["predation"] and (scenario == "masting") == bool(life["masting"]):
        ax.axvline(life["predation"], **GUIDE)
        ax.annotate(" yours", (life["predation"], 0.95), xycoords=ax.get_xaxis_transform())
    if np.isinf(speeds).any() or np.isnan(speeds).all():
        words = "fat tails accelerate, and are not drawn" if np.isinf(speeds).any() else "no front"
        ax.text(0.03, 0.08, words, transform=ax.transAxes, style="italic")
    limits = (
        0.8 * data.predation.values.min(),
        1.5 * max(data.predation.values.max(), life["predation"]),
    )
    ax.set(xlim=limits, xscale="log", xlabel=r"predation $\theta$")
    ax.xaxis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
    ax.xaxis.set_minor_formatter(NullFormatter())
    ax.set_ylabel(speed_label, parse_math=False)


figure, ((tails, speeds), (steady, masting)) = new_figure(2, 2, height=5.6)
draw_tails(tails)
draw_speeds(speeds)
masting.sharey(steady)
steady.set_yscale(**speed_scale(np.append(data.speed_by_predation, 0)))
if steady.get_yscale() == "symlog":
    steady.yaxis.get_major_locator().set_params(numticks=8)
draw_curves(steady, "steady")
draw_curves(masting, "masting")
title_panels(
    [tails, speeds, steady, masting],
    [
        "Distances and fits" if "distance" in data else "The kernel",
        "Speeds, with 95 % intervals" if "distance" in data else "Speed",
        "With steady crops",
        "With masting",
    ],
)
legend(figure, 4)
save(figure)
