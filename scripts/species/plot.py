"""A species' distances and fits, the speeds by family, and what they hang on."""

import math
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import FuncFormatter, NullFormatter

from scripts.species.panels import draw_advance, draw_elasticities
from scripts.species.story import Story
from seedwave.arrays import Array
from seedwave.jobs.drawing import (
    COLOURS,
    GUIDE,
    PAGE,
    input_data,
    legend,
    line,
    new_figure,
    points,
    save,
    title_panels,
)
from seedwave.kernels.families import FAMILIES

# If a speed is this many times the median, the axis is logarithmic.
WIDE = 12
# Each family keeps its colour. One that the data rule out, or do not fix, is drawn faintly.
PLACES, FAINT = {name: place for place, name in enumerate(["empirical", *FAMILIES])}, 0.3
PALETTE = *COLOURS, "#882255"
OTHER_MARKS = {"speed_back": "<", "speed_mean_year": "x"}
FURTHER_SPEEDS = ["observed_low", "observed_high", *OTHER_MARKS] + [
    f"{prefix}realised_{end}" for prefix in ("", "thinned_") for end in ("low", "speed", "high")
]

data = input_data()
story = Story(data)
life, families, unit = story.life, story.forecast.families, story.unit
best = data.sel(family=story.best.family)
speed_label = f"speed ({unit} per step)"


def draw_distances(ax: Axes) -> None:
    distinct, beyond = story.seeds_beyond()
    if not distinct.size:
        return
    total = story.moved_seeds()
    sides = {1: (">", "positive side"), -1: ("<", "negative side")} if story.is_signed else {}
    for side, (marker, label) in (sides or {0: ("o", "")}).items():
        distances, counts = story.seeds_beyond(side)
        if not distances.size:
            continue
        # Marks that would lie on top of each other are drawn once.
        places = np.log([distances / distinct[-1], counts / total])
        pixels = np.rint(150 * places / (places.min(axis=1, keepdims=True) - 0.1))
        shown = np.unique(pixels, axis=1, return_index=True)[1]
        style = points(2 if side < 0 else 0, marker)
        ax.plot(
            distances[shown],
            counts[shown] / total,
            label=label,
            ms=3 if side else 2,
            zorder=3,
            **style,
        )
    nearest = distinct[min(int(np.searchsorted(-beyond, -0.99 * total)), distinct.size - 1)]
    limits = min(nearest / 2, distinct[-1] / 20), 5 * distinct[-1]
    ax.set(xlim=limits, ylim=(0.03 / total, 1.5))


def draw_tails(ax: Axes) -> None:
    for family in [] if story.is_signed else families:
        fit = data.sel(family=family)
        seen = float(fit.share_seen.fillna(1))
        shares = (data.exceeding - (1 - seen)) / max(seen, 1e-300)
        ax.plot(fit.tail_distance, shares, **look_of(family))
    ax.set(xscale="log", yscale="log", ylabel="share that gets this far")
    ax.set_xlabel(f"distance ({unit})", parse_math=False)
    if "distance" in data:
        draw_distances(ax)
    else:
        near, far = data.tail_distance[0].values[np.searchsorted(-data.exceeding, [-0.99, -1e-4])]
        ax.set(xlim=(min(near / 2, far / 50), 2 * far), ylim=(1e-4, 1.5))


def draw_traps(ax: Axes) -> None:
    distances, place = np.unique(np.abs(data.distance.values), return_inverse=True)
    areas = np.bincount(place, data.area.values)
    found = np.bincount(place, data["count"].values) / areas
    least = found[found > 0].min() / 30
    for family in families:
        expected = np.bincount(place, data.expected_count.sel(family=family).values) / areas
        ax.plot(distances, np.maximum(expected, 1e-6 * least), **look_of(family))
    ax.plot(distances[found > 0], found[found > 0], **points(0), markersize=2.5, zorder=3)
    empty = distances[found == 0]
    ax.plot(empty, np.full(empty.size, 1.5 * least), **points(0, "v"), markersize=2.5)
    ax.set(xscale="log" if distances[0] else "linear", yscale="log", ylim=(least, 5 * found.max()))
    ax.set_ylabel("seeds per area of trap")
    ax.set_xlabel(f"distance ({unit})", parse_math=False)


def look_of(family: str) -> dict[str, Any]:
    alpha = 1 if story.is_trusted(family) else FAINT
    return line_of(family) | {"label": family.replace("_", " "), "alpha": alpha}


def line_of(family: str) -> dict[str, Any]:
    place = PLACES.get(family, 1)  # a mixture is the only row
    return line(place) | {"color": PALETTE[place]}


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
    drawn = np.append(known, [data[key] for key in FURTHER_SPEEDS if key in data])
    finite, scale = drawn[np.isfinite(drawn)], speed_scale(drawn)
    ax.set_xscale(**scale)
    ax.plot(finite, 0 * finite, linestyle="none")
    if not finite.size:
        ax.set_xticks([])
    elif scale["value"] != "log":
        ax.axvline(0, **GUIDE)
    ax.margins(x=0.08)
    ax.set(xlim=ax.get_xlim() if finite.any() else (-1, 1), ylim=(len(families) - 0.3, -0.5))
    for row, values in enumerate(known.T):
        draw_speed(ax, row, *values)
    if "observed_speed" in data:
        ax.axvspan(float(best.observed_low), float(best.observed_high), color="0.85", zorder=0)
    names = [
        f"{each.replace('_', ' ')}\n({story.standing(each)})".removesuffix("\n()")
        for each in families
    ]
    ax.set_yticks(range(len(families)), names)
    ax.set_xlabel(speed_label, parse_math=False)


