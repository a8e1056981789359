"""Fig. 5: where seeds come from, for three kernels and three scenarios."""

from scripts.doublet2023.panels import draw_origins
from seedwave.paper import input_data, new_figure, save

data = input_data()
figure, panels = new_figure(3, 3, height=6.2, sharex=True, sharey=True)
draw_origins(figure, panels, data, ["gaussian", "fat1", "fat2"])
save(figure)
