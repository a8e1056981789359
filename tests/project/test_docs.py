"""The manual says what the code does."""

import re
import shlex

import pytest
import update
from support import ROOT, Workspace, blocks

import seedwave

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


@pytest.mark.parametrize("name", ["library", "species"])
def test_the_library_examples_run(name):
    namespace, examples = {}, blocks(ROOT / f"docs/{name}.md", "python")
    assert examples
    for example in examples:
        assert "assert " in example
        exec(example, namespace)


@pytest.mark.parametrize("name", ["configuration", "sweeps"])
def test_the_config_examples_are_valid_and_change_something(name, tmp_path):
    for example in blocks(ROOT / f"docs/{name}.md", "yaml"):
        (tmp_path / "example.yaml").write_text(example)
        assert seedwave.load_config(tmp_path / "example.yaml") != seedwave.load_config()


def test_the_first_released_config_still_loads():
    config = seedwave.load_config(ROOT / "tests/project/released-config.yaml")
    assert config.louvega2013.s == 0.53


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(
        r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")
    ):
        file = page.parent / target if target else page
        assert file.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", file.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []


@pytest.mark.workflow
def test_generated_files_and_blocks_are_current(default_build):
    """To renew them: ./run python docs/update.py"""
    for path, text in update.generated(default_build.results):
        assert path.read_text(encoding="utf-8") == text, path.name


@pytest.mark.workflow
def test_a_figure_can_be_redrawn_with_xarray_alone(default_build, monkeypatch):
    monkeypatch.chdir(default_build.folder)
    monkeypatch.setenv("MPLBACKEND", "agg")
    *setup, plot = blocks(ROOT / "docs/outputs.md", "python")[0].splitlines()
    exec("\n".join(setup), namespace := {})
    assert len(eval(plot, namespace)) == 3


@pytest.mark.workflow
@pytest.mark.slow
def test_each_documented_build_command_plans_some_work(tmp_path):
    (tmp_path / "mine.yaml").write_text(blocks(ROOT / "docs/configuration.md", "yaml")[0])
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    lines = [line for page in PAGES for block in blocks(page, "sh") for line in block.splitlines()]
    commands = {
        tuple(shlex.split(line, comments=True)[4:])
        for line in lines
        if "snakemake --cores 8" in line
    }
    assert len(commands) > 5
    for arguments in commands:
        assert Workspace(tmp_path / "work", ROOT).planned(*arguments)
