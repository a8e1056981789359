"""Fig. 6: the share of seeds from source A, for the exponential kernel."""

from scripts.doublet2023.panels import draw_shares
from seedwave.paper import input_data, legend, new_figure, save

data = input_data()
figure, ax = new_figure(height=3.1)
draw_shares(ax, data, "exponential")
ax.set_ylabel(r"share of seeds from $x_A$, $\pi_A$")
legend(figure, 1)
save(figure)
