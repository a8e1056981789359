"""Fig. 3: the mean-field threshold against crowding within the dispersal range."""

from scripts.velazquez2017.panels import SYNDROMES, syndrome_line
from seedwave.paper import input_data, legend, new_figure, parameters_of, save

data = input_data()
figure, ax = new_figure(width=4.5, height=3.3)
for syndrome in SYNDROMES:
    ax.plot(data.kappa_d, data.threshold.sel(syndrome=syndrome), **syndrome_line(syndrome))
kappa = parameters_of(data)["clustering.kappa"]
ax.axvline(kappa, color="0.45", linewidth=0.7, label="the value in Fig. 2")
ax.set(
    xlabel=r"relative density within the dispersal range $\kappa^{(d)}$", ylabel="Allee threshold"
)
legend(figure)
save(figure, gaps="Where a curve is missing there is no threshold: growth is never positive.")
