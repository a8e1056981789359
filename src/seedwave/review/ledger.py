"""Judges one paper in one build. Its ledger is the table with a verdict for each claim."""

import math
from collections.abc import Mapping
from functools import cached_property
from pathlib import Path
from typing import Any

import pandas as pd

from seedwave.jobs.result_tables import read_csv
from seedwave.paper.folders import paper_called
from seedwave.paper.section import Section, Setting
from seedwave.quantity import Quantity
from seedwave.review.captions import (
    CHOICE_MARK,
    filled,
    is_default,
    read_descriptions,
    with_legend,
)
from seedwave.review.changes import as_keys, as_words, at_defaults
from seedwave.review.claims import Claim, read_claims
from seedwave.review.findings import OBSERVATION, Finding, findings_in, read_findings, weight_of
from seedwave.review.firmness import read_audit, recorded, turning_keys, untried_keys, unvaried_keys
from seedwave.review.verdicts import (
    DEPENDS,
    DISCREPANT,
    FIRM,
    HOLDING,
    NOT_APPLICABLE,
    NOT_AUDITED,
    UNDETERMINED,
    category_of,
    judge,
)
from seedwave.review.versions import versions_of
from seedwave.review.wording import Glossary, rounded, significant

# The ledger's columns that come from the audit, as they are for a claim that is not audited.
UNAUDITED = {
    "firmness": NOT_AUDITED,
    "depends_on": "",
    "holds_if": "",
    "fails_if": "",
    "conjecture": "",
    "conjectured": math.nan,
    "conjectured_uncertainty": math.nan,
    "conjecture_holds": "",
}


