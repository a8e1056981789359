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
from seedwave.review.wording import tally, without_subscripts

Row = Mapping[Any, Any]

job = current_job()
review = review_of(job.input())
claims = {row["id"]: explained(row, review) for row in review.ledger}


def sources(rows: Iterable[Row]) -> str:
    """List the places in the paper that make these claims."""
    first, *others = dict.fromkeys(row["source"] for row in rows)
    return listed([first, *(re.sub(r"^Eq", "eq", each) for each in others)])


def places(names: list[str]) -> str:
    """Give the places of the claims with these ids, in brackets that follow a word."""
    return f" ({sources(claims[name] for name in names)})"


def uncapitalized(sentence: str) -> str:
    return re.sub(r"^[A-Z](?=[a-z ])", lambda start: start[0].lower(), sentence)


def whole() -> Iterator[str]:
    """Yield the sentences on the paper as a whole, which the audit gives for the defaults."""
    versions = review.versions
    if not (review.at_defaults and versions.reads):
        return
    yield review.texts.get("method", "")
    yield whole_paper.chosen_values(versions)
    yield whole_paper.best_setting(versions)
    for group in versions.conflicts:
        which = f"{len(group.claims)} claims{places(group.claims)}"
        yield f"There are {which} that {whole_paper.conflict(group)}."
    for reading in versions.readings:
        words = as_words(reading.changes, versions.settings)
        yield f"Reading the model with {words} {whole_paper.effect(reading, places)}."
    yield whole_paper.best_version(versions)


def unjudged() -> Iterator[tuple[Sequence[Row], str]]:
    """Yield the claims that count neither way, in groups that have one reason."""
    told = [each for each in review.findings if each.summary and not each.counts]
    yield from ((each.claims, each.summary) for each in told)
    groups = defaultdict(list)
    for claim in claims.values():
        if claim["finding"] not in {each.id for each in told} and (reason := why_unjudged(claim)):
            groups[reason].append(claim)
    for reason, group in groups.items():
        first, *others = (uncapitalized(claim["statement"]) for claim in group)
        said = [f"The claim is that {first}", *(f"Another is that {each}" for each in others)]
        yield group, " ".join([*said, reason])


def why_unjudged(claim: Row) -> str:
    """Say why a claim counts neither way, or nothing if it counts."""
    if claim["vague"] and claim["verdict"] == UNDETERMINED:
        return str(claim["vague"]) if review.at_defaults else "This is too vague to judge."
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
    tally=tally(claim["category"] for claim in claims.values()),
    changes=changes and as_words(changes, review.settings),
    unaudited=sum(claim["firmness"] == NOT_AUDITED for claim in claims.values()),
    whole=list(filter(None, whole())),
    unjudged=list(unjudged()),
)
write_text(job.output(), page)
