"""Fig. 2: the fractions at the start, under KPP growth and under two Allee effects."""

import numpy as np

from scripts.roques2012.panels import draw_stack
from seedwave.jobs.drawing import BLACK, ring, title_panels
from seedwave.paper import input_data, legend, new_figure, parameters_of, quantity_in, save

data = input_data()
p, x = parameters_of(data), data.x.values
figure, panels = new_figure(4, 1, width=5.4, height=6, sharex=True)
edges = np.repeat([data.origin.values[0, 0], *data.origin.values[:, 1]], 2)[1:-1]
draw_stack(panels[0], edges, np.repeat(np.eye(data.sizes["fraction"]), 2, axis=1))
titles = ["$t$ = 0"]
for ax, case in zip(panels[1:], data.case.values, strict=True):
    one = data.sel(case=case)
    draw_stack(ax, x, one.fractions.values)
    ax.plot(x, one.wave.where(one.wave.max() > 0), "--", color=BLACK, label="wave $U$")
    growth = "KPP growth" if case == "kpp" else rf"Allee effect, $\rho$ = {p[f'rho.{case}']:g}"
    titles.append(f"{growth}, $t$ = {float(one.time):g}")
occupied = x[(data.fractions.sum("fraction") > 1e-3).any("case")]
panels[-1].set(xlabel="position $x$", xlim=(1.25 * edges[0], max([5, *occupied[-1:]])))
for ax, case in zip(panels[1:], data.case.values, strict=True):
    ring(ax, quantity_in(data, f"front_position.{case}").value, p["front_level"])
title_panels(panels, titles, capitals=True)
legend(figure, 5)
save(figure, gaps="Where no wave is drawn, the population is dying out.")
