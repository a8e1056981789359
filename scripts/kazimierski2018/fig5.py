"""Fig. 5: speeds of the two-component model from the heterogeneous start."""

from scripts.kazimierski2018.panels import draw_speeds
from seedwave.pipeline.drawing import inputs, legend, new_figure, save

(data,) = inputs()
figure, ax = new_figure(height=2.9)
draw_speeds(ax, data)
legend(figure, 3)
save(figure)
