"""Profiles that differ from one generation to the next, and yet lie on one periodic wave."""

import numpy as np

from scripts.findings import OURS, PAPER, claims_of, draw_quantity, save_finding
from scripts.louvega2013.panels import DENSITY_LABELS
from seedwave.jobs.drawing import BLUE, title_panels
from seedwave.paper import input_data, line, new_figure, parameters_of

# By their place in the period. Those on the two sides of a site have almost the same curve.
PLACES = {0.5: "at a site", 0.25: "beside a site", 0: "between sites"}

wave, invasion = input_data("wave"), input_data("invasion")
period, fronts = 2 * np.pi / parameters_of(invasion)["omega"], invasion.snapshot_front.values
figure, (seen, moved, distance) = new_figure(1, 3, height=2.9, width_ratios=[4.4, 4.6, 2])
for index, density in enumerate(invasion.snapshot_density):
    x = invasion.x - period * np.nan_to_num(np.round((fronts[index] - fronts[0]) / period))
    label = f"generation {int(density.snapshot)}" + (", shifted back" if index else "")
    seen.plot(x, density, label=label, linewidth=1, **line(index))
near = np.nan_to_num(fronts[0]) + period * np.array([-0.6, 1.6])
highest = float(invasion.snapshot_density.sel(x=slice(near[0], None))[0].max())
seen.set(**DENSITY_LABELS, xlim=near, ylim=(0, 1.3 * max(highest, 1e-9)))
seen.set_xlabel(f"position $x$ in generation {int(invasion.snapshot[0])}")
seen.legend(loc="upper right", handlelength=1.8, fontsize=7)
for phase, place in PLACES.items():
    one = wave.sel(phase=phase).sortby("z")
    moved.plot(one.z, one.density, ".", color=BLUE, markersize=1, rasterized=True)
    for z, density in zip(one.z.values[:1], one.density.values, strict=False):
        moved.annotate(place, (z, density), (-4, 0), textcoords="offset points", ha="right")
left, right = moved.get_xlim()
moved.set(xlabel="position in the moving frame $x - ct$", xlim=(1.6 * left - 0.6 * right, right))
moved.set(ylabel=DENSITY_LABELS["ylabel"], ylim=(0, None))

bound = claims_of("louvega2013")["no_periodic_wave"].above
distance.axhspan(bound, 1, **PAPER)
distance.text(0, 0.1, "a plot\ncould show\nthis much", ha="center", va="center")
draw_quantity(distance, 0, wave, "wave_mismatch", **OURS)
distance.set(
    yscale="log", ylim=(1e-6, 1), xlim=(-1, 1), ylabel="largest distance from the curves of b"
)
distance.set_xticks([0], ["all generations"])
title_panels([seen, moved, distance], ["two generations", "many, shifted back", "the misfit"])
save_finding(figure, wave, "Where nothing is drawn, there is no advancing front.")
