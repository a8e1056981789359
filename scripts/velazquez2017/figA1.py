"""Fig. A1: the pair correlation of each syndrome."""

from scripts.velazquez2017.panels import draw_estimates
from seedwave.jobs.drawing import flag
from seedwave.paper import input_data, legend, new_figure, save

data = input_data()
figure, ax = new_figure(width=4.3, height=3.3)
draw_estimates(ax, data, "g", "r")
ax.set(xlabel="distance $r$ (sites)", ylabel="pair correlation $g(r)$", xticks=data.r.values)
flag(ax, 1)
legend(figure)
save(figure, gaps="A syndrome without a curve has died out.")
