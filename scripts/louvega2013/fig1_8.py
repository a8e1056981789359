"""Fig. 1.8: the numerical kernel and its multiscale approximation."""

from scripts.louvega2013.panels import KERNEL_LABELS
from seedwave.jobs.drawing import BLACK, ORANGE
from seedwave.paper import input_data, legend, new_figure, save

data = input_data()
figure, ax = new_figure(width=4.6)
ax.plot(data.x, data.numerical, color=BLACK, label="numerical, eq. 1.8")
ax.plot(data.x, data.multiscale, "--", color=ORANGE, label="multiscale, eq. 1.22 normalised")
ax.set(**KERNEL_LABELS, xlim=(data.x[0] / 2.5, data.x[-1] / 2.5), ylim=(0, None))
legend(figure)
save(figure)
