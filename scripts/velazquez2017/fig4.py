"""Fig. 4: thresholds on the lattice, by the paper's protocol and by half-survival."""

from scripts.findings import claims_of
from scripts.velazquez2017.panels import draw_estimates
from seedwave.jobs.drawing import flag, title_panels
from seedwave.paper import input_data, legend, new_figure, save

data = input_data()
figure, panels = new_figure(1, 2, height=3.3, sharey=True)
for ax, name in zip(panels, ["threshold", "half_survival"], strict=True):
    draw_estimates(ax, data, name, "mu")
    ax.set(xlabel=r"death rate $\mu$", xlim=(0, 1.04 * data.mu.max()))
    ax.locator_params("x", nbins=5)
panels[0].set(
    ylabel="Allee threshold (starting density)", ylim=(-0.05 * panels[0].get_ylim()[1], None)
)
judged = {mu for claim in claims_of("velazquez2017").values() for mu in claim.over.get("mu", [])}
flag(panels[1], sorted(judged))
title_panels(panels, ["by the paper's protocol", "density from which half of the runs persist"])
legend(figure, 4)
save(figure, gaps="Where a point is missing there is no threshold: even a full lattice dies out.")
