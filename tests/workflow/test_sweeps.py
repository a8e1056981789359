import os
import signal
import subprocess

import numpy as np
import pytest
import xarray as xr
from support import ROOT, SMALL_LATTICE, Workspace, wait_for

import seedwave

pytestmark = [pytest.mark.workflow, pytest.mark.slow]


def example(name):
    return (ROOT / f"examples/{name}.yaml").read_text(encoding="utf-8")


def sweep(vary, quantities, paper="doublet2023", **options):
    return {"sweeps": {"mine": {"paper": paper, "vary": vary, "quantities": quantities, **options}}}


def test_the_masting_example_gives_eq_14_and_leaves_the_papers_alone(built_copy):
    before = built_copy.digests()
    built_copy.snakemake("sweeps", config=example("masting_strength"))
    table = built_copy.table("sweeps/masting_strength.csv")
    assert list(table[["theta", "masting.period"]].iloc[[0, 1, -1]].stack()) == [
        0.25,
        3,
        0.25,
        5,
        2,
        7,
    ]
    ratio = np.e * (1 + table.theta * np.e) / (1 + table.theta)
    assert list(table["pi_a_limit.homogeneous"]) == pytest.approx(list(ratio / (1 + ratio)))
    data = xr.load_dataset(built_copy.results / "sweeps/masting_strength.nc")
    assert data["pi_a_limit.masting"].sel({"theta": 0.5, "masting.period": 7}) == pytest.approx(
        0.7846488
    )
    assert (data["pi_a_limit.masting_uncertainty"] < 1e-12).all()

    added = {name for name, digest in built_copy.digests().items() if before.get(name) != digest}
    assert added == {f"sweeps/masting_strength.{suffix}" for suffix in ("nc", "csv", "pdf", "png")}
    assert built_copy.planned("all", "sweeps", config=example("masting_strength")) == set()
    changed = example("masting_strength") + "doublet2023: {mu: 2}\n"
    assert "sweep_batch" in built_copy.planned("sweeps", config=changed)
    built_copy.edit("scripts/sweeps/plot.py", "import ", "import  ")
    built_copy.edit("src/seedwave/models/roques2012/parameters.py", "import ", "import  ")
    assert built_copy.planned("sweeps", config=example("masting_strength")) == {"sweep_plot"}


def test_the_allee_example_records_why_a_point_has_no_answer(workspace):
    workspace.snakemake("sweeps", config=example("allee_strength"))
    table = workspace.table("sweeps/allee_strength.csv")
    assert table.front_at_60[:4].is_monotonic_decreasing
    assert list(table.front_at_60.isna()) == [False] * 4 + [True]
    assert "died out" in table.front_at_60_reason[4]
    assert {path.name for path in workspace.results.iterdir()} == {"sweeps", "provenance"}


def test_ten_thousand_cheap_points_make_few_jobs(workspace):
    values = [1 + k / 7 for k in range(10_000)]  # more than a command line holds
    workspace.snakemake("sweeps", config=sweep({"theta": values}, ["pi_a_limit.none"]))
    assert len(workspace.table("sweeps/mine.csv")) == 10_000
    assert len(list((workspace.folder / "logs/sweeps/mine").glob("batch_*"))) < 5


def test_an_interrupted_sweep_resumes_and_its_split_does_not_show(workspace, tmp_path):
    def config(**options):
        vary = {"mu": [0.08, 0.12], "seed": [1, 2], "beta": [1, 1.2]}
        return sweep(vary, ["half_survival.shorea"], "velazquez2017", **options) | {
            "velazquez2017": SMALL_LATTICE
        }

    process = workspace.start("sweeps", config=config(points_per_job=2), cores=1)
    wait_for(lambda: len(list((workspace.folder / "logs").rglob("batch_*"))) > 2)
    os.killpg(process.pid, signal.SIGINT)
    process.communicate(timeout=60)
    resumed = workspace.snakemake("sweeps", config=config(points_per_job=2))
    assert 1 <= resumed.count("rule sweep_batch:") <= 2

    whole = Workspace(tmp_path / "whole", ROOT)
    whole.snakemake("sweeps", config=config())
    assert workspace.digests(records=True) == whole.digests(records=True)
    point = seedwave.load_config(
        {"velazquez2017": SMALL_LATTICE | {"mu": 0.12, "beta": 1.2}, "seed": 2}
    )
    expected = seedwave.compute_quantity("velazquez2017", "half_survival.shorea", point).value
    assert workspace.table("sweeps/mine.csv")["half_survival.shorea"].iloc[-1] == pytest.approx(
        expected
    )


def test_the_graph_of_no_sweep_is_only_a_graph(workspace):
    run = subprocess.run(workspace.command("sweeps", "--dag"), capture_output=True, text=True)
    assert run.stdout.startswith("digraph")
    assert "No sweep is configured" in run.stderr
