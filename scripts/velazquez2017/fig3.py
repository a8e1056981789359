"""Fig. 3: the mean-field threshold against crowding within the dispersal range."""

from scripts.velazquez2017.panels import SYNDROMES, syndrome_line
from seedwave.jobs.drawing import ring
from seedwave.paper import input_data, legend, new_figure, parameters_of, save

data = input_data()
figure, ax = new_figure(width=4.3, height=3.3)
for syndrome in SYNDROMES:
    ax.plot(data.kappa_d, data.threshold.sel(syndrome=syndrome), **syndrome_line(syndrome))
ax.axvline(parameters_of(data)["clustering.kappa"], color="0.45", linewidth=0.7)
ax.set(
    xlabel=r"relative density within the dispersal range $\kappa^{(d)}$", ylabel="Allee threshold"
)
ring(ax, data.kappa_d[[0, -1]], data.threshold.sel(syndrome="shorea")[[0, -1]])
legend(figure)
save(figure, gaps="Where a curve is missing there is no threshold: growth is never positive.")
