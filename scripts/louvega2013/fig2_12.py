"""Fig. 2.12: the homogenized kernel and the original one."""

from scripts.louvega2013.panels import HOMOGENIZED, KERNEL_LABELS, ORIGINAL
from seedwave.paper import input_data, legend, line, new_figure, save

data = input_data()
original, homogenized = data.kernel_density
figure, ax = new_figure()
ax.plot(data.z, homogenized, label="homogenized kernel", **line(HOMOGENIZED))
ax.plot(data.z, original, label="original kernel", linewidth=1, **line(ORIGINAL))
ax.set(**KERNEL_LABELS, ylim=(0, None))
legend(figure)
save(figure)
