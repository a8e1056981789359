"""Renews the picture and the tables of docs/invasions.md, from the example's results.

./run snakemake --cores 8 species --configfile examples/invasions.yaml
./run python docs/invasions.py
"""

import re
from pathlib import Path

import pandas as pd
import yaml
from matplotlib.axes import Axes

from seedwave.jobs.drawing import BLUE, GREEN, RED, new_figure
from seedwave.jobs.result_tables import markdown, read_csv

ROOT = Path(__file__).parents[1]
RUNWAY = r"A\. thaliana (?P<pots>\w+) gap (?P<gap>\d) by (?P<kernel>.+)"
KERNELS = {"runways": "By the runways' kernel", "sticky paper": "By sticky paper"}


def forecasts(results: Path) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Return the rows of the beetles, and those of the runways with a speed for each kernel."""
    names = yaml.safe_load((ROOT / "examples/invasions.yaml").read_text("utf-8"))["species"]
    rows = pd.concat(
        [read_csv(results / f"species/{name}.csv").assign(name=name) for name in names]
    )
    rows = rows.set_index("name")
    cases = rows.index.to_series().str.extract(RUNWAY).dropna().join(rows)
    runways = cases[cases.kernel == "runways"].copy()
    for kernel in KERNELS:
        runways[kernel] = cases.realised_speed[cases.kernel == kernel].to_numpy()
    runways.index = pd.Index(runways.pots.str.capitalize() + ", gap " + runways.gap)
    return rows.drop(cases.index), runways


def tables(beetles: pd.DataFrame, runways: pd.DataFrame) -> list[str]:
    forecasts = {"speed": "A density", "realised_speed": "Whole individuals"}
    return [table(runways, "Runways", KERNELS), table(beetles, "Invasion", forecasts)]


def table(rows: pd.DataFrame, head: str, titles: dict[str, str]) -> str:
    """Return each forecast with its miss, and the mean of the misses."""
    shown = pd.DataFrame({head: rows.index, "Measured": rows.observed_speed.to_numpy()})
    means = {head: "Mean size of the miss", "Measured": ""}
    for column, title in titles.items():
        misses = 100 * (rows[column] / rows.observed_speed - 1)
        cells = zip(rows[column], misses, strict=True)
        shown[title] = [f"{speed:#.3g} ({miss:+.0f} %)".replace("-", "−") for speed, miss in cells]
        means[title] = f"{misses.abs().mean():.0f} %"
    return markdown(pd.concat([shown, pd.DataFrame([means])]))


def draw(ax: Axes, rows: pd.DataFrame, marks: dict[str, tuple[str, str, str]]) -> None:
    """Draw forecasts over the measured speed. `marks` has their markers, colours and names."""
    ratios = rows[["observed_low", "observed_high", *marks]].div(rows.observed_speed, axis=0)
    places = pd.Series(range(len(rows)), rows.index)
    widths = ratios.observed_high - ratios.observed_low
    label = "measured, with its\n95 % interval"
    ax.barh(places, widths, 0.7, ratios.observed_low, color="0.85", label=label)
    ax.axvline(1, color="0.4", linewidth=0.7)
    for shift, (column, (marker, colour, label)) in zip((-0.15, 0.15), marks.items(), strict=True):
        ax.plot(ratios[column], places + shift, marker, color=colour, label=label)
    ax.set_yticks(places, rows.index)
    ax.set(xlim=(0, 2.7), ylim=(len(rows) - 0.5, -0.5))
    ax.legend(loc="center left", bbox_to_anchor=(1, 0.5))


if __name__ == "__main__":
    beetles, runways = forecasts(ROOT / "results")
    figure, (top, bottom) = new_figure(2, width=7, height=5, sharex=True, height_ratios=[8, 5])
    by_paper = "D", GREEN, "by sticky paper"
    draw(top, runways, {"runways": ("s", BLUE, "by the runways' kernel"), "sticky paper": by_paper})
    whole = "s", BLUE, "whole individuals"
    draw(bottom, beetles, {"speed": ("o", RED, "a density"), "realised_speed": whole})
    top.set_title("Arabidopsis, forecast as whole individuals")
    bottom.set(title="Beetles", xlabel="forecast ÷ measured speed")
    figure.savefig(ROOT / "docs/invasions.png", dpi=160, metadata={"Software": None})
    page, new = ROOT / "docs/invasions.md", iter(tables(beetles, runways))
    old = re.compile(r"^\| \w+ \| Measured .*?\n\n", re.DOTALL | re.MULTILINE)
    page.write_text(old.sub(lambda _: next(new) + "\n", page.read_text("utf-8")), "utf-8")
