"""A paper as a whole, on invented papers whose answers can be seen by eye."""

import pandas as pd
import pytest

from seedwave.paper.section import OPEN_VALUE, READING, Setting
from seedwave.review import whole_paper
from seedwave.review.changes import all_versions, as_keys, kind_of
from seedwave.review.versions import Conflict, Versions

SETTINGS = {
    "wraps": Setting("wraps", True, True, "", True, (False,), READING, ((False, "no wrapping"),)),
    "a": Setting("a", 1, 1, "the first rate (eq. 1)", True, (2, 3), OPEN_VALUE),
    "b": Setting("b", 1, 1, "the second rate", True, (2,), OPEN_VALUE),
}
VERDICTS = {True: "reproduced", False: "not reproduced", None: "undetermined", "": "undetermined"}


def paper(**claims):
    """Each claim is a function of the keys that it reads. It returns "" if there is no value."""
    reads = {name: list(test.__code__.co_varnames) for name, test in claims.items()}
    rows = []
    for name, test in claims.items():
        for changes in all_versions(SETTINGS, reads[name]):
            holds = test(**{key: SETTINGS[key].value for key in reads[name]} | changes)
            value = float("nan") if holds == "" else 1
            rows.append(
                (name, kind_of(changes, SETTINGS), as_keys(changes), VERDICTS[holds], value)
            )
    record = pd.DataFrame(rows, columns=["id", "kind", "change", "verdict", "computed"])
    return Versions(record, reads, SETTINGS)


def test_the_best_setting_excuses_the_claims_that_hold_there_together():
    found = paper(x=lambda a: a > 1, y=lambda a, b: a == 3 and b == 2, z=lambda: False)
    assert (len(found.printed), found.printed[0].changes) == (6, {"a": 3, "b": 2})
    assert [found.excuse(each) for each in "xyz"] == [{"a": 3}, {"a": 3, "b": 2}, {}]
    assert [found.conditions(each) for each in "xz"] == [[{"a": 3}, {"a": 2}], []]
    assert found.conflicts == []
    assert whole_paper.answer(found) == "As printed, no: at best 2 of 3 claims hold."
    shown = whole_paper.columns(found, whole_paper.all_readings(found))
    assert [each.title for each in shown] == ["Our values", "Best as printed"]
    values = {"first rate (eq. 1)": ["1", "3"], "second rate": ["1", "2"]}
    assert whole_paper.values_of(shown, found) == values


def test_claims_that_hold_only_apart_are_a_conflict_and_none_is_excused():
    found = paper(x=lambda a: a == 2, y=lambda a: a == 3, z=lambda b: b == 2)
    assert found.conflicts == [Conflict(["x", "y"], most=1)]
    assert [found.excuse(each) for each in "xyz"] == [{}, {}, {"b": 2}]
    assert found.conditions("y") == [{"a": 3}]


def test_a_conflict_may_need_three_claims_and_two_conflicts_are_kept_apart():
    found = paper(
        x=lambda a: a != 1,
        y=lambda a: a != 2,
        z=lambda a: a != 3,
        u=lambda b: b == 1,
        v=lambda b: b == 2,
    )
    assert found.conflicts == [Conflict(["x", "y", "z"], 2), Conflict(["u", "v"], 1)]


@pytest.mark.parametrize(("elsewhere", "conflicts"), [(None, 0), ("", 1), (False, 1)])
def test_an_undetermined_value_counts_for_the_paper_and_no_value_does_not(elsewhere, conflicts):
    found = paper(x=lambda a: a == 2, y=lambda a: a == 1 or elsewhere)
    assert len(found.conflicts) == conflicts


def test_a_reading_mends_and_breaks_but_excuses_nothing():
    found = paper(x=lambda wraps: not wraps, y=lambda wraps, a: wraps or a == 2, z=lambda a: a < 3)
    assert found.readings == [({"wraps": False}, ["x"], ["y"])]
    assert whole_paper.effect(found.readings[0]) == "mends 1 claim and breaks 1"
    assert (found.excuse("x"), found.conditions("x")) == ({}, [{"wraps": False}])
    assert (len(found.printed), len(found.ranked)) == (3, 6)
    assert whole_paper.answer(found, unjudged=2) == (
        "As printed, no: at best 2 of 3 claims hold. With no wrapping, yes: all 3 claims hold, for"
        " 1 of our 3 guesses at what the text leaves open. This leaves out 2 claims that hang on"
        " their wording."
    )
    shown = whole_paper.columns(found, whole_paper.all_readings(found))
    assert {each.title: each.version.changes for each in shown} == {
        "Our values (no others do better)": {},
        "Best with no wrapping": {"wraps": False, "a": 2},
    }


def test_a_claim_that_holds_says_at_which_open_values_it_fails():
    found = paper(x=lambda wraps, a, b: wraps and (a < 3 or b == 1), y=lambda a: a == 1 or None)
    assert [found.failures(each) for each in "xy"] == [[{"a": 3, "b": 2}], []]


def test_a_claim_is_excused_where_our_precision_alone_costs_others():
    found = paper(x=lambda a: a == 2, y=lambda a: a == 1 or None, z=lambda a: a == 1 or None)
    assert (found.printed[0].changes, found.conflicts) == ({}, [])
    assert found.excuse("x") == {"a": 2}


@pytest.mark.parametrize(
    ("claims", "answer"),
    [
        ({"x": lambda b: b == 1 or None}, "yes: all 2 claims hold, for 1 of our 2 guesses"),
        ({"x": lambda b: True}, "yes: all 2 claims hold, for each of our 2 guesses"),
        ({"x": lambda: None}, "perhaps: no claim fails, but our error bars leave some undecided."),
        ({"x": lambda wraps: False}, "hold. No other reading that we tried does better."),
    ],
)
def test_the_answer_is_yes_only_if_every_claim_holds(claims, answer):
    assert answer in whole_paper.answer(paper(**claims, y=lambda: True))
