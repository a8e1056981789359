"""What stands behind a row of the ledger: its values, its control and its trials."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

import pandas as pd

from seedwave.paper.section import MEASURE, READING
from seedwave.review.changes import (
    CHOICE,
    CONTROL,
    JOINT,
    Settings,
    as_keys,
    as_words,
    single_changes,
)
from seedwave.review.claims import Check
from seedwave.review.firmness import turning_keys
from seedwave.review.ledger import Review
from seedwave.review.verdicts import (
    CORRECTED,
    HOLDING,
    NOT_AUDITED,
    NOT_REPRODUCED,
    REPRODUCED,
    UNDETERMINED,
    evaluate,
    examine,
)
from seedwave.review.wording import (
    brief_criterion,
    full_criterion,
    significant,
    with_bar,
    without_shared_start,
)

OUTCOMES = {
    REPRODUCED: "holds",
    CORRECTED: "holds only once corrected",
    NOT_REPRODUCED: "fails",
    UNDETERMINED: "is undecided",
}


class Result(NamedTuple):
    """One check in words: its least favourable case, and the meaning and value of every case."""

    measured: str = ""
    value: str = "none"
    unit: str = ""
    holds: bool | None = None
    cases: tuple[tuple[str, str], ...] = ()


class Measured(NamedTuple):
    """What one way of measuring a claim's words gives."""

    words: str
    computed: float
    outcome: str


def course(values: list[float]) -> str:
    """Write a series with arrows. A long one keeps only its ends, and the values where it turns."""
    shown = []
    for place, value in enumerate(values):
        around = values[max(place - 1, 0) : place + 2]
        if len(values) < 5 or len(around) < 3 or not min(around) < value < max(around):
            shown.append(significant(value, 4))
        elif shown[-1] != "…":
            shown.append("…")
    return " → ".join(shown)


def result_of(check: Check, review: Review) -> Result:
    """Evaluate a check and put it into words. It is empty if one of its quantities is missing."""
    if not check.names() <= review.quantities.keys():
        return Result()
    glossary, outcome = review.glossary, examine(check, review.quantities)
    expressions = [each for series in check.series() for each in series]
    values = {each: evaluate(each, review.quantities) for each in expressions}
    unit = glossary.unit(expressions[0])
    shown = {each: with_bar(value.value, value.uncertainty) for each, value in values.items()}
    if check.trend:
        step = outcome.expression.replace("(", "").replace(")", "").split()
        series = next(
            each for each in check.series() if set(step) <= {"-", *" ".join(each).split()}
        )
        ends = list(dict.fromkeys([series[0], series[-1]]))
        measured = glossary.joined(ends, ", through to ")
        value = course([values[each].value for each in series])
    else:
        measured, value = glossary.meaning(outcome.expression), shown[outcome.expression]
    meanings = without_shared_start([glossary.meaning(each) for each in expressions])
    cases = tuple(zip(meanings, (shown[each] for each in expressions), strict=True))
    return Result(measured, f"{value} {unit}".strip(), unit, outcome.holds, cases)


def by_measure(trials: pd.DataFrame, settings: Settings) -> list[Measured]:
    """List what our measures give for a claim, and each other value of those that decide it."""
    if not (keys := turning_keys(trials)):
        return []
    rows = {row["change"]: row for row in trials[trials.kind != CONTROL].to_dict("records")}
    ours = {key: settings[key].value for key in keys}
    others = [each for each in single_changes(settings, MEASURE) if each.keys() <= ours.keys()]
    tried = [(ours, rows[""]), *((each, rows[as_keys(each)]) for each in others)]
    return [
        Measured(as_words(values, settings), row["computed"], OUTCOMES[row["verdict"]])
        for values, row in tried
        if not math.isnan(row["computed"])
    ]


def explained(row: Mapping[Any, Any], review: Review) -> dict[str, Any]:
    """Add to a row of the ledger all that the report shows behind it.

    The audit's values are those of the default config, so they are given only for that config.
    """
    claim = review.claims[row["id"]].at(review.p)
    result, trials = result_of(claim, review), review.trials_of(claim)
    versions, settings = review.versions, review.settings
    is_recorded = review.at_defaults and (row["firmness"] != NOT_AUDITED or review.unvaried(claim))
    trials = trials if is_recorded else trials[:0]
    rows = trials.to_dict("records")
    valued = [each for each in rows if not math.isnan(each["computed"])]
    choices, joint = ([each for each in valued if each["kind"] == kind] for kind in (CHOICE, JOINT))
    reading_keys = {key for key, each in settings.items() if each.kind == READING}
    as_printed = [
        each["verdict"] for each in joint if reading_keys.isdisjoint(each["keys"].split())
    ]
    takes_part = is_recorded and claim.id in versions.reads
    readings = [
        {"words": as_words(each.changes, settings), **versions.trial(claim.id, each.changes)}
        for each in versions.readings
        if takes_part and versions.felt_by(claim.id, each.changes)
    ]
    conditions = versions.conditions(claim.id) if takes_part else []
    failures = versions.failures(claim.id) if takes_part else []
    return dict(row) | {
        "central": claim.central,
        "figure_title": review.texts["results"][claim.figure]["title"] if claim.figure else "",
        "trend": claim.trend,
        "words": claim.words,
        "vague": claim.vague,
        "hangs_on_words": claim.id in review.unjudged and row["verdict"] == UNDETERMINED,
        "result": result,
        "expected": brief_criterion(claim, result.unit),
        "criterion": full_criterion(claim, result.unit),
        "with_correction": claim.correction and result_of(claim.correction, review),
        "controls": [each for each in rows if each["kind"] == CONTROL],
        "trials": len(choices),
        "tried": sorted({each["keys"] for each in choices}),
        "valueless": len(rows) - len(valued),
        "unvaried": review.unvaried(claim),
        "measures": by_measure(trials, settings),
        "readings": readings,
        "joint_trials": len(as_printed),
        "joint_failing": as_printed.count(NOT_REPRODUCED),
        "joint_holding": sum(verdict in HOLDING for verdict in as_printed),
        "conditions": [as_words(each, settings) for each in conditions],
        "failures": [as_words(each, settings) for each in failures],
    }
