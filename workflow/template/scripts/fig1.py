"""Fig. 1: the density at several times."""

from seedwave.paper import input_data, legend, line, new_figure, save

data = input_data()
figure, ax = new_figure()
for index, time in enumerate(data.time.values):
    ax.plot(data.x, data.density.sel(time=time), label=f"$t$ = {time:.3g}", **line(index))
ax.set(xlabel="position $x$", ylabel="density $u$")
legend(figure)
save(figure)
