"""Fig. 2.8: the population for a long and a short residence time."""

from scripts.louvega2013.panels import draw_profile, fate
from seedwave.jobs.drawing import BLUE, PAGE, RED
from seedwave.paper import input_data, legend, new_figure, save

data = input_data()
figure, ax = new_figure(width=PAGE, height=2.5)
for gamma, colour, width in (data.gamma.min(), BLUE, 1.7), (data.gamma.max(), RED, 0.7):
    label = rf"$1/\gamma$ = {1 / float(gamma):.3g}"
    draw_profile(
        ax, data.density_by_gamma.sel(gamma=gamma), color=colour, linewidth=width, label=label
    )
ax.set_ylim(0, None)
legend(figure)
save(figure, fate(data.front_by_gamma))
