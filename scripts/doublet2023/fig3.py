"""Fig. 3: viable seeds per plant against plant density."""

from scripts.doublet2023.panels import scenario_line
from seedwave.paper import input_data, legend, new_figure, save

data = input_data()
figure, ax = new_figure(width=4.3, height=3.3)
for scenario in data.scenario.values:
    ax.plot(data.density, data.per_plant.sel(scenario=scenario), **scenario_line(scenario))
ax.set(
    xlabel="plant density $a$", ylabel="viable seeds per plant $s/a$", xlim=(0, 1), ylim=(0, None)
)
legend(figure)
save(figure)
