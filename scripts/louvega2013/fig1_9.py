"""Fig. 1.9: the numerical kernel in two dimensions and its approximations, along x₂ = 0."""

from seedwave.jobs.drawing import BLACK, BLUE, GREEN, ORANGE, title_panels
from seedwave.paper import input_data, legend, new_figure, save

data = input_data()
numerical = data.kernel.sel(y=0)
figure, (section, ratio) = new_figure(1, 2, height=2.9)
section.plot(data.x, numerical, color=BLACK, label="numerical, eq. 1.16")
for formula, label, look in (
    ("corrected", r"corrected, $K_0(\sqrt{m}\,r)/(2\pi D)$", {"color": ORANGE, "linestyle": "--"}),
    ("printed", "eq. 1.28 as printed", {"color": BLUE, "linestyle": ":"}),
    ("appendix", "eq. 1.71 as printed", {"color": GREEN, "linestyle": "-."}),
):
    approximation = data.multiscale.sel(formula=formula)
    section.plot(data.x, approximation, label=label, linewidth=1, **look)
    ratio.plot(data.x, approximation / numerical, label=label, **look)
ratio.axhline(1, color=BLACK, linewidth=0.6, zorder=0)
section.set(xlabel="position $x_1$", ylabel="seed density $K(x_1, 0)$", ylim=(0, None))
ratio.set(xlabel="position $x_1$", ylabel="approximation / numerical")
title_panels([section, ratio], ["section through the source", "ratio to the numerical solution"])
legend(figure, 4)
save(figure)
