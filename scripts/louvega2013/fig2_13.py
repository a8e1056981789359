"""Fig. 2.13: the front with the original and the homogenized kernel."""

from scripts.louvega2013.panels import FRONT_LABELS, HOMOGENIZED, ORIGINAL, fate
from seedwave.jobs.drawing import points
from seedwave.paper import input_data, legend, new_figure, save

data = input_data()
original, homogenized = data.front
figure, ax = new_figure(height=3)
ax.plot(data.generation, original, label="original kernel", **points(ORIGINAL, "o", filled=False))
ax.plot(
    data.generation,
    homogenized,
    label="homogenized kernel",
    **points(HOMOGENIZED, "o") | {"markersize": 1.8},
)
ax.set(**FRONT_LABELS)
legend(figure)
save(figure, fate(data.front))
