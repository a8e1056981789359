"""The reviewer's page: one file that holds the verdicts, their evidence and where it comes from."""

import json
from concurrent.futures import ThreadPoolExecutor
from typing import Any

from scripts.reviews import WORKFLOW, review_of, template
from seedwave.config.model import PAPERS, Config
from seedwave.jobs.job import current_job, write_text
from seedwave.jobs.netcdf import parameters_of, quantity_table, read_dataset
from seedwave.jobs.provenance import DOUBTS, doubt_by_record
from seedwave.review import whole_paper
from seedwave.review.captions import VERSIONS_CAPTION, is_default, read_descriptions
from seedwave.review.changes import as_keys, as_words
from seedwave.review.evidence import explained
from seedwave.review.findings import Finding, read_findings
from seedwave.review.html import embedded_image, equation, prose, table_rows
from seedwave.review.ledger import Review
from seedwave.review.wording import with_bar
from seedwave.trees import nested

job = current_job()
results, settings = job.output().parent, job.settings
config = Config.model_validate(nested(settings["config"]))
# This is the build's last job, so another core is free to compress the pictures meanwhile.
compressor = ThreadPoolExecutor(1)
images = {png: compressor.submit(embedded_image, png) for png in job.inputs if png.suffix == ".png"}


def exhibit(section: str, name: str, rule: str, texts: dict[str, str]) -> dict[str, Any]:
    """A figure or a table, with the rule, the script and the data behind it."""
    stem = results / section / name
    shown: dict[str, Any] = {"rule": rule, "script": f"scripts/{section}/{name}.py"}
    if name.startswith("table"):
        shown["rows"] = table_rows(stem.with_suffix(".md").read_text(encoding="utf-8"))
    else:
        png = stem.with_suffix(".png")
        shown["picture"] = images.get(png) or compressor.submit(embedded_image, png)
    return texts | shown | {"name": name, "data": settings["data"][rule]}


def picture(paper: str, finding: Finding) -> dict[str, Any] | None:
    if not finding.picture:
        return None
    texts = {"title": "The evidence", "caption": finding.picture}
    return exhibit(paper, f"findings/{finding.id}", f"{paper}_finding_{finding.id}", texts)


def as_a_whole(review: Review, claims: dict[str, Any]) -> dict[str, Any] | None:
    """What the audit found of the paper's versions. It holds only for the default config."""
    versions, name = review.versions, review.paper
    if not (review.at_defaults and versions.reads):
        return None
    texts = {"title": "The paper's versions", "caption": VERSIONS_CAPTION}
    drawing = exhibit(name, "audit/versions", f"{name}_versions", texts)
    sentences = whole_paper.chosen_values, whole_paper.best_setting, whole_paper.best_version
    return {
        "sentences": [each(versions) for each in sentences],
        "picture": drawing | {"script": "scripts/versions.py"},
        "conflicts": [
            {"words": whole_paper.conflict(each), "claims": [claims[c] for c in each.claims]}
            for each in versions.conflicts
        ],
        "readings": [
            {
                "words": as_words(each.changes, versions.settings),
                "keys": as_keys(each.changes),
                "effect": whole_paper.effect(each),
                "mends": [claims[c] for c in each.mends],
                "breaks": [claims[c] for c in each.breaks],
            }
            for each in versions.readings
        ],
    }


def paper(name: str) -> dict[str, Any]:
    review = review_of(results / name / "quantities.csv")
    claims = {row["id"]: explained(row, review) for row in review.ledger}
    return review.texts | {
        "name": name,
        "equations": review.texts.get("equations", []),
        "exhibits": [
            exhibit(name, each, f"{name}_{each}", texts)
            for each, texts in review.texts["results"].items()
        ],
        "claims": list(claims.values()),
        "findings": [
            {
                "of": each,
                "claims": [claims[row["id"]] for row in each.claims],
                "picture": picture(name, each),
            }
            for each in review.findings
        ],
        "observations": [
            {"of": each, "picture": picture(name, each)} for each in review.observations
        ],
        "whole": as_a_whole(review, claims),
        "parameters": list(review.p.settings()),
        "settings": review.settings,
        "at_defaults": review.at_defaults,
    }


def built_studies() -> list[dict[str, Any]]:
    studies, current = [], json.loads(json.dumps(settings["config"]))
    file = WORKFLOW / "captions/studies.yaml"
    texts = read_descriptions(file, config.studies, remarks=is_default(config))
    for name, result in texts["results"].items():
        data = results / f"studies/{name}.nc"
        if data.exists() and data.with_suffix(".png").exists():
            dataset = read_dataset(data)
            is_current = all(current.get(k) == v for k, v in parameters_of(dataset).items())
            doubt = doubt_by_record(data.with_suffix(".pdf"), results, WORKFLOW.parent)
            studies.append(
                exhibit("studies", name, f"studies_{name}", result)
                | {
                    "quantities": quantity_table(dataset).to_dict("records"),
                    "doubt": doubt or ("" if is_current else DOUBTS["settings"]),
                }
            )
    return studies


papers = {name: paper(name) for name in PAPERS}
rank = {name: place for place, name in enumerate(read_findings(WORKFLOW / "findings.yaml"))}
findings = [finding for each in papers.values() for finding in each["findings"]]
findings.sort(key=lambda finding: rank.get(finding["of"].id, len(rank)))
page = template("report.html", prose=prose, with_bar=with_bar, equation=equation).render(
    papers=papers,
    claims=[claim for each in papers.values() for claim in each["claims"]],
    findings=[each for each in findings if each["of"].counts],
    uncounted=[each for each in findings if not each["of"].counts],
    studies=built_studies(),
    changes=[each for each in config.settings() if each.value != each.default],
)
write_text(job.output(), page)
