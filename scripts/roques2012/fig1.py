"""Fig. 1: a travelling wave made of six fractions."""

from scripts.roques2012.panels import draw_stack
from seedwave.jobs.drawing import BLACK
from seedwave.paper import input_data, legend, new_figure, save

data = input_data()
figure, ax = new_figure(width=5, height=2.6)
draw_stack(ax, data.z.values, data.sketch.values)
ax.plot(data.z, data.sketch.sum("layer"), color=BLACK, label="population $u$")
ax.annotate("speed $c$", (9, 0.6), (1.5, 0.6), arrowprops={"arrowstyle": "->"}, va="center")
ax.set_xlabel("position $x - ct$")
legend(figure, 4)
save(figure)
