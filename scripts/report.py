"""The reviewer's page: one file that holds the verdicts, their evidence and where it comes from."""

import json
from typing import Any

from scripts.exhibits import Exhibits
from scripts.reviews import review_of, template
from seedwave.config.model import config_type
from seedwave.jobs.digest import job_digest
from seedwave.jobs.job import current_job, write_text
from seedwave.jobs.netcdf import parameters_of, quantity_table, read_dataset
from seedwave.jobs.provenance import DOUBTS, doubt_by_record, library_versions
from seedwave.paper.folders import STUDIES, paper_called
from seedwave.review import whole_paper
from seedwave.review.captions import VERSIONS_CAPTION, read_descriptions
from seedwave.review.changes import as_keys, as_words
from seedwave.review.evidence import explained
from seedwave.review.findings import VERBS, Finding
from seedwave.review.html import equation, prose, with_doi_links
from seedwave.review.ledger import Review
from seedwave.review.wording import tally, weighing, with_bar
from seedwave.trees import nested

job = current_job()
results, settings = job.output().parent, job.settings
names = settings["config"]["papers"]
config = config_type(names).model_validate(nested(settings["config"]))
reviews = {name: review_of(results / name / "quantities.csv") for name in names}
exhibit = Exhibits(results, settings["rules"], job.inputs).exhibit


def picture(review: Review, finding: Finding) -> dict[str, Any] | None:
    if not finding.picture:
        return None
    texts = {"title": "Our picture", "caption": finding.picture}
    texts |= {"equations": finding.equations, "symbols": finding.symbols}
    return exhibit(review, f"findings/{finding.id}", f"finding_{finding.id}", texts)


def as_a_whole(review: Review, claims: dict[str, Any]) -> dict[str, Any] | None:
    """What the audit found of the paper's versions. It holds only for the default config."""
    versions = review.versions
    if not (review.at_defaults and versions.reads and versions.keys):
        return None
    texts = {"title": "The paper's versions", "caption": VERSIONS_CAPTION}
    drawing = exhibit(review, "audit/versions", "versions", texts)
    return {
        "answer": whole_paper.answer(versions, len(review.unjudged)),
        "picture": drawing,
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


def paper(review: Review) -> dict[str, Any]:
    claims = {row["id"]: explained(row, review) for row in review.ledger}
    return review.texts | {
        "name": review.paper,
        "equations": review.texts.get("equations", []),
        "exhibits": [
            exhibit(review, each, each, texts) for each, texts in review.texts["results"].items()
        ],
        "claims": list(claims.values()),
        "findings": [
            {
                "of": each,
                "claims": [claims[row["id"]] for row in each.claims],
                "picture": picture(review, each),
            }
            for each in review.findings
        ],
        "observations": [
            {"of": each, "picture": picture(review, each)} for each in review.observations
        ],
        "whole": as_a_whole(review, claims),
        "parameters": list(review.p.settings()),
        "settings": review.settings,
        "at_defaults": review.at_defaults,
    }


def built_studies() -> list[dict[str, Any]]:
    studies, current = [], json.loads(json.dumps(settings["config"]))
    texts = read_descriptions(paper_called(STUDIES), config.at(STUDIES), remarks=not changes)
    for name, result in texts["results"].items():
        data = results / f"studies/{name}.nc"
        if result["paper"] in reviews and data.exists() and data.with_suffix(".png").exists():
            dataset = read_dataset(data)
            is_current = all(current.get(k) == v for k, v in parameters_of(dataset).items())
            doubt = doubt_by_record(data.with_suffix(".pdf"), results)
            studies.append(
                exhibit(reviews[result["paper"]], name, name, result, section="studies")
                | {
                    "quantities": quantity_table(dataset).to_dict("records"),
                    "doubt": doubt or ("" if is_current else DOUBTS["settings"]),
                }
            )
    return studies


papers = {name: paper(review) for name, review in reviews.items()}
# Among findings of one weight, each paper's first comes before any paper's second.
ranked = [
    ((list(VERBS).index(finding["of"].weight), place, -len(finding["claims"])), finding)
    for each in papers.values()
    for place, finding in enumerate(each["findings"])
]
findings = [finding for _, finding in sorted(ranked, key=lambda pair: pair[0])]
changes = [
    each for each in config.settings() if each.value != each.default and each.key != "papers"
]
filters = prose, with_bar, equation, tally, weighing, with_doi_links
page = template("report.html", **{each.__name__: each for each in filters})
text = page.render(
    papers=papers,
    claims=[claim for each in papers.values() for claim in each["claims"]],
    findings=[each for each in findings if each["of"].counts],
    uncounted=[each for each in findings if not each["of"].counts],
    studies=built_studies(),
    changes=changes,
    fingerprint=job_digest(job.sources),
    libraries={name: library_versions()[name] for name in ("numpy", "scipy", "numba")},
    are_ours=all(review.folders.is_ours for review in reviews.values()),
)
write_text(job.output(), text)
