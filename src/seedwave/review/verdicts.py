"""Judges claims by the computed quantities."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from seedwave.quantity import Quantity, difference, ratio
from seedwave.review.claims import Check, Claim

REPRODUCED, CORRECTED, NOT_REPRODUCED, UNDETERMINED, NOT_APPLICABLE = VERDICTS = (
    "reproduced",
    "reproduced with correction",
    "not reproduced",
    "undetermined",
    "not applicable",
)
HOLDING, DISCREPANT = (REPRODUCED, CORRECTED), (NOT_REPRODUCED, CORRECTED)
DECIDED = REPRODUCED, CORRECTED, NOT_REPRODUCED
FIRM, DEPENDS, NOT_AUDITED = "firm", "depends on our choices", "not audited"
# Wherever claims are counted, each is in one of these. This is what is said of one, and of several.
CATEGORIES = {verdict: (f"is {verdict}", f"are {verdict}") for verdict in VERDICTS} | {
    DEPENDS: (DEPENDS, "depend on our choices")
}
# A trend must amount to this share of its greater end, which is about the least that a plot shows.
LEAST_TREND = 0.01
# A value that lies this close to halfway between two roundings, as a share of the tolerance, may
# rightly be printed as either.
TIE = 1e-3


class Outcome(NamedTuple):
    """The result of a check, with its deciding value and the expression that gave that value.

    `holds` is None when the error bar straddles the criterion.
    """

    holds: bool | None
    worst: Quantity
    expression: str


def category_of(row: Mapping[Any, Any]) -> str:
    """Return the category of a ledger's row: its verdict, unless that depends on our choices."""
    return DEPENDS if row["firmness"] == DEPENDS else str(row["verdict"])


def judge(
    claim: Claim, quantities: Mapping[str, Quantity], departures: Mapping[str, Sequence[str]]
) -> dict[str, Any]:
    """Give a claim its verdict, as a row of the ledger.

    `departures` lists, for each quantity, the keys whose values are not those of the paper.
    """
    names = claim.deciding_names()
    changed = sorted({key for name in names for key in departures.get(name, ())})
    absent = sorted(names - quantities.keys())

    def outcome_of(check: Check | None) -> Outcome:
        if check and not absent and check.names() <= quantities.keys():
            return examine(check, quantities)
        return Outcome(None, Quantity(math.nan, math.nan), claim.quantity)

    outcome, corrected = outcome_of(claim), outcome_of(claim.correction)
    note = outcome.worst.reason
    if changed:
        verdict, note = NOT_APPLICABLE, f"The config changes {', '.join(changed)}."
    elif absent:
        verdict, note = NOT_APPLICABLE, f"With this config there is no {absent[0]}."
    elif outcome.holds:
        verdict = REPRODUCED
    elif outcome.holds is False and corrected.holds:
        verdict = CORRECTED
    elif outcome.holds is None or (claim.correction and corrected.holds is None):
        verdict = UNDETERMINED
    else:
        verdict = NOT_REPRODUCED
    return {
        "id": claim.id,
        "source": claim.source,
        "statement": claim.statement,
        "published": criterion(claim),
        "computed": outcome.worst.value,
        "uncertainty": outcome.worst.uncertainty,
        "verdict": verdict,
        "note": note if verdict == NOT_APPLICABLE else f"{claim.note} {_sentence(note)}".strip(),
        "tolerance": math.nan if claim.tolerance is None else claim.tolerance,
        "quantity": outcome.expression,
        "correction": claim.correction.name if claim.correction else "",
        "corrected": corrected.worst.value,
        "corrected_uncertainty": corrected.worst.uncertainty,
    }


def examine(check: Check, quantities: Mapping[str, Quantity]) -> Outcome:
    """Test each of a check's values against its interval, and return the least favourable one."""

    def ranked(expression: str, quantity: Quantity, low: float, high: float) -> tuple[Any, ...]:
        room = min(quantity.value - low, high - quantity.value)
        is_tie = abs(room) < quantity.uncertainty < TIE * (check.tolerance or 0)
        if room > quantity.uncertainty or is_tie:
            return 2, room, Outcome(True, quantity, expression)
        if room <= -quantity.uncertainty:
            return 0, room, Outcome(False, quantity, expression)
        return 1, -math.inf if math.isnan(room) else room, Outcome(None, quantity, expression)

    tests = [ranked(*test) for row in check.series() for test in _tests(check, row, quantities)]
    return min(tests, key=lambda each: each[:2])[2]


def _tests(
    check: Check, series: list[str], quantities: Mapping[str, Quantity]
) -> Iterator[tuple[str, Quantity, float, float]]:
    """Yield each expression to test, with its value and the bounds that it must lie between.

    For a trend, each step must go the right way, and the steps together must be large enough.
    """
    values = {expression: evaluate(expression, quantities) for expression in series}
    if not check.trend:
        yield from ((expression, value, *_interval(check)) for expression, value in values.items())
        return
    if len(series) < 2:
        yield series[0], Quantity(math.nan, math.nan, "a trend needs two values"), 0, 0
        return
    least = LEAST_TREND * max(abs(values[series[0]].value), abs(values[series[-1]].value))
    for before, after, margin in (
        *((*step, 0) for step in pairwise(series)),
        (series[0], series[-1], least),
    ):
        step = " - ".join(f"({each})" if " " in each else each for each in (after, before))
        bounds = (margin, math.inf) if check.trend == "rises" else (-math.inf, -margin)
        yield step, difference(values[after], values[before]), *bounds


def evaluate(expression: str, quantities: Mapping[str, Quantity]) -> Quantity:
    """Return the value of a quantity's id, or of the difference or the ratio of two ids.

    The step of a trend may be the difference of two such expressions, each in brackets.
    """
    if expression.startswith("("):
        after, before = expression[1:-1].split(") - (")
        return difference(evaluate(after, quantities), evaluate(before, quantities))
    left, *rest = expression.split()
    if not rest:
        return quantities[left]
    return {"-": difference, "/": ratio}[rest[0]](quantities[left], quantities[rest[1]])


def criterion(check: Check) -> str:
    """Write what a check demands, as the ledger's column `published` shows it."""
    if check.published is not None:
        return f"{check.published:g}"
    if check.trend:
        return check.trend
    if check.above is not None and check.below is not None:
        return f"between {check.above:.10g} and {check.below:.10g}"
    return f"above {check.above:.10g}" if check.below is None else f"below {check.below:.10g}"


def _interval(check: Check) -> tuple[float, float]:
    """Return the bounds between which a check's value must lie."""
    if check.published is not None and check.tolerance is not None:
        return check.published - check.tolerance, check.published + check.tolerance
    above, below = check.above, check.below
    return -math.inf if above is None else above, math.inf if below is None else below


def _sentence(text: str) -> str:
    return f"{text[0].upper()}{text[1:]}." if text else ""
