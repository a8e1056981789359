"""Fig. 1.1: the motility and the residence index."""

import numpy as np

from seedwave.jobs.drawing import BLUE, title_panels
from seedwave.paper import input_data, line, new_figure, parameters_of, save

data = input_data()
p = parameters_of(data)
gamma, reach = p["kernels.gamma"], min(5 * np.pi / p["kernels.omega"], float(data.x[-1]))
figure, (motility, residence) = new_figure(1, 2, height=2.3)
for ax, values, extremes, names in (
    (motility, data.motility, [gamma, 1 + gamma], [r"$\gamma$", r"$1+\gamma$"]),
    (
        residence,
        1 / data.motility,
        [1 / (1 + gamma), 1 / gamma],
        [r"$1/(1+\gamma)$", r"$1/\gamma$"],
    ),
):
    ax.plot(data.x, values, **line(0))
    ax.hlines(extremes, -reach, reach, BLUE, "--", linewidth=0.8)
    ax.secondary_yaxis("right").set_yticks(extremes, names)
    ax.set(xlabel="position $x$", xlim=(-reach, reach), ylim=(0, 1.1 * extremes[1]))
motility.set_ylabel("$D(x)$")
residence.set_ylabel("$1/D(x)$")
title_panels([motility, residence], ["motility", "residence index"])
save(figure)
