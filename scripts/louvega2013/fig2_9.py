"""Fig. 2.9: the front and its steps, for a long and a short residence time."""

import numpy as np

from scripts.louvega2013.panels import draw_pair, fate
from seedwave.jobs.drawing import title_panels
from seedwave.paper import input_data, legend, new_figure, save

data = input_data()
fronts = data.front_by_gamma.sel(gamma=np.unique([data.gamma.min(), data.gamma.max()]))
fronts["gamma"] = 1 / fronts.gamma
figure, (positions, steps) = new_figure(1, 2, height=2.9)
draw_pair(positions, fronts, r"1/\gamma")
draw_pair(steps, fronts, r"1/\gamma", steps=True)
title_panels([positions, steps], ["the front", "its steps"])
legend(figure)
save(figure, fate(fronts))
