"""Lemmas 1 to 3: the margin by which each inequality holds."""

import numpy as np
from matplotlib.collections import LineCollection
from matplotlib.colors import SymLogNorm

from seedwave.jobs.drawing import BLACK, RED, title_panels
from seedwave.paper import input_data, legend, new_figure, parameters_of, save

data = input_data()
p = parameters_of(data)
period, diapause = p["masting.period"], p["masting.diapause"]
figure, panels = new_figure(2, 2, height=5.2)
first, *others = panels.flat

scale = SymLogNorm(0.1, vmin=0, vmax=max(1, float(data.lemma1.max())))
cells = first.pcolormesh(data.diapause, data.period, data.lemma1, norm=scale)
figure.colorbar(cells)
case = f"$T$ = {period}, $d$ = {diapause}"
dot = {"color": RED, "markeredgecolor": "white", "markersize": 5}
first.plot(diapause, period, "o", label=f"{case} in A", **dot)
first.set(xlabel="diapause $d$ (years)", ylabel="period $T$ (years)")

for ax, lemma in zip(others, ["lemma2", "lemma3_lower", "lemma3_upper"], strict=True):
    margins = data[lemma].values.reshape(-1, data.sizes["density"])
    curves = [np.column_stack([data.density, each]) for each in np.unique(margins.round(9), axis=0)]
    ax.add_collection(
        LineCollection(curves, colors="0.7", linewidths=0.5, label="other $T$ and $d$")
    )
    chosen = data[lemma].sel(period=period, diapause=diapause)
    ax.plot(data.density, chosen, color=RED, label=f"{case} in B to D")
    ax.axhline(0, color=BLACK, linewidth=0.7, label="equal sides")
    ax.set_yscale("symlog", linthresh=0.01)
    density = "plant density $a$" if lemma == "lemma2" else "density $a(x_B)$, with $a(x_A)$ = 1"
    ax.set(xscale="log", xlabel=density, ylabel="relative margin", ylim=(-0.004, None))
titles = [
    "Lemma 1, relative margin",
    "Lemma 2",
    "Lemma 3, left inequality",
    "Lemma 3, right inequality",
]
title_panels(panels.flat, titles, capitals=True)
legend(figure, 4)
save(figure)
