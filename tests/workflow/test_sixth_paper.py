"""docs/extending.md says all that it takes to add a paper."""

import re

import pytest
from support import ROOT, Workspace, blocks, copy_project

pytestmark = [pytest.mark.workflow, pytest.mark.slow]
NAMING = "src/seedwave/config/model.py"


def add_the_example(build, name):
    """Under a name of its own, in case the project has the example already."""
    page = ROOT / "docs/extending.md"
    for block in blocks(page, "python") + blocks(page, "yaml"):
        heading, _, text = re.sub(r"example(?=[/._:])", name, block).partition("\n")
        if not heading.startswith("# "):
            continue
        file = build.project / heading.removeprefix("# ")
        if heading.endswith(NAMING):
            imported, *_, field = text.splitlines()
            build.edit(NAMING, "from seedwave", f"{imported}\nfrom seedwave")
            build.edit(NAMING, "\n\nclass Config(", f"{field}\n\n\nclass Config(")
        else:
            file.parent.mkdir(exist_ok=True)
            file.write_text(text, encoding="utf-8")


def test_the_manuals_example_reaches_the_report_and_reruns_no_other_paper(built_copy):
    before = built_copy.digests()
    add_the_example(built_copy, "sixth")
    own = {"sixth_data_growth", "sixth_fig1", "sixth_quantities", "sixth_summary", "sixth_versions"}
    assert built_copy.planned() == own | {"claims", "report"}
    built_copy.snakemake("all", "record")
    assert "sixth,half_time.r2," in (built_copy.project / "workflow/record.csv").read_text()

    ledger = built_copy.table("claims.csv").query("paper == 'sixth'")
    assert list(ledger.verdict) == ["reproduced", "reproduced"]
    assert set(ledger.firmness) == {"not audited"}
    assert ledger.computed.iloc[0] == pytest.approx(4.59512)
    report = (built_copy.results / "report.html").read_text(encoding="utf-8")
    assert re.search(r'(?s)<figure id="sixth_fig1".{,700}<img src="data:image/', report)
    for claim in ledger.itertuples():
        assert f'id="sixth-{claim.id}"' in report
        assert claim.statement in report
    changed = {name for name, _ in before.items() - built_copy.digests().items()}
    assert changed == {"claims.csv", "report.html"}


def test_the_example_is_audited_and_the_audit_can_fail(tmp_path):
    """With the example as the only paper, so that the whole audit takes seconds."""
    build = Workspace(copy_project(tmp_path / "project"), tmp_path / "project")
    add_the_example(build, "sixth")
    build.edit("workflow/functions/audit.smk", "PAPERS, part=[", "['sixth'], part=[")
    build.snakemake("audit_record")
    table, claims = build.table("audit.csv"), "workflow/claims/sixth.yaml"
    assert list(table.verdict[table.kind == "control"]) == ["not reproduced"]
    assert list(table.change[table.kind == "choice"]) == ["rates = [0.1, 1, 10]"]

    build.edit(claims, "reaches one half", "gets to one half")
    assert "Every control fails" in build.snakemake("audit")
    build.edit("workflow/audit.csv", '10]",reproduced', '10]",undetermined')
    assert "is reproduced, recorded as undetermined" in build.snakemake("audit", fails=True)
    build.edit(claims, "set: {r: 1.1}", "set: {r: 1.001}")
    assert "sixth_half_time must fail its control" in build.snakemake("audit_record", fails=True)
