"""One page on one paper, to paste into a review or to send to its authors."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from scripts.reviews import review_of, template
from seedwave.jobs.job import current_job, write_text
from seedwave.jobs.result_tables import markdown_text
from seedwave.review import whole_paper
from seedwave.review.changes import as_words, listed
from seedwave.review.evidence import explained
from seedwave.review.verdicts import DEPENDS, NOT_AUDITED, UNDETERMINED
from seedwave.review.versions import Version
from seedwave.review.wording import tally, without_subscripts

Row = Mapping[Any, Any]

job = current_job()
review = review_of(job.input())
claims = {row["id"]: explained(row, review) for row in review.ledger}
findings = [each for each in review.findings if each.counts]


def sources(rows: Iterable[Row]) -> str:
    """List the places in the paper that make these claims."""
    first, *others = dict.fromkeys(row["source"] for row in rows)
    return listed([first, *(re.sub(r"^Eq", "eq", each) for each in others)])


def uncapitalized(sentence: str) -> str:
    return re.sub(r"^[A-Z](?=[a-z ])", lambda start: start[0].lower(), sentence)


def remaining(version: Version) -> str:
    """List the numbers of the findings of which a claim still fails in this version."""
    numbers = [
        str(number)
        for number, finding in enumerate(findings, 1)
        if any(row["id"] in version.lost for row in finding.claims)
    ]
    return listed(numbers) or "none"


def others_lost(version: Version) -> str:
    """Count the claims that fail in this version and belong to no finding, with their places."""
    told = {row["id"] for finding in findings for row in finding.claims}
    lost = [row for name, row in claims.items() if name in version.lost - told]
    return f"{len(lost)} ({sources(lost)})" if lost else "none"


def whole() -> dict[str, Any] | None:
    """What the audit found of the paper as a whole. It holds only for the default config."""
    versions = review.versions
    if not (review.at_defaults and versions.reads):
        return None
    # A page has room for the best reading alone.
    reading = whole_paper.best_reading(versions)
    shown = whole_paper.columns(versions, [reading] if reading else [])
    rows = whole_paper.values_of(shown, versions)
    if rows and len(shown) > 1:
        rows["claims that hold"] = [str(len(each.version.holding)) for each in shown]
        rows["findings that no correction mends"] = [remaining(each.version) for each in shown]
        rows["other claims that fail"] = [others_lost(each.version) for each in shown]
        if set(rows["other claims that fail"]) == {"none"}:
            del rows["other claims that fail"]
    return {
        "answer": whole_paper.answer(versions, len(review.unjudged)),
        "titles": [each.title for each in shown],
        "rows": rows,
    }


def unjudged() -> Iterator[tuple[str, Sequence[Row], str]]:
    """Yield the claims that count neither way, in groups: their places, those to state, and why."""
    told = [each for each in review.findings if each.summary and not each.counts]
    yield from ((sources(each.claims), [], each.summary) for each in told)
    groups = defaultdict(list)
    for claim in claims.values():
        if claim["finding"] not in {each.id for each in told} and (reason := why_unjudged(claim)):
            groups[reason].append(claim)
    yield from ((sources(group), group, reason) for reason, group in groups.items())


def why_unjudged(claim: Row) -> str:
    """Say why a claim counts neither way, or nothing if it counts."""
    if claim["hangs_on_words"] and claim["vague"] and review.at_defaults:
        return str(claim["vague"])
    if claim["hangs_on_words"]:
        outcomes = (f"It {each.outcome} with {each.words}." for each in claim["measures"])
        return " ".join(outcomes) or "The answer hangs on how these words are measured."
    if claim["firmness"] == DEPENDS and claim["conditions"]:
        return f"This fails at our values, and holds with {claim['conditions'][0]}."
    if claim["verdict"] == UNDETERMINED:
        return "Our error bar allows either answer."
    return ""


changes = {key: each.value for key, each in review.settings.items() if each.value != each.default}
filters = {
    "text": lambda text: markdown_text(without_subscripts(text)),
    "sources": sources,
    "uncapitalized": uncapitalized,
}
page = template("summary.md", **filters).render(
    review=review,
    claims=claims,
    findings=findings,
    tally=tally(claim["category"] for claim in claims.values()),
    changes=changes and as_words(changes, review.settings),
    unaudited=sum(claim["firmness"] == NOT_AUDITED for claim in claims.values()),
    whole=whole(),
    unjudged=list(unjudged()),
)
write_text(job.output(), page)
