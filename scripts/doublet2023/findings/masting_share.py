"""The inner source's share far out against θ, with the published shares."""

from scripts.doublet2023.panels import SCENARIOS
from scripts.findings import OURS, PAPER, READING, claims_of, curve, published, save_finding
from seedwave.jobs.drawing import GUIDE, title_panels
from seedwave.paper import input_data, legend, new_figure, parameters_of

data, claims = input_data(), claims_of("doublet2023")
theta = parameters_of(data)["theta"]
figure, panels = new_figure(1, 3, sharey=True)
for ax, scenario in zip(panels, data.scenario.values, strict=True):
    ax.axhspan(*published(claims[f"pi_a_limit_{scenario}"]), label="the paper's share", **PAPER)
    ax.plot(data.theta, data.limit.sel(scenario=scenario), label="we compute", **curve(OURS))
    ax.axvline(theta, label=rf"$\theta$ = {theta:g}", **GUIDE)
    ax.set(xscale="log", xlabel=r"efficiency of predators $\theta$")
    ax.xaxis.set_major_formatter("{x:g}")
label = "if the cycle starts without predators"
panels[-1].plot(data.theta, data.unwrapped_limit, label=label, **curve(READING))
panels[0].set_ylabel("the inner source's share")
title_panels(panels, [SCENARIOS[each] for each in data.scenario.values])
legend(figure, 4)
save_finding(figure, data)
