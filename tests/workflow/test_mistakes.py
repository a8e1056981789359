"""A mistake in the project's own files stops the build before any job, and is named."""

import re
import shutil

import pytest
from support import Workspace, copy_project

pytestmark = [pytest.mark.workflow, pytest.mark.slow]
CLAIMS, CAPTIONS = "workflow/claims/roques2012.yaml", "workflow/captions/roques2012.yaml"
RULES, MODELS = "workflow/rules/roques2012.smk", "src/seedwave/models/roques2012"
FINDINGS = "workflow/findings.yaml"


@pytest.fixture
def project(tmp_path):
    return Workspace(copy_project(tmp_path / "project"), tmp_path / "project")


def append(project, name, text):
    with (project.project / name).open("a", encoding="utf-8") as file:
        file.write(text)


def add_claim(project, name, quantity, paper="roques2012", more=""):
    entry = f"\n- {{id: {name}, source: S, statement: S, quantity: {quantity}, above: 0{more}}}\n"
    append(project, f"workflow/claims/{paper}.yaml", entry)


def refusal(project):
    output = project.snakemake("velazquez2017_table1", fails=True)
    assert "no job was started" in output
    assert "Traceback" not in output
    assert not project.digests()
    return output


def test_claims_on_quantities_that_no_config_can_yield(project):
    impossible = {
        "front_positon.kpp": "roques2012",
        "alpha_max.kpp": "roques2012",
        "speed_exact.tau1": "roques2012",
        "speed_exact.tau1.0": "kazimierski2018",
        "front_at_60.gamma-0.3": "louvega2013",
        "half_survival.shorea.mu0": "velazquez2017",
    }
    for index, (quantity, paper) in enumerate(impossible.items()):
        add_claim(project, f"wrong{index}", quantity, paper)
    add_claim(project, "mended", "alpha_max.weak", more=", correction: {name: N, quantity: alfa}")
    add_claim(project, "idle", "alpha_max.weak", more=", control: {name: N, set: {rhoo: 1}}")
    add_claim(project, "other_config", "speed_heterogeneous.b7.tau0.125", "kazimierski2018")
    output = refusal(project)
    for index, (quantity, paper) in enumerate(impossible.items()):
        assert f"claim wrong{index} of {paper} reads {quantity}, which no config yields" in output
    assert "Did you mean front_position.kpp?" in output
    assert "claim mended of roques2012 reads alfa" in output
    assert "control of idle sets rhoo" in output
    assert "other_config" not in output


def test_shared_ids_and_experiments_that_no_rule_runs(project):
    add_claim(project, "kernel_junction", "alpha_max.weak")
    copy = (project.project / MODELS / "fractions.py").read_text(encoding="utf-8")
    append(project, f"{MODELS}/forgotten.py", copy)
    project.rename_rule(RULES, "roques2012_data_limits", "roques_data_limits")
    studies = project.project / "workflow/rules/studies.smk"
    studies.write_text(re.sub(r'study\(\s*"pinning"', 'script("compute.py"', studies.read_text()))
    output = refusal(project)
    assert "2 claims have the id kernel_junction" in output
    assert "Two quantities of roques2012 have the id alpha_max.weak" in output
    for module in "models.roques2012.forgotten", "models.roques2012.limits", "studies.pinning":
        assert f"No rule runs the experiment seedwave.{module}" in output


def test_mistakes_in_a_declaration(project):
    file = "src/seedwave/models/louvega2013/growth.py"
    project.edit(file, '".s{s:g}", s=Key', '".s{ss:g}", ss=Key')
    append(project, file, '\n@quantity(Family(".a{s}", s=Key("strength")))\ndef mute(p): ...\n')
    output = refusal(project)
    assert "growth.critical_density sets ss, which is no argument and no parameter" in output
    assert "growth.mute has no docstring" in output
    assert "growth.mute cannot be filled in" in output


def test_a_key_that_a_rule_withholds_is_named(project):
    project.edit("workflow/rules/louvega2013.smk", "r q s allee", "r s allee")
    assert "reads the key q. Add that" in project.snakemake("louvega2013_data_growth", fails=True)


def test_a_check_that_has_passed_does_not_hide_a_later_mistake(project):
    assert project.planned("velazquez2017_table1")
    project.edit(CLAIMS, "surfing_share.kpp", "surfing_share.kp")
    assert "surfing_share.kp," in refusal(project)


@pytest.mark.parametrize(
    ("file", "old", "new", "words"),
    [
        (CAPTIONS, "  fig2:", "  fig3:", "roques2012_fig2 has no caption"),
        (CAPTIONS, "results:", "results:\n  fig9: {title: T, caption: C}", "for roques2012_fig9"),
        (CAPTIONS, "  fig2:", "  fig1:", "results.fig1 is given twice"),
        (CAPTIONS, "    caption:", "    text:", "field 'caption' is missing"),
        (CAPTIONS, "symbols: x u", "symbols: x w", "w is not among the symbols"),
        (FINDINGS, "equations: crops", "equations: crop", "crop is not among the equations"),
        (CAPTIONS, "rho.weak", "rho.feeble", "feeble"),
        (RULES, '_stale("roques2012_fig2', '_stale("roques2012_fig1', "must have the input record"),
        (RULES, 'record=rerun_if_stale("roques2012_fig2"),', "", "must have the input record"),
        (RULES, "rho start", "rho strat", "roques2012.strat, which is no config key"),
        (RULES, 'fractions.nc",\n        rec', 'fraction.nc",\n        rec', "which nothing makes"),
        (CLAIMS, "figure: fig2", "figure: fig7", "names fig7, which is no result of roques2012"),
        (FINDINGS, '("fold")', '("folds")', "reads folds, which no config yields"),
        (FINDINGS, "  picture: >-\n", "", "finding_delay_reversal has no caption"),
        (FINDINGS, "\nfruit_dip:", "\nfruit_dip:\n  picture: P", "no rule <paper>_finding_fruit"),
        (CLAIMS, "  source:", "  sorce:", "sorce Extra inputs"),
        (CLAIMS, "\n- id:", "\n- id: lost\n  id:", "id is given twice"),
    ],
)
def test_a_mistake_in_a_caption_a_rule_or_a_claim(project, file, old, new, words):
    project.edit(file, old, new)
    assert words in refusal(project)


def test_a_figures_rule_under_another_name_than_its_files(project):
    project.rename_rule(RULES, "roques2012_fig2", "roques_fig2")
    assert "must be called roques2012_fig2" in refusal(project)


def test_a_paper_without_its_files_and_files_without_their_paper(project):
    misnamed = (project.project / RULES).rename(project.project / "workflow/rules/roques.smk")
    assert f"roques2012 is named in the config, but has no {RULES}" in refusal(project)
    shutil.copy(misnamed, project.project / RULES)
    (project.project / "workflow/claims/doublet2023.yaml").unlink()
    output = refusal(project)
    assert "has no workflow/claims/doublet2023.yaml" in output
    assert "does not name roques." in output


def test_a_script_that_does_not_name_one_of_several_inputs_is_refused(built_copy):
    built_copy.edit("scripts/kazimierski2018/fig3.py", 'input_data("theory")', "input_data()")
    output = built_copy.snakemake("kazimierski2018_fig3", fails=True)
    assert "its rule names ['simulated', 'theory']" in output
