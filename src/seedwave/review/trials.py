"""Judges a paper's claims again: at their controls, and at other values of our choices."""

import inspect
from collections.abc import Mapping
from typing import Any, NamedTuple

from seedwave.paper.catalogue import experiments_of, measures_of
from seedwave.paper.family import Measure
from seedwave.paper.section import Section
from seedwave.quantity import Quantity, attempt
from seedwave.review.claims import Claim
from seedwave.review.verdicts import judge
from seedwave.trees import merged, nested


class Known(NamedTuple):
    """A quantity at the config's own values, and the keys that its calculation read."""

    quantity: Quantity
    reads: frozenset[str]


class Bench:
    """Computes one paper's quantities at one config, and again under the audit's changes.

    `known` holds what `trace` has found for the claims' quantities. Under a change, a quantity is
    computed only if it reads a changed key, and only once for the same values of those keys.
    """

    def __init__(self, paper: str, p: Section, seed: int) -> None:
        self.experiments, self.p, self.seed = experiments_of(paper), p, seed
        self.measures = self.measures_at(p)
        self.known: dict[str, Known] = {}
        self._configs: dict[str, tuple[Section, dict[str, Measure]]] = {}
        self._computed: dict[str, Quantity] = {}
        # For quantities that a claim needs only under a change, such as that of another delay.
        self._reads_of_new: dict[str, frozenset[str]] = {}

    def measures_at(self, p: Section) -> dict[str, Measure]:
        """Return the paper's quantities at these parameters, by id, without computing them."""
        return {each.id: each for each in measures_of(*self.experiments, p=p)}

    def trace(self, name: str) -> Known:
        """Compute a quantity at the config's own values, and remember it."""
        self.known[name] = _traced(self.measures[name], self.p, self.seed)
        return self.known[name]

    def keys_read(self, claim: Claim) -> set[str]:
        """Return the config keys on which a claim's verdict depends."""
        reads: set[str] = set()
        names = claim.at(self.p.watched(reads.add)).deciding_names()
        return reads.union(*(self.known[name].reads for name in names & self.known.keys()))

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

    def trial(self, claim: Claim, changes: Mapping[str, Any]) -> dict[str, Any]:
        """Judge a claim with other values for some keys, as a row of the ledger."""
        p, measures = self._config(changes)
        there = claim.at(p)
        names = sorted(there.deciding_names() & measures.keys())
        return judge(there, {name: self._quantity(name, changes) for name in names}, {})

    def _config(self, changes: Mapping[str, Any]) -> tuple[Section, dict[str, Measure]]:
        """Return the parameters with these changes, and the quantities that they have."""
        tree = nested({key: value for key, value in changes.items() if key != "seed"})
        if repr(tree) not in self._configs:
            p = type(self.p).model_validate(merged(self.p.model_dump(), tree))
            self._configs[repr(tree)] = p, self.measures_at(p)
        return self._configs[repr(tree)]

    def _quantity(self, name: str, changes: Mapping[str, Any]) -> Quantity:
        """Return a quantity under these changes, and compute it only if it is new."""
        p, measures = self._config(changes)
        seed = changes.get("seed", self.seed)

        def case(reads: frozenset[str]) -> str:
            return repr([name, *(pair for pair in sorted(changes.items()) if pair[0] in reads)])

        if name in self.known and self.known[name].reads.isdisjoint(changes):
            return self.known[name].quantity
        if name not in self.known and name not in self._reads_of_new:
            quantity, self._reads_of_new[name] = _traced(measures[name], p, seed)
            self._computed[case(self._reads_of_new[name])] = quantity
        reads = self.known[name].reads if name in self.known else self._reads_of_new[name]
        if case(reads) not in self._computed:
            self._computed[case(reads)] = attempt(measures[name].compute, p, seed)
        return self._computed[case(reads)]


def _traced(measure: Measure, p: Section, seed: int) -> Known:
    """Compute a quantity, and note which config keys its calculation reads."""
    reads = set[str]()
    quantity = attempt(measure.compute, p.watched(reads.add), seed)
    for key in measure.keys:
        if isinstance(value := p.watched(reads.add).at(key), Section):
            for each in value.settings():
                value.at(each.key)
    if "seed" in inspect.signature(measure.function).parameters:
        reads.add("seed")
    return Known(quantity, frozenset(reads))
