"""Fig. 7: where seeds come from, for the exponential kernel."""

from scripts.doublet2023.panels import draw_origins
from seedwave.paper import input_data, new_figure, save

data = input_data()
figure, panels = new_figure(1, 3, height=2.6, sharey=True, squeeze=False)
draw_origins(figure, panels, data, ["exponential"])
save(figure)
