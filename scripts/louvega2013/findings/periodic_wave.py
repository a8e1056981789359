"""Two generations whose profiles coincide, and many that lie on one periodic wave."""

from scripts.findings import OURS, PAPER, claims_of, draw_quantity, save_finding
from scripts.louvega2013.panels import DENSITY_LABELS
from seedwave.jobs.drawing import BLUE, ORANGE, title_panels
from seedwave.paper import input_data, new_figure

# By their place in the period. Those on the two sides of a site have almost the same curve.
PLACES = {0.5: "at a site", 0.25: "beside a site", 0: "between sites"}

wave, invasion = input_data("wave"), input_data("invasion")
figure, (seen, moved, distance) = new_figure(1, 3, height=2.9, width_ratios=[4.2, 4.4, 2.6])
earlier, last = wave.overlay
seen.plot(wave.x, last, color=BLUE, linewidth=2.2, label=f"generation {int(last.generation)}")
label = f"generation {int(earlier.generation)}, shifted"
seen.plot(wave.x, earlier, "--", color=ORANGE, linewidth=1, label=label)
seen.margins(y=0.25)
seen.set(**DENSITY_LABELS, ylim=(0, None))
seen.legend(loc="upper right", handlelength=1.8, fontsize=7)
for phase, place in PLACES.items():
    one = wave.sel(phase=phase).sortby("z")
    moved.plot(one.z, one.density, ".", color=BLUE, markersize=1, rasterized=True)
    for z, density in zip(one.z.values[:1], one.density.values, strict=False):
        moved.annotate(place, (z, density), (-4, 0), textcoords="offset points", ha="right")
left, right = moved.get_xlim()
moved.set(xlabel="position in the moving frame $x - ct$", xlim=(1.7 * left - 0.7 * right, right))
moved.set(ylabel=DENSITY_LABELS["ylabel"], ylim=(0, None))

bound = claims_of("louvega2013")["no_periodic_wave"].above
distance.axhspan(bound, 1, **PAPER)
distance.text(0.5, 0.1, "a plot could\nshow this much", ha="center", va="center")
draw_quantity(distance, 0, invasion, "shape_recurrence", **OURS)
draw_quantity(distance, 1, wave, "wave_mismatch", **OURS)
distance.set(yscale="log", ylim=(1e-6, 1), xlim=(-0.6, 1.6), ylabel="largest difference in density")
distance.set_xticks([0, 1], ["panel a", "panel b"])
title_panels([seen, moved, distance], ["two generations", "many, shifted back", "the misfits"])
save_finding(figure, wave, "Where nothing is drawn, there is no advancing front.")
