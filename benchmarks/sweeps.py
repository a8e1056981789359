"""A sweep of 100,000 closed-form points, and the cost of adding 36 simulated points to 288."""

import json
import resource
import tempfile
from pathlib import Path
from typing import Any

from benchmarks.meter import MEGABYTE, metered_copy, snakemake, usage


def sweep(snakefile: Path, paper: str, quantity: str, **design: Any) -> float:
    file = snakefile.with_name("sweep.json")
    mine = {"paper": paper, "quantities": [quantity], **design}
    file.write_text(json.dumps({"sweeps": {"mine": mine}}))
    return snakemake(snakefile, "sweeps", "--configfile", str(file))[0]


def between(low: float, high: float, count: int) -> dict[str, float]:
    return {"from": low, "to": high, "count": count}


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        snakefile = metered_copy(Path(folder))
        vary = {"theta": between(0.1, 10, 1000), "mu": between(0.1, 2, 100)}
        first, idle = (
            sweep(snakefile, "doublet2023", "pi_a_limit.masting", vary=vary) for _ in "12"
        )
        largest = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / MEGABYTE
        jobs = usage(snakefile)
        print(
            f"  100,000 points: {first:.0f} s in {len(jobs)} jobs; with nothing to do {idle:.0f} s"
        )
        print(f"  the largest job: {max(cost.megabytes for cost in jobs.values()):.0f} MB")
        print(f"  the largest process so far, Snakemake included: {largest:.0f} MB")
    with tempfile.TemporaryDirectory() as folder:
        snakefile = metered_copy(Path(folder))
        gammas = [0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55]
        first, second = (
            sweep(snakefile, "louvega2013", "speed_oscillating", vary=vary)
            for values in (gammas, sorted([*gammas, 0.325]))
            for vary in [{"s": between(0.05, 0.4, 36), "gamma": values}]
        )
        print(f"  288 points: {first:.0f} s | 36 more: {second:.0f} s | {second / first:.0%}")
