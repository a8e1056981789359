"""What stands behind a row of the ledger: its values, its control and its trials."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from seedwave.review.claims import Check
from seedwave.review.firmness import CHOICE, CONTROL, turning_trials
from seedwave.review.ledger import Review
from seedwave.review.verdicts import NOT_AUDITED, evaluate, examine
from seedwave.review.wording import (
    brief_criterion,
    full_criterion,
    significant,
    with_bar,
    without_shared_start,
)


class Result(NamedTuple):
    """One check in words: its least favourable case, and the meaning and value of every case."""

    measured: str = ""
    value: str = "none"
    unit: str = ""
    holds: bool | None = None
    cases: tuple[tuple[str, str], ...] = ()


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
        numbers = [significant(values[each].value, 4) for each in series]
        value = " → ".join(numbers if len(numbers) < 5 else [numbers[0], "…", numbers[-1]])
    else:
        measured, value = glossary.meaning(outcome.expression), shown[outcome.expression]
    meanings = without_shared_start([glossary.meaning(each) for each in expressions])
    cases = tuple(zip(meanings, (shown[each] for each in expressions), strict=True))
    return Result(measured, f"{value} {unit}".strip(), unit, outcome.holds, cases)


def explained(row: Mapping[Any, Any], review: Review) -> dict[str, Any]:
    """Add to a row of the ledger all that the report shows behind it.

    The audit's values are those of the default config, so they are given only for that config.
    """
    claim = review.claims[row["id"]].at(review.p)
    result, trials = result_of(claim, review), review.trials_of(claim)
    if row["firmness"] == NOT_AUDITED or not review.at_defaults:
        trials = trials[:0]
    choices = trials[trials.kind == CHOICE]
    return dict(row) | {
        "central": claim.central,
        "trend": claim.trend,
        "result": result,
        "expected": brief_criterion(claim, result.unit),
        "criterion": full_criterion(claim, result.unit),
        "with_correction": claim.correction and result_of(claim.correction, review),
        "with_conjecture": claim.conjecture and result_of(claim.conjecture, review),
        "controls": trials[trials.kind == CONTROL].to_dict("records"),
        "trials": len(choices),
        "tried": sorted(set(" ".join(choices["keys"]).split())),
        "turns": turning_trials(row["verdict"], trials).to_dict("records"),
    }
