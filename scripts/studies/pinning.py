"""Where the front stops, and where the homogenized kernel misjudges its speed."""

import numpy as np

from seedwave.jobs.drawing import BLUE, RED, explained, points, title_panels
from seedwave.paper import input_data, legend, new_figure, save

data = input_data()
speed, error = data.speed_oscillating, 100 * abs(data.speed_error)
reasons = data.speed_oscillating_reason
extinct = reasons.str.startswith("the population has died out")
pinned, retreating, advancing = speed == 0, (speed < 0) | extinct, speed > 0
omega, s = np.meshgrid(np.arange(data.sizes["omega"]), data.s)
figure, panels = new_figure(1, 2, height=3.6, sharey=True)
for ax, values, label, top in (
    (panels[0], speed, "speed $c$", None),
    (panels[1], error, r"$|c_\mathrm{hom} - c|/c$ (%)", 30),
):
    cells = ax.pcolormesh(omega, s, values.where(advancing), vmin=0, vmax=top)
    figure.colorbar(cells, label=label, extend="max" if top else "neither")
    ax.plot(omega[pinned], s[pinned], label="pinned", **points(0, "s"))
    ax.plot(omega[retreating], s[retreating], label="retreats or dies out", **points(0, "x"))
    ax.set_xticks(omega[0], [f"{each:g}" for each in data.omega.values])
    ax.set_xlabel(r"frequency of settling sites $\omega$")
for name, label, look in (
    ("stop", "front stops, eq. 2.14", {"color": RED, "marker": "."}),
    ("exact_stop", "front stops, exact kernel", {"color": BLUE, "marker": "D", "linestyle": "--"}),
):
    panels[0].errorbar(
        omega[0], data[name].values, data[f"{name}_uncertainty"].values, label=label, **look
    )
panels[0].set_ylabel("strength of the Allee effect $s$")
wrong, limit = advancing & (error > 100 * data.tolerated_error), float(data.tolerated_error)
panels[1].plot(
    omega[wrong], s[wrong], label=f"off by over {100 * limit:g} %", **points(0, "o", filled=False)
)
title_panels(panels, ["speed with the kernel of eq. 2.14", "error of the homogenized kernel"])
legend(figure, 3)
save(figure, explained(reasons.where(speed.isnull() & ~extinct, "")))
