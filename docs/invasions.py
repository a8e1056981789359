"""Renews the picture and the table of docs/invasions.md, from the example's results.

./run snakemake --cores 8 species --configfile examples/invasions.yaml
./run python docs/invasions.py
"""

import re
from pathlib import Path

import pandas as pd
import yaml

from seedwave.jobs.drawing import BLUE, RED, legend, new_figure
from seedwave.jobs.result_tables import markdown, read_csv

ROOT = Path(__file__).parents[1]
FORECASTS = {"speed": "A density", "realised_speed": "Whole individuals"}


def forecasts(results: Path) -> pd.DataFrame:
    """Return the row of each invasion."""
    names = yaml.safe_load((ROOT / "examples/invasions.yaml").read_text("utf-8"))["species"]
    return pd.DataFrame({n: read_csv(results / f"species/{n}.csv").iloc[0] for n in names}).T


def table(rows: pd.DataFrame) -> str:
    """Return each forecast with its miss, and the mean of the misses."""
    shown = pd.DataFrame({"Invasion": rows.index, "Measured": rows.observed_speed.to_numpy()})
    means = {"Invasion": "Mean size of the miss", "Measured": ""}
    for column, title in FORECASTS.items():
        misses = 100 * (rows[column] / rows.observed_speed - 1)
        cells = zip(rows[column], misses, strict=True)
        shown[title] = [f"{speed:#.3g} ({miss:+.0f} %)".replace("-", "−") for speed, miss in cells]
        means[title] = f"{misses.abs().mean():.0f} %"
    return markdown(pd.concat([shown, pd.DataFrame([means])]))


def draw(rows: pd.DataFrame) -> None:
    """Draw both forecasts over the measured speed."""
    figure, ax = new_figure(width=5.8, height=3.2)
    ratios = rows.filter(regex="speed|low|high").astype(float)
    ratios = ratios.div(ratios.observed_speed, axis=0)
    places = pd.Series(range(len(rows)), rows.index)
    widths = ratios.observed_high - ratios.observed_low
    label = "measured, with its 95 % interval"
    ax.barh(places, widths, 0.7, ratios.observed_low, color="0.85", label=label)
    ax.axvline(1, color="0.4", linewidth=0.7)
    ax.plot(ratios.speed, places - 0.15, "o", color=RED, label="a density")
    ax.plot(ratios.realised_speed, places + 0.15, "s", color=BLUE, label="whole individuals")
    ax.set_yticks(places, rows.index)
    ax.set(xlabel="forecast ÷ measured speed", xlim=(0.6, 1.9), ylim=(len(rows) - 0.5, -0.5))
    legend(figure, 3)
    figure.savefig(ROOT / "docs/invasions.png", dpi=160, metadata={"Software": None})


if __name__ == "__main__":
    found, page = forecasts(ROOT / "results"), ROOT / "docs/invasions.md"
    draw(found)
    old = re.compile(r"^\| Invasion .*?\n\n", re.DOTALL | re.MULTILINE)
    page.write_text(old.sub(lambda _: table(found) + "\n", page.read_text("utf-8")), "utf-8")
