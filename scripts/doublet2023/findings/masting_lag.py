"""The lag of the likeliest source against x, with the published lags."""

from scripts.doublet2023.panels import SCENARIOS
from scripts.findings import OURS, PAPER, READING, claims_of, curve, save_finding
from seedwave.jobs.drawing import GUIDE, title_panels
from seedwave.paper import input_data, legend, new_figure, parameters_of

data, claims = input_data(), claims_of("doublet2023")
far = parameters_of(data)["probes.far"]
figure, panels = new_figure(1, 3, sharey=True)
for ax, scenario in zip(panels, data.scenario.values, strict=True):
    lag = claims[f"lag_{scenario}"].published
    ax.axhline(lag, linewidth=4, label="the paper's lag", **PAPER)
    ax.plot(data.far, data.lag.sel(scenario=scenario), label="we compute", **curve(OURS))
    ax.axvline(far, label="where we compare", **GUIDE)
    ax.set(xlabel="place of landing $x$ (m)")
label = "if the cycle starts without predators"
panels[-1].plot(data.far, data.unwrapped_lag, label=label, **curve(READING))
panels[0].set(ylabel="lag of the likeliest source (m)", ylim=(0, None))
title_panels(panels, [SCENARIOS[each] for each in data.scenario.values])
legend(figure, 4)
save_finding(figure, data)
