"""Discrepancies that have one cause are one finding. A paper's findings.yaml lists them."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import yaml

from seedwave.paper.folders import Paper
from seedwave.review.verdicts import DEPENDS

CONCLUSION, SIDE_RESULT, NUMBER, MISPRINT = WEIGHTS = (
    "changes a conclusion",
    "changes a side result",
    "changes a number",
    "misprint",
)
UNWEIGHED = "not weighed"
# What is said of one finding with each weight, and of several.
VERBS = {each: (each, each.replace("changes", "change")) for each in WEIGHTS} | {
    MISPRINT: ("is a misprint", "are misprints"),
    UNWEIGHED: ("is not weighed", "are not weighed"),
}
# In place of a weight, for something that we noticed and that contradicts no claim.
OBSERVATION = "observation"


class Finding(NamedTuple):
    id: str
    weight: str
    statement: str
    claims: list[Mapping[Any, Any]]  # its rows of the ledger; those that count come first
    stated_in: str = ""  # the place in the abstract or the conclusions that it contradicts
    explanation: str = ""
    picture: str = ""  # its caption
    equations: str = ""  # the ids of those behind the picture, with spaces between them
    symbols: str = ""  # the same for the picture's symbols
    summary: str = ""  # the finding with its numbers, for a page that has no pictures
    question: str = ""  # to the authors

    @property
    def counts(self) -> bool:
        """Whether the finding counts against the paper. It does not if it hangs on our choices."""
        return self.claims[0]["firmness"] != DEPENDS

    @property
    def depends_on(self) -> list[str]:
        """The config keys whose other values turn the verdict of any of its claims."""
        return sorted({key for claim in self.claims for key in claim["depends_on"].split()})


def read_findings(paper: Paper) -> dict[str, dict[str, str]]:
    """Read a paper's findings by id, and check that each has a statement and a weight."""
    findings = yaml.safe_load(paper.text("findings.yaml")) or {}
    for name, entry in findings.items():
        if not entry.get("statement") or entry.get("weight") not in (*WEIGHTS, OBSERVATION):
            raise ValueError(f"{name} needs a statement, and a weight among {WEIGHTS}")
        if unknown := entry.keys() - Finding._fields:
            raise ValueError(f"{name} has an unknown field {min(unknown)}")
    return findings


def weight_of(entry: Mapping[str, str]) -> str:
    """Return a finding's weight. It changes a conclusion only if it names that conclusion."""
    weight = entry.get("weight", UNWEIGHED)
    return UNWEIGHED if weight == CONCLUSION and not entry.get("stated_in") else weight


def findings_in(ledger: Sequence[Mapping[Any, Any]], listed: Mapping[str, Any]) -> list[Finding]:
    """Group a ledger's discrepancies into findings, in the order in which they are `listed`.

    A discrepancy that is not listed becomes a finding of its own, and comes last.
    """
    found = []
    for name in dict.fromkeys([*listed, *(row["finding"] for row in ledger)]):
        rows = [row for row in ledger if name and row["finding"] == name]
        if rows := sorted(rows, key=lambda row: row["firmness"] == DEPENDS):
            doubt = f"This does not hold as published: {rows[0]['statement']}"
            texts = {"statement": doubt, **listed.get(name, {}), "weight": rows[0]["weight"]}
            found.append(Finding(name, claims=rows, **texts))
    return found
