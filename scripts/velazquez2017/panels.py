"""How each syndrome is drawn: the paper's lines and markers, and a colour of its own."""

from typing import Any

import xarray as xr
from matplotlib.axes import Axes

from seedwave.paper import line

SYNDROMES = {
    "null": ("null: both ranges long", "o"),
    "abies": (r"$\mathit{Abies}$: short dispersal", "D"),
    "shorea": (r"$\mathit{Shorea}$: both short", "s"),
    "barnacle": ("barnacle: short mating", "*"),
}


def syndrome_line(syndrome: str) -> dict[str, Any]:
    return line(list(SYNDROMES).index(syndrome)) | {"label": SYNDROMES[syndrome][0]}


def draw_estimates(ax: Axes, data: xr.Dataset, name: str, along: str) -> None:
    for syndrome, (_, marker) in SYNDROMES.items():
        one = data.sel(syndrome=syndrome)
        ax.errorbar(
            one[along].values,
            one[name].values,
            one[f"{name}_uncertainty"].values,
            marker=marker,
            markersize=6 if marker == "*" else 3.3,
            markerfacecolor="white",
            linewidth=1,
            elinewidth=0.6,
            **syndrome_line(syndrome),
        )
