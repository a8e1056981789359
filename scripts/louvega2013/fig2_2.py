"""Fig. 2.2: the growth map, with the low densities enlarged."""

from seedwave.jobs.drawing import BLUE, GUIDE, points, title_panels
from seedwave.paper import input_data, legend, new_figure, save

data = input_data()
critical, capacity = data.equilibria.values
figure, (enlarged, whole) = new_figure(1, 2, width=5.8, height=3.25)
edge = float(data.density[-1])
for ax, reach in (enlarged, 1.8 * critical if critical > 0 else edge / 10), (whole, edge):
    ax.plot(data.density, data.next_density, color=BLUE, label="$F(N_t)$")
    ax.plot([0, edge], [0, edge], label="$N_{t+1} = N_t$", **GUIDE)
    for value, name, filled in (critical, "N_{cr}", False), (capacity, "N_k", True):
        if value >= 0:
            ax.plot(
                value,
                value,
                label=f"${name}$ = {value:.3g}",
                **points(0, filled=filled) | {"markersize": 5},
            )
    ax.set(xlabel="plant density $N_t$", ylabel="next generation $N_{t+1}$")
    ax.set(xlim=(0, reach), ylim=(0, reach), aspect="equal")
side = enlarged.get_xlim()[1]
whole.fill_between([0, side], side, color="0.88", linewidth=0, zorder=0, label="enlarged in a")
title_panels([enlarged, whole], ["low densities", "growth function"])
legend(figure, 5)
save(figure, "" if capacity > 0 else "There is no positive equilibrium: the population dies out.")
