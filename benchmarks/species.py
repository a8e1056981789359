"""The whole target `species`: for the example, and for more and more distances."""

import json
import os
import tempfile
from pathlib import Path

import numpy as np

from benchmarks.build import BUILD, RELEASE, fresh_clone, timed
from benchmarks.meter import metered_copy, snakemake, usage

EXAMPLE = Path(__file__).parents[1] / "examples/species.yaml"


def report(label: str, config: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        snakefile = metered_copy(Path(folder))
        seconds = snakemake(snakefile, "species", "--configfile", str(config))[0]
        jobs = usage(snakefile).values()
        longest, largest = max(job.seconds for job in jobs), max(job.megabytes for job in jobs)
        print(
            f"  {label}: {seconds:.0f} s | a job takes up to {longest:.0f} s and {largest:.0f} MB"
        )


def plain_forecast(commit: str) -> float:
    """Returns the CPU time of a first forecast without predation, with Snakemake's own."""
    with fresh_clone(commit) as clone:
        timed(("./run", "true"), clone)
        plant = {
            "distances": {"file": "simulated_distances.csv", "column": "distance_m"},
            "growth": 6,
        }
        (config := clone / "examples/plain.json").write_text(json.dumps({"species": {"a": plant}}))
        before = sum(os.times()[2:4])
        timed((*BUILD, "species", "--configfile", str(config)), clone)
        return sum(os.times()[2:4]) - before


def main() -> None:
    now, then = map(plain_forecast, ["HEAD", RELEASE])
    print(f"  a plain forecast: {now:.1f} s of CPU time, or {now / then:.2f}× the release's")
    report("the example", EXAMPLE)
    with tempfile.TemporaryDirectory() as folder:
        table, config = Path(folder, "seeds.txt"), Path(folder, "species.json")
        plant = {"distances": table.name, "growth": 6, "survival": 0.5, "predation": 0.2}
        config.write_text(json.dumps({"species": {"mine": plant}}))
        for count in 100_000, 1_000_000:
            np.savetxt(table, np.random.default_rng(1).lognormal(size=count), "%.6f")
            report(f"{count:,} distances", config)