def draw_speed(ax: Axes, row: int, speed: float, low: float, high: float) -> None:
    alpha, edge = look_of(families[row])["alpha"], ax.get_yaxis_transform()
    colour = line_of(families[row])["color"], alpha
    ax.plot([low, min(high, ax.get_xlim()[1])], [row, row], color=colour)
    ax.plot(speed, row, "o", color=colour, markersize=4.5)
    for name, marker in OTHER_MARKS.items():
        if name in data:
            ax.plot(data[name][row], row, marker, color=colour, mfc="white", markersize=4.5)
    for place, crowding in enumerate(story.crowdings):
        runs, height = story.runs(crowding.prefix, story.rows[row]), row + 0.22 * (place + 1)
        ax.plot([runs.low, runs.high], [height] * 2, color=colour, lw=0.7)
        ax.plot(runs.speed, height, "sD"[place], color=colour, mfc="white", markersize=3.3)
    if math.inf in (speed, high):
        ax.plot(1, row, ">", color=colour, transform=edge, clip_on=False)
    if not math.isfinite(speed):
        words = "accelerates: no finite speed" if speed > 0 else "no speed"
        style: dict[str, Any] = {"style": "italic", "color": "black" if alpha == 1 else "0.45"}
        is_taken = math.isfinite(low) or math.isfinite(
            getattr(story.rows[row], "speed_mean_year", low)
        )
        height = row - 0.25 if is_taken else row
        ax.text(0.97, height, words, transform=edge, ha="right", va="center", **style)


def draw_curves(ax: Axes, scenario: str) -> None:
    trusted = list(filter(story.is_trusted, families))
    curves = data.sel(scenario=scenario, family=trusted)
    speeds = curves.speed_by_predation.values
    for family, speed in zip(trusted, speeds, strict=True):
        ax.plot(curves.predation, speed, **line_of(family))
    ax.axhline(0, **GUIDE)
    if (scenario == "masting") == bool(life["masting"]):
        ax.axvline(life["predation"], **GUIDE)
        ax.annotate(" yours", (life["predation"], 0.95), xycoords=ax.get_xaxis_transform())
    if np.isinf(speeds).any() or np.isnan(speeds).all():
        words = "fat tails accelerate, and are not drawn" if np.isinf(speeds).any() else "no speed"
        ax.text(0.03, 0.08, words, transform=ax.transAxes, style="italic")
    limits = (
        0.8 * data.predation.values.min(),
        1.5 * max(data.predation.values.max(), life["predation"]),
    )
    ax.set(xlim=limits, xscale="log", xlabel=r"predation $\theta$")
    ax.xaxis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
    ax.xaxis.set_minor_formatter(NullFormatter())
    ax.set_ylabel(speed_label, parse_math=False)


def draw_predation(steady: Axes, masting: Axes) -> None:
    masting.sharey(steady)
    drawn = data.speed_by_predation.sel(family=list(filter(story.is_trusted, families)))
    steady.set_yscale(**speed_scale(np.append(drawn, 0)))
    if steady.get_yscale() == "symlog":
        locator: Any = steady.yaxis.get_major_locator()
        locator.set_params(numticks=8)
    draw_curves(steady, "steady")
    draw_curves(masting, "masting")


has_intervals = bool(data.speed_low.notnull().any())
titles = {
    "tails": "Data and fits" if "distance" in data else "The kernel",
    "speeds": "Speeds, with 95 % intervals" if has_intervals else "Speed",
}
if "elasticity" in data:
    titles["elasticities"] = "Which stage matters"
if life["predation"]:
    titles |= {"steady": "With steady crops", "masting": "With masting"}
if "realised_speed" in data or "observed_speed" in data:
    titles["advance"] = "The front over time"
names = [*titles, *list(titles)[-1:] * (len(titles) % 2)]  # an odd panel takes a whole row
first_row = 0.7 + len(families) * (0.32 + 0.08 * len(story.crowdings))
heights = [max(first_row, 2.8)] + [2.8] * (len(names) // 2 - 1)
figure, unused = new_figure(height=sum(heights), width=PAGE)
unused.remove()
layout: Any = [names[start : start + 2] for start in range(0, len(names), 2)]
panels = figure.subplot_mosaic(layout, height_ratios=heights)
(draw_traps if "area" in data else draw_tails)(panels["tails"])
draw_speeds(panels["speeds"])
legend(figure, 4)
if "elasticities" in panels:
    draw_elasticities(panels["elasticities"], story)
if "steady" in panels:
    draw_predation(panels["steady"], panels["masting"])
if "advance" in panels:
    draw_advance(panels["advance"], story)
title_panels([panels[name] for name in titles], titles.values())
save(figure)
