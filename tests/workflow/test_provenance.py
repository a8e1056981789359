"""Results are trusted only as far as their records go. Each copy here has lost .snakemake."""

import compileall
import json
import os
import random
import shutil

import numpy
import pytest
import xarray as xr
from support import wait_for

pytestmark = [pytest.mark.workflow, pytest.mark.slow]
DATA, FIGURE = "velazquez2017/data/mean_field.nc", "velazquez2017_fig2"
BOTH = {"velazquez2017_data_mean_field", FIGURE}
MODEL = "scripts/velazquez2017/model/mean_field.py"


def record(build, name):
    return build.results / f"provenance/{name}.json"


def test_an_archive_that_matches_rebuilds_nothing(built_copy):
    assert "Nothing to be done" in built_copy.snakemake()
    assert "Recomputed in this run: 0 quantities" in built_copy.snakemake("verify")


def test_an_archive_with_other_dates_runs_no_simulation_and_keeps_its_bytes(built_copy):
    before, dates = built_copy.digests(records=True), random.Random(1)
    for file in sorted(built_copy.results.rglob("*")):
        os.utime(file, (dates.uniform(1e9, 1.5e9),) * 2)
    # This rule only joins the files of other jobs, so it may be older than they are.
    joining = "velazquez2017_data_thresholds"
    assert {rule for rule in built_copy.planned() if "_data_" in rule} <= {joining}
    built_copy.snakemake("roques2012")
    assert built_copy.digests(records=True) == before


@pytest.mark.parametrize("date", [0, 1e9, 4e9], ids=["zero", "past", "future"])
def test_an_edited_result_is_made_again_whatever_its_date(built_copy, date):
    figure = built_copy.results / "velazquez2017/fig2.png"
    before = figure.read_bytes()
    figure.write_bytes(b"edited")
    for file in figure, figure.with_suffix(".pdf"):
        os.utime(file, (date, date))
    built_copy.snakemake(FIGURE)
    assert figure.read_bytes() == before


def test_snakemakes_touch_does_not_make_an_edited_result_trusted(built_copy):
    (built_copy.results / "velazquez2017/fig2.png").write_bytes(b"edited")
    built_copy.snakemake(FIGURE, "--touch")
    assert built_copy.planned(FIGURE) == {FIGURE}


def test_another_config_redraws_the_figures(built_copy):
    before = built_copy.digests()["doublet2023/fig4.png"]
    output = built_copy.snakemake("doublet2023_fig4", "--config", "doublet2023={theta: 2}")
    assert "made with another config" in output
    assert built_copy.digests()["doublet2023/fig4.png"] != before
    stored = json.loads(record(built_copy, "doublet2023/data/mixing.nc").read_text())
    assert stored["settings"]["config"]["theta"] == 2
    assert "doublet2023_fig6" in built_copy.planned("--config", "doublet2023={theta: 2}")


@pytest.mark.parametrize("flags", ["", "--rerun-triggers mtime", "--rerun-triggers code"])
def test_verify_recomputes_what_a_broken_model_made_and_fails(built_copy, flags):
    built_copy.edit(MODEL, "(p.beta * kappa_m *", "(p.beta * kappa_d *")
    output = built_copy.snakemake("verify", *flags.split(), fails=True)
    assert f" in {DATA}" in output.partition("Recomputed in this run")[2]
    assert "threshold_mean_field.abies is" in output


def test_cached_bytecode_does_not_hide_an_edit_of_the_same_size_and_date(built_copy):
    compileall.compile_dir(built_copy.project / "src", quiet=1)
    before = built_copy.digests()[DATA]
    built_copy.edit(MODEL, "(p.beta * kappa_m *", "(p.beta * kappa_d *")
    built_copy.snakemake(FIGURE)
    assert built_copy.digests()[DATA] != before


def test_verify_does_not_pass_what_was_changed_after_it_was_made(built_copy):
    before, data = built_copy.digests(records=True), built_copy.results / DATA
    dataset = xr.load_dataset(data)
    dataset.assign(growth=2 * dataset.growth).to_netcdf(data)
    shutil.copy(
        built_copy.results / "roques2012/fig1.png", built_copy.results / "roques2012/fig2.png"
    )
    built_copy.edit("results/claims.csv", "not reproduced", "reproduced")
    assert "(changed after it was made): 3" in built_copy.snakemake("verify")
    assert built_copy.digests(records=True) == before


