"""Table 2.1: the published speeds, those by two estimators, and the long-run ones."""

import numpy as np
import pandas as pd

from scripts.findings import claims_of
from seedwave.jobs.result_tables import plus_minus
from seedwave.paper import input_data, save_table

SPEEDS = {"c": "oscillating", "c_hom": "homogenized"}
ESTIMATES = {
    "published": "published",
    "as_printed": "printed estimator",
    "short_run": "short run",
    "long_run": "long run",
}

data = input_data()
published = {name: claim.published for name, claim in claims_of("louvega2013").items()}

rows = []
for gamma in sorted(data.gamma.values, reverse=True):
    at = data.sel(gamma=gamma)
    for estimate in ESTIMATES:
        row = {"gamma": gamma, "mean_residence": float(at.mean_residence), "estimate": estimate}
        for column, kernel in SPEEDS.items():
            if estimate == "published":
                speed = published.get(f"speed_{kernel}_{gamma:g}") or np.nan, 0.0
            else:
                one = at.sel(estimate=estimate, kernel=kernel)
                speed = float(one.speed), float(one.speed_uncertainty)
            row[column], row[f"{column}_uncertainty"] = speed
        rows.append(row)
numbers = pd.DataFrame(rows)
moving = numbers.c.where(numbers.c.abs() > numbers.c_uncertainty)
numbers["relative_error"] = numbers.c_hom / moving - 1
as_printed = [published.get(f"speed_error_{gamma:g}") or np.nan for gamma in numbers.gamma]
numbers["relative_error"] = numbers.relative_error.mask(numbers.estimate == "published", as_printed)
numbers["relative_error_uncertainty"] = (
    numbers.c_hom_uncertainty + (numbers.c_hom / moving).abs() * numbers.c_uncertainty
) / moving.abs()

shown = pd.DataFrame(
    {
        "γ": numbers.gamma,
        "⟨1/D⟩": numbers.mean_residence.round(5),
        "Estimate": numbers.estimate.map(ESTIMATES),
    }
)
for column, title in ("c", "c"), ("c_hom", "c (homogenized)"), ("relative_error", "Relative error"):
    pairs = zip(numbers[column], numbers[f"{column}_uncertainty"], strict=True)
    shown[title] = [plus_minus(*pair) for pair in pairs]
save_table(numbers, shown)
