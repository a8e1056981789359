"""Imports point one way, figures solve nothing, and the public API is what was promised."""

import inspect
import re
from pathlib import Path

import pytest
import yaml
from support import ROOT

import seedwave
from seedwave.config.model import PAPERS
from seedwave.models.catalogue import experiments_in, experiments_of
from seedwave.models.family import DECLARED
from seedwave.pipeline.digest import dependencies

LIBRARY = ROOT / "src/seedwave"
# Each may import only from itself and from those before it. Files at the top are the first layer.
LAYERS = ["", "solvers", "models", "config", "studies", "species", "pipeline"]


def layer(file):
    return "" if file.parent == LIBRARY else file.relative_to(LIBRARY).parts[0]


def modules(folder):
    return sorted((LIBRARY / folder).rglob("*.py"))


@pytest.mark.parametrize("folder", LAYERS[1:])
def test_imports_point_down(folder):
    for file in modules(folder):
        for imported in dependencies([file], ROOT):
            assert LAYERS.index(layer(imported)) <= LAYERS.index(folder), (file, imported)


@pytest.mark.parametrize("folder", ["solvers", "models", "studies", "species"])
def test_numerics_know_nothing_of_plots_or_of_the_workflow(folder):
    for file in modules(folder):
        assert not re.search(
            r"import (matplotlib|snakemake)|from (matplotlib|snakemake)", file.read_text()
        )


@pytest.mark.parametrize("paper", PAPERS)
def test_no_paper_imports_another(paper):
    reached = dependencies(modules(f"models/{paper}"), ROOT)
    assert {file.parent.name for file in reached} & set(PAPERS) == {paper}


@pytest.mark.parametrize("folder", [*PAPERS, "studies"])
def test_figure_scripts_solve_nothing(folder):
    for file in dependencies((ROOT / "scripts" / folder).rglob("*.py"), ROOT):
        assert not (
            file.is_relative_to(LIBRARY) and layer(file) in ("solvers", "models", "studies")
        )
        assert not re.search(r"\b(scipy|numba)\b", file.read_text()), file


def experiments():
    return [*experiments_in("seedwave.studies"), *(e for p in PAPERS for e in experiments_of(p))]


@pytest.mark.parametrize("experiment", experiments(), ids=lambda module: module.__name__)
def test_each_quantity_is_a_top_level_function_that_cites_its_equation(experiment):
    assert re.search("[=→≤]", experiment.__doc__), "the module must open with its equations"
    for function, _, _ in DECLARED[experiment.__name__]:
        assert getattr(experiment, function.__name__) is function
        _, _, equation = function.__doc__.partition("\n\n")
        assert re.search(r"([Ee]qs?\.|Section|Lemma|Table|Fig\.|Appendix)\s+A?\d", equation), (
            function
        )


def signature(name):
    member = getattr(seedwave, name)
    if isinstance(member, str) or (isinstance(member, type) and issubclass(member, Exception)):
        return name
    listed = inspect.signature(member).parameters.values()
    bare = inspect.Signature([each.replace(annotation=each.empty) for each in listed])
    return f"{name}{bare}"


def test_the_public_api_is_the_one_on_record():
    """A line of api.txt may gain optional arguments. It may never change otherwise, or go."""
    recorded = Path(__file__).with_name("api.txt").read_text().splitlines()
    assert [signature(name) for name in seedwave.__all__] == recorded


def test_the_conda_environment_has_the_locks_versions_of_all_that_jobs_import():
    lock = (ROOT / "envs/requirements.txt").read_text()
    listed = yaml.safe_load((ROOT / "envs/environment.yaml").read_text())["dependencies"]
    pins = dict(each.replace("-base", "").split("=") for each in listed)
    assert pins.pop("python") == "3.11"
    for name, version in pins.items():
        assert f"\n{name}=={version} " in lock
    declared = re.search(
        r"dependencies = \[(.*?)\n\]", (ROOT / "pyproject.toml").read_text(), re.S
    )[1]
    assert set(re.findall(r'"(\w+)', declared)) - {"snakemake", "openpyxl"} == set(pins)


def test_no_light_job_is_submitted_to_a_cluster():
    rules = "".join(file.read_text() for file in ROOT.glob("workflow/rules/*.smk"))
    light = re.findall(r"use rule light as \w+ with:\n((?: .*\n)+)", rules)
    assert len(light) > 46
    assert all("localrule: True" in body for body in light)
