"""Fig. 5: speeds of the two-component model from the heterogeneous start."""

from scripts.kazimierski2018.panels import draw_speeds
from seedwave.pipeline.drawing import input_data, legend, new_figure, save

data = input_data()
figure, ax = new_figure(height=2.9)
draw_speeds(ax, data)
legend(figure, 3)
save(figure)
