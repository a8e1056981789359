"""Fig. 2.10: the front for two frequencies of settling sites."""

from scripts.louvega2013.panels import draw_pair, fate
from seedwave.paper import input_data, legend, new_figure, save

data = input_data()
figure, ax = new_figure(height=2.9)
draw_pair(ax, data.front_by_omega, r"\omega")
legend(figure, 3)
save(figure, fate(data.front_by_omega))
