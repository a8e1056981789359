"""The critical predator mobility: the evidence, its convergence, and what moves it."""

import numpy as np

from seedwave.jobs.drawing import BLACK, ORANGE, explained, points, title_panels
from seedwave.paper import input_data, legend, line, new_figure, save

data = input_data()
figure, panels = new_figure(2, 2, height=5.2)
history, *others = panels.flat
for index, share in enumerate(data.share):
    history.plot(
        data.time, share.where(share > 0), label=f"$D_p$ = {float(share.mobility):g}", **line(index)
    )
history.set(xlabel="time $t$", ylabel="core's share at the front", yscale="log")

bounds = data.bound + 0 * data.duration, data.bound_by_theta, data.bound_by_tail
names = {
    "duration": "length of the run",
    "theta": r"predation efficiency $\theta$",
    "tail": r"decay rate $\lambda$ of the initial tail",
}
for ax, bound, (key, name) in zip(others, bounds, names.items(), strict=True):
    x, found, errors = (data[each].values for each in (key, f"by_{key}", f"by_{key}_uncertainty"))
    ax.plot(x, bound, color=ORANGE, linewidth=2, label="least $D_p$ that overtakes the tail")
    ax.errorbar(x, found, errors, label="critical $D_p$", **points(0))
    if (none := x[np.isnan(found)]).size:
        ax.plot(
            none,
            0.05 + 0 * none,
            "x",
            color=BLACK,
            transform=ax.get_xaxis_transform(),
            label="no value",
        )
    ax.set(xlabel=name, ylabel="predator mobility $D_p$")
    ax.margins(x=0.06)
titles = [
    "either side of the threshold",
    "convergence in time",
    "against predation",
    "against the tail",
]
title_panels(panels.flat, titles)
legend(figure, 4)
save(figure, explained(data.share_reason, *(data[f"by_{key}_reason"] for key in names)))
