import os
import re
import shutil
import signal
import subprocess

import numpy as np
import pytest
import xarray as xr
from support import ROOT, SMALL_LATTICE, Workspace, copy_project, wait_for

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
    built_copy.edit("scripts/roques2012/model/parameters.py", "import ", "import  ")
    assert built_copy.planned("sweeps", config=example("masting_strength")) == {"sweep_plot"}


def test_the_examples_of_ranges_a_sample_and_a_table_give_their_closed_forms(workspace):
    files = [
        ROOT / f"examples/{n}.yaml" for n in ("predation_ranges", "what_matters", "dispersers")
    ]
    workspace.snakemake("sweeps", "--configfile", *map(str, files))
    grid = workspace.table("sweeps/predation_ranges.csv")
    assert list(grid.theta[::6]) == [2.0**k for k in range(-4, 5)]
    assert list(grid["masting.period"][:6]) == [2, 4, 6, 8, 10, 12]
    ratio = np.e * (1 + grid.theta * np.e) / (1 + grid.theta)
    assert list(grid["pi_a_limit.homogeneous"]) == pytest.approx(list(ratio / (1 + ratio)))

    sample = xr.load_dataset(workspace.results / "sweeps/what_matters.nc")
    assert list(workspace.table("sweeps/what_matters.csv").s) == pytest.approx(sample.s.values)
    alive = sample.drop_dims(["key", "quantity"]).dropna("point")
    n, r, q, s = alive.carrying_capacity, alive.r, alive.q, alive.s
    assert (q / (1 + n) * (1 + r * n / (s + (s + 1) * n))).values == pytest.approx(1)  # eq. 2.11
    assert alive.sizes["point"] > 240
    shares = sample.importance.sel(quantity="carrying_capacity")
    assert shares.sel(key="gamma") < 0.02 < shares.sel(key="q") < shares.sel(key="s")

    rows = workspace.table("sweeps/dispersers.csv")
    assert list(rows.animal) == ["thrush", "marsupial", "fox", "tortoise"]
    rate = rows.speed_exact**2 / (4 * rows.diffusivity)  # eq. 14
    assert list(rate) == pytest.approx(list(1 - rows.alpha * np.exp(-rate * rows.tau)))


def test_a_value_is_computed_once_and_the_result_is_that_of_a_fresh_run(tmp_path):
    project = copy_project(tmp_path / "project")
    grown, fresh = Workspace(project, project), Workspace(tmp_path / "fresh", project)
    note = "    print(name, file=open('computed.txt', 'a'))\n    for measure in"
    grown.edit("src/seedwave/sweeps/evaluation.py", "    for measure in", note)

    def computed(config, *arguments):
        (project / "computed.txt").write_text("")
        output = grown.snakemake("results/sweeps/mine.csv", *arguments, config=config)
        return len((project / "computed.txt").read_text().split()), output

    one, two = ["pi_a_limit.masting"], ["lag_at_100.none", "pi_a_limit.masting"]
    count, output = computed(sweep({"theta": [1, 3], "mu": [1, 2]}, one, points_per_job=2))
    assert count == 4
    assert "Sweep mine: 2 of 4 points done" in output

    shutil.rmtree(project / ".snakemake")  # the results alone suffice
    larger = sweep({"mu": [1, 2], "theta": [1, 2, 3]}, one)
    count, output = computed(larger, "--dry-run")
    assert count == 0
    assert re.search(r"6 points, of which 2 to compute, in 1 job: roughly .* s of CPU", output)
    assert computed(larger)[0] == 2
    assert computed(sweep({"theta": [2]}, one))[0] == 0
    final = sweep({"mu": [1, 2], "theta": [1, 2, 3]}, two)
    assert computed(final)[0] == 6
    fresh.snakemake("results/sweeps/mine.csv", config=final)
    assert grown.digests(records=True) == fresh.digests(records=True)
    assert [file.name for file in (project / ".snakemake/sweeps").rglob("*.*")] == ["mine.nc"]

    assert computed(final, "--forceall")[0] == 12
    grown.edit("scripts/doublet2023/model/origins.py", "import ", "import  ")
    assert computed(final)[0] == 6
    assert computed(final | {"doublet2023": {"plants": {"core": 9}}})[0] == 12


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

    workspace = Workspace(workspace.folder, copy_project(tmp_path / "project"))
    note = "    print(name, file=open('computed.txt', 'a'))\n    for measure in"
    workspace.edit("src/seedwave/sweeps/evaluation.py", "    for measure in", note)
    process = workspace.start("sweeps", config=config(points_per_job=2), cores=1)
    wait_for(lambda: len(list((workspace.folder / "logs").rglob("batch_*"))) > 2)
    os.killpg(process.pid, signal.SIGINT)
    process.communicate(timeout=60)
    (workspace.folder / "computed.txt").write_text("")
    workspace.snakemake("sweeps", config=config(points_per_job=2))
    assert 2 <= len((workspace.folder / "computed.txt").read_text().split()) <= 4

    whole = Workspace(tmp_path / "whole", workspace.project)
    whole.snakemake("sweeps", config=config())
    assert workspace.digests(records=True) == whole.digests(records=True)
    point = seedwave.load_config(
        {"velazquez2017": SMALL_LATTICE | {"mu": 0.12, "beta": 1.2}, "seed": 2}
    )
    expected = seedwave.compute_quantity("velazquez2017", "half_survival.shorea", point).value
    assert workspace.table("sweeps/mine.csv")["half_survival.shorea"].iloc[-1] == pytest.approx(
        expected
    )


