"""Fig. 2.5: one jump of the front."""

import numpy as np

from scripts.louvega2013.panels import DENSITY_LABELS, around
from seedwave.jobs.drawing import BLACK, GUIDE, RED
from seedwave.paper import input_data, legend, new_figure, parameters_of, save

data = input_data()
level = parameters_of(data)["front_level"]
figure, ax = new_figure(width=4.6, height=2.9)
for density, front, colour, width in zip(
    data.snapshot_density, data.snapshot_front.values, [BLACK, RED], [2, 0.9], strict=False
):
    t = int(density.snapshot)
    ax.plot(data.x, density, color=colour, linewidth=width, label=f"generation {t}")
    dot = {"color": colour, "markersize": 5, "markeredgecolor": "white", "zorder": 3}
    label = "" if np.isnan(front) else f"its front, $x_t$ = {front:.2f}"
    ax.plot(front, level, "o", label=label, **dot)
ax.axhline(level, label=f"$N_f$ = {level:g}", **GUIDE | {"linestyle": "--"})
ax.set(**DENSITY_LABELS, xlim=around(*data.snapshot_front.values, data=data), ylim=(0, None))
legend(figure, 3)
save(figure, gaps="There is no front: the population has died out.")
