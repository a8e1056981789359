"""Fig. 5: speeds from the heterogeneous start, as printed and under our conjecture."""

from scripts.kazimierski2018.panels import draw_speeds
from seedwave.jobs.drawing import input_data, legend, new_figure, save, title_panels

figure, panels = new_figure(1, 2, height=3.0, sharey=True)
draw_speeds(panels[0], input_data("printed"))
draw_speeds(panels[1], input_data("conjecture"))
panels[1].set_ylabel("")
title_panels(
    panels, ["as printed: ripening with $u(t)$", r"our conjecture: ripening with $u(t - \tau)$"]
)
legend(figure, 3)
save(figure)
