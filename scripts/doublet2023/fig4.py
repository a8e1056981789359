"""Fig. 4: the share of seeds from source A, for three kernels."""

from scripts.doublet2023.panels import KERNELS, draw_shares, scenario_line
from seedwave.jobs.drawing import flag, ring, title_panels
from seedwave.paper import input_data, legend, new_figure, parameters_of, quantity_in, save

data = input_data()
p = parameters_of(data)
kernels = ["gaussian", "fat1", "fat2"]
figure, panels = new_figure(1, 3, sharey=True)
for ax, kernel in zip(panels, kernels, strict=True):
    draw_shares(ax, data, kernel)
    shares = data.pi_a.sel(kernel=kernel)
    ring(ax, p["probes.mixing"], shares.sel(x=p["probes.mixing"], method="nearest"))
    if quantity_in(data, f"pi_a_dip.{kernel}").value > 0:
        flag(ax, shares.sel(scenario="none", x=slice(p["sources.a"], None)).idxmin())
for scenario in data.scenario.values:
    limit = quantity_in(data, f"pi_a_limit.{scenario}").value
    for ax in panels[1:]:
        ax.axhline(limit, 0.85, 1, **scenario_line(scenario) | {"label": "", "linewidth": 0.9})
panels[0].set_ylabel(r"share of seeds from $x_A$, $\pi_A$")
title_panels(panels, [KERNELS[kernel] for kernel in kernels], capitals=True)
legend(figure, 3)
save(figure)
