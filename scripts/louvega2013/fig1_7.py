"""Fig. 1.7: contours of the kernel in two dimensions."""

import numpy as np
from matplotlib.colors import LogNorm

from seedwave.paper import input_data, new_figure, save

data = input_data()
top = np.ceil(3 * np.log10(float(data.kernel.max()))) / 3
levels = 10 ** np.linspace(top - 8 / 3, top, 9)
figure, ax = new_figure(width=4, height=3.2)
bands = ax.contourf(data.x, data.y, data.kernel.T, levels, norm=LogNorm(), extend="min")
ax.contour(bands, colors="white", linewidths=0.25)
figure.colorbar(bands, label="seed density $K$", format="%.2g")
ax.set(xlabel="$x_1$", ylabel="$x_2$", aspect="equal")
save(figure)
