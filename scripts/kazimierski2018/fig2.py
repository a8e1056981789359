"""Fig. 2: the two formulas for the speed, and its limits."""

from scripts.kazimierski2018.panels import NO_ROOT, draw_theory
from seedwave.paper import input_data, legend, new_figure, save

theory = input_data()
figure, ax = new_figure(height=2.9)
draw_theory(ax, theory.sel(figure="fig2"))
legend(figure)
save(figure, gaps=NO_ROOT)
