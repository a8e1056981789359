"""A change reruns what depends on it, and nothing else."""

import pytest

pytestmark = pytest.mark.workflow
SUMMARIES = {"claims", "report"}


def test_nothing_is_rerun_after_a_build_or_after_touching_every_file(built_copy):
    assert built_copy.planned() == set()
    for file in built_copy.folder.rglob("*"):
        if file.is_file() and file.suffix in (".py", ".smk", ".yaml", ".css", ".nc", ""):
            file.touch()
    assert "Nothing to be done" in built_copy.snakemake()


def test_a_parameter_reruns_only_the_results_that_read_it(built_copy):
    config = {"doublet2023": {"predator_diffusion": {"fast": 0.8}}}
    expected = {"doublet2023_data_predators", "doublet2023_fig8", "doublet2023_quantities"}
    assert built_copy.planned(config=config) == expected | SUMMARIES


def test_the_same_value_typed_otherwise_reruns_nothing(built_copy):
    assert built_copy.planned(config="doublet2023: {theta: '0,5', mu: 1e0}") == set()


def test_the_seed_reruns_only_the_lattice(built_copy):
    rerun = {
        rule.removeprefix("velazquez2017_") for rule in built_copy.planned("--config", "seed=2")
    }
    data = {"data_structure", "data_threshold_block", "data_thresholds"}
    assert rerun == data | {"fig4", "figA1", "quantities"} | SUMMARIES


@pytest.mark.parametrize(
    ("file", "papers", "solves"),
    [
        ("scripts/louvega2013/fig2_4.py", {"louvega2013"}, False),
        ("scripts/roques2012/panels.py", {"roques2012"}, False),
        ("src/seedwave/solvers/delay.py", {"kazimierski2018"}, True),
        ("src/seedwave/solvers/reaction_diffusion.py", {"doublet2023", "roques2012"}, True),
        ("src/seedwave/models/roques2012/parameters.py", {"roques2012"}, True),
    ],
)
def test_an_edit_reruns_only_the_papers_that_import_it(built_copy, file, papers, solves):
    built_copy.edit(file, "import ", "import  ")
    rerun = built_copy.planned() - SUMMARIES
    assert {rule.partition("_")[0] for rule in rerun} == papers
    assert any("_data_" in rule for rule in rerun) == solves


def test_restyling_redraws_every_figure_and_runs_no_solver(built_copy):
    built_copy.edit("src/seedwave/pipeline/drawing.py", '"font.size": 8', '"font.size": 9')
    rerun = built_copy.planned()
    assert len(rerun) == 44 + 1
    assert not [rule for rule in rerun if "_data_" in rule]


def test_rewording_reruns_only_the_summaries(built_copy):
    built_copy.edit("workflow/captions/roques2012.yaml", "A sketch", "A drawing")
    assert built_copy.planned() == {"report"}
    built_copy.edit("workflow/claims/roques2012.yaml", "vanishes", "disappears")
    assert built_copy.planned() == SUMMARIES
