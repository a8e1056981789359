"""A paper of the user's own, from the installed wheel in an empty folder."""

import hashlib
import re
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

import pandas as pd
import pytest
from support import ROOT, blocks

from seedwave.review.verdicts import DEPENDS

pytestmark = [pytest.mark.workflow, pytest.mark.slow]
MODEL, TEXTS = "scripts/fisher/model/front.py", "workflow/papers/fisher"
REVIEW = {"fisher_quantities", "fisher_summary", "claims", "report"}


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    """An environment with the wheel. It borrows the locked dependencies, but not the checkout."""
    place = tmp_path_factory.mktemp("wheel")
    wheel = ["pip", "wheel", "-qq", "--no-deps", "--no-build-isolation", "-w", place, ROOT]
    for arguments in wheel, ["venv", "--without-pip", place / "venv"]:
        subprocess.run([sys.executable, "-m", *arguments], check=True)
    (site,) = place.glob("venv/lib/python*/site-packages")
    (site / "locked.pth").write_text(sysconfig.get_path("purelib"))
    install = [
        "-m",
        "pip",
        "install",
        "-qq",
        "--no-deps",
        "--ignore-installed",
        *place.glob("*.whl"),
    ]
    subprocess.run([place / "venv/bin/python", *install], check=True)
    return place / "venv"


@pytest.fixture
def seedwave(installed, tmp_path, monkeypatch):
    def package():
        files = [file for file in installed.glob("lib/*/*/seedwave/**/*") if file.is_file()]
        return {f: hashlib.sha256(f.read_bytes()).digest() for f in files if f.suffix != ".pyc"}

    def run(*arguments, fails=False):
        cores = [] if "--new" in arguments else ["--cores", "2"]
        done = subprocess.run(
            [installed / "bin/seedwave", *arguments, *cores], capture_output=True, encoding="utf-8"
        )
        assert bool(done.returncode) == fails, done.stdout + done.stderr
        return done.stdout + done.stderr

    monkeypatch.chdir(tmp_path)
    before = package()
    run("--new", "fisher")
    yield run
    assert package() == before


def planned(seedwave, *targets):
    output = seedwave(*targets, "--dry-run")
    return set(re.findall(r"^(?:local)?rule (\w+):", output, re.MULTILINE)) - {"all", "sweeps"}


def edit(file, old, new):
    text = Path(file).read_text(encoding="utf-8")
    assert old in text
    Path(file).write_text(text.replace(old, new, 1), encoding="utf-8")


def swept():
    return list(pd.read_csv("results/sweeps/fisher_rates.csv").speed)


def test_it_is_built_swept_and_rerun_after_an_edit_to_its_helper(seedwave):
    Path("scripts/fisher/model/helper.py").write_text("FACTOR = 1\n")
    Path("colours.py").write_text("FIRST = 0\n")
    edit(MODEL, "from .parameters", "from .helper import FACTOR\nfrom .parameters")
    edit(MODEL, "lambda u: p.r * (1 - u), diff", "lambda u: FACTOR * p.r * (1 - u), diff")
    edit("scripts/fisher/fig1.py", "data = ", "import colours\ndata = ")
    assert "2 reproduced" in seedwave("all", "sweeps")
    assert swept() == pytest.approx([1, 2**0.5, 2, 8**0.5], rel=1e-4)
    report = Path("results/report.html").read_text(encoding="utf-8")
    assert "seedwave --cores 8 fisher_fig1" in report and "Doublet" not in report

    Path("colours.py").write_text("FIRST = 1\n")
    assert planned(seedwave, "all", "sweeps") == {"fisher_fig1", "report"}
    Path("scripts/fisher/model/helper.py").write_text("FACTOR = 4\n")
    assert planned(seedwave) == {"fisher_data_front", "fisher_fig1"} | REVIEW
    assert "1 not reproduced" in seedwave("all", "sweeps")
    assert swept() == pytest.approx([2, 8**0.5, 4, 32**0.5], rel=1e-4)


