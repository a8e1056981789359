"""Fig. 2.1: the life cycle."""

from scripts.schematics import arrow, blank, box
from seedwave.jobs.drawing import ORANGE
from seedwave.paper import new_figure, save

figure, ax = new_figure(width=4.8, height=2.7)
blank(ax, 10, 5.6)
plants = box(ax, 1.2, 4.3, "plants\n$N_t$")
adults = box(ax, 5, 4.3, "adults\n$A_t$")
following = box(ax, 8.8, 4.3, "plants\n$N_{t+1}$")
seeds = box(ax, 5, 0.9, "seeds\n$S_t$", ORANGE)
landed = box(ax, 8.8, 0.9, "dispersed\nseeds $\\hat{S}_t$", ORANGE)
arrow(ax, plants, adults, "growth and\ncompetition", (0, 14))
arrow(ax, adults, following, "survival", (0, 8))
arrow(ax, adults, seeds, "pollination and seed set\n(Allee effect $s$)", (-54, 0))
arrow(ax, seeds, landed, "dispersal\nby birds, $K$", (-3, 14))
arrow(ax, landed, following, "germination $\\beta$", (-34, 0))
save(figure)
