"""Fig. 5: where seeds come from, for three kernels and three scenarios."""

from scripts.doublet2023.panels import draw_origins
from seedwave.pipeline.drawing import inputs, new_figure, save

(data,) = inputs()
figure, panels = new_figure(3, 3, height=6.2, sharex=True, sharey=True)
draw_origins(figure, panels, data, ["gaussian", "fat1", "fat2"])
save(figure)
