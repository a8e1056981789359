"""Seeds per plant at low density, with and without a barren year."""

from scripts.findings import OURS, PAPER, claims_of, curve, save_finding
from seedwave.paper import input_data, legend, line, new_figure, parameters_of

data = input_data()
as_given, barren = data.sparse_per_plant
limit = claims_of("doublet2023")["barren_years_change_nothing"].published
figure, ax = new_figure(width=5.2, height=3.1)
ax.axhline(limit, linewidth=4, label="the paper's limit for both", **PAPER)
ax.plot(
    data.sparse, barren, label=r"we compute, with a barren year: $\varepsilon$ = 0", **curve(OURS)
)
label = rf"we compute, with $\varepsilon$ = {parameters_of(data)['masting.epsilon']:g}"
ax.plot(data.sparse, as_given, label=label, **line(0) | {"linestyle": ":"})
ax.set(xscale="log", xlabel="plant density $a$", ylabel="viable seeds per plant")
legend(figure)
save_finding(figure, data)
