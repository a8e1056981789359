"""Runs the workflow in a copy of the project whose jobs note what they take."""

import os
import re
import shutil
import subprocess
import sys
import time
from pathlib import Path

from seedwave.jobs.costs import Cost

ROOT = Path(__file__).parents[1]
MEGABYTE = 2**20 if sys.platform == "darwin" else 2**10  # in the units of ru_maxrss
# Put before the launcher of the jobs.
METER = f"""
import atexit, os, resource, sys
def note():
    if "--job" in sys.argv:
        from seedwave.jobs.job import current_job
        processes = resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN
        megabytes = max(resource.getrusage(each).ru_maxrss for each in processes) / {MEGABYTE}
        with open("usage.txt", "a") as file:
            print(current_job().outputs[0], sum(os.times()[:4]), megabytes, file=file)
atexit.register(note)
"""


def metered_copy(folder: Path) -> Path:
    """Returns its Snakefile."""
    for name in "workflow", "scripts", "src", "profiles", "envs":
        shutil.copytree(ROOT / name, folder / name)
    shutil.copy(ROOT / "config.yaml", folder)
    launcher = folder / "scripts/launch.py"
    launcher.write_bytes(METER.encode() + launcher.read_bytes())
    return Path(shutil.copy(ROOT / "Snakefile", folder))


def snakemake(snakefile: Path, *arguments: str) -> tuple[float, str]:
    """Returns a run's time on two cores, and its full log. It compiles its loops anew."""
    command = [sys.executable, "-m", "snakemake", *arguments, "--cores", "2", "--printshellcmds"]
    command += ["--snakefile", str(snakefile), "--directory", str(snakefile.parent)]
    environment = {key: value for key, value in os.environ.items() if key != "SEEDWAVE_CACHE"}
    start = time.perf_counter()
    run = subprocess.run(command, capture_output=True, text=True, env=environment)
    if run.returncode:
        sys.exit(run.stdout + run.stderr[-4000:])
    return time.perf_counter() - start, run.stdout + run.stderr


def usage(snakefile: Path) -> dict[str, Cost]:
    """CPU time and peak memory, by each job's first output."""
    rows = map(str.split, snakefile.with_name("usage.txt").read_text().splitlines())
    return {output: Cost(float(seconds), float(megabytes)) for output, seconds, megabytes in rows}


def asked(log: str) -> dict[str, Cost]:
    """The same for what the jobs ask of a cluster. Plans and plots ask for nothing."""
    requests = {}
    for output, text in re.findall(r"output: ([^,\s]+)(?:.*\n)+?\s+resources: (.*)", log):
        values = dict(re.findall(r"(\w+)=(\d+)", text))
        if "runtime" in values:
            requests[output] = Cost(60 * int(values["runtime"]), int(values["mem_mb"]))
    return requests
