"""Fig. 4: the share of seeds from source A, for three kernels."""

from scripts.doublet2023.panels import KERNELS, draw_shares
from seedwave.jobs.drawing import title_panels
from seedwave.paper import input_data, legend, new_figure, save

data = input_data()
kernels = ["gaussian", "fat1", "fat2"]
figure, panels = new_figure(1, 3, sharey=True)
for ax, kernel in zip(panels, kernels, strict=True):
    draw_shares(ax, data, kernel)
panels[0].set_ylabel(r"share of seeds from $x_A$, $\pi_A$")
title_panels(panels, [KERNELS[kernel] for kernel in kernels], capitals=True)
legend(figure, 3)
save(figure)
