"""What Doublet et al.'s figures share."""

from typing import Any

import numpy as np
import xarray as xr
from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.colors import LogNorm
from matplotlib.figure import Figure
from matplotlib.patheffects import withStroke

from seedwave.jobs.drawing import GUIDE, RED, title_panels
from seedwave.paper import legend, line, parameters_of

KERNELS = {
    "gaussian": "Gaussian $J_t$",
    "fat1": "fat-tailed $J_{f_1}$",
    "fat2": "fat-tailed $J_{f_2}$",
    "exponential": "exponential $J_e$",
}
SCENARIOS = {
    "none": "no predation",
    "homogeneous": "homogeneous predation",
    "masting": "homogeneous, with masting",
    "proportional": "proportional predation",
    "proportional_masting": "proportional, with masting",
}
# Proportional predation changes no share of a source, so one curve or map serves for both.
BY_SHARE = SCENARIOS | {"none": "no or proportional predation"}
# The outline keeps a white line visible on the legend's white ground.
ON_MAP: dict[str, Any] = {
    "color": "white",
    "linewidth": 0.9,
    "path_effects": [withStroke(linewidth=1.7, foreground="0.25")],
}


def scenario_line(scenario: str) -> dict[str, Any]:
    return line(list(SCENARIOS).index(scenario)) | {"label": SCENARIOS[scenario]}


def draw_shares(ax: Axes, data: xr.Dataset, kernel: str) -> None:
    for scenario in data.scenario.values:
        look: dict[str, Any] = scenario_line(scenario) | {"label": BY_SHARE[scenario]}
        ax.plot(data.x, data.pi_a.sel(kernel=kernel, scenario=scenario), **look)
    sources = [parameters_of(data)[f"sources.{name}"] for name in "ab"]
    for position in sources:
        ax.axvline(position, **GUIDE)
    top = ax.secondary_xaxis("top")
    top.set_xticks(sources, ["$x_A$", "$x_B$"])
    top.spines["top"].set_visible(False)
    ax.set(xlabel="position $x$ (m)", ylim=(-0.02, 1.02))


def draw_origins(figure: Figure, panels: np.ndarray, data: xr.Dataset, kernels: list[str]) -> None:
    """A row per kernel and a column per scenario, on one scale that all four kernels share."""
    highest = max(float(data.origins.max()), 1e-30)
    scale, core = LogNorm(highest / 1000, highest), parameters_of(data)["plants.core"]
    x, y, titles = data.x.values, data.y.values, []
    for row, kernel in zip(panels, kernels, strict=True):
        for ax, scenario in zip(row, data.scenario.values, strict=True):
            origins = np.maximum(
                data.origins.sel(kernel=kernel, scenario=scenario).T, highest / 1e4
            )
            extent = x[0], x[-1], y[0], y[-1]
            image = ax.imshow(origins, norm=scale, origin="lower", extent=extent, aspect="auto")
            ax.plot(x[[0, -1]], x[[0, -1]], "--", label="$y = x$", **ON_MAP)
            modes = data["mode"].sel(kernel=kernel, scenario=scenario)
            ax.plot(data.arrival, modes, ".", color=RED, markersize=2.5, label="likeliest source")
            for edge in -core, core:
                ax.axhline(edge, linestyle=":", label="edges of the core", **ON_MAP)
            ax.set(xlim=extent[:2], ylim=extent[2:])
            titles.append(BY_SHARE[scenario])
        row[0].set_ylabel(f"{KERNELS[kernel]}\nsource $y$ (m)")
    for ax in panels[-1]:
        ax.set_xlabel("arrival $x$ (m)")
    with rc_context({"axes.titlesize": 7}):  # the usual size is wider than a panel
        title_panels(panels.flat, titles, capitals=True)
    label = "density of sources $m_x(y)$ (m$^{-1}$)"
    figure.colorbar(image, ax=panels, label=label, extend="min", aspect=12 * len(kernels))
    legend(figure, 3)
