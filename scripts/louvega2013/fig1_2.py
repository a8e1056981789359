"""Fig. 1.2: the kernel above the residence index that shapes it."""

import numpy as np

from scripts.louvega2013.panels import KERNEL_LABELS
from seedwave.jobs.drawing import BLUE, ring, title_panels
from seedwave.paper import input_data, line, new_figure, parameters_of, save

data = input_data()
figure, (kernel, residence) = new_figure(2, 1, height=3.6, sharex=True, height_ratios=[2, 1])
kernel.plot(data.x, data.kernel, **line(0))
kernel.set(ylabel=KERNEL_LABELS["ylabel"], ylim=(0, None), xlim=(data.x[0] / 2, data.x[-1] / 2))
p = parameters_of(data)
near, far = p["peaks.near_site"], p["peaks.far_site"]
sites = np.unique([p["peaks.offset_site"], near, near + 1, far, far + 1]) + 0.5
peaks = data.kernel.sel(x=sites * 2 * np.pi / p["kernels.omega"], method="nearest")
ring(kernel, peaks.x, peaks)
residence.plot(data.x, 1 / data.motility, color=BLUE)
residence.set(xlabel=KERNEL_LABELS["xlabel"], ylabel="$1/D(x)$", ylim=(0, None))
title_panels([kernel, residence], ["dispersal kernel", "residence index"])
save(figure)
