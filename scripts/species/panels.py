"""The panels of a species' picture that show its stages, and its front over time."""

import math
from typing import Any

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator

from scripts.species.story import Story, named
from seedwave.jobs.drawing import BLACK, BLUE, GREEN, RED

MOST_NAMED_STAGES = 12
USUAL_STEPS = 10


def draw_elasticities(ax: Axes, story: Story) -> None:
    """Draw a bar for each stage: the largest first, or in the matrix's order if there are many."""
    row, elasticities = story.stage_elasticities()
    if row is None:
        words = "there is no finite long-time speed above 0"
        ax.text(0.5, 0.5, words, transform=ax.transAxes, ha="center", style="italic")
        ax.set(xticks=[], yticks=[])
        return
    stride = math.ceil(elasticities.size / MOST_NAMED_STAGES)
    shown = elasticities.reindex(story.data.from_stage.values) if stride > 1 else elasticities
    ax.barh(range(shown.size), shown, 1 if stride > 1 else 0.6, color=BLUE)
    ax.set_yticks(range(0, shown.size, stride), shown.index[::stride], parse_math=False)
    kernel = f", with the {named(row)} kernel" if story.is_fitted else ""
    ax.set_xlabel(f"elasticity of the speed{kernel}")
    ax.invert_yaxis()


def draw_advance(ax: Axes, story: Story) -> None:
    """Draws the measured front over the forecasts by the best kernel."""
    best = story.data.sel(family=story.best.family)
    durations = [float(best.step.max())] if "step" in best.coords else []
    if "census_time" in best:
        durations.append(_draw_censuses(ax, best))
    times = np.array([0, max(durations, default=USUAL_STEPS)])
    if "observed_speed" in best and "census_time" not in best:
        _draw_wedge(
            ax, times, best[["observed_low", "observed_speed", "observed_high"]], BLACK, "measured"
        )
    for crowding, colour in zip(story.crowdings, (BLUE, GREEN), strict=False):
        low, mean, high = fronts = best[f"{crowding.prefix}realised_front"].values
        if np.isfinite(fronts).all():
            label = (
                f"whole plants, crowding: {crowding.key}" if story.crowdings[1:] else "whole plants"
            )
            ax.fill_between(best.step, low, high, color=colour, alpha=0.2, linewidth=0)
            ax.plot(best.step, mean, color=colour, label=label)
    reach = ax.get_ylim() if story.has_runs and ax.has_data() else None
    if np.isfinite(best.speed):
        speeds = best[["speed_low", "speed", "speed_high"]]
        _draw_wedge(ax, times, speeds, RED, "a density, at its long-time speed")
    if reach:  # a density may be far faster, and would flatten the runs
        ax.set_ylim(top=min(ax.get_ylim()[1], max(2 * reach[1], _far_side_of_gap(story))))
    if story.gap:
        _draw_gap(ax, story)
    ax.xaxis.set_major_locator(MaxNLocator(integer=True))
    ax.set_xlabel("steps")
    ax.set_ylabel(f"advance of the front ({story.unit})", parse_math=False)
    if ax.get_legend_handles_labels()[0]:
        low, high = ax.get_ylim()
        if story.gap or story.runs().speed > np.nan_to_num(best.speed):  # room for the legend
            ax.set_ylim(top=high + 0.35 * (high - low))
        place: Any = "upper left" if low + high > 0 else "lower left"
        ax.legend(loc=place)


def _far_side_of_gap(story: Story) -> float:
    gap = story.gap
    return (gap.start + gap.width) * story.life["individuals"]["cell"] if gap else 0


def _draw_gap(ax: Axes, story: Story) -> None:
    assert story.gap
    cell, limits = story.life["individuals"]["cell"], ax.get_ylim()
    near, far = cell * (story.gap.start - 0.5 + np.array([0, story.gap.width]))
    if near < 3 * limits[1]:
        limits = limits[0], max(limits[1], 1.05 * far if far < 4 * limits[1] else 1.1 * near)
        style: dict[str, Any] = {"fill": False, "hatch": "///", "color": "0.75", "linewidth": 0}
        ax.axhspan(near, far, label="the widest gap", zorder=0, **style)
        ax.set_ylim(limits)


def _draw_wedge(ax: Axes, times: np.ndarray, speeds: xr.Dataset, colour: str, label: str) -> None:
    """Draws the advance at a constant speed, between those at its interval's ends."""
    low, middle, high = (float(each) for each in speeds.values())
    ax.plot(times, middle * times, color=colour, linestyle="--", label=label)
    if np.isfinite([low, high]).all():
        ax.fill_between(times, low * times, high * times, color=colour, alpha=0.15, linewidth=0)


def _draw_censuses(ax: Axes, best: xr.Dataset) -> float:
    """Draws each replicate from its first census, and returns the longest one's duration."""
    table = best[["census_replicate", "census_time", "census_position"]].to_dataframe()
    durations = []
    for replicate, rows in table.groupby("census_replicate"):
        positions = rows.groupby("census_time").census_position.mean()
        times = positions.index.to_numpy() - positions.index[0]
        label = "measured" if replicate == 0 else None
        ax.plot(times, positions - positions.iloc[0], "o-", c=BLACK, ms=2, lw=0.5, label=label)
        durations.append(float(times[-1]))
    return max(durations)
