"""Fig. 4: the share of seeds from source A, for three kernels."""

from scripts.doublet2023.panels import KERNELS, draw_shares
from seedwave.pipeline.drawing import (
    flag,
    input_data,
    legend,
    new_figure,
    quantity_in,
    ring,
    save,
    title_panels,
)
from seedwave.pipeline.netcdf import parameters_of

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
limits = [quantity_in(data, f"pi_a_limit.{each}").value for each in data.scenario.values]
panels[-1].secondary_yaxis("right").set_yticks(limits, [f"{each:.2f}" for each in limits], size=6)
panels[0].set_ylabel(r"share of seeds from $x_A$, $\pi_A$")
title_panels(panels, [KERNELS[kernel] for kernel in kernels], capitals=True)
legend(figure, 3)
save(figure)
