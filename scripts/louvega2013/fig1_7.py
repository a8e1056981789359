"""Fig. 1.7: contours of the kernel in two dimensions."""

import numpy as np
from matplotlib.colors import LogNorm

from seedwave.paper import input_data, new_figure, save

data = input_data()
top = np.ceil(6 * np.log10(float(data.kernel.max()))) / 6
levels = 10 ** np.linspace(top - 3, top, 19)
figure, ax = new_figure(width=4.2, height=3.2)
bands = ax.contourf(data.x, data.y, data.kernel.T, levels, norm=LogNorm(), extend="min")
ax.contour(bands, colors="black", linewidths=0.2)
ticks = 10 ** np.arange(np.ceil(top - 3), np.floor(top) + 1)
figure.colorbar(bands, label="seed density $K$", ticks=ticks, format="%g").minorticks_off()
ax.set(xlabel="position $x_1$", ylabel="position $x_2$", aspect="equal")
save(figure)
