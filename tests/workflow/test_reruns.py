"""A change reruns what depends on it, and nothing else."""

import pytest
from support import FIRST_PAPERS

pytestmark = [pytest.mark.workflow, pytest.mark.slow]
SUMMARIES = {"claims", "report"}


def of_first_papers(rules):
    return {rule for rule in rules if rule.partition("_")[0] in FIRST_PAPERS}


def test_nothing_is_rerun_after_a_build_or_after_touching_every_source_file(built_copy):
    assert built_copy.planned() == set()
    for file in built_copy.folder.rglob("*"):
        if file.is_file() and file.suffix in (".py", ".smk", ".yaml", ".css", ""):
            file.touch()
    assert "Nothing to be done" in built_copy.snakemake()


def test_a_new_date_on_the_data_does_not_redraw_a_figure(workspace):
    workspace.snakemake("velazquez2017_fig2")
    (workspace.results / "velazquez2017/data/mean_field.nc").touch()
    assert workspace.planned("velazquez2017_fig2") == set()


def test_a_parameter_reruns_only_the_results_that_read_it(built_copy):
    config = {"doublet2023": {"predator_diffusion": {"fast": 0.8}}}
    expected = {"doublet2023_data_predators", "doublet2023_fig8", "doublet2023_quantities"}
    expected.add("doublet2023_summary")
    assert built_copy.planned(config=config) == expected | SUMMARIES


def test_the_same_value_typed_otherwise_reruns_nothing(built_copy):
    assert built_copy.planned(config="doublet2023: {theta: '0,5', mu: 1e0}") == set()


def test_the_seed_reruns_only_the_lattice(built_copy):
    planned = of_first_papers(built_copy.planned("--config", "seed=2"))
    rerun = {rule.removeprefix("velazquez2017_") for rule in planned if "summary" not in rule}
    data = {"data_structure", "data_threshold_block", "data_thresholds", "data_settlement"}
    assert rerun == data | {"fig4", "figA1", "quantities", "finding_barnacle_order"}


@pytest.mark.parametrize(
    ("file", "papers", "solves"),
    [
        ("scripts/louvega2013/fig2_4.py", {"louvega2013"}, False),
        ("scripts/roques2012/panels.py", {"roques2012"}, False),
        ("src/seedwave/solvers/delay.py", {"kazimierski2018"}, True),
        ("src/seedwave/solvers/reaction_diffusion.py", {"doublet2023", "roques2012"}, True),
        ("scripts/roques2012/model/parameters.py", {"roques2012"}, True),
    ],
)
def test_an_edit_reruns_only_the_papers_that_import_it(built_copy, file, papers, solves):
    built_copy.edit(file, "import ", "import  ")
    rerun = of_first_papers(built_copy.planned())
    assert {rule.partition("_")[0] for rule in rerun} == papers
    assert any("_data_" in rule for rule in rerun) == solves


def test_restyling_redraws_every_figure_and_runs_no_solver(built_copy):
    built_copy.edit("src/seedwave/jobs/drawing.py", '"font.size": 8', '"font.size": 9')
    rerun = built_copy.planned()
    assert len(rerun - {"report", "louvega2013_table2_1"}) == len(built_copy.files("**/*.png"))
    assert not [rule for rule in rerun if "_data_" in rule]


def test_rewording_reruns_only_the_summaries(built_copy):
    built_copy.edit("workflow/papers/roques2012/captions.yaml", "A sketch", "A drawing")
    assert built_copy.planned() == {"report", "roques2012_summary"}
    built_copy.edit("workflow/papers/roques2012/claims.yaml", "vanishes", "disappears")
    assert built_copy.planned() == SUMMARIES | {"roques2012_summary", "roques2012_versions"}


def test_inputs_are_read_by_name_and_not_by_place(built_copy):
    rules, before = "workflow/papers/kazimierski2018/rules.smk", built_copy.digests()
    two, one = (f'"results/kazimierski2018/data/{n}.nc"' for n in ("homogeneous", "one_component"))
    in_order = f"two_components={two},\n    one_component={one},"
    reordered = f"one_component={one},\n    two_components={two},"
    built_copy.edit(rules, in_order, reordered)
    built_copy.snakemake("kazimierski2018_fig4", "--force")
    assert built_copy.digests() == before

    built_copy.edit(rules, reordered, f"one_component={two},\n    two_components={one},")
    assert built_copy.planned("kazimierski2018") == {"kazimierski2018_fig4", "kazimierski2018"}
