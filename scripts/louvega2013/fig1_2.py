"""Fig. 1.2: the kernel above the residence index that shapes it."""

from scripts.louvega2013.panels import KERNEL_LABELS
from seedwave.jobs.drawing import BLUE, title_panels
from seedwave.paper import input_data, line, new_figure, save

data = input_data()
figure, (kernel, residence) = new_figure(2, 1, height=3.6, sharex=True, height_ratios=[2, 1])
kernel.plot(data.x, data.kernel, **line(0))
kernel.set(ylabel=KERNEL_LABELS["ylabel"], ylim=(0, None), xlim=(data.x[0] / 2, data.x[-1] / 2))
residence.plot(data.x, 1 / data.motility, color=BLUE)
residence.set(xlabel=KERNEL_LABELS["xlabel"], ylabel="$1/D(x)$", ylim=(0, None))
title_panels([kernel, residence], ["dispersal kernel", "residence index"])
save(figure)