class Review:
    """A paper's claims, its computed quantities and the audit's record, and what follows."""

    def __init__(self, quantities: Path, p: Section, seed: Setting, is_audited: bool) -> None:
        self.paper, self.p = quantities.parent.name, p
        self.folders = paper_called(self.paper)
        self.settings = {each.key: each for each in (seed, *p.settings())}
        self.table = {row["id"]: row for row in read_csv(quantities).to_dict("records")}
        self.quantities = {
            name: Quantity(row["value"], row["uncertainty"], row["reason"])
            for name, row in self.table.items()
        }
        self.glossary = Glossary(self.table, self.settings)
        self.claims = {c.id: c for c in read_claims(self.folders)}
        self.listed = read_findings(self.folders)
        self.audit = read_audit(self.folders, is_audited)
        self.recorded = recorded(self.claims, self.audit, self.settings)
        self.versions = versions_of(self.claims, self.audit, self.settings)
        reseeded = seed.value != seed.default and any(r["stochastic"] for r in self.table.values())
        # Only then are the results those for which our prose was written.
        self.at_defaults = is_default(p) and not reseeded

    def trials_of(self, claim: Claim) -> pd.DataFrame:
        """Return the rows of the audit's record that concern this claim."""
        return self._trials[claim.id] if claim.id in self._trials else self.audit[:0]

    @cached_property
    def _trials(self) -> dict[Any, pd.DataFrame]:
        return dict(list(self.audit.groupby("id")))

    def unvaried(self, claim: Claim) -> list[str]:
        """List the measures that an audited claim reads, and that have no other value to try."""
        return unvaried_keys(self.recorded.get(claim.id, {}).get("keys", "").split(), self.settings)

    @cached_property
    def unjudged(self) -> set[str]:
        """The ids of the claims that get no verdict. Another config does not give them one."""
        audited = self.recorded | recorded(self.claims, self.audit, at_defaults(self.settings))
        return {
            name
            for name, claim in self.claims.items()
            if claim.vague or (name in audited and turning_keys(self.trials_of(claim)))
        }

    @cached_property
    def texts(self) -> dict[str, Any]:
        """The paper's citation, summary and captions."""
        return read_descriptions(self.folders, self.p)

    @cached_property
    def ledger(self) -> list[dict[str, Any]]:
        """One row of claims.csv for each of the paper's claims."""
        departures = {name: row["departures"].split() for name, row in self.table.items()}
        return [self._row(claim, departures) for claim in self.claims.values()]

    @cached_property
    def findings(self) -> list[Finding]:
        """The paper's findings."""
        return [self._told(each) for each in findings_in(self.ledger, self._prose)]

    @cached_property
    def observations(self) -> list[Finding]:
        """What we noticed in the paper's model, and that contradicts none of its claims."""
        general = {"statement": "An observation of ours"}
        return [
            self._told(Finding(name, entry["weight"], claims=[], **general | self._prose[name]))
            for name, entry in self.listed.items()
            if entry["weight"] == OBSERVATION
        ]

    @cached_property
    def _prose(self) -> dict[str, dict[str, Any]]:
        """The texts of each finding that apply at this config.

        They were written for the default config. At any other, only what describes the picture is
        kept, since that tells no result.
        """
        kept = ["picture", "equations", "symbols", "stated_in"]
        if self.at_defaults:
            kept += ["statement", "explanation", "summary", "question"]
        return {
            name: {field: entry[field] for field in kept if field in entry}
            for name, entry in self.listed.items()
        }

    def _row(self, claim: Claim, departures: Mapping[str, list[str]]) -> dict[str, Any]:
        """Judge a claim, and add its firmness, its finding and the functions behind it."""
        note = " ".join(filled(claim.note, self.p, remarks=self.at_defaults).split())
        here = claim.at(self.p).model_copy(update={"note": note})
        row = {"id": claim.id, "paper": self.paper} | judge(here, self.quantities, departures)
        names = here.deciding_names() & self.table.keys()
        row["computed_by"] = " ".join(sorted({self.table[name]["computed_by"] for name in names}))
        row |= UNAUDITED | self._audited(claim, row["verdict"])
        if claim.id in self.unjudged and row["verdict"] != NOT_APPLICABLE:
            why = f" {claim.vague}" if claim.vague and self.at_defaults else ""
            note = f"No verdict, since it hangs on how the words are measured.{why} {row['note']}"
            row |= {"verdict": UNDETERMINED, "note": note.strip()}
        row |= {"control": claim.control.name if claim.control else "", "finding": "", "weight": ""}
        if row["verdict"] in DISCREPANT:
            row["finding"] = claim.finding or claim.id
            row["weight"] = weight_of(self.listed.get(claim.finding, {}))
        row |= {"figure": claim.figure, "no_control": claim.no_control}
        return row | {"category": category_of(row)}

    def _audited(self, claim: Claim, verdict: str) -> dict[str, Any]:
        """Return the columns that the audit fills, unless the claim or its verdict has changed."""
        trials, versions = self.trials_of(claim), self.versions
        if self.recorded.get(claim.id, {}).get("verdict") != verdict or untried_keys(trials):
            return {}
        keys, columns = turning_keys(trials), dict[str, Any]()
        if claim.id in versions.reads:
            keys = sorted(versions.excuse(claim.id))
            columns["fails_if"] = " or ".join(map(as_keys, versions.failures(claim.id)))
            columns["holds_if"] = " or ".join(map(as_keys, versions.conditions(claim.id)))
            same_cause = [c.id for c in self.claims.values() if c.finding == claim.finding]
            reading = versions.conjecture(same_cause if claim.finding else [claim.id])
            if verdict not in HOLDING and versions.felt_by(claim.id, reading):
                trial = versions.trial(claim.id, reading)
                columns |= {
                    "conjecture": as_words(reading, self.settings),
                    "conjectured": trial["computed"],
                    "conjectured_uncertainty": trial["uncertainty"],
                    "conjecture_holds": "yes" if trial["verdict"] in HOLDING else "no",
                }
        firmness = DEPENDS if keys else NOT_AUDITED if self.unvaried(claim) else FIRM
        return columns | {"firmness": firmness, "depends_on": " ".join(keys)}

    def _told(self, finding: Finding) -> Finding:
        """Fill the computed numbers into a finding's texts."""

        def value(name: str, digits: int = 3) -> str:
            return rounded(self.quantities[name].value, digits)

        def percent(name: str, digits: int = 2) -> str:
            return f"{rounded(100 * self.quantities[name].value, digits)} %"

        def at_most(name: str) -> str:
            return significant(self.quantities[name].value + self.quantities[name].uncertainty, 2)

        numbers: dict[str, Any] = {each.__name__: each for each in (value, percent, at_most)}
        return finding._replace(
            explanation=filled(finding.explanation, self.p, remarks=True, **numbers),
            summary=filled(finding.summary, self.p, remarks=True, **numbers),
            picture=with_legend(filled(finding.picture, self.p, remarks=False, mark=CHOICE_MARK)),
        )
