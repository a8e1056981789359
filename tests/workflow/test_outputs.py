"""What the default build leaves behind."""

import json
import re

import pytest
import xarray as xr
import yaml
from support import FIRST_PAPERS, ROOT

from seedwave import load_config
from seedwave.jobs.netcdf import quantity_table, read_dataset
from seedwave.paper.folders import OUR_PAPERS

pytestmark = pytest.mark.workflow


def test_there_are_44_figures_and_2_tables_each_with_a_rule_and_a_script(default_build):
    rules = default_build.snakemake("--list-rules").split()
    figures, tables = default_build.files("*.pdf"), default_build.files("table*.csv")
    counts = [sum(file.parent.name in FIRST_PAPERS for file in kind) for kind in (figures, tables)]
    assert counts == [44, 2]
    for file in figures + tables:
        assert f"{file.parent.name}_{file.stem}" in rules
        assert (ROOT / "scripts" / file.parent.name / f"{file.stem}.py").exists()
        siblings = {each.suffix for each in file.parent.glob(f"{file.stem}.*")}
        assert siblings in ({".pdf", ".png"}, {".csv", ".md", ".tex"})


def test_pdfs_are_small_undated_and_carry_their_fonts(default_build):
    for file in default_build.results.rglob("*.pdf"):
        content = file.read_bytes()
        assert len(content) < 2e6
        assert b"/FontFile2" in content
        assert b"/Type3" not in content
        assert b"/CreationDate" not in content


def test_each_netcdf_file_explains_itself(default_build):
    files = list(default_build.results.glob("*/data/*.nc"))
    assert {file.parts[-3] for file in files} == set(OUR_PAPERS)
    for file in files:
        dataset = xr.load_dataset(file)
        assert dataset.format_version == 1
        assert dataset.title
        assert dataset.seedwave_version
        if file.parts[-3] in FIRST_PAPERS:
            assert dataset.seed == (
                1 if re.match("thresholds|structure|settlement", file.name) else "none"
            )
        assert set(dataset.dims) <= set(dataset.coords)
        assert not any("_FillValue" in each.encoding for each in dataset.coords.values())
        assert all(
            each.attrs["long_name"] and each.attrs["units"] for each in dataset.variables.values()
        )
        for key, value in json.loads(dataset.parameters).items():
            assert json.loads(json.dumps(load_config().at(f"{file.parts[-3]}.{key}"))) == value


@pytest.mark.parametrize("paper", OUR_PAPERS)
def test_each_default_quantity_has_a_value_and_an_uncertainty(default_build, paper):
    table = default_build.table(f"{paper}/quantities.csv")
    assert table.id.is_unique
    assert table.value.notna().all()
    assert (table.uncertainty >= 0).all()
    assert (table.uncertainty[table.id.str.startswith("half_survival")] <= 0.002).all()


def test_distances_of_doublet2023_are_in_metres(default_build):
    units = default_build.table("doublet2023/quantities.csv").set_index("id").unit
    distances = "kernel_junction", "mean_distance.fat1", "lag_at_100.none", "front_position.fast"
    assert set(units[[*distances, "majority_reach.masting", "mode_reach.none"]]) == {"m"}
    assert units["pi_a_limit.none"] == "1"


@pytest.mark.parametrize("paper", OUR_PAPERS)
def test_each_row_leads_to_a_function_that_is_called_as_its_id_is(default_build, paper):
    for row in default_build.table(f"{paper}/quantities.csv").itertuples():
        file, function = row.computed_by.split(":")
        assert function == row.id.partition(".")[0]
        assert f"\ndef {function}(" in (ROOT / file).read_text(encoding="utf-8")
    claims = default_build.table("claims.csv").query("paper == @paper")
    for claim in claims.itertuples():
        assert f":{claim.quantity.lstrip('(').split()[0].partition('.')[0]}" in claim.computed_by


def test_a_file_without_units_and_functions_still_gives_its_quantities(default_build, tmp_path):
    """The first release wrote such files."""
    new = xr.load_dataset(default_build.results / "louvega2013/data/growth.nc")
    new.drop_vars(["unit", "computed_by"]).to_netcdf(tmp_path / "old.nc")
    table = quantity_table(read_dataset(tmp_path / "old.nc"))
    assert table.equals(quantity_table(new).assign(unit="", computed_by=""))


def test_codecheck_lists_every_result(default_build):
    manifest = yaml.safe_load((ROOT / "codecheck.yml").read_text(encoding="utf-8"))["manifest"]
    wanted = {
        f"results/{name}"
        for name in default_build.digests()
        if name.endswith((".pdf", ".csv", ".html", "summary.md"))
        and not name.startswith(("studies", "sweeps", "audit"))
    }
    assert {entry["file"] for entry in manifest} == wanted
    assert all(entry["comment"] for entry in manifest)


def test_one_figure_needs_only_its_own_data(workspace):
    assert workspace.planned("doublet2023_fig4") == {"doublet2023_data_mixing", "doublet2023_fig4"}
    assert workspace.planned("velazquez2017_table1") == {"velazquez2017_table1"}


def test_the_default_build_has_no_study_no_sweep_and_no_audit(workspace):
    example = (ROOT / "examples/masting_strength.yaml").read_text(encoding="utf-8")
    assert not [
        rule
        for rule in workspace.planned(config=example)
        if rule.startswith(("stud", "sweep", "audit"))
    ]


def test_the_terminal_has_one_line_for_each_job_and_the_log_file_has_the_rest(workspace):
    lines = workspace.snakemake("doublet2023_fig4").splitlines()
    assert "2 of 2 jobs done: doublet2023_fig4" in lines
    assert len(lines) <= 12
    (log,) = workspace.folder.glob(".snakemake/log/*.log")
    assert "output: results/doublet2023/fig4.pdf" in log.read_text()
    full = workspace.snakemake("doublet2023_fig4", "--force", "--printshellcmds")
    assert "output: results/doublet2023/fig4.pdf" in full


def test_the_build_ends_with_the_reports_path_and_the_verdicts(built_copy):
    (built_copy.results / "report.html").unlink()
    output, ledger = built_copy.snakemake(), built_copy.table("claims.csv")
    counts = ledger.verdict[ledger.firmness != "depends on our choices"].value_counts()
    assert str(built_copy.results / "report.html") in output
    assert f"{counts['not reproduced']} not reproduced" in output
