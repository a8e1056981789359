"""Fig. 4: speeds of the two-component model from the homogeneous start."""

from scripts.kazimierski2018.panels import draw_speeds
from seedwave.jobs.drawing import points
from seedwave.paper import input_data, legend, new_figure, save

two, one = input_data("two_components"), input_data("one_component")
figure, ax = new_figure(height=3.1)
look = points(0, filled=False) | {"linestyle": "-", "linewidth": 0.8, "markersize": 5.5}
ax.errorbar(
    one.tau.values, one.speed.values, one.speed_uncertainty.values, label="one component", **look
)
draw_speeds(ax, two)
ax.set_ylabel("front speed $c$, with fruit everywhere")
legend(figure)
save(figure)
