"""Fig. 2: the three kernels, on a linear and a logarithmic scale."""

from scripts.doublet2023.panels import KERNELS
from seedwave.jobs.drawing import GUIDE, title_panels
from seedwave.paper import input_data, legend, line, new_figure, save

data = input_data()
# Rounded, since lines that almost coincide would fill in each other's dots.
distances = sorted({float(f"{each:.2g}") for each in data.mean_distance.values[:3]})
figure, (near, far) = new_figure(1, 2, height=2.6)
for ax in near, far:
    for index, kernel in enumerate(["gaussian", "fat1", "fat2"]):
        one = data.sel(kernel=kernel)
        ax.plot(one.x, one.density, label=KERNELS[kernel], **line([0, 4, 5][index]))
    for distance in distances:
        for side in -1, 1:
            ax.axvline(side * distance, label="mean distance", **GUIDE)
    ax.set(xlabel="displacement $x$ (m)", ylabel="$J(x)$ (m$^{-1}$)")
peak = float(data.density[:3].max())
near.set(xlim=(data.x[0] / 2, data.x[-1] / 2), ylim=(0, 1.05 * peak))
far.set(yscale="log", ylim=(peak / 1e4, 1.5 * peak))
title_panels([near, far], ["near the source", "the tails"], capitals=True)
legend(figure, 4)
save(figure)
