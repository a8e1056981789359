"""Fig. 1.4: kernels for different residence times, and their tails."""

from scripts.louvega2013.panels import KERNEL_LABELS
from seedwave.jobs.drawing import title_panels
from seedwave.paper import input_data, legend, line, new_figure, save

data = input_data()
reach = float(data.x[-1])
figure, (whole, tail) = new_figure(1, 2, height=2.6)
for ax, shown in (whole, slice(-reach / 2, reach / 2)), (tail, slice(reach / 3, reach)):
    for index, kernel in enumerate(data.by_gamma.sel(x=shown)):
        ax.plot(kernel.x, kernel, label=rf"$\gamma$ = {float(kernel.gamma):g}", **line(index))
    ax.set(**KERNEL_LABELS)
whole.set_ylim(0, None)
tail.set_yscale("log")
title_panels([whole, tail], ["dispersal kernel", "its tail"])
legend(figure, 4)
save(figure)
