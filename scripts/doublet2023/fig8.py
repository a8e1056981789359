"""Fig. 8: the core's share among the plants, with no, slow and fast predators."""

import numpy as np

from seedwave.jobs.drawing import GUIDE, title_panels
from seedwave.paper import input_data, legend, line, new_figure, parameters_of, save

data = input_data()
p = parameters_of(data)
level, core = p["invasion.front_level"], p["plants.core"]
figure, (share, density) = new_figure(
    2, 1, width=4.6, height=4.2, sharex=True, height_ratios=[3, 2]
)
for index, predator in enumerate(data.predator.values):
    one, label = data.sel(predator=predator), "no predator"
    if predator != "none":
        label = f"{predator} predator, $D_p$ = {p[f'predator_diffusion.{predator}']:g}"
    x = np.append(-one.x[::-1], one.x)
    for ax, values in (share, one.core_share.where(one.plants >= level)), (density, one.plants):
        ax.plot(x, np.append(values[::-1], values), label=label, **line(index))
for ax in share, density:
    for edge in -core, core:
        ax.axvline(edge, label="edges of the core", **GUIDE)
occupied = data.x.values[(data.plants > level).any("predator")]
reach = min(1.3 * max(core, *occupied[-1:], 0), float(data.x[-1]))
share.set(ylabel="share from the core $a_c/a$", xlim=(-reach, reach))
density.set(xlabel="position $x$ (m)", ylabel="plant density $a$")
title_panels(
    [share, density],
    [f"origin of the plants at $t$ = {p['invasion.duration']:g}", "their density"],
    capitals=True,
)
legend(figure)
if (data.plants.max("x") < level).any():
    save(figure, f"Plants that stay below {level:g} have no front: they are dying out or sparse.")
elif (data.plants.isel(x=-1) > level).any():
    save(figure, "The plants have reached the edge of the domain.")
else:
    save(figure)
