"""The range of s that condition 2.19 admits, against that in which there are equilibria."""

from scripts.findings import OURS, PAPER, curve, save_finding
from seedwave.paper import input_data, legend, new_figure, quantity_in

data = input_data()
critical, capacity = data.branches.values.T
fold, limit = (quantity_in(data, name) for name in ("fold", "descartes_limit"))
figure, ax = new_figure(width=5.2, height=3.1)
ax.plot(data.s, capacity, label="we compute: the density at which it settles", **curve(OURS))
ax.plot(data.s, critical, ":", label="and that below which it dies out", **curve(OURS))
ax.errorbar(
    fold.value, capacity[-1], xerr=fold.uncertainty, label="where they merge", ls="none", **OURS
)
along = ax.get_xaxis_transform()
label = "the thesis: both exist (eq. 2.19)"
ax.plot([0, limit.value], [0.96] * 2, transform=along, linewidth=7, label=label, **PAPER)
ax.lines[-1].set_solid_capstyle("butt")
if fold.value < limit.value:
    span = {"arrowstyle": "<->", "shrinkA": 0, "shrinkB": 0}
    ax.annotate("", (fold.value, 0.86), (limit.value, 0.86), along, along, arrowprops=span)
    words = f"neither exists from\n$s$ = {fold.value:.3g} to {limit.value:.3g}"
    ax.text((fold.value + limit.value) / 2, 0.82, words, transform=along, ha="center", va="top")
ax.margins(y=0.15)
ax.set(xlabel="strength of the Allee effect $s$", ylabel="plant density", ylim=(0, None))
legend(figure)
save_finding(figure, data, "The population dies out at every s.")
