"""Started by tests/cluster/run, which provides the SLURM."""

import os
import subprocess
import sys

import pytest
from support import ROOT, Workspace

pytestmark = [
    pytest.mark.slurm,
    pytest.mark.skipif("SEEDWAVE_PRIVATE_SLURM" not in os.environ, reason="see tests/cluster/run"),
]


def submitted_jobs():
    lines = subprocess.check_output(
        ["scontrol", "--oneliner", "show", "jobs"], text=True
    ).splitlines()
    return [dict(field.split("=", 1) for field in line.split() if "=" in field) for line in lines]


def test_a_cluster_builds_the_same_bytes_in_a_few_dozen_jobs(tmp_path):
    arguments = ["all", "sweeps", "--configfile", str(ROOT / "examples/allee_strength.yaml")]
    arguments += ["--config", "doublet2023={predator_diffusion: {fast: '0,8'}}"]
    cluster, local = Workspace(tmp_path / "cluster", ROOT), Workspace(tmp_path / "local", ROOT)
    command = [sys.executable, "-m", "seedwave", *arguments, "--profile", "profiles/slurm"]
    command += ["--default-resources", "slurm_account=ecology", "slurm_partition=other"]
    command += [
        "--slurm-init-seconds-before-status-checks",
        "2",
        "--seconds-between-status-checks",
        "2",
    ]
    subprocess.run(command, cwd=cluster.folder, check=True, timeout=1500)

    jobs = submitted_jobs()
    assert 10 < len(jobs) <= 36
    for job in jobs:
        assert (job["JobState"], job["Account"], job["Partition"]) == (
            "COMPLETED",
            "ecology",
            "other",
        )
        asked = job["CPUs/Task"], job["MinMemoryNode"], job["TimeLimit"]
        is_sweep = "sweep_batch" in job["Comment"]
        assert asked == (("1", "1000M", "00:15:00") if is_sweep else ("1", "600M", "00:05:00"))
    assert sum("sweep_batch" in job["Comment"] for job in jobs) == 1

    local.snakemake(*arguments)
    assert "sweeps/allee_strength.nc" in local.digests()
    assert cluster.digests() == local.digests()
