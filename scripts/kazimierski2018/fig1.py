"""Fig. 1: the three populations of seeds."""

from scripts.schematics import arrow, blank, box
from seedwave.jobs.drawing import GREEN, ORANGE
from seedwave.paper import new_figure, save

figure, ax = new_figure(width=4.8, height=2.9)
blank(ax, 10, 6)
for height, name in (5.3, "$f$: in fruit"), (3, "$u$: in animals"), (0.7, "$s$: in the soil"):
    ax.plot([2.1, 9.9], [height, height], color="0.6", linewidth=1, zorder=0)
    ax.text(0, height, name, va="center")
then, now = r"$x',\ t-\tau$", r"$x,\ t$"
fruit, eaten = box(ax, 3.2, 5.3, then, GREEN), box(ax, 3.2, 3, then)
carried, dropped = box(ax, 7, 3, now), box(ax, 7, 0.7, now, ORANGE)
grown = box(ax, 7, 5.3, "$x$, later", GREEN)
ax.text(9.9, 0.5, "space", ha="right", va="top", size=7, color="0.3")
arrow(ax, fruit, eaten, "ingestion $I$", (26, 0))
arrow(ax, eaten, carried, "diffusion $D$ during $\\tau$", (0, -10))
arrow(ax, carried, dropped, "deposition $\\alpha$", (-30, -4))
arrow(ax, dropped, grown, "germination\nand ripening", (70, 22), bend=0.55)
save(figure)
