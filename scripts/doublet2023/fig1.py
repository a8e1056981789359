"""Fig. 1: the plant density and its core."""

from seedwave.jobs.drawing import GUIDE
from seedwave.paper import input_data, line, new_figure, parameters_of, save

data = input_data()
core = parameters_of(data)["plants.core"]
figure, ax = new_figure(height=2.2)
ax.plot(data.x, data.plants, **line(0))
for edge in -core, core:
    ax.axvline(edge, **GUIDE)
ax.text(0, 1.06, "core", ha="center")
ax.set(xlabel="position $x$ (m)", ylabel="plant density $a(x)$", ylim=(0, 1.16))
save(figure)
