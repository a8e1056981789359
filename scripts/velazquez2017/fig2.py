"""Fig. 2: per-capita growth in the four mean-field models."""

from scripts.velazquez2017.panels import SYNDROMES, syndrome_line
from seedwave.paper import input_data, legend, new_figure, save

data = input_data()
figure, ax = new_figure(width=4.5, height=3.3)
ax.axhline(0, color="0.45", linewidth=0.7)
for syndrome in SYNDROMES:
    ax.plot(data.density, data.growth.sel(syndrome=syndrome), **syndrome_line(syndrome))
lowest = 1.15 * float(data.growth[0, 0])
ax.set(
    xlabel=r"population density $\rho$",
    ylabel=r"per-capita growth rate $\dot\rho/\rho$",
    xlim=(0, 1),
    ylim=(lowest, None),
)
legend(figure)
save(
    figure,
    "A curve that stays below zero has no threshold." if data.equilibria.isnull().any() else "",
)
