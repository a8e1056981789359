"""Fig. 2: the fractions at the start, under KPP growth and under two Allee effects."""

import numpy as np
from matplotlib.ticker import MaxNLocator

from scripts.roques2012.panels import colours, draw_stack
from seedwave.jobs.drawing import BLACK, PAGE, title_panels
from seedwave.paper import input_data, new_figure, parameters_of, save

data = input_data()
p, x, count = parameters_of(data), data.x.values, data.sizes["fraction"]
figure, grid = new_figure(4, 2, width=PAGE, height=6, sharex="col", width_ratios=(3.6, 1))
panels, (key, *bars) = grid.T
edges = np.repeat([data.origin.values[0, 0], *data.origin.values[:, 1]], 2)[1:-1]
draw_stack(panels[0], edges, np.repeat(np.eye(count), 2, axis=1))
titles = ["$t$ = 0"]
floor = float(data.share.where(data.share > 0, 1).min()) / 100
for ax, side, case in zip(panels[1:], bars, data.case.values, strict=True):
    one = data.sel(case=case)
    draw_stack(ax, x, one.fractions.values)
    ax.plot(x, one.wave.where(one.wave.max() > 0), "--", color=BLACK, label="wave $U$")
    growth = "KPP growth" if case == "kpp" else rf"Allee effect, $\rho$ = {p[f'rho.{case}']:g}"
    titles.append(f"{growth}, $t$ = {float(one.time):g}")
    side.set(ylim=(floor, 2), yscale="log", ylabel="share $v^k/u$")
    side.bar(data.fraction, one.share, color=colours(count))
    side.set_title(f"At the front, $u$ = {p['front_level']:g}")
occupied = x[(data.fractions.sum("fraction") > 1e-3).any("case")]
panels[-1].set(xlabel="position $x$", xlim=(1.25 * edges[0], max([5, *occupied[-1:]])))
bars[-1].set(xlabel="fraction $k$", xlim=(0.4, count + 0.6))
bars[-1].xaxis.set_major_locator(MaxNLocator(8, integer=True))
title_panels(panels, titles, capitals=True)
key.set_axis_off()
entries = panels[1].get_legend_handles_labels()
key.legend(*entries, loc="center right", ncols=count // 5 + 1, handlelength=1.8)
key.get_legend().set_in_layout(False)  # a wide key reaches into the empty part of panel A
save(figure, gaps="Where no wave is drawn, the population is dying out.")
