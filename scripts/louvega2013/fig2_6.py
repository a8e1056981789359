"""Fig. 2.6: the density at one place."""

from scripts.louvega2013.panels import ORIGINAL
from seedwave.jobs.drawing import points
from seedwave.paper import input_data, new_figure, parameters_of, save

data = input_data()
p = parameters_of(data)
figure, ax = new_figure(height=2.4)
ax.plot(
    data.generation,
    data.probe,
    linewidth=0.6,
    **points(ORIGINAL, "o") | {"linestyle": "-", "markersize": 2.5},
)
ax.set(xlabel="generation $t$", ylabel=f"plant density $N_t({p['probe']:g})$")
save(figure, "" if data.probe.max() > p["front_level"] else "The front never reaches this place.")
