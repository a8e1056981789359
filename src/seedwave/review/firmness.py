"""What the committed record of the audit says of a claim. docs/audit.md describes it."""

import hashlib
import json
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import pandas as pd

from seedwave.jobs.result_tables import read_csv
from seedwave.paper.folders import Paper
from seedwave.paper.section import MEASURE
from seedwave.review.changes import CHOICE, CONTROL, DEFAULT, Settings
from seedwave.review.claims import Claim
from seedwave.review.verdicts import DECIDED, HOLDING, NOT_REPRODUCED

TRIAL = ["paper", "id", "kind", "change"]
COLUMNS = [*TRIAL, "verdict", "computed", "uncertainty", "keys", "fingerprint"]
ROUNDING = 1e-14


def read_audit(paper: Paper, is_current: bool = True) -> pd.DataFrame:
    """Return the recorded trials of a paper. They count only if its model is the audited one."""
    if not (is_current and (file := paper.recorded("audit")).exists()):
        return pd.DataFrame(columns=COLUMNS)
    # In a small file every cell of a column of text may look like a number.
    return read_csv(file, texts=[*TRIAL, "keys", "fingerprint"])


def fingerprint(claim: Claim, keys: Iterable[str], settings: Settings) -> str:
    """Digest a claim's definition, and the value, kind and range of each key that it reads."""
    read = [settings[key] for key in keys if key in settings]
    facts = [claim.definition(), [(s.key, s.value, s.kind, s.others) for s in read]]
    # Parsed as floats, so that 1 and 1.0 are the same value.
    content = json.loads(json.dumps(facts), parse_int=float)
    return hashlib.sha256(json.dumps(content).encode()).hexdigest()[:12]


def recorded(
    claims: Mapping[str, Claim], record: pd.DataFrame, settings: Settings
) -> dict[str, Mapping[Any, Any]]:
    """Return the record's row at the defaults, for each claim that is still what was audited."""
    rows = {row["id"]: row for row in record[record.kind == DEFAULT].to_dict("records")}
    return {
        name: row
        for name, claim in claims.items()
        if (row := rows.get(name))
        and row["fingerprint"] == fingerprint(claim, row["keys"].split(), settings)
    }


def turning_keys(trials: pd.DataFrame) -> list[str]:
    """List the measures whose other values give a claim another verdict than ours do.

    An undetermined trial reverses nothing. If ours is undetermined, the others must disagree.
    """
    rows = zip(trials["kind"], trials["verdict"], trials["keys"], strict=True)
    decided = [row for row in rows if row[0] in (DEFAULT, CHOICE) and row[1] in DECIDED]
    if len({verdict for _, verdict, _ in decided}) < 2:
        return []
    ours = {verdict for kind, verdict, _ in decided if kind == DEFAULT}
    return sorted({keys for _, verdict, keys in decided if verdict not in ours})


def hangs_on_words(claim: Claim, trials: pd.DataFrame) -> bool:
    """Tell whether a claim gets no verdict, since it hangs on how its words are measured."""
    return bool(claim.vague or turning_keys(trials))


def unvaried_keys(keys: Iterable[str], settings: Settings) -> list[str]:
    """List the measures among these keys that have no other value to try."""
    read = (settings[key] for key in keys if key in settings)
    return [each.key for each in read if each.kind == MEASURE and not each.others]


def untried_keys(trials: pd.DataFrame) -> list[str]:
    """List the keys of the measures for which none of a claim's trials has yielded a value."""
    rows = zip(trials["kind"], trials["keys"], trials["computed"].notna(), strict=True)
    tried = {(keys, has_value) for kind, keys, has_value in rows if kind == CHOICE}
    return sorted({keys for keys, _ in tried if (keys, True) not in tried})


def unsound(claim: Claim, trials: pd.DataFrame) -> Iterator[str]:
    """Yield a message for each way in which a claim's trials break the audit's rules."""
    for verdict in trials.verdict[trials.kind == DEFAULT]:
        counts = verdict in HOLDING and not hangs_on_words(claim, trials)
        if counts and not (claim.control or claim.no_control):
            yield f"{claim.id} holds, but has neither a control nor a reason under no_control"
        if claim.vague and not turning_keys(trials) and (trials.kind == CHOICE).any():
            yield f"{claim.id} is called vague, but no measure changes its verdict"
    for row in trials[trials.kind == CONTROL].to_dict("records"):
        control = f"its control ({row['change']})"
        if row["verdict"] != NOT_REPRODUCED:
            yield f"{claim.id} must fail {control}, but is {row['verdict']} there"
        elif _compares_equals(claim, row["computed"]):
            yield f"{claim.id} compares a number with itself at {control}, which could never pass"
    for key in untried_keys(trials):
        yield f"{claim.id} has no value at any other {key}"


def _compares_equals(claim: Claim, value: float) -> bool:
    """Tell whether this value of a claim's control is a difference of 0, or a ratio of 1."""
    expression = claim.controlled().quantity
    if claim.trend or " - " in expression:
        return abs(value) < ROUNDING
    return " / " in expression and abs(value - 1) < ROUNDING


def differences(trials: pd.DataFrame, record: pd.DataFrame, is_sample: bool) -> Iterator[str]:
    """Yield a message for each trial that differs from the audit's record.

    If the trials are only a sample, recorded trials that were not run are no difference.
    """
    both = record.merge(trials, "right" if is_sample else "outer", TRIAL, suffixes=("_then", ""))
    rows: list[dict[Any, Any]] = both.astype(object).fillna("").to_dict("records")
    for row in rows:
        name = f"{row['id']} at {row['change'] or 'the defaults'}"
        if not row["verdict"]:
            yield f"{name} is in the record, but was not tried"
        elif row["verdict"] != row["verdict_then"]:
            yield f"{name} is {row['verdict']}, recorded as {row['verdict_then'] or 'nothing'}"
        elif (row["keys"], row["fingerprint"]) != (row["keys_then"], row["fingerprint_then"]):
            yield f"{name} has another definition or config than in the record"
