"""A job depends on all that it may import, and on little else."""

import sys

import pytest
from support import ROOT

from seedwave.jobs import imports
from seedwave.jobs.digest import file_digest

SOLVER, DRAWING = "src/seedwave/solvers/dispersal.py", "src/seedwave/jobs/drawing.py"


@pytest.fixture
def reached(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def by(code, **others):
        for name, text in (others | {"scripts.mine.model.parameters": code}).items():
            (file := tmp_path / f"{name.replace('.', '/')}.py").parent.mkdir(
                parents=True, exist_ok=True
            )
            file.write_text(text)
        return imports.dependencies([file])

    return by


@pytest.mark.parametrize(
    "code",
    [
        "import seedwave as sw\nsw.exponential_dispersal(1)",
        "import seedwave\ndef f():\n    return seedwave.exponential_dispersal",
        "import seedwave.paper\nseedwave.kernel_dispersal",
        "from seedwave import exponential_dispersal as spread",
        "from seedwave import *",
        "import seedwave as sw\ngetattr(sw, name)",
        "import seedwave as sw\nsw.compute_quantity('louvega2013', 'fold')",
    ],
)
def test_a_public_name_leads_to_its_solver(reached, code):
    assert ROOT / SOLVER in reached(code)


def test_a_name_that_is_not_used_leads_nowhere(reached):
    found = reached("import seedwave as sw\nfrom seedwave.paper import given\nsw.front_position")
    assert not {ROOT / SOLVER, ROOT / DRAWING} & found


@pytest.mark.parametrize(
    "code", ["from seedwave import paper\npaper.save", "import seedwave.paper as p\np.line"]
)
def test_the_names_of_a_paper_are_followed_too(reached, code):
    assert ROOT / DRAWING in reached(code)


@pytest.mark.parametrize(
    ("code", "module"),
    [
        ("from . import helper", "scripts.mine.model.helper"),
        ("from ..shared import f", "scripts.mine.shared"),
        ("from scripts.mine.model.helper import f", "scripts.mine.model.helper"),
        ("from scripts import common", "scripts.common"),
        ("import beside", "beside"),
        ("from mylib.deep import f", "mylib.deep"),
    ],
)
def test_a_users_module_is_followed_to_what_it_imports(reached, code, module):
    assert ROOT / SOLVER in reached(code, **{module: "from seedwave import kernel_dispersal"})


def test_an_installed_package_counts_by_all_its_files(reached, tmp_path, monkeypatch):
    (package := tmp_path / "site-packages/their_solver").mkdir(parents=True)
    (package / "__init__.py").write_text("")
    monkeypatch.setattr(sys, "path", [*sys.path, str(package.parent)])
    assert package in reached("import their_solver")
    before = file_digest.__wrapped__(package)
    (package / "table.dat").write_text("1")
    assert file_digest.__wrapped__(package) != before
