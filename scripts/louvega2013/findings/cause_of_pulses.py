"""The front's steps with an Allee effect, without one, and without one at the same speed."""

from scripts.findings import OURS, PAPER, PAPER_INK, claims_of, draw_quantity, save_finding
from seedwave.jobs.drawing import BLUE, input_data, new_figure, title_panels

CASES = {
    "allee": ("Allee effect", "stasis"),
    "no_allee": ("no Allee effect", "stasis.s0"),
    "slow": ("no Allee effect, but as slow", "stasis.slow"),
}

data = input_data()
figure, panels = new_figure(3, 2, height=3.9, sharex="col", sharey="col", width_ratios=[5, 2])
grid = panels[0, 1].get_gridspec()
for ax in panels[:, 1]:
    ax.remove()
shares, titles = figure.add_subplot(grid[:, 1]), []
for place, (ax, case) in enumerate(zip(panels[:, 0], data.case.values, strict=False)):
    one, (title, quantity) = data.sel(case=case), CASES[case]
    steps = one.front.diff("generation")
    ax.vlines(steps.generation, 0, steps, color=BLUE, linewidth=2.2)
    ax.set_ylabel("advance")
    titles.append(f"{title}: $s$ = {float(one.s):g}, $r$ = {float(one.r):.3g}")
    draw_quantity(shares, place, data, quantity, **OURS | {"markersize": 6, "clip_on": False})
panels[-1, 0].set_xlabel("generation")
bound = claims_of("louvega2013")["pulses_need_allee_effect"].below or 0
shares.fill_between([0.5, 2.5], 0, bound, **PAPER)
shares.annotate(
    "no pulses: expected\nif they come from\nthe Allee effect",
    (1.5, bound + 0.02),
    ha="center",
    color=PAPER_INK,
)
shares.set_xticks(range(3), ["(a)", "(b)", "(c)"])
shares.set(xlim=(-0.5, 2.5), ylim=(0, 1), ylabel="share of generations standing still")
titles += ["no front to compare"] * (3 - len(titles))
title_panels([*panels[:, 0], shares], [*titles, "pulses"])
save_finding(figure, data, "Where nothing is drawn, there is no advancing front.")
