"""How each syndrome is drawn: the paper's lines and markers, and a colour of its own."""

from typing import Any

import xarray as xr
from matplotlib.axes import Axes

from seedwave.paper import line

SYNDROMES = {
    "null": "null: both ranges long",
    "abies": r"$\mathit{Abies}$: short dispersal",
    "shorea": r"$\mathit{Shorea}$: both short",
    "barnacle": "barnacle: short mating, gregarious",
}
# Where values coincide, a diamond shows within a circle, and a star within a square.
MARKS: dict[str, dict[str, Any]] = {
    "null": {"marker": "o", "markersize": 6, "markerfacecolor": "white", "capsize": 2.5},
    "abies": {"marker": "D", "markersize": 2.6},
    "shorea": {"marker": "s", "markersize": 6, "markerfacecolor": "white", "capsize": 2.5},
    "barnacle": {"marker": "*", "markersize": 5, "markeredgewidth": 0.4},
}


def syndrome_line(syndrome: str) -> dict[str, Any]:
    return line(list(SYNDROMES).index(syndrome)) | {"label": SYNDROMES[syndrome]}


def draw_estimates(ax: Axes, data: xr.Dataset, name: str, along: str) -> None:
    for syndrome, mark in MARKS.items():
        one = data.sel(syndrome=syndrome)
        ax.errorbar(
            one[along].values,
            one[name].values,
            one[f"{name}_uncertainty"].values,
            linewidth=1,
            elinewidth=0.6,
            zorder=2 if "markerfacecolor" in mark else 3,
            **mark,
            **syndrome_line(syndrome),
        )
