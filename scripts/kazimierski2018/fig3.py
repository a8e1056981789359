"""Fig. 3: the formulas against simulations, long and short."""

from scripts.kazimierski2018.panels import NO_ROOT, draw_theory
from seedwave.jobs.drawing import points
from seedwave.paper import input_data, legend, new_figure, save

theory, simulated = input_data("theory"), input_data("simulated")
figure, ax = new_figure(width=4.3, height=3.3)
draw_theory(ax, theory.sel(figure="fig3"))
for name, label, filled in (
    ("speed", "simulated, long-time fit", True),
    ("early", "simulated, short run", False),
):
    values, errors = simulated[name].values, simulated[f"{name}_uncertainty"].values
    ax.errorbar(simulated.tau.values, values, errors, label=label, **points(0, filled=filled))
legend(figure)
save(figure, gaps=NO_ROOT)
