"""Fig. 1: a travelling wave made of six fractions."""

from scripts.roques2012.panels import draw_stack
from seedwave.jobs.drawing import BLACK
from seedwave.paper import input_data, legend, new_figure, save

data = input_data()
figure, ax = new_figure(height=2.3)
draw_stack(ax, data.z.values, data.sketch.values)
ax.plot(data.z, data.sketch.sum("layer"), color=BLACK, label="$u$")
ax.annotate("$c$", (8, 0.6), (2, 0.6), arrowprops={"arrowstyle": "->"}, va="center")
ax.set_xlabel("position $x - ct$")
legend(figure, 4)
save(figure)
