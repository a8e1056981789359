"""The speed against the delay: as the paper says, by its equations, and if ripening is delayed."""

from scripts.findings import OURS, PAPER, READING, save_finding
from scripts.kazimierski2018.panels import NO_FRUIT_AHEAD, SPEED_LABELS
from seedwave.jobs.drawing import title_panels
from seedwave.paper import input_data, legend, new_figure

printed, delayed = input_data("printed"), input_data("delayed")
figure, panels = new_figure(1, printed.sizes["b"], width=7.2, height=3, sharey=True, squeeze=False)
for ax, b in zip(panels[0], printed.b.values, strict=True):
    for data, look, label in (
        (printed, OURS, "we compute from eqs. 17 and 18"),
        (delayed, READING, "if ripening is delayed too"),
    ):
        one = data.sel(b=b)
        errors = one.speed_uncertainty.values
        ax.errorbar(one.tau.values, one.speed.values, errors, label=label, **look)
    ax.set(xlabel=SPEED_LABELS["xlabel"], ylim=(0, 1.1 * float(printed.speed.max())))
    arrow = {"arrowstyle": "simple", "color": PAPER["color"], "mutation_scale": 14}
    ax.annotate("", (0.45, 0.12), (0.08, 0.26), "axes fraction", arrowprops=arrow)
    ax.text(0.48, 0.12, "the paper says:\nit falls", transform=ax.transAxes, va="center")
panels[0, 0].set_ylabel(NO_FRUIT_AHEAD)
title_panels(panels[0], [f"$b$ = {b:g}" for b in printed.b.values])
legend(figure)
save_finding(figure, printed)
