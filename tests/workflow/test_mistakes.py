"""A mistake in the project's own files stops the build before any job, and is named."""

import pytest
from support import Workspace, copy_project

pytestmark = [pytest.mark.workflow, pytest.mark.slow]
CLAIMS, CAPTIONS = (
    "workflow/papers/roques2012/claims.yaml",
    "workflow/papers/roques2012/captions.yaml",
)
RULES, MODELS = "workflow/papers/roques2012/rules.smk", "scripts/roques2012/model"
FINDINGS = "workflow/papers/louvega2013/findings.yaml"


@pytest.fixture
def project(tmp_path):
    return Workspace(copy_project(tmp_path / "project"), tmp_path / "project")


def append(project, name, text):
    with (project.project / name).open("a", encoding="utf-8") as file:
        file.write(text)


def add_claim(project, name, quantity, paper="roques2012", more=""):
    entry = f"\n- {{id: {name}, source: S, statement: S, quantity: {quantity}, above: 0{more}}}\n"
    append(project, f"workflow/papers/{paper}/claims.yaml", entry)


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
    copy = (project.project / MODELS / "fractions.py").read_text(encoding="utf-8")
    append(project, f"{MODELS}/forgotten.py", copy)
    project.edit("workflow/papers/studies/rules.smk", "model/pinning.py", "model/search.py")
    output = refusal(project)
    assert "Two quantities of roques2012 have the id alpha_max.weak" in output
    for module in "roques2012.model.forgotten", "studies.model.pinning":
        assert f"No rule runs the experiment scripts.{module}" in output


def test_mistakes_in_a_declaration(project):
    file = "scripts/louvega2013/model/growth.py"
    project.edit(file, '".s{s:g}", s=Key', '".s{ss:g}", ss=Key')
    append(project, file, '\n@quantity(Family(".a{s}", s=Key("strength")))\ndef mute(p): ...\n')
    output = refusal(project)
    assert "growth.critical_density sets ss, which is no argument and no parameter" in output
    assert "growth.mute has no docstring" in output
    assert "growth.mute cannot be filled in" in output


def test_a_key_that_a_rule_withholds_is_named(project):
    project.edit("workflow/papers/louvega2013/rules.smk", "r q s allee", "r s allee")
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
        (FINDINGS, "equations: ", "equations: crop ", "crop is not among the equations"),
        (CAPTIONS, "rho.weak", "rho.feeble", "feeble"),
        (RULES, "roques2012_fig2", "roques_fig2", "must start with roques2012_"),
        (RULES, "fig2.py", "fig3.py", "scripts/roques2012/fig3.py, which does not exist"),
        (RULES, "rho start", "rho strat", "roques2012.strat, which is no config key"),
        (RULES, "fractions.nc", "fraction.nc", "which nothing makes"),
        (CLAIMS, "figure: fig2", "figure: fig7", "names fig7, which is no result of roques2012"),
        (FINDINGS, '("fold")', '("folds")', "reads folds, which no config yields"),
        (FINDINGS, "  picture: >-\n", "", "finding_periodic_wave has no caption"),
        (FINDINGS, "_misprints:", "_misprints:\n  picture: P", "finding_derivation_misprints, but"),
        (CLAIMS, "\n- id: ", "\n- id: kernel_junction #", "2 claims have the id kernel_junction"),
        (CLAIMS, "  source:", "  sorce:", "field sorce. Did you mean source?"),
        (CLAIMS, "\n- id:", "\n- id: lost\n  id:", "id is given twice"),
    ],
)
def test_a_mistake_in_a_caption_a_rule_or_a_claim(project, file, old, new, words):
    project.edit(file, old, new)
    assert words in refusal(project)


def test_a_file_under_another_name_is_not_lost_in_silence(project):
    (project.project / CLAIMS).rename((project.project / CLAIMS).with_suffix(".yml"))
    output = refusal(project)
    assert "claims.yml is not read. Did you mean claims.yaml?" in output
    assert f"has a recorded audit, but no {CLAIMS}" in output


def test_a_script_that_does_not_name_one_of_several_inputs_is_refused(built_copy):
    built_copy.edit("scripts/kazimierski2018/fig3.py", 'input_data("theory")', "input_data()")
    output = built_copy.snakemake("kazimierski2018_fig3", fails=True)
    assert "its rule names ['simulated', 'theory']" in output
