"""The default build on two cores against its floor, each job against what it declares, and the wait
when there is nothing to do."""

import re
import shlex
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).parents[1]
# Put before the launcher of the jobs, in a copy of the project.
METER = """
import atexit, resource, sys, time
def note(start=time.perf_counter()):
    if "--output" in sys.argv:
        megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
        with open("usage.txt", "a") as file:
            output = sys.argv[sys.argv.index("--output") + 1]
            print(output, time.perf_counter() - start, megabytes, file=file)
atexit.register(note)
"""
FLOOR = """
rule all:
    input: expand("done/{{job}}", job=range({jobs}))
rule one:
    output: touch("done/{{job}}")
    shell: {command!r}
"""


def snakemake(snakefile: Path, folder: str, *arguments: str) -> tuple[float, str]:
    command = [sys.executable, "-m", "snakemake", "--cores", "2"]
    command += ["--snakefile", str(snakefile), "--directory", folder, *arguments]
    start = time.perf_counter()
    run = subprocess.run(command, capture_output=True, text=True, check=True)
    return time.perf_counter() - start, run.stdout + run.stderr


def metered_copy(folder: Path) -> Path:
    for name in "workflow", "scripts", "src", "profiles", "envs":
        shutil.copytree(ROOT / name, folder / name)
    shutil.copy(ROOT / "config.yaml", folder)
    launcher = folder / "scripts/launch.py"
    launcher.write_bytes(METER.encode() + launcher.read_bytes())
    return Path(shutil.copy(ROOT / "Snakefile", folder))


def declared_resources(log: str) -> dict[str, tuple[int, int]]:
    """Minutes and megabytes, by each job's first output."""
    jobs = re.findall(r"output: ([^,\s]+)(?:.*\n)+?\s+resources: (.*)", log)
    return {
        output: (int(values["runtime"]), int(values["mem_mb"]))
        for output, text in jobs
        for values in [dict(re.findall(r"(\w+)=(\d+)", text))]
    }


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        snakefile = metered_copy(Path(folder))
        build, log = snakemake(snakefile, folder)
        idle = min(snakemake(snakefile, folder)[0] for _ in range(3))
        usage = [line.split() for line in Path(folder, "usage.txt").read_text().splitlines()]
    with tempfile.TemporaryDirectory() as folder:
        command = shlex.join([sys.executable, "-c", "import xarray, netCDF4, matplotlib.pyplot"])
        Path(folder, "Snakefile").write_text(FLOOR.format(jobs=len(usage), command=command))
        floor, _ = snakemake(Path(folder, "Snakefile"), folder)
    print(
        f"  {len(usage)} jobs: {build:.0f} s | floor {floor:.0f} s | {build / floor:.2f}× the floor"
    )
    print(f"  with nothing to do: {idle:.1f} s")

    declared = declared_resources(log)
    for minutes, megabytes in sorted(set(declared.values())):
        jobs = [row for row in usage if declared[row[0]] == (minutes, megabytes)]
        slowest, largest = (max(jobs, key=lambda row: float(row[column])) for column in (1, 2))
        print(
            f"  {len(jobs)} jobs declare {minutes} min and {megabytes} MB. Slowest: {slowest[0]}, "
            f"{float(slowest[1]):.0f} s. Largest: {largest[0]}, {float(largest[2]):.0f} MB"
        )
