"""Fig. 2.3: the equilibria against the strength of the Allee effect."""

from seedwave.jobs.drawing import points
from seedwave.paper import input_data, legend, line, new_figure, save

data = input_data()
critical, capacity = data.branches.values.T
figure, ax = new_figure(height=2.8)
ax.plot(data.s, capacity, label="capacity $N_k$", **line(0))
ax.plot(data.s, critical, label="critical density $N_{cr}$", **line(1))
if capacity[-1] > 0:
    ax.plot(
        data.s[-1], capacity[-1], label=f"fold, $s$ = {float(data.s[-1]):.3g}", **points(2, "o")
    )
ax.set(
    xlabel="strength of the Allee effect $s$",
    ylabel="equilibrium density",
    xlim=(0, 1.1 * data.s[-1]),
    ylim=(0, None),
)
legend(figure)
save(figure, gaps="The population dies out at every s.")
