"""Fig. 1.6: the kernel in two dimensions, as a surface."""

import numpy as np

from seedwave.paper import input_data, new_figure, save

data = input_data()
figure, ax = new_figure(width=4.6, height=3.6, subplot_kw={"projection": "3d"})
x, y = np.meshgrid(data.x, data.y, indexing="ij")
ax.plot_surface(
    x,
    y,
    data.kernel.values,
    cmap="viridis",
    rcount=140,
    ccount=140,
    antialiased=False,
    rasterized=True,
)
ax.set(xlabel="$x_1$", ylabel="$x_2$", zlabel="seed density $K$")
ax.locator_params(nbins=5)
ax.view_init(elev=28, azim=-58)
ax.set_box_aspect((1, 1, 0.65), zoom=0.92)
save(figure)
