"""The public API is the promised one, and is typed and documented."""

import ast
import doctest
import inspect
import re
import subprocess
import sys
from pathlib import Path

import pytest
import yaml
from api_page import PAGES, api_page, call_of, public_members, sections_of
from support import ROOT

import seedwave.paper

MEMBERS, OF_PAPERS = public_members(), public_members(seedwave.paper)


def test_the_public_api_is_the_one_on_record():
    """A line of api.txt may gain optional arguments. It may never change otherwise, or go."""
    recorded = Path(__file__).with_name("api.txt").read_text().splitlines()
    calls = [call_of(name, MEMBERS[name]) if name in MEMBERS else name for name in seedwave.__all__]
    for name in seedwave.paper.__all__:
        calls.append(f"paper.{call_of(name, OF_PAPERS[name]) if name in OF_PAPERS else name}")
    assert calls == recorded


def test_type_checkers_see_each_name_where_it_is_defined():
    stub = ast.parse((ROOT / "src/seedwave/__init__.pyi").read_text())
    imports = [node for node in stub.body if isinstance(node, ast.ImportFrom)]
    exported = {alias.asname: node.module for node in imports for alias in node.names}
    assert exported == {name: member.__module__ for name, member in MEMBERS.items()}


def test_importing_the_package_loads_no_numerics():
    code = (
        "import sys, seedwave; from seedwave.paper import given; assert 'numpy' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", code], check=True)


@pytest.mark.parametrize("name", MEMBERS)
def test_the_docstring_names_every_parameter_and_its_example_runs(name):
    member, sections = MEMBERS[name], sections_of(MEMBERS[name])
    if call_of(name, member) != name:
        documented = re.findall(r"^\*?(\w+) : ", sections["Parameters"], re.MULTILINE)
        assert documented == list(inspect.signature(member).parameters)
    assert "Returns" in sections or isinstance(member, type)
    assert f"sw.{name}" in sections["Examples"]
    example = doctest.DocTestParser().get_doctest(sections["Examples"], {}, name, None, 0)
    assert any(line.want for line in example.examples)
    assert doctest.DocTestRunner().run(example).failed == 0


@pytest.mark.parametrize("name", OF_PAPERS)
def test_the_same_holds_for_the_names_of_a_paper(name):
    member, sections = OF_PAPERS[name], sections_of(OF_PAPERS[name])
    documented = re.findall(r"^\**(\w+) : ", sections.get("Parameters", ""), re.MULTILINE)
    assert name in ("Key", "Section") or documented == list(inspect.signature(member).parameters)
    example = doctest.DocTestParser().get_doctest(sections["Examples"], {}, name, None, 0)
    assert f"{name}(" in sections["Examples"] or name == "Section"
    assert doctest.DocTestRunner().run(example).failed == 0


@pytest.mark.parametrize("page", PAGES)
def test_the_manuals_page_is_current(page):
    """To renew it: ./run python docs/update.py"""
    assert (ROOT / "docs" / page).read_text(encoding="utf-8") == api_page(page)


def test_the_citation_names_this_version():
    citation = yaml.safe_load((ROOT / "CITATION.cff").read_text(encoding="utf-8"))
    assert citation["version"] == seedwave.__version__
