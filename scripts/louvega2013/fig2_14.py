"""Fig. 2.14: the population with the original and the homogenized kernel."""

from scripts.louvega2013.panels import around, draw_profile, fate
from seedwave.jobs.drawing import BLACK, BLUE, title_panels
from seedwave.paper import input_data, legend, new_figure, save

data = input_data()
original, homogenized = data.density
figure, (whole, close) = new_figure(1, 2, height=2.8, width_ratios=[3, 2], sharey=True)
for ax in whole, close:
    draw_profile(ax, original, color=BLUE, linewidth=0.7, label="original kernel")
    draw_profile(ax, homogenized, color=BLACK, linewidth=2, label="homogenized kernel")
close.set(xlim=around(*data.front.values[:, -1], data=data), ylim=(0, None), ylabel="")
title_panels([whole, close], [f"after {data.generation.values[-1]} generations", "the front"])
legend(figure)
save(figure, fate(data.front))
