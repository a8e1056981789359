"""The manual says what the code does."""

import re
import shlex

import pytest
import update
from support import ROOT, Workspace, blocks

import seedwave

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


@pytest.mark.parametrize("name", ["library", "modelling"])
def test_the_library_examples_run(name):
    namespace, examples = {}, blocks(ROOT / f"docs/{name}.md", "python")
    assert examples
    for example in examples:
        assert "assert " in example
        exec(example, namespace)


@pytest.mark.parametrize("name", ["configuration", "modelling", "sweeps", "forecast"])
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


def test_each_readers_first_page_has_a_picture():
    readme = PAGES[0].read_text(encoding="utf-8")
    first_pages = re.findall(r"(?m)^\| An? [\w ]+ \| \[.*?\]\((.*?)\)", readme)
    assert len(first_pages) == 5
    assert all(".png)" in (ROOT / page).read_text(encoding="utf-8") for page in first_pages)


def test_every_name_in_the_manual_is_in_the_project():
    """A name with an underscore must be in the code, a file's name or the page's examples."""
    folders = "src", "scripts", "workflow", "examples", "profiles", "benchmarks", "envs", ".ci"
    files = [file for folder in (*folders, "tests") for file in (ROOT / folder).rglob("*")]
    files += [ROOT / name for name in ("run", "Snakefile", "config.yaml", "codecheck.yml")]
    files += ROOT.glob("docs/*.py")
    files = [file for file in files if file.is_file() and file.suffix != ".pyc"]
    texts = [f"{file.relative_to(ROOT)} {file.read_text('utf-8', 'ignore')}" for file in files]
    known = set(re.findall(r"\w+", " ".join(texts)))
    for page in PAGES:
        text = page.read_text(encoding="utf-8")
        examples = re.findall(r"(?s)```.*?```", text)
        quoted = re.findall(r"`(.*?)`", re.sub(r"(?s)```.*?```", "", text))
        words = set(re.findall(r"\b[A-Za-z]\w*_\w*[^\W_]\b", " ".join(quoted)))
        assert words - known - set(re.findall(r"\w+", " ".join(examples))) == set(), page.name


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
    (tmp_path / "plants.yaml").write_text(blocks(ROOT / "docs/species.md", "yaml")[0])
    tables = {
        "seeds": "Distance\n" + "".join(f"{1.37**power:.3f}\n" for power in range(12)),
        "traps": "dist,acorns,area\n1,90,1\n2,40,1\n4,9,1\n8,1,2\n",
        "matrix": ",seedling,flowering\nseedling,0,9\nflowering,0.3,0.2\n",
    }
    for name, text in tables.items():
        (tmp_path / f"{name}.csv").write_text(text)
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
