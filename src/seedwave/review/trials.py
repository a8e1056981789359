"""Judges a paper's claims again: at their controls, and at other values of our choices."""

import inspect
import random
import zlib
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from seedwave.models.catalogue import experiments_of, measures_of
from seedwave.models.family import Measure
from seedwave.models.section import Section
from seedwave.quantity import Quantity, attempt
from seedwave.review.claims import Claim
from seedwave.review.verdicts import judge
from seedwave.trees import merged, nested


class Known(NamedTuple):
    """A quantity at the config's own values, and the keys that its calculation read."""

    quantity: Quantity
    reads: frozenset[str]


class Bench:
    """Computes one paper's quantities at one config, and again under the audit's changes."""

    def __init__(self, paper: str, p: Section, seed: int) -> None:
        self.experiments, self.p, self.seed = experiments_of(paper), p, seed
        self.measures = self.measures_at(p)

    def measures_at(self, p: Section) -> dict[str, Measure]:
        """Return the paper's quantities at these parameters, by id, without computing them."""
        return {each.id: each for each in measures_of(*self.experiments, p=p)}

    def trace(self, name: str) -> Known:
        """Compute a quantity, and note which config keys its calculation reads."""
        measure, reads = self.measures[name], set[str]()
        quantity = attempt(measure.compute, self.p.observed(reads.add), self.seed)
        for key in measure.keys:
            self.p.observed(reads.add).at(key)
        if "seed" in inspect.signature(measure.function).parameters:
            reads.add("seed")
        return Known(quantity, frozenset(reads))

    def keys_read(self, claim: Claim, known: Mapping[str, Known]) -> set[str]:
        """Return the config keys on which a claim's verdict depends."""
        reads: set[str] = set()
        names = claim.at(self.p.observed(reads.add)).deciding_names()
        return reads.union(*(known[name].reads for name in names & known.keys()))

    def control(self, claim: Claim) -> dict[str, Any]:
        """Judge a claim under its control, where it should be false."""
        assert claim.control
        control, keys = claim.controlled().at(self.p), {each.key for each in self.p.settings()}
        quantities = {}
        for name in control.deciding_names() & self.measures.keys():
            measure = self.measures[name]
            takes = keys | inspect.signature(measure.function).parameters.keys()
            changes = {
                key: tuple(value) if isinstance(value, list) else value
                for key, value in claim.control.set.items()
                if key in takes
            }
            changed = measure._replace(values=measure.values | changes)
            quantities[name] = attempt(changed.compute, self.p, self.seed)
        return judge(control, quantities, {})

    def choice(
        self, claims: Sequence[Claim], changes: Mapping[str, Any], known: Mapping[str, Known]
    ) -> Iterator[tuple[Claim, list[str], dict[str, Any]]]:
        """Judge the claims again with other values for some keys.

        For each claim that reads a changed key, this yields the claim, those keys and its row of
        the ledger. Quantities that read none of the keys are taken from `known`.
        """
        seed, others = (
            changes.get("seed", self.seed),
            {k: v for k, v in changes.items() if k != "seed"},
        )
        p = type(self.p).model_validate(merged(self.p.model_dump(), nested(others)))
        measures = self.measures_at(p)
        quantities = {
            name: known[name].quantity
            for name in known.keys() & measures.keys()
            if not known[name].reads & changes.keys()
            and measures[name].values == self.measures[name].values
        }
        for claim in claims:
            if moving := sorted(self.keys_read(claim, known) & changes.keys()):
                names = claim.at(p).deciding_names() & measures.keys()
                for name in sorted(names - quantities.keys()):
                    quantities[name] = attempt(measures[name].compute, p, seed)
                yield claim, moving, judge(claim.at(p), quantities, {})


def several_at_once(choices: Mapping[str, Sequence[Any]], number: int) -> dict[str, Any]:
    """Draw about half of the keys, each with one of its other values, for the trial `number`.

    Each key has its own random stream, so a new key does not change the draws of the others.
    """
    draws = {key: random.Random(zlib.crc32(f"{key} {number}".encode())) for key in choices}
    return {
        key: others[int(draws[key].random() * len(others))]
        for key, others in choices.items()
        if others and draws[key].random() < 0.5
    }
