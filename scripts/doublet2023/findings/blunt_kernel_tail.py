"""The seeds that travel beyond each distance with the blunt kernel, over the peaked one's."""

from scripts.findings import OURS, curve, save_finding
from seedwave.jobs.drawing import BLACK, GUIDE
from seedwave.paper import input_data, legend, new_figure

data = input_data()
ratio = data.beyond.sel(kernel="fat2") / data.beyond.sel(kernel="fat1")
figure, ax = new_figure(width=4.8, height=3.1)
ax.plot(data.travelled, ratio, label="we compute", **curve(OURS))
ax.axvline(float(data.mean_distance.sel(kernel="fat1")), label="mean distance", **GUIDE)
ax.axhline(1, color=BLACK, linewidth=0.7, label="no difference")
ax.set(xlabel="distance (m)", ylabel="seeds that travel further, blunt ÷ peaked")
legend(figure, 3)
save_finding(figure, data)
