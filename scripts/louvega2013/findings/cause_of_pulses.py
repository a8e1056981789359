"""The front's steps with an Allee effect and without one, in a slow front and in a fast one."""

from scripts.findings import save_finding
from seedwave.jobs.drawing import BLUE, title_panels
from seedwave.paper import input_data, new_figure, quantity_in

# The case of each panel, its title, and the share of generations in which it stands still.
CASES = (
    ("allee", "Allee effect", "stasis"),
    ("no_allee", "no Allee effect", "stasis.s0"),
    ("many_seeds", "Allee effect, many seeds", "stasis.many_seeds"),
    ("few_seeds", "no Allee effect, few seeds", "stasis.few_seeds"),
)

data = input_data()
figure, panels = new_figure(2, 2, height=3.9, sharex=True, sharey=True)
titles = []
for ax, (case, title, quantity) in zip(panels.flat, CASES, strict=True):
    one, stasis = data.sel(case=case), quantity_in(data, quantity)
    steps = one.front.diff("generation")
    ax.vlines(steps.generation, 0, steps, color=BLUE, linewidth=2.2)
    titles.append(f"{title}: $s$ = {float(one.s):g}, $r$ = {float(one.r):.3g}")
    if stasis.value >= 0:
        words = f"stands still {100 * stasis.value:.0f} % of the time"
        ax.text(1, 0.98, words, transform=ax.transAxes, ha="right", va="top")
    ax.margins(y=0.2)
for ax in panels[:, 0]:
    ax.set(ylabel="advance in one generation", ylim=(0, None))
for ax in panels[-1]:
    ax.set_xlabel("generation")
title_panels(panels.flat, titles)
save_finding(figure, data, "Where nothing is drawn, there is no advancing front.")
