"""Fig. 5: speeds from the heterogeneous start, as printed and if ripening is delayed too."""

from scripts.kazimierski2018.panels import NO_FRUIT_AHEAD, draw_speeds
from seedwave.jobs.drawing import title_panels
from seedwave.paper import input_data, legend, new_figure, parameters_of, save

figure, panels = new_figure(1, 2, height=3.0, sharey=True)
printed = input_data("printed")
draw_speeds(panels[0], printed)
draw_speeds(panels[1], input_data("delayed"))
panels[0].set_ylabel(NO_FRUIT_AHEAD)
panels[1].set_ylabel("")
titles = ["as printed: ripening with $u(t)$", r"another reading: ripening with $u(t - \tau)$"]
if parameters_of(printed)["delayed_ripening"]:
    titles[0] = "this config, whose ripening is delayed too"
title_panels(panels, titles)
legend(figure, 3)
save(figure)
