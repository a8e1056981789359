"""The inner source's share around the outer source, with the two fat-tailed kernels."""

from scripts.findings import OURS, curve, draw_quantity, save_finding
from seedwave.jobs.drawing import BLACK, GUIDE
from seedwave.paper import input_data, legend, new_figure, parameters_of, quantity_in

data = input_data()
p = parameters_of(data)
shares = data.pi_a.sel(scenario="none", x=slice(p["sources.a"], None))
figure, ax = new_figure(width=4.8, height=3.1)
ax.axvline(p["sources.b"], label="the outer source", **GUIDE)
ax.plot(shares.x, shares.sel(kernel="fat1"), "--", color=BLACK, label="peaked kernel $J_{f_1}$")
ax.plot(shares.x, shares.sel(kernel="fat2"), label="blunt kernel $J_{f_2}$", **curve(OURS))
place = quantity_in(data, "least_pi_a_place.fat2").value
draw_quantity(ax, place, data, "least_pi_a.fat2", label="its minimum", **OURS)
ax.set(xlabel="place of landing $x$ (m)", ylabel="the inner source's share", ylim=(0, 1))
legend(figure)
save_finding(figure, data)
