"""What the committed record of the audit says of a claim. docs/audit.md describes it."""

import hashlib
import json
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import pandas as pd

from seedwave.models.section import Setting
from seedwave.review.claims import Claim
from seedwave.review.verdicts import DEPENDS, FIRM, HOLDING, NOT_AUDITED, NOT_REPRODUCED

# The kinds of row. Only the record has the first, which holds a claim's verdict at our defaults.
DEFAULT, CONTROL, CHOICE = "default", "control", "choice"
TRIAL = ["paper", "id", "kind", "change"]
COLUMNS = [*TRIAL, "verdict", "computed", "uncertainty", "keys", "fingerprint"]


def fingerprint(claim: Claim, keys: Iterable[str], settings: Mapping[str, Setting]) -> str:
    """Digest a claim's definition, and the value and the alternatives of each key that it reads."""
    read = [(key, settings[key].value, settings[key].others) for key in keys if key in settings]
    # Parsed as floats, so that 1 and 1.0 are the same value.
    content = json.loads(json.dumps([claim.definition(), read]), parse_int=float)
    return hashlib.sha256(json.dumps(content).encode()).hexdigest()[:12]


def turning_trials(verdict: str, trials: pd.DataFrame) -> pd.DataFrame:
    """Return the trials that change this verdict.

    Trials of one choice alone are returned if there are any, and otherwise those of several. An
    undetermined verdict is changed if some trials make the claim hold, and others make it fail.
    """
    choices = trials[trials.kind == CHOICE]
    holding, failing = choices.verdict.isin(HOLDING), choices.verdict == NOT_REPRODUCED
    if verdict in HOLDING:
        turned = choices[failing]
    elif verdict == NOT_REPRODUCED:
        turned = choices[holding]
    else:
        turned = choices[(holding | failing) & holding.any() & failing.any()]
    alone = turned[~turned["keys"].str.contains(" ")]
    return alone if len(alone) else turned


def turning_keys(verdict: str, trials: pd.DataFrame) -> list[str]:
    """List the config keys of the trials that change this verdict."""
    return sorted(set(" ".join(turning_trials(verdict, trials)["keys"]).split()))


def firmness(
    claim: Claim, verdict: str, trials: pd.DataFrame, settings: Mapping[str, Setting]
) -> dict[str, str]:
    """Return the ledger's columns `firmness` and `depends_on`, from a claim's recorded trials.

    If the claim or its verdict has changed since the audit, it counts as not audited.
    """
    for row in trials[trials.kind == DEFAULT].to_dict("records"):
        now = fingerprint(claim, row["keys"].split(), settings), verdict
        if now == (row["fingerprint"], row["verdict"]):
            keys = turning_keys(verdict, trials)
            return {"firmness": DEPENDS if keys else FIRM, "depends_on": " ".join(keys)}
    return {"firmness": NOT_AUDITED, "depends_on": ""}


def unsound(trials: pd.DataFrame) -> Iterator[str]:
    """Yield a message for each control that does not fail, and each holding claim without one."""
    controls = trials[trials.kind == CONTROL].set_index("id")
    for name in trials.id[(trials.kind == DEFAULT) & trials.verdict.isin(HOLDING)]:
        if name not in controls.index:
            yield f"{name} holds, but has no control"
    for row in controls[controls.verdict != NOT_REPRODUCED].itertuples():
        yield f"{row.Index} must fail its control ({row.change}), but is {row.verdict} there"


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
