"""The speed of the three-component front against the delay and the germination rate."""

from seedwave.jobs.drawing import GUIDE, points, title_panels
from seedwave.paper import input_data, legend, line, new_figure, save

data = input_data()
figure, (by_delay, by_rate) = new_figure(1, 2, height=3.1, sharey=True)
for index, g in enumerate(data.g.values):
    one, look = data.sel(g=g), points(index) | line(index)
    by_delay.errorbar(
        data.tau.values,
        one.speed.values,
        one.speed_uncertainty.values,
        label=f"$g$ = {g:g}",
        **look,
    )
by_delay.set_xscale("symlog", linthresh=min([1, *data.tau.values[data.tau > 0]]), linscale=0.4)
by_delay.set_xticks(data.tau.values, [f"{tau:g}" for tau in data.tau.values])
by_delay.minorticks_off()
by_delay.set(xlabel=r"delay $\tau$", ylabel="front speed $c$")

best = data.isel(tau=data.speed.fillna(0).argmax("tau"))
by_rate.errorbar(
    data.g.values,
    best.speed.values,
    best.speed_uncertainty.values,
    color="0.35",
    marker="h",
    linestyle="none",
    markersize=5,
)
by_rate.axvline(float(data.highest_g), label=r"$g = \alpha r_f k_f$", **GUIDE)
by_rate.set(xlabel="germination rate $g$", xlim=(0, None))
title_panels([by_delay, by_rate], ["against the delay", "at the fastest delay"])
legend(figure, 4)
save(figure, "A speed of 0 means that the front stalls.")
