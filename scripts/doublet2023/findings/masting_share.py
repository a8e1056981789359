"""The inner source's share far out against θ, with the published shares."""

from scripts.doublet2023.panels import SCENARIOS
from scripts.findings import OURS, PAPER, claims_of, curve, draw_quantity, published, save_finding
from seedwave.jobs.drawing import input_data, legend, new_figure, title_panels
from seedwave.jobs.netcdf import parameters_of

data, claims = input_data(), claims_of("doublet2023")
figure, panels = new_figure(1, 3, sharey=True)
for ax, scenario in zip(panels, data.scenario.values, strict=True):
    ax.axhspan(*published(claims[f"pi_a_limit_{scenario}"]), label="the paper's share", **PAPER)
    ax.plot(data.theta, data.limit.sel(scenario=scenario), label="we compute", **curve(OURS))
    draw_quantity(ax, parameters_of(data)["theta"], data, f"pi_a_limit.{scenario}", **OURS)
    ax.set(xscale="log", xlabel=r"efficiency of predators $\theta$")
    ax.xaxis.set_major_formatter("{x:g}")
panels[0].set_ylabel("the inner source's share")
title_panels(panels, [SCENARIOS[each] for each in data.scenario.values])
legend(figure)
save_finding(figure, data)
