"""Fig. 4: thresholds on the lattice, by the paper's protocol and by half-survival."""

from scripts.velazquez2017.panels import draw_estimates
from seedwave.jobs.drawing import title_panels
from seedwave.paper import input_data, legend, new_figure, save

data = input_data()
figure, panels = new_figure(1, 2, height=3.7, sharey=True, gridspec_kw={"wspace": 0.06})
for ax, name in zip(panels, ["threshold", "half_survival"], strict=True):
    draw_estimates(ax, data, name, "mu")
    ax.set(xlabel=r"death rate $\mu$", xlim=(0, 1.04 * data.mu.max()))
    ax.locator_params("x", nbins=5)
panels[0].set(ylabel="Allee threshold (starting density)")
title_panels(panels, ["by the paper's protocol", "density from which half of the runs persist"])
legend(figure)
save(
    figure,
    "Bars span the two bounds of the search (a), or a 95 % interval (b).",
    gaps="Where a point is missing there is no threshold: even a full lattice dies out.",
)
