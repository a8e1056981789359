"""The mean crop over the years of a cycle, and over all of its phases."""

import numpy as np

from scripts.findings import (
    OURS,
    PAPER,
    READING,
    claims_of,
    curve,
    draw_quantity,
    published,
    save_finding,
)
from seedwave.jobs.drawing import title_panels
from seedwave.paper import input_data, legend, new_figure

data = input_data()
period, (low, high) = int(data.year[-1]), published(claims_of("doublet2023")["mean_crop"])
figure, (cycle, means) = new_figure(1, 2, width=5.8, height=2.8, width_ratios=[5, 4])
for years, look, label in (
    (np.linspace(0, period, 201), curve(READING), "over all phases"),
    (data.year.values[1:], OURS | {"linestyle": "none"}, "over whole years"),
):
    cycle.plot(years, np.abs(np.sin(np.pi * years / period)), label=label, **look)
cycle.set(xlabel="year $k$", ylabel=r"$|\sin(\pi k/T)|$")
means.axhspan(low, high, label="the paper's mean", **PAPER)
draw_quantity(means, 0, data, "mean_sine", **OURS)
draw_quantity(means, 1, data, "mean_sine.with_epsilon", **OURS)
draw_quantity(means, 2, data, "mean_sine.continuous", **READING)
names = ["whole\nyears", "whole years,\nplus $\\varepsilon$", "all\nphases"]
means.set(xticks=range(3), xticklabels=names, xlim=(-0.5, 2.5), ylabel=r"mean of $|\sin(\pi k/T)|$")
means.margins(y=0.3)
title_panels([cycle, means], ["the crops", "their mean"])
legend(figure, 3)
save_finding(figure, data)
