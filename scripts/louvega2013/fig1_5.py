"""Fig. 1.5: the kernel of a source that is off the landscape's centre of symmetry."""

from scripts.louvega2013.panels import KERNEL_LABELS
from seedwave.jobs.drawing import GUIDE, RED
from seedwave.paper import input_data, legend, line, new_figure, parameters_of, save

data = input_data()
source, reach = parameters_of(data)["kernels.shifted_source"], float(data.x[-1]) / 2
figure, ax = new_figure(height=2.5)
ax.plot(data.x + source, data.shifted, label="kernel", **line(0))
ax.axvline(source, label=rf"source, $\xi_0$ = {source:g}", **GUIDE | {"color": RED, "linewidth": 1})
ax.set(**KERNEL_LABELS, xlim=(source - reach, source + reach), ylim=(0, None))
legend(figure)
save(figure)
