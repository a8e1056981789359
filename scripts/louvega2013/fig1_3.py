"""Fig. 1.3: kernels for several distances between settling sites."""

import numpy as np

from scripts.louvega2013.panels import KERNEL_LABELS
from seedwave.jobs.drawing import title_panels
from seedwave.paper import input_data, line, new_figure, save

data = input_data()
rows = -(-data.sizes["omega"] // 2)
figure, panels = new_figure(rows, 2, height=2.1 * rows, sharey=True)
for ax, kernel in zip(panels.flat, data.by_omega, strict=False):
    ax.plot(data.x, kernel, **line(0))
    ax.set(
        **KERNEL_LABELS, xlim=(data.x[0] / 2, data.x[-1] / 2), ylim=(0, 1.05 * data.by_omega.max())
    )
for ax in panels.flat[data.sizes["omega"] :]:
    ax.remove()
titles = [
    rf"$\omega$ = {omega:g}, sites {2 * np.pi / omega:.3g} apart" for omega in data.omega.values
]
title_panels(panels.flat, titles)
save(figure)
