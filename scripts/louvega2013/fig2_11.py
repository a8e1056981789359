"""Fig. 2.11: each of those fronts by itself, and their steps."""

import numpy as np

from scripts.louvega2013.panels import FRONT_LABELS, draw_pair, fate
from seedwave.jobs.drawing import PAGE, points, title_panels
from seedwave.paper import input_data, legend, new_figure, save

data = input_data()
fronts, count = data.front_by_omega, data.sizes["omega"]
figure, panels = new_figure(2, count, width=PAGE, height=4.8, sharey="row", squeeze=False)
for ax in panels[1]:
    ax.remove()
steps = figure.add_subplot(panels[0, 0].get_gridspec()[1, :])
for index, (ax, front) in enumerate(zip(panels[0], fronts, strict=True)):
    ax.plot(
        data.generation,
        front,
        **points(index + 1, "o" if index < 2 else "", index > 0) | {"markersize": 3},
    )
    ax.set(**FRONT_LABELS)
draw_pair(steps, fronts, r"\omega", steps=True)
titles = [
    rf"$\omega$ = {omega:g}, sites {2 * np.pi / omega:.3g} apart" for omega in data.omega.values
]
title_panels([*panels[0], steps], [*titles, "steps of the front"])
legend(figure, 4)
save(figure, fate(fronts))
