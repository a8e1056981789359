"""Table 2.1 against the printed estimator and a shorter sum, and against their windows."""

import numpy as np

from scripts.findings import OURS, PAPER, READING, claims_of, save_finding
from seedwave.jobs.drawing import GUIDE, title_panels
from seedwave.paper import input_data, legend, new_figure, parameters_of

data, claims = input_data(), claims_of("louvega2013")
p = parameters_of(data)
entries = data.stack(entry=["kernel", "gamma"])
rows = [claims.get(f"speed_{kernel}_{gamma:g}") for kernel, gamma in entries.entry.values]
table = np.array([row.published if row else np.nan for row in rows])
tolerance = claims["speed_homogenized_0.3"].tolerance or 0

figure, (each, worst) = new_figure(1, 2, height=3.2)
shorter = f"{p['estimator.last'] - p['estimator.first']} steps ÷ {p['estimator.divisor']}"
for name, look, label in (
    ("as_printed", OURS, "we compute, by the printed formula"),
    ("short_run", READING, f"by a shorter sum: {shorter}"),
):
    one, places = entries.sel(estimate=name, estimator=name), np.arange(table.size)
    dots = look | {"linestyle": "none", "label": label}
    each.errorbar(places, one.speed.values - table, one.speed_uncertainty.values, **dots)
    misses = abs(one.by_window - table).max("entry")
    worst.plot(data["last"], misses, **look | {"linestyle": "none", "markersize": 2.5})
each.axhspan(-tolerance, tolerance, label="the table, with its tolerance", **PAPER)
labels = [f"{kernel[:3]}.\n$\\gamma$ = {gamma:g}" for kernel, gamma in entries.entry.values]
each.set_xticks(places, labels, size=7)
each.set(xlabel="entry: oscillating or homogenized kernel", ylabel="our speed − published")
worst.axhspan(tolerance / 2, tolerance, **PAPER)
worst.set(yscale="log", ylim=(tolerance / 2, None))
worst.set(xlabel="generation in which the measurement ends", ylabel="largest miss")
worst.axvline(p["estimator.last"], label="end of the shorter sum in panel a", **GUIDE)
title_panels(
    [each, worst],
    [f"each entry, with $T$ = {p['estimator.generations']}", "other spans of generations"],
)
legend(figure, 2)
save_finding(figure, data, "Values are missing where there is no front, window or published speed.")
