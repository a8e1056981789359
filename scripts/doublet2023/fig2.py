"""Fig. 2: the three kernels, on a linear and a logarithmic scale."""

from scripts.doublet2023.panels import KERNELS
from seedwave.jobs.drawing import GUIDE, ring, title_panels
from seedwave.paper import input_data, legend, line, new_figure, quantity_in, save

data = input_data()
figure, (near, far) = new_figure(1, 2, height=2.6)
for ax in near, far:
    for index, kernel in enumerate(["gaussian", "fat1", "fat2"]):
        one = data.sel(kernel=kernel)
        label = f"{KERNELS[kernel]}, mean distance {float(one.mean_distance):.1f} m"
        ax.plot(one.x, one.density, label=label.replace(" distance", ""), **line([0, 4, 5][index]))
        for side in -1, 1:
            ax.axvline(side * float(one.mean_distance), **GUIDE)
    ax.set(xlabel="displacement $x$ (m)", ylabel="$J(x)$ (m$^{-1}$)")
peak = float(data.density[:3].max())
near.set(xlim=(data.x[0] / 2, data.x[-1] / 2), ylim=(0, 1.05 * peak))
far.set(yscale="log", ylim=(peak / 1e4, 1.5 * peak))
junction = quantity_in(data, "kernel_junction").value
ring(far, junction, data.density.sel(kernel="fat2").sel(x=junction, method="nearest"))
title_panels([near, far], ["near the source", "the tails"], capitals=True)
legend(figure, 3)
save(figure)
