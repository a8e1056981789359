"""What the default build leaves behind."""

import json
import re

import pytest
import xarray as xr
import yaml
from support import ROOT

from seedwave.config.model import PAPERS, Config

pytestmark = pytest.mark.workflow


def test_there_are_44_figures_and_2_tables_each_with_a_rule_and_a_script(default_build):
    results, rules = default_build.results, default_build.snakemake("--list-rules").split()
    figures, tables = list(results.glob("*[0-9]/*.pdf")), list(results.glob("*/table*.csv"))
    assert (len(figures), len(tables)) == (44, 2)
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
    assert {file.parts[-3] for file in files} == set(PAPERS)
    for file in files:
        dataset = xr.load_dataset(file)
        assert dataset.format_version == 1
        assert dataset.title
        assert dataset.seedwave_version
        assert dataset.seed == (1 if re.match("thresholds|structure", file.name) else "none")
        assert set(dataset.dims) <= set(dataset.coords)
        assert all(
            each.attrs["long_name"] and each.attrs["units"] for each in dataset.variables.values()
        )
        for key, value in json.loads(dataset.parameters).items():
            assert json.loads(json.dumps(Config().at(f"{file.parts[-3]}.{key}"))) == value


@pytest.mark.parametrize("paper", PAPERS)
def test_each_default_quantity_has_a_value_and_an_uncertainty(default_build, paper):
    table = default_build.table(f"{paper}/quantities.csv")
    assert table.id.is_unique
    assert table.value.notna().all()
    assert (table.uncertainty >= 0).all()
    assert (table.uncertainty[table.id.str.startswith("half_survival")] <= 0.002).all()


def test_codecheck_lists_every_result(default_build):
    manifest = yaml.safe_load((ROOT / "codecheck.yml").read_text(encoding="utf-8"))["manifest"]
    wanted = {
        f"results/{name}"
        for name in default_build.digests()
        if name.endswith((".pdf", ".csv", ".html")) and not name.startswith(("studies", "sweeps"))
    }
    assert {entry["file"] for entry in manifest} == wanted
    assert all(entry["comment"] for entry in manifest)


def test_one_figure_needs_only_its_own_data(workspace):
    assert workspace.planned("doublet2023_fig4") == {"doublet2023_data_mixing", "doublet2023_fig4"}
    assert workspace.planned("velazquez2017_table1") == {"velazquez2017_table1"}


def test_the_default_build_has_no_study_and_no_sweep(workspace):
    example = (ROOT / "examples/masting_strength.yaml").read_text(encoding="utf-8")
    assert not [
        rule for rule in workspace.planned(config=example) if rule.startswith(("stud", "sweep"))
    ]


def test_the_build_ends_with_the_reports_path_and_the_verdicts(built_copy):
    (built_copy.results / "report.html").unlink()
    output, counts = built_copy.snakemake(), built_copy.table("claims.csv").verdict.value_counts()
    assert str(built_copy.results / "report.html") in output
    assert f"{counts['not reproduced']} not reproduced" in output
