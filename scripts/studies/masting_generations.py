"""Fronts over many generations, and the share that the established plants keep in them."""

from scripts.doublet2023.panels import KERNELS, scenario_line
from seedwave.jobs.drawing import explained, title_panels
from seedwave.paper import input_data, legend, new_figure, save

data = input_data()
figure, (fronts, shares) = new_figure(2, 4, height=4.4, sharex="row", sharey="row")
for kernel, front, share in zip(data.kernel.values, fronts, shares, strict=True):
    for scenario in data.scenario.values:
        one = data.sel(kernel=kernel, scenario=scenario)
        front.plot(data.generation[1:], one.front[1:], **scenario_line(scenario))
        share.plot(data.generation, one.share.where(one.share > 0), **scenario_line(scenario))
    front.set(xscale="log", yscale="log", xlabel="generation")
    share.set(yscale="log", xlabel="generation")
fronts[0].set_ylabel("front position (m)")
shares[0].set_ylabel("share kept at the front")
title_panels([*fronts, *shares], [KERNELS[kernel] for kernel in data.kernel.values] * 2)
legend(figure, 3)
save(figure, explained(data.front_reason))
