"""The panels of a species' picture that show its stages, and its front over time."""

import numpy as np
import xarray as xr
from matplotlib.axes import Axes

from scripts.species.story import Story, named
from seedwave.jobs.drawing import BLACK, BLUE, RED

SHOWN_STAGES = 8
USUAL_STEPS = 10


def draw_elasticities(ax: Axes, story: Story) -> None:
    row, elasticities = story.stage_elasticities()
    if row is None:
        words = "no plausible kernel has a finite speed"
        ax.text(0.5, 0.5, words, transform=ax.transAxes, ha="center", style="italic")
        ax.set(xticks=[], yticks=[])
        return
    shown = elasticities.head(SHOWN_STAGES)
    ax.barh(range(shown.size), shown, 0.6, color=BLUE)
    ax.set_yticks(range(shown.size), shown.index, parse_math=False)
    ax.set_xlabel(f"elasticity of the speed, with the {named(row)} kernel")
    ax.invert_yaxis()


def draw_advance(ax: Axes, best: xr.Dataset, unit: str) -> None:
    """Draws the measured front over the two forecasts by one family."""
    durations = [float(best.step.max())] if "step" in best.coords else []
    if "census_time" in best:
        durations.append(_draw_censuses(ax, best))
    times = np.array([0, max(durations, default=USUAL_STEPS)])
    if "observed_speed" in best and "census_time" not in best:
        _draw_wedge(
            ax, times, best[["observed_low", "observed_speed", "observed_high"]], BLACK, "measured"
        )
    if "realised_front" in best and best.realised_front.notnull().all():
        low, mean, high = best.realised_front.values
        ax.fill_between(best.step, low, high, color=BLUE, alpha=0.2, linewidth=0)
        ax.plot(best.step, mean, color=BLUE, label="whole plants")
    if np.isfinite(best.speed):
        speeds = best[["speed_low", "speed", "speed_high"]]
        _draw_wedge(ax, times, speeds, RED, "a density, at its long-time speed")
    ax.set_xlabel("steps")
    ax.set_ylabel(f"advance of the front ({unit})", parse_math=False)
    if ax.get_legend_handles_labels()[0]:
        ax.legend(loc="upper left")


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
