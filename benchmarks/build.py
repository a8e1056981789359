"""The default build on two cores against its floor, and the wait when there is nothing to do."""

import shlex
import sys
import tempfile
from pathlib import Path

from benchmarks.meter import metered_copy, snakemake, usage

FLOOR = """
rule all:
    input: expand("done/{{job}}", job=range({jobs}))
rule one:
    output: touch("done/{{job}}")
    shell: {command!r}
"""


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        snakefile = metered_copy(Path(folder))
        build, _ = snakemake(snakefile)
        idle = min(snakemake(snakefile)[0] for _ in range(3))
        jobs = usage(snakefile)
    with tempfile.TemporaryDirectory() as folder:
        command = shlex.join([sys.executable, "-c", "import xarray, netCDF4, matplotlib.pyplot"])
        Path(folder, "Snakefile").write_text(FLOOR.format(jobs=len(jobs), command=command))
        floor, _ = snakemake(Path(folder, "Snakefile"))
    print(
        f"  {len(jobs)} jobs: {build:.0f} s | floor {floor:.0f} s | {build / floor:.2f}× the floor"
    )
    print(f"  with nothing to do: {idle:.1f} s")
    for name, cost in sorted(jobs.items(), key=lambda job: job[1], reverse=True)[:10]:
        print(f"  {cost.seconds:5.1f} s of CPU, {cost.megabytes:.0f} MB: {name}")
