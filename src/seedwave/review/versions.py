"""Judges a paper as a whole, from the audit's record.

A version of a paper is one value for each of its readings and open values. A version that leaves
the readings alone is a setting of the printed model.
"""

import math
from collections.abc import Collection, Mapping
from functools import cached_property
from typing import Any, NamedTuple

import pandas as pd

from seedwave.paper.section import READING
from seedwave.review.changes import (
    CONTROL,
    Changes,
    Settings,
    all_versions,
    as_keys,
    at_defaults,
    searched_keys,
    single_changes,
)
from seedwave.review.claims import Claim
from seedwave.review.firmness import hangs_on_words, recorded
from seedwave.review.verdicts import HOLDING, NOT_REPRODUCED

MOST_CONDITIONS = 4  # that are listed for a claim; audit.csv has them all


class Version(NamedTuple):
    """The changes that make a version, and the ids of the claims by their outcome in it."""

    changes: Changes
    holding: frozenset[str]
    failing: frozenset[str]
    valueless: frozenset[str]

    @property
    def lost(self) -> frozenset[str]:
        """The claims that fail or have no value. An undetermined value counts for the paper."""
        return self.failing | self.valueless


class Effect(NamedTuple):
    """The claims that some changes make hold, and those that they make fail or lose a value."""

    changes: Changes
    mends: list[str]
    breaks: list[str]


class Conflict(NamedTuple):
    """Claims that each hold at some setting, and the most of them that hold at one."""

    claims: list[str]
    most: int


