"""Fig. 1.6: the kernel in two dimensions, as a surface."""

import numpy as np
from matplotlib.colors import PowerNorm

from seedwave.paper import input_data, new_figure, save

data = input_data()
figure, ax = new_figure(width=4.7, height=3.65, subplot_kw={"projection": "3d"})
x, y = np.meshgrid(data.x, data.y, indexing="ij")
# The root keeps the spike at the source from taking all the colours.
look = {"cmap": "viridis", "norm": PowerNorm(0.5, 0), "antialiased": False, "rasterized": True}
ax.plot_surface(x, y, data.kernel.values, rcount=140, ccount=140, **look)
ax.set(xlabel="position $x_1$", ylabel="position $x_2$", zlabel="seed density $K$")
ax.set(xlim=(x.min(), x.max()), ylim=(y.min(), y.max()), zlim=(0, float(data.kernel.max())))
ax.locator_params(nbins=5)
ax.tick_params(pad=0)
ax.view_init(elev=28, azim=-58)
ax.set_box_aspect((1, 1, 0.6))
# The layout engine keeps a 3D panel square and inside the figure, which leaves wide margins.
figure.set_layout_engine("none")
ax.set_position((-0.07, -0.025, 1, 1.12))
save(figure)
