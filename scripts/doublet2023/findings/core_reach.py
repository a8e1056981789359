"""How far out the core gives most seeds, against the published distances."""

from scripts.doublet2023.panels import SCENARIOS
from scripts.findings import OURS, PAPER, claims_of, curve, published, save_finding
from seedwave.jobs.drawing import GUIDE, title_panels
from seedwave.paper import input_data, legend, new_figure, parameters_of, quantity_in

data, claims = input_data(), claims_of("doublet2023")
core = parameters_of(data)["plants.core"]
figure, panels = new_figure(1, 3, sharey=True)
for ax, scenario in zip(panels, data.scenario.values, strict=True):
    ends = published(claims[f"majority_reach_{scenario}"])
    ax.axvspan(*ends, label="the paper's reach", **PAPER)
    ax.axhline(0.5, label="one half", **GUIDE)
    ax.axvline(core, label="edge of the core", **GUIDE | {"linestyle": "--"})
    ax.plot(data.x, data.core_share.sel(scenario=scenario), label="we compute", **curve(OURS))
    reach = quantity_in(data, f"majority_reach.{scenario}")
    dot = OURS | {"linestyle": "none", "label": "our reach"}
    ax.errorbar(reach.value, 0.5, xerr=reach.uncertainty, **dot)
    ax.text(1, 0.95, f"ours: {reach.value:.0f} m", ha="right", va="top", transform=ax.transAxes)
    ax.set(xlabel="distance from the centre $x$ (m)", ylim=(0, 1))
panels[0].set_ylabel("share of seeds from the core")
title_panels(panels, [SCENARIOS[each] for each in data.scenario.values])
legend(figure, 5)
save_finding(figure, data, "Where no reach is marked, the core gives most seeds nowhere.")