def test_it_is_audited_and_recorded_and_both_can_fail(seedwave):
    assert "Build the target `record`" in seedwave("verify", fails=True)
    seedwave("audit_record", "record")
    assert "All 4 quantities agree" in seedwave("all", "verify")
    assert set(pd.read_csv("results/claims.csv").firmness) == {"firm"}
    assert list(pd.read_csv("results/audit.csv").change) == ["rates = [0.1, 10]", "r = 1.2"]
    edit(MODEL, "import math", "import  math")
    seedwave("claims")
    assert set(pd.read_csv("results/claims.csv").firmness) == {"not audited"}
    edit(f"{TEXTS}/recorded/audit.csv", '10]",reproduced', '10]",undetermined')
    assert "is reproduced, recorded as undetermined" in seedwave("audit", fails=True)
    edit(f"{TEXTS}/claims.yaml", "set: {r: 1.2}", "set: {r: 1.001}")
    assert "fisher_speed must fail its control" in seedwave("audit_record", fails=True)


def test_a_claim_that_a_measure_reverses_has_no_verdict_and_an_untried_one_is_not_firm(seedwave):
    def row(*config):
        seedwave("all", *config)
        return pd.read_csv("results/claims.csv", keep_default_na=False).iloc[1]

    parameters = "scripts/fisher/model/parameters.py"
    edit(parameters, "(0.5, 1, 2)", "(1, 1.001)")  # speeds that differ by under 1 %
    assert row().finding == "fisher_faster_growth"
    seedwave("audit_record")
    assert list(row()[["category", "finding", "depends_on"]]) == [DEPENDS, "", "rates"]
    summary = Path("results/fisher/summary.md").read_text(encoding="utf-8")
    assert "It holds with 0.1 and 10 for values of r" in summary and "no discrepancy" in summary
    assert row("--config", "fisher={rates: [1, 1.002]}").verdict == "undetermined"
    edit(parameters, ", others=((0.1, 10),)", "")
    seedwave("audit_record")
    assert row().firmness == "not audited"
    assert "no other value to try for <code>rates" in Path("results/report.html").read_text("utf-8")


def test_a_model_alone_can_be_swept(seedwave):
    shutil.rmtree("workflow")
    Path("scripts/fisher/fig1.py").unlink()
    assert "Claims by verdict: none" in seedwave("all", "sweeps", "record", "audit_record")
    assert swept()[2] == pytest.approx(2, rel=1e-4)


def test_the_manuals_data_file_and_table_work_and_an_undeclared_file_is_refused(seedwave):
    page = ROOT / "docs/extending.md"
    for block in (each for kind in ("python", "yaml", "text") for each in blocks(page, kind)):
        if heading := re.match(r"# (add to )?(\S+/\S+)\n", block):
            (file := Path(heading[2])).parent.mkdir(parents=True, exist_ok=True)
            with file.open("a" if heading[1] else "w", encoding="utf-8") as opened:
                opened.write(block[heading.end() :])
    edit("config.yaml", "[speed]", "[speed, excess]")
    assert "Findings: 1." in seedwave("all", "sweeps")
    assert "| 1.7 | 2.0 |" in Path("results/fisher/table1.md").read_text(encoding="utf-8")

    edit("data/fronts.csv", "1.7", "1.9")
    assert "fisher_data_front" not in planned(seedwave)
    seedwave("all", "sweeps", "record")
    assert pd.read_csv("results/sweeps/fisher_rates.csv").excess[2] == pytest.approx(0.1, rel=1e-3)
    Path("data/fronts.csv").rename("data/moved.csv")
    assert "reads data/fronts.csv, which does not exist" in seedwave(fails=True)
    Path("data/moved.csv").rename("data/fronts.csv")
    edit(f"{TEXTS}/rules.smk", ', "data/fronts.csv")', ")")
    for target in "all", "sweeps":
        assert 'Add "data/fronts.csv" to the inputs' in seedwave(target, fails=True)
    edit(f"{TEXTS}/captions.yaml", "dfrac", "dfrak")
    assert "cannot read the equation spread" in seedwave(fails=True)
