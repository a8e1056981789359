"""Fig. 2.4: the pulsed invasion."""

from scripts.louvega2013.panels import FRONT_LABELS, ORIGINAL, draw_profile, fate
from seedwave.jobs.drawing import BLUE, points, title_panels
from seedwave.paper import input_data, new_figure, save

data = input_data().sel(kernel="oscillating")
figure, (profile, front) = new_figure(1, 2, width_ratios=[3, 2])
draw_profile(profile, data.density, color=BLUE, linewidth=0.8)
profile.set_ylim(0, None)
front.plot(data.generation, data.front, **points(ORIGINAL, "o") | {"markersize": 2.5})
front.set(**FRONT_LABELS)
title_panels([profile, front], [f"after {data.generation.values[-1]} generations", "the front"])
save(figure, fate(data.front))
