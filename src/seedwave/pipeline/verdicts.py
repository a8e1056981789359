"""Judges claims by the computed quantities."""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from seedwave.pipeline.claims import Check, Claim
from seedwave.quantity import Quantity

REPRODUCED, CORRECTED, NOT_REPRODUCED, UNDETERMINED, NOT_APPLICABLE = VERDICTS = (
    "reproduced",
    "reproduced with correction",
    "not reproduced",
    "undetermined",
    "not applicable",
)


class Finding(NamedTuple):
    """`holds` is None when the error bar straddles the criterion. `worst` is the deciding value."""

    holds: bool | None
    worst: Quantity
    expression: str


def judge(
    claim: Claim, quantities: Mapping[str, Quantity], departures: Mapping[str, Sequence[str]]
) -> dict[str, Any]:
    """A row of the ledger. `departures` lists, by quantity, the keys that left the paper."""
    names = claim.names() | (claim.correction.names() if claim.correction else set())
    changed = sorted({key for name in names for key in departures.get(name, ())})
    absent = sorted(names - quantities.keys())
    missing = Finding(None, Quantity(math.nan, math.nan), claim.quantity)
    finding = missing if absent else examine(claim, quantities)
    corrected = (
        examine(claim.correction, quantities) if claim.correction and not absent else missing
    )

    note = finding.worst.reason
    if changed:
        verdict, note = NOT_APPLICABLE, f"The config changes {', '.join(changed)}."
    elif absent:
        verdict, note = NOT_APPLICABLE, f"With this config there is no {absent[0]}."
    elif finding.holds:
        verdict = REPRODUCED
    elif finding.holds is False and corrected.holds:
        verdict = CORRECTED
    elif finding.holds is None or (claim.correction and corrected.holds is None):
        verdict = UNDETERMINED
    else:
        verdict = NOT_REPRODUCED
    return {
        "id": claim.id,
        "source": claim.source,
        "statement": claim.statement,
        "published": criterion(claim),
        "computed": finding.worst.value,
        "uncertainty": finding.worst.uncertainty,
        "verdict": verdict,
        "note": note if verdict == NOT_APPLICABLE else f"{claim.note} {_sentence(note)}".strip(),
        "tolerance": math.nan if claim.tolerance is None else claim.tolerance,
        "quantity": finding.expression,
        "correction": claim.correction.name if claim.correction else "",
        "corrected": corrected.worst.value,
        "corrected_uncertainty": corrected.worst.uncertainty,
    }


def examine(check: Check, quantities: Mapping[str, Quantity]) -> Finding:
    """All of a check's values must lie in its interval. For a trend, they are successive steps."""
    values = {}
    for series in check.series():
        if check.trend:
            for before, after in pairwise(series):
                step = _combine(evaluate(after, quantities), "-", evaluate(before, quantities))
                values[" - ".join(f"({e})" if " " in e else e for e in (after, before))] = step
        else:
            values |= {expression: evaluate(expression, quantities) for expression in series}
    low, high = _interval(check)

    def finding(expression: str) -> tuple[int, float, Finding]:
        value, uncertainty, _ = quantity = values[expression]
        room = min(value - low, high - value)
        if room > uncertainty:
            return 2, room, Finding(True, quantity, expression)
        if room <= -uncertainty:
            return 0, room, Finding(False, quantity, expression)
        return 1, -math.inf if math.isnan(room) else room, Finding(None, quantity, expression)

    return min(map(finding, values), key=lambda ranked: ranked[:2])[2]


def evaluate(expression: str, quantities: Mapping[str, Quantity]) -> Quantity:
    match expression.split():
        case [name]:
            return quantities[name]
        case [left, "-" | "/" as sign, right]:
            return _combine(quantities[left], sign, quantities[right])
    raise ValueError(f"{expression!r} is not a quantity, a difference or a ratio")


def criterion(check: Check) -> str:
    if check.published is not None:
        return f"{check.published:g}"
    if check.trend:
        return check.trend
    if check.above is not None and check.below is not None:
        return f"between {check.above:g} and {check.below:g}"
    return f"above {check.above:g}" if check.below is None else f"below {check.below:g}"


def _interval(check: Check) -> tuple[float, float]:
    if check.published is not None and check.tolerance is not None:
        return check.published - check.tolerance, check.published + check.tolerance
    above, below = check.above, check.below
    if check.trend:
        above, below = (0, None) if check.trend == "rises" else (None, 0)
    return -math.inf if above is None else above, math.inf if below is None else below


def _combine(left: Quantity, sign: str, right: Quantity) -> Quantity:
    """Uncertainties add in full, since nothing says that the errors are independent."""
    reason = left.reason or right.reason
    if sign == "-":
        return Quantity(left.value - right.value, left.uncertainty + right.uncertainty, reason)
    if not abs(right.value) > right.uncertainty:
        return Quantity(math.nan, math.nan, reason or "the divisor may be zero")
    ratio = left.value / right.value
    spread = left.uncertainty + abs(ratio) * right.uncertainty
    return Quantity(ratio, spread / (abs(right.value) - right.uncertainty), reason)


def _sentence(text: str) -> str:
    return f"{text[0].upper()}{text[1:]}." if text else ""
