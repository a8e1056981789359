"""The thresholds of Abies and Shorea against the null model's, over the death rates of Fig. 4."""

from scripts.findings import PAPER, save_finding
from seedwave.jobs.drawing import MARKERS, points
from seedwave.paper import input_data, legend, new_figure

SPECIES = {"abies": r"$\mathit{Abies}$, the fir", "shorea": r"$\mathit{Shorea}$, the tropical tree"}
NEGLIGIBLE = 0.1

data = input_data()
null = data.sel(syndrome="null")
figure, ax = new_figure(width=5.6, height=3.6)
ax.axhspan(1 - NEGLIGIBLE, 1 + NEGLIGIBLE, alpha=0.5, label="within a tenth", **PAPER)
for index, (syndrome, label) in enumerate(SPECIES.items()):
    one = data.sel(syndrome=syndrome)
    ratio = one.half_survival / null.half_survival
    error = one.half_survival_uncertainty + ratio * null.half_survival_uncertainty
    look = points(1, MARKERS[index], filled=index > 0)
    ax.errorbar(
        one.mu.values, ratio.values, (error / null.half_survival).values, label=label, **look
    )
ax.set(xlabel=r"death rate $\mu$", ylabel="threshold ÷ that of the null model")
ax.locator_params("x", nbins=5)
legend(figure)
save_finding(figure, data, "Where a point is missing, even a full lattice dies out.")
