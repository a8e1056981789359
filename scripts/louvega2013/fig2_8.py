"""Fig. 2.8: the population for a long and a short residence time."""

from scripts.louvega2013.panels import draw_profile, fate
from seedwave.jobs.drawing import BLUE, PAGE, RED, title_panels
from seedwave.paper import input_data, new_figure, save

data = input_data()
gammas = float(data.gamma.min()), float(data.gamma.max())
# The peaks of both lie at the same sites, so in one panel they would hide each other.
figure, panels = new_figure(2, 1, width=PAGE, height=3.4, sharex=True, sharey=True)
for ax, gamma, colour in zip(panels, gammas, (BLUE, RED), strict=True):
    draw_profile(ax, data.density_by_gamma.sel(gamma=gamma), color=colour, linewidth=0.9)
    ax.label_outer()
panels[0].set_ylim(0, None)
after = f"after {data.generation.values[-1]} generations"
title_panels(panels, [rf"residence time $1/\gamma$ = {1 / gamma:.3g}, {after}" for gamma in gammas])
save(figure, fate(data.front_by_gamma))
