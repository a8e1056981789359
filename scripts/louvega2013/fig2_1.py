"""Fig. 2.1: the local dynamics of one generation."""

from scripts.schematics import arrow, blank, box
from seedwave.jobs.drawing import ORANGE
from seedwave.paper import new_figure, save

figure, ax = new_figure(width=4.4, height=1.8)
blank(ax, 10, 4)
plants = box(ax, 0.8, 3.3, "plants\n$N_t$")
adults = box(ax, 5, 3.3, "adults\n$A_t$")
following = box(ax, 9.2, 3.3, "plants\n$N_{t+1}$")
seeds = box(ax, 7.1, 0.6, "seeds\n$S_t$", ORANGE)
arrow(ax, plants, adults, "growth and\ncompetition", (0, 12))
arrow(ax, adults, following, "survival", (0, 8))
arrow(ax, adults, seeds, "pollination and seed set\n(Allee effect $s$)", (-50, -4))
arrow(ax, seeds, following, "germination $\\beta$", (30, -4))
save(figure)
