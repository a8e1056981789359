"""What jobs take against what they ask of a cluster, at the default size and at ten times that."""

import json
import tempfile
from pathlib import Path
from typing import Any

from benchmarks.meter import asked, metered_copy, snakemake, usage
from seedwave.paper.folders import OUR_PAPERS

# Each calculation has about ten times the updates.
TENFOLD = {
    "limits": {"cells": 1e9, "updates": 1e13},
    "doublet2023": {"invasion": {"resolution": 8.6}, "masting": {"period": 250}},
    "louvega2013": {"resolution": 80, "kernels": {"resolution": 12.6}},
    "velazquez2017": {"grid_side": 158},
    "roques2012": {"resolution": 10.8},
    "kazimierski2018": {"numerics": {"resolution": 5.5}},
}
# The two shorter studies. The others would take over an hour.
TENFOLD_STUDIES = {"masting_generations": {"spacing": 0.63}, "three_components": {"spacing": 0.46}}
# A sweep of each paper: its key, that key's range, and a quantity.
SWEPT = {
    "doublet2023": ("theta", 0.3, 1, "front_position.fast"),
    "louvega2013": ("s", 0.1, 0.6, "speed_oscillating"),
    "velazquez2017": ("mu", 0.05, 0.2, "half_survival.shorea"),
    "roques2012": ("rho.weak", 0.05, 0.2, "rightmost_share.weak"),
    "kazimierski2018": ("tau", 0.5, 4, "speed_heterogeneous"),
}
SWEEPS = {
    paper: {
        "paper": paper,
        "vary": {key: {"from": low, "to": high, "count": 12}},
        "quantities": name,
    }
    for paper, (key, low, high, name) in SWEPT.items()
}
# Simulations of each solver, with the one that needs the most memory.
SIMULATIONS = {
    "doublet2023": "predators",
    "louvega2013": "speeds periodic_wave",
    "velazquez2017": "thresholds_barnacle_0 structure",
    "roques2012": "fractions",
    "kazimierski2018": "heterogeneous germination",
}
TARGETS = {
    "papers": [f"results/{p}/data/{n}.nc" for p, ns in SIMULATIONS.items() for n in ns.split()],
    "sweeps": ["sweeps"],
    "audit": [f"results/audit/{paper}/controls.nc" for paper in OUR_PAPERS],
    "studies": [f"results/studies/{name}.nc" for name in TENFOLD_STUDIES],
}


def main() -> None:
    for kind, targets in TARGETS.items():
        larger: dict[str, Any] = {"studies": TENFOLD_STUDIES} if kind == "studies" else TENFOLD
        compare(f"{kind}, default", targets, {})
        compare(f"{kind}, tenfold", targets, larger | {"limits": TENFOLD["limits"]})


def compare(title: str, targets: list[str], config: dict[str, Any]) -> None:
    with tempfile.TemporaryDirectory() as folder:
        snakefile, file = metered_copy(Path(folder)), Path(folder, "larger.json")
        file.write_text(json.dumps(config | {"sweeps": SWEEPS if targets == ["sweeps"] else {}}))
        as_on_a_cluster = "--set-threads", "sweep_batch=1"
        _, log = snakemake(snakefile, *targets, "--configfile", str(file), *as_on_a_cluster)
        jobs = {name: cost for name, cost in usage(snakefile).items() if name.endswith(".nc")}
    limits = asked(log)
    print(f"  {title}: {len(jobs)} jobs", flush=True)
    for line in dict.fromkeys(log.splitlines()):
        if line.endswith("of CPU time."):
            name = line.split()[1].rstrip(":")
            real = sum(cost.seconds for job, cost in jobs.items() if f"batches/{name}/" in job)
            print(f"    {line} It took {real:.0f} s.")
    for name, cost in sorted(jobs.items()):
        parts = (
            f"{used:5.0f} of {limit:5.0f} {unit} ({used / limit:4.0%})"
            for used, limit, unit in zip(cost, limits[name], ("s", "MB"), strict=True)
        )
        print(f"    {', '.join(parts)}: {name}", flush=True)
