"""Fig. 1: a sketch of the Allee threshold and the carrying capacity."""

import numpy as np

from seedwave.jobs.drawing import BLACK, BLUE, points
from seedwave.paper import new_figure, save

threshold, capacity = 0.22, 0.8
density = np.linspace(0, 0.97, 200)
figure, ax = new_figure(height=2.5)
ax.axhline(0, color="0.45", linewidth=0.7)
ax.plot(density, (density - threshold) * (capacity - density), color=BLACK)
for place, filled, name, side in (
    (threshold, False, "Allee\nthreshold", 1),
    (capacity, True, "carrying\ncapacity", -1),
):
    ax.plot(place, 0, **points(0, filled=filled) | {"markersize": 7})
    ax.text(place + 0.01 * side, -0.02, name, ha="left" if side > 0 else "right", va="top")
for start, end in (0.15, 0.04), (0.45, 0.57), (0.97, 0.86):
    ax.annotate("", (end, 0.012), (start, 0.012), arrowprops={"arrowstyle": "->", "color": BLUE})
ax.text(0.51, 0.022, "change in density", color=BLUE, ha="center")
ax.set(
    xlabel=r"population density $\rho$",
    ylabel="per-capita growth rate",
    xticks=[0],
    yticks=[0],
    xlim=(0, 1),
)
save(figure)