def test_cores_share_a_job_without_changing_its_bytes_and_fail_together(tmp_path):
    project, target = copy_project(tmp_path / "project"), "results/sweeps/mine.csv"
    one, two = (Workspace(tmp_path / name, project) for name in ("one", "two"))
    (project / "workflow/papers/doublet2023/recorded/costs.csv").unlink()  # so a value counts 1 s
    note = "import os, time; time.sleep(0.2); print(os.getpid(), file=open('processes.txt', 'a'))"
    file = "src/seedwave/sweeps/evaluation.py"
    one.edit(file, "    for measure in", f"    {note}\n    for measure in")
    config = sweep({"theta": list(range(1, 13))}, ["pi_a_limit.masting"])
    for cores, each in enumerate([one, two], 1):
        each.snakemake(target, config=config, cores=cores)
        processes = (each.folder / "processes.txt").read_text().split()
        assert (len(processes), len(set(processes))) == (12, cores)
    assert one.digests(records=True) == two.digests(records=True)
    one.edit(file, "import os, time", "assert p.theta < 12, 'odd'; import os, time")
    output = two.snakemake(target, "--forceall", config=config, fails=True)
    assert "AssertionError: odd" in output


def test_a_sweep_has_the_same_jobs_on_any_cores_and_after_any_other_sweep(workspace):
    def jobs(cores):
        vary = {"s": {"from": 0.1, "to": 0.6, "count": 1500}}
        config = sweep(vary, ["speed_oscillating"], "louvega2013")
        output = workspace.snakemake("sweeps", "--dry-run", config=config, cores=cores)
        return sorted(re.findall(r"^    output: (.*)", output, re.MULTILINE))

    fresh = jobs(cores=1)
    assert sum("batches/mine/" in each for each in fresh) > 2
    assert jobs(cores=16) == fresh
    workspace.snakemake(
        "sweeps", config=sweep({"s": [0.1, 0.6]}, ["speed_oscillating"], "louvega2013")
    )
    assert jobs(cores=4) == fresh
    assert {file.name for file in (workspace.results / "sweeps").rglob("*")} == {
        f"mine.{suffix}" for suffix in ("nc", "csv", "pdf", "png")
    }


def test_the_graph_of_no_sweep_is_only_a_graph(workspace):
    run = subprocess.run(workspace.command("sweeps", "--dag"), capture_output=True, text=True)
    assert run.stdout.startswith("digraph")
    assert "No sweep is configured" in run.stderr
