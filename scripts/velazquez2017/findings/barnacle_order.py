"""The barnacles' threshold under each rule of settlement, against Shorea's."""

from scripts.findings import PAPER, save_finding
from seedwave.jobs.drawing import DASHES, MARKERS, points
from seedwave.paper import input_data, new_figure, parameters_of

RULES = {
    "eight_neighbours": "any site with an adult among 8 neighbours",
    "four_neighbours": "any site with an adult among 4 neighbours",
    "adult_first": "an adult first, then a site beside it",
}

data, others = input_data("thresholds"), input_data("others")
own, shorea = parameters_of(data)["settlement"], data.sel(syndrome="shorea")
figure, ax = new_figure(width=5.6, height=3.6)
ax.fill_between(
    shorea.mu,
    0,
    shorea.half_survival,
    alpha=0.5,
    label="the paper's order puts barnacles here",
    **PAPER,
)
curves = {r"$\mathit{Shorea}$, the tropical tree": shorea}
for rule, words in RULES.items():
    barnacles = data.sel(syndrome="barnacle") if rule == own else others.sel(settlement=rule)
    curves[f"barnacles: {words}"] = barnacles
for index, (label, one) in enumerate(curves.items()):
    values, errors = one.half_survival.values, one.half_survival_uncertainty.values
    look = points(min(index, 1), MARKERS[index], filled=index < 3) | {"linestyle": DASHES[index]}
    ax.errorbar(one.mu.values, values, errors, label=label, **look)
ax.set(
    xlabel=r"death rate $\mu$",
    ylabel="starting density from which half of the runs persist",
    ylim=(0, None),
)
ax.locator_params("x", nbins=5)
ax.legend(loc="upper left", title="Bars are 95 % intervals.", alignment="left")
save_finding(figure, data, "Where a point is missing, even a full lattice dies out.")
