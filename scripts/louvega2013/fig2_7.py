"""Fig. 2.7: the front for several strengths of the Allee effect."""

from itertools import cycle

from scripts.louvega2013.panels import FRONT_LABELS, fate
from seedwave.jobs.drawing import points, title_panels
from seedwave.paper import input_data, legend, new_figure, save

data = input_data()
fronts = data.front_by_s.sortby("s")
figure, (whole, slow) = new_figure(1, 2, height=2.9)
symbols = cycle([(0, ".", True), (3, "s", False), (1, "o", False), (2, "^", True)])
for index, (front, symbol) in enumerate(zip(fronts, symbols, strict=False)):
    for ax in [whole, slow] if index >= len(fronts) - 2 else [whole]:
        ax.plot(
            data.generation,
            front,
            label=f"$s$ = {float(front.s):g}",
            **points(*symbol) | {"markersize": 3},
        )
        ax.set(**FRONT_LABELS)
title_panels([whole, slow], ["all fronts", "the strongest Allee effects, enlarged"])
legend(figure, 4)
save(figure, fate(fronts))
