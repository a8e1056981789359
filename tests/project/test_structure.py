"""Imports point one way, figures solve nothing, and the workflow keeps to documented interfaces."""

import ast
import re
import sys
import tomllib
from collections import Counter
from importlib.metadata import packages_distributions

import pytest
import yaml
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name
from support import ROOT

import seedwave.paper
from seedwave.jobs.imports import dependencies
from seedwave.paper.catalogue import experiments_of
from seedwave.paper.family import declared_in
from seedwave.paper.folders import OUR_PAPERS, paper_called

LIBRARY = ROOT / "src/seedwave"
# Each may import only from itself and from those before it. Files at the top are the first layer.
FOLDERS = "solvers kernels paper models tables jobs sweeps species config review"
LAYERS = ["", *FOLDERS.split(), "entry points"]
ENTRY_POINTS = {"__main__.py", "cli.py", "lookup.py", "new_paper.py"}


def layer(file):
    if file.parent != LIBRARY:
        return file.relative_to(LIBRARY).parts[0]
    return "entry points" if file.name in ENTRY_POINTS else ""


def modules(folder):
    return sorted((LIBRARY / folder).rglob("*.py"))


def model_of(paper):
    return sorted(paper_called(paper).scripts.glob("model/*.py"))


def test_imports_point_down_and_reach_no_paper():
    for file in modules(""):
        for imported in dependencies([file]):
            assert imported.is_relative_to(LIBRARY), (file, imported)
            assert LAYERS.index(layer(imported)) <= LAYERS.index(layer(file)), (file, imported)


def test_the_manual_lists_the_folders_in_the_order_of_their_imports():
    page = (ROOT / "docs/architecture.md").read_text(encoding="utf-8")
    assert re.findall(r"^\| `src/seedwave/(\w+)`", page, re.MULTILINE) == LAYERS[1:-1]


def test_no_two_classes_have_one_name():
    """Each paper has its own sections of parameters, such as `Parameters` and `Probes`."""
    texts = (file.read_text(encoding="utf-8") for file in modules(""))
    defined = [each for text in texts for each in re.findall(r"^class (\w+)(.*)", text, re.M)]
    names = Counter(name for name, bases in defined if not re.search("Section|Parameters", bases))
    assert [name for name, count in names.items() if count > 1] == []


@pytest.mark.parametrize("folder", ["solvers", "kernels", "paper", "models", "species"])
def test_numerics_know_nothing_of_plots_or_of_the_workflow(folder):
    for file in modules(folder):
        assert not re.search(
            r"import (matplotlib|snakemake)|from (matplotlib|snakemake)", file.read_text()
        )


@pytest.mark.parametrize("paper", OUR_PAPERS)
def test_no_paper_imports_another(paper):
    reached = dependencies(paper_called(paper).scripts.rglob("*.py"))
    assert {part for file in reached for part in file.relative_to(ROOT).parts} & set(
        OUR_PAPERS
    ) == {paper}


@pytest.mark.parametrize("folder", [*OUR_PAPERS, "studies"])
def test_figure_scripts_solve_nothing(folder):
    scripts = set((ROOT / "scripts" / folder).rglob("*.py")) - set(model_of(folder))
    for file in dependencies(scripts):
        assert file.parent.name not in ("solvers", "models", "model"), file
        assert not re.search(r"\b(scipy|numba)\b", file.read_text()), file


def experiments():
    return [each for paper in (*OUR_PAPERS, "studies") for each in experiments_of(paper)]


@pytest.mark.parametrize("experiment", experiments(), ids=lambda module: module.__name__)
def test_each_quantity_is_a_top_level_function_that_cites_its_equation(experiment):
    assert re.search("[=→≤]", experiment.__doc__), "the module must open with its equations"
    for function, _, _ in declared_in(experiment):
        assert getattr(experiment, function.__name__) is function
        _, _, equation = function.__doc__.partition("\n\n")
        assert re.search(r"([Ee]qs?\.|Section|Lemma|Table|Fig\.|Appendix)\s+A?\d", equation), (
            function
        )


def project_table():
    return tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]


def test_conda_gives_the_jobs_every_library_at_a_version_that_the_project_allows():
    environment = yaml.safe_load((ROOT / "envs/environment.yaml").read_text())
    assert environment["channels"] == ["conda-forge"]
    pins = dict(
        each.replace("-base", "").partition("=")[::2] for each in environment["dependencies"]
    )
    for needed in map(Requirement, project_table()["dependencies"]):
        if not needed.name.startswith("snakemake"):  # no job imports it
            assert pins[needed.name] in needed.specifier, needed


def workflow_files():
    return [ROOT / "Snakefile", *ROOT.glob("workflow/**/*.smk")]


def source_files():
    return [*ROOT.glob("src/**/*.py"), *ROOT.glob("scripts/**/*.py"), *workflow_files()]


def test_each_imported_package_is_declared():
    statement = re.compile(r"^ *(?:from (\w+)[\w.]* import |import (\w+)[\w.]*(?: as \w+)?$)", re.M)
    texts = (file.read_text(encoding="utf-8") for file in source_files())
    imported = {"".join(names) for text in texts for names in statement.findall(text)}
    declared = {Requirement(each).name for each in project_table()["dependencies"]}
    distributions = packages_distributions()
    for name in imported - sys.stdlib_module_names - {"seedwave", "scripts"}:
        assert declared & set(map(canonicalize_name, distributions[name])), name


def test_no_private_name_of_another_library_is_used():
    """Those of named tuples are public, despite their underscores."""
    allowed = {"_asdict", "_replace", "_fields", "_make"}
    texts = {file: file.read_text(encoding="utf-8") for file in source_files()}
    for text in texts.values():
        allowed.update(re.findall(r"(?:def |class |self\.|^ *)(_\w+)", text, re.MULTILINE))
    for file, text in texts.items():
        used = re.findall(r"""(?:[\w)\]]\.|attr\(\w+, ["']|[(,] ?(?=\w+=))(_[a-z]\w+)""", text)
        assert set(used) <= allowed, file
        assert "__dict__" not in text, file


def test_only_one_file_reads_snakemakes_workflow_object_and_none_writes_to_it():
    for file in workflow_files():
        code = re.sub(r'(?s)""".*?"""|#[^\n]*', "", file.read_text(encoding="utf-8"))
        assert bool(re.search(r"\bworkflow\.\w", code)) == (file.name == "invocation.smk"), file
        assert not re.search(r"\b(workflow|rules)\.[\w.]+ [|+]?= |setattr", code), file


def test_jobs_that_compute_import_no_matplotlib():
    scripts = [ROOT / "scripts/compute.py", ROOT / "scripts/sweeps/batch.py"]
    for file in dependencies([*scripts, *ROOT.glob("scripts/*/model/*.py")]):
        assert not re.search(r"(import|from) matplotlib", file.read_text()), file


@pytest.mark.parametrize("paper", OUR_PAPERS)
def test_our_papers_declare_themselves_by_the_public_names(paper):
    for file in paper_called(paper).scripts.rglob("*.py"):
        for node in ast.walk(ast.parse(file.read_bytes())):
            if isinstance(node, ast.ImportFrom) and node.module.startswith("seedwave."):
                public = {alias.name for alias in node.names} & set(seedwave.paper.__all__)
                assert node.module == "seedwave.paper" or not public, file
