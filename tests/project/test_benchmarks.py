"""The benchmarks are too long to run here, so this tests how they read Snakemake's log."""

import runpy

import pytest
from support import ROOT, Workspace


@pytest.mark.workflow
def test_the_requests_of_a_sweep_are_read_although_its_plan_and_plot_make_none(tmp_path):
    asked = runpy.run_path(str(ROOT / "benchmarks/meter.py"))["asked"]
    sweep = {"paper": "doublet2023", "vary": {"theta": [0.5]}, "quantities": "pi_a_limit.masting"}
    log = Workspace(tmp_path, ROOT).snakemake(
        "sweeps",
        "--dry-run",
        "--printshellcmds",
        "--set-resources",
        "sweep_batch:runtime=7",
        "sweep_batch:mem_mb=1234",
        config={"sweeps": {"one": sweep}},
    )
    requests = asked(log)
    assert set(requests) == {"results/sweeps/batches/one/0.nc", "results/sweeps/one.nc"}
    assert requests["results/sweeps/batches/one/0.nc"] == (7 * 60, 1234)
