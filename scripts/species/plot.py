"""A species' distances and fits, the speeds by family, and the speed against predation."""

import math

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import FuncFormatter, NullFormatter

from seedwave.config.plants import FAMILIES
from seedwave.pipeline.drawing import (
    GUIDE,
    input_data,
    legend,
    line,
    new_figure,
    points,
    save,
    title_panels,
)
from seedwave.pipeline.netcdf import parameters_of

# Speeds that differ by more than this factor get a logarithmic axis.
WIDE = 30

data = input_data()
life, families = parameters_of(data), data.family.values.tolist()
unit = data.attrs["unit"] or "units"
speed_label = f"speed ({unit} per step)"


def draw_tails(ax: Axes) -> None:
    if "distance" in data:
        measured = data.distance.values[data.distance.values > 0]
        distinct, first = np.unique(measured, return_index=True)
        shares = 1 - first / measured.size
        # Marks that would lie on top of each other are drawn once.
        places = np.log([distinct / distinct[-1], shares])
        shown = np.unique(
            np.rint(150 * places / (places.min(axis=1) - 0.1)[:, None]), axis=1, return_index=True
        )[1]
        ax.plot(distinct[shown], shares[shown], **points(0), markersize=2, zorder=3)
        limits = np.quantile(measured, 0.01) / 2, 5 * distinct[-1]
        ax.set(xlim=limits, ylim=(0.03 / measured.size, 1.5))
    else:
        ends = data.tail_distance[0].values[np.searchsorted(-data.exceeding, [-0.99, -1e-4])]
        ax.set(xlim=(ends[0] / 2, 2 * ends[1]), ylim=(1e-4, 1.5))
    for family in families:
        ax.plot(
            data.tail_distance.sel(family=family),
            data.exceeding,
            **line(FAMILIES.index(family)),
            label=family.replace("_", " "),
        )
    ax.set(xscale="log", yscale="log", ylabel="share of moving seeds that go further")
    ax.set_xlabel(f"distance ({unit})", parse_math=False)


def speed_scale(values: np.ndarray) -> dict[str, object]:
    """Linear, unless the speeds span orders of magnitude."""
    sizes = np.abs(values[np.isfinite(values) & (values != 0)])
    if not sizes.size or sizes.max() < WIDE * np.quantile(sizes, 0.25):
        return {"value": "linear"}
    if np.nanmin(values) > 0:
        return {"value": "log"}
    return {"value": "symlog", "linthresh": 10 ** math.floor(math.log10(np.median(sizes)))}


def draw_speeds(ax: Axes) -> None:
    known = data[["speed", "speed_low", "speed_high"]].to_array().values
    scale = speed_scale(known)
    ax.set_xscale(**scale)  # type: ignore[arg-type]
    finite = known[np.isfinite(known)]
    ax.plot(finite, 0 * finite, linestyle="none")
    if scale["value"] != "log":
        ax.axvline(0, **GUIDE)
    ax.margins(x=0.08)
    ax.set_xlim(ax.get_xlim())
    for row, (family, (speed, low, high)) in enumerate(zip(families, known.T, strict=True)):
        look, edge = points(FAMILIES.index(family), "o"), ax.get_yaxis_transform()
        ax.plot([low, min(high, ax.get_xlim()[1])], [row, row], color=look["color"])
        ax.plot(speed, row, **look, markersize=4.5)
        if high == math.inf or speed == math.inf:
            ax.plot(1, row, **look | {"marker": ">"}, transform=edge, clip_on=False)
        if not math.isfinite(speed):
            words = "accelerates: no finite speed" if speed > 0 else "no speed"
            ax.text(
                0.97,
                row - 0.12 * math.isfinite(low),
                words,
                transform=edge,
                ha="right",
                va="bottom" if math.isfinite(low) else "center",
                style="italic",
            )
    best = families[int(np.nanargmin(data.aic))] if data.aic.notnull().any() else ""
    names = [each.replace("_", " ") + "\n(best fit)" * (each == best) for each in families]
    ax.set_yticks(range(len(families)), names)
    ax.set_ylim(len(families) - 0.5, -0.5)
    ax.set_xlabel(speed_label, parse_math=False)
    if not finite.size:
        ax.set_xticks([])


def draw_curves(ax: Axes, scenario: str) -> None:
    curves = data.sel(scenario=scenario)
    speeds = curves.speed_by_predation
    for family in families:
        ax.plot(curves.predation, speeds.sel(family=family), **line(FAMILIES.index(family)))
    ax.axhline(0, **GUIDE)
    if life["predation"] and (scenario == "masting") == bool(life["masting"]):
        ax.axvline(life["predation"], **GUIDE)
        ax.annotate(" yours", (life["predation"], 0.95), xycoords=ax.get_xaxis_transform())
    absent = [f for f in families if np.isinf(speeds.sel(family=f)).any()]
    if absent or speeds.isnull().all():
        words = f"{len(absent)} accelerate, and are not drawn" if absent else "there is no front"
        ax.text(0.03, 0.03, words, transform=ax.transAxes, style="italic")
    ax.set(xscale="log", xlabel=r"predation $\theta$")
    ax.xaxis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
    ax.xaxis.set_minor_formatter(NullFormatter())
    ax.set_ylabel(speed_label, parse_math=False)


figure, ((tails, speeds), (steady, masting)) = new_figure(2, 2, height=5.6)
draw_tails(tails)
draw_speeds(speeds)
masting.sharey(steady)
steady.set_yscale(**speed_scale(np.append(data.speed_by_predation, 0)))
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
