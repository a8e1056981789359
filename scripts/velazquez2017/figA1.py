"""Fig. A1: the pair correlation of each syndrome."""

from scripts.velazquez2017.panels import draw_estimates
from seedwave.paper import input_data, legend, new_figure, parameters_of, save

data = input_data()
figure, ax = new_figure(width=4.5, height=3.3)
draw_estimates(ax, data, "g", "r")
ax.set(xlabel="distance $r$ (sites)", ylabel="pair correlation $g(r)$", xticks=data.r.values)
legend(figure)
mu = parameters_of(data)["pattern.correlation_mu"]
save(
    figure,
    f"At the death rate μ = {mu:g}. Bars are 95 % intervals.",
    gaps="A syndrome without a curve has died out.",
)