class Versions:
    """Every version of one paper, at the default config.

    `reads` maps the id of each claim that takes part to the config keys that it reads. The record
    has a trial for each combination of those keys, which stands for every version that shares it.
    """

    def __init__(
        self, record: pd.DataFrame, reads: Mapping[str, list[str]], settings: Settings
    ) -> None:
        self.reads, self.settings = reads, settings
        read = {key for keys in reads.values() for key in keys}
        self.keys = [key for key in searched_keys(settings) if key in read]
        rows = record[(record.kind != CONTROL) & record.id.isin(reads)].to_dict("records")
        self._trials = {(row["id"], row["change"]): row for row in rows}

    def felt_by(self, claim: str, changes: Changes) -> Changes:
        """Return those of the changes whose keys this claim reads."""
        return {key: value for key, value in changes.items() if key in self.reads[claim]}

    def trial(self, claim: str, changes: Changes) -> Mapping[Any, Any]:
        """Return the record's row for a claim in the version with these changes."""
        return self._trials[claim, as_keys(self.felt_by(claim, changes))]

    def version(self, changes: Changes) -> Version:
        """Look up the outcome of each claim under these changes."""
        rows = [self.trial(claim, changes) for claim in self.reads]
        return Version(
            changes,
            holding=frozenset(row["id"] for row in rows if row["verdict"] in HOLDING),
            failing=frozenset(row["id"] for row in rows if row["verdict"] == NOT_REPRODUCED),
            valueless=frozenset(row["id"] for row in rows if math.isnan(row["computed"])),
        )

    @cached_property
    def ours(self) -> Version:
        """The version at our defaults."""
        return self.version({})

    @cached_property
    def ranked(self) -> list[Version]:
        """All versions: by how many claims hold, then by how few are lost or keys are changed."""
        versions = map(self.version, all_versions(self.settings, self.keys))
        return sorted(versions, key=lambda v: (-len(v.holding), len(v.lost), len(v.changes)))

    @cached_property
    def printed(self) -> list[Version]:
        """The settings of the printed model, the best first."""
        return self.under({})

    def under(self, readings: Changes) -> list[Version]:
        """Return the versions that take just these readings, the best first."""
        return [each for each in self.ranked if self.readings_in(each.changes) == readings]

    def readings_in(self, changes: Changes) -> Changes:
        """Return those of the changes that are readings."""
        return {key: value for key, value in changes.items() if self.settings[key].kind == READING}

    def is_printed(self, changes: Changes) -> bool:
        """Tell whether these changes leave every reading alone."""
        return not self.readings_in(changes)

    def effect(self, changes: Changes) -> Effect:
        """Compare the version that has these changes with ours."""
        there = self.version(changes)
        mends = there.holding - self.ours.holding
        breaks = there.lost - self.ours.lost
        return Effect(changes, *([c for c in self.reads if c in each] for each in (mends, breaks)))

    @cached_property
    def readings(self) -> list[Effect]:
        """What each reading mends and breaks, at our own open values."""
        changes = single_changes(self.settings, READING)
        return [self.effect(each) for each in changes if each.keys() <= set(self.keys)]

    @cached_property
    def conflicts(self) -> list[Conflict]:
        """The groups of claims that each hold at some setting, but never all at one.

        A claim is in such a group if it fails at a setting that no other improves on, which is one
        where it cannot be had without losing another.
        """
        lost = {each.lost for each in self.printed}
        least = [each for each in lost if not any(other < each for other in lost)]
        holding = frozenset().union(*(each.holding for each in self.printed))
        contested = frozenset().union(*least) - frozenset.intersection(*least)
        groups = self._sharing_keys([claim for claim in self.reads if claim in contested & holding])
        return [
            Conflict(group, max(len(each.holding.intersection(group)) for each in self.printed))
            for group in groups
            if len(group) > 1
        ]

    def excuse(self, claim: str) -> Changes:
        """Return the open values by which the best setting mends a claim, if it does.

        Any setting that loses no further claim is as good for this. The authors get the benefit of
        the doubt once, so a claim in a conflict has no excuse.
        """
        if claim in self.ours.holding or any(claim in each.claims for each in self.conflicts):
            return {}
        for setting in self.printed:
            if claim in setting.holding and setting.lost <= self.printed[0].lost:
                felt = self.felt_by(claim, setting.changes)
                return next(c for c in self._sufficient(claim) if c.items() <= felt.items())
        return {}

    def conditions(self, claim: str) -> list[Changes]:
        """List the simplest changes under which a claim holds that does not hold at ours.

        The best setting comes first if it mends the claim, then the readings, then the rest.
        """
        if claim in self.ours.holding:
            return []
        excuse = self.excuse(claim)
        found = self._sufficient(claim)
        found.sort(key=lambda each: (each != excuse, len(each), self.is_printed(each)))
        return found[:MOST_CONDITIONS]

    def failures(self, claim: str) -> list[Changes]:
        """List the simplest other open values at which a claim fails that holds at ours."""
        if claim not in self.ours.holding:
            return []
        found = filter(self.is_printed, self._sufficient(claim, [NOT_REPRODUCED]))
        return sorted(found, key=len)[:MOST_CONDITIONS]

    def conjecture(self, claims: Collection[str]) -> Changes:
        """Return the reading that mends most claims, among those that mend one of `claims`."""
        mending = [each for each in self.readings if set(each.mends).intersection(claims)]
        return max(mending, key=lambda each: len(each.mends)).changes if mending else {}

    def _sufficient(self, claim: str, verdicts: Collection[str] = HOLDING) -> list[Changes]:
        """List the changes that give a claim such a verdict, and of which no part would do so."""
        tried = all_versions(self.settings, self.reads[claim])
        giving = [each for each in tried if self.trial(claim, each)["verdict"] in verdicts]
        return [c for c in giving if not any(other.items() < c.items() for other in giving)]

    def _sharing_keys(self, claims: list[str]) -> list[list[str]]:
        """Split claims into groups, so that no open value is read in two of them."""
        open_keys = {key for key in self.keys if self.settings[key].kind != READING}
        groups: list[list[str]] = []
        for claim in claims:
            keys = open_keys.intersection(self.reads[claim])
            linked = [g for g in groups if any(keys.intersection(self.reads[c]) for c in g)]
            joined = [each for each in claims if each == claim or any(each in g for g in linked)]
            groups = [*(g for g in groups if g not in linked), joined]
        return groups


def versions_of(claims: Mapping[str, Claim], record: pd.DataFrame, settings: Settings) -> Versions:
    """Return a paper's versions around the default config, whatever values `settings` has.

    A claim takes no part if it hangs on how its words are measured, or has changed since the audit.
    """
    defaults = at_defaults(settings)
    reads = {
        name: row["keys"].split()
        for name, row in recorded(claims, record, defaults).items()
        if not hangs_on_words(claims[name], record[record.id == name])
    }
    return Versions(record, reads, defaults)