@pytest.mark.parametrize("content", [None, "", "[]", '{"outputs": 1}'])
def test_a_result_without_a_sound_record_is_made_again(built_copy, content):
    """The first release wrote none."""
    record(built_copy, DATA).unlink()
    if content is not None:
        record(built_copy, DATA).write_text(content)
    assert built_copy.planned(FIGURE) == BOTH


def test_a_figure_is_not_trusted_once_its_data_are_gone(built_copy):
    (built_copy.results / DATA).unlink()
    assert built_copy.planned(FIGURE) == BOTH


def test_another_version_of_a_library_counts_as_other_code(built_copy):
    stored = json.loads(record(built_copy, DATA).read_text())
    assert stored["libraries"]["numpy"] == numpy.__version__
    stored["libraries"]["numpy"] = "2.0.0"
    record(built_copy, DATA).write_text(json.dumps(stored))
    assert "other versions of the libraries" in built_copy.snakemake(FIGURE, "-n")
    assert built_copy.planned(FIGURE) == BOTH


def test_an_edit_to_a_packages_own_file_counts(built_copy):
    built_copy.edit("scripts/velazquez2017/model/__init__.py", '"""', '""" ')
    assert built_copy.planned(FIGURE) == BOTH


def test_an_edit_behind_a_relative_import_counts(built_copy):
    helper = built_copy.project / "scripts/velazquez2017/model/helper.py"
    helper.write_text("ONE = 1\n")
    built_copy.edit(MODEL, "\nfrom seedwave", "\nfrom .helper import ONE\nfrom seedwave")
    built_copy.snakemake(FIGURE)
    helper.write_text("ONE = 2\n")
    assert built_copy.planned(FIGURE) == BOTH


def test_verify_fails_on_stale_results_that_snakemake_was_told_to_keep(built_copy):
    (built_copy.results / "report.html").unlink()
    figure = built_copy.results / "roques2012/fig1.png"
    figure.write_bytes(b"edited")
    output = built_copy.snakemake(
        "verify", "--consider-ancient", "roques2012_fig1=record", fails=True
    )
    assert "roques2012/fig1.pdf cannot be vouched for" in output

    kept = "--consider-ancient", "doublet2023_data_predators=record"
    config = {"doublet2023": {"predator_diffusion": {"fast": 0.8}}}
    output = built_copy.snakemake("verify", *kept, config=config, fails=True)
    assert "predators.nc cannot be vouched for" in output


def test_a_result_is_not_trusted_if_its_code_changed_while_it_was_made(built_copy):
    """The script stands for a user who switches branches, and later switches back."""
    script = "scripts/velazquez2017/table1.py"
    built_copy.edit(script, "traits =", "open(__file__, 'a').write('#')\ntraits =")
    before = (built_copy.project / script).read_bytes()
    built_copy.snakemake("velazquez2017_table1")
    (built_copy.project / script).write_bytes(before)
    assert built_copy.planned("velazquez2017_table1") == {"velazquez2017_table1"}


def test_a_jobs_record_does_not_depend_on_what_else_was_built(default_build, workspace):
    workspace.snakemake(FIGURE)
    assert len(workspace.digests(records=True)) == 5
    assert workspace.agrees_with(default_build)


def test_verify_is_not_cut_off_from_the_jobs_that_read_the_config(built_copy):
    changed = "--config", "roques2012={rho: {strong: 0.35}}"
    output = built_copy.snakemake("verify", *changed, "--allowed-rules", "verify", fails=True)
    assert "cannot be vouched for" in output


@pytest.mark.parametrize("flag", ["--list-params-changes", "--list-input-changes", "--summary"])
def test_snakemakes_own_listings_work(built_copy, flag):
    assert "Traceback" not in built_copy.snakemake(FIGURE, flag)


def test_a_sweep_does_not_mix_batches_from_before_and_after_an_edit(built_copy):
    sweep = {"paper": "doublet2023", "vary": {"theta": [1, 2, 3]}, "points_per_job": 1}
    config = {"sweeps": {"mine": sweep | {"quantities": ["pi_a_limit.masting"]}}}
    process = built_copy.start("sweeps", config=config, cores=1)
    wait_for(lambda: list(built_copy.results.glob("provenance/sweeps/batches/mine/*.nc.json")))
    built_copy.edit("src/seedwave/models/viable_seeds.py", "eaten = theta", "eaten = 2 * theta")
    assert "went out of date during this run" in process.communicate(timeout=120)[0]
    built_copy.snakemake("sweeps", config=config)
    resumed = built_copy.digests()["sweeps/mine.csv"]
    built_copy.snakemake("sweeps", "--forceall", config=config)
    assert built_copy.digests()["sweeps/mine.csv"] == resumed
