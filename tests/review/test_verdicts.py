import math
import re

import pandas as pd
import pytest

from seedwave import Quantity
from seedwave.jobs import result_tables
from seedwave.paper.folders import OUR_PAPERS, paper_called
from seedwave.review.claims import Claim, Correction, read_claims
from seedwave.review.html import prose, table_rows
from seedwave.review.record import differences, record_of
from seedwave.review.verdicts import evaluate, judge

QUANTITIES = {
    "a1": Quantity(1.0, 0.01),
    "a2": Quantity(2.0, 0.01),
    "a3": Quantity(2.015, 0.01),
    "b1": Quantity(1.0, 0.001),
    "b2": Quantity(1.005, 0.001),
    "tie": Quantity(22.5000003, 0.0001),
    "gone": Quantity(math.nan, math.nan, "it died out"),
}


def verdict(departures=None, **fields):
    claim = Claim(id="x", source="x", statement="x", **fields)
    return judge(claim, QUANTITIES, departures or {})["verdict"]


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ({"quantity": "a1", "published": 1.03, "tolerance": 0.05}, "reproduced"),
        ({"quantity": "a1", "published": 1.055, "tolerance": 0.05}, "undetermined"),
        ({"quantity": "a1", "published": 1.07, "tolerance": 0.05}, "not reproduced"),
        ({"quantity": "a2 / a1", "above": 1.9, "below": 2.1}, "reproduced"),
        ({"quantity": "a2 / a1", "above": 1.98}, "undetermined"),
        ({"quantity": "tie", "published": 22, "tolerance": 0.5}, "reproduced"),
        ({"quantity": "tie", "published": 23, "tolerance": 0.5}, "reproduced"),
        ({"quantity": "tie", "published": 21.999, "tolerance": 0.5}, "not reproduced"),
        ({"quantity": "tie", "below": 22.5}, "undetermined"),
        ({"quantity": "a1 - a2", "above": 0}, "not reproduced"),
        ({"quantity": "a{k}", "over": {"k": [1, 2]}, "trend": "rises"}, "reproduced"),
        ({"quantity": "a{k}", "over": {"k": [1, 2, 3]}, "trend": "rises"}, "undetermined"),
        ({"quantity": "a{k}", "over": {"k": [1, 2, 3]}, "trend": "falls"}, "not reproduced"),
        ({"quantity": "a{k}", "over": {"k": [2, 1]}, "above": 1.5}, "not reproduced"),
        ({"quantity": "b{k}", "over": {"k": [1, 2]}, "trend": "rises"}, "not reproduced"),
        ({"quantity": "gone", "above": 0}, "undetermined"),
        ({"quantity": "absent", "above": 0}, "not applicable"),
    ],
)
def test_verdict_follows_from_the_value_and_its_uncertainty(fields, expected):
    assert verdict(**fields) == expected


@pytest.mark.parametrize(
    ("plain", "corrected", "expected"),
    [
        ("a1", "a2", "reproduced with correction"),
        ("a2", "a1", "reproduced"),
        ("a1", "a1", "not reproduced"),
    ],
)
def test_a_correction_counts_only_when_it_is_needed_and_works(plain, corrected, expected):
    correction = Correction(name="x", quantity=corrected, above=1.5)
    assert verdict(quantity=plain, above=1.5, correction=correction) == expected


def test_the_deciding_step_of_a_trend_can_be_evaluated_again():
    fields = {"quantity": "a{k} / b1", "over": {"k": [1, 2]}, "trend": "rises"}
    row = judge(Claim(id="x", source="x", statement="x", **fields), QUANTITIES, {})
    assert evaluate(row["quantity"], QUANTITIES).value == row["computed"] == 1


def test_only_a_departure_that_concerns_the_claim_makes_it_not_applicable():
    assert verdict({"a1": ["theta"]}, quantity="a1", above=0) == "not applicable"
    assert verdict({"a2": ["theta"]}, quantity="a1", above=0) == "reproduced"


@pytest.mark.parametrize("paper", OUR_PAPERS)
def test_every_case_of_a_claim_is_filled_in(paper):
    for claim in read_claims(paper_called(paper)):
        assert not re.search(r"<\w+>", claim.statement + claim.id + claim.note), claim.id


@pytest.mark.parametrize("paper", OUR_PAPERS)
def test_a_tolerance_is_the_printed_precision_or_is_argued(paper):
    for claim in read_claims(paper_called(paper)):
        if claim.published is not None and not claim.note:
            decimals = len(f"{claim.published:g}".partition(".")[2])
            assert claim.tolerance == pytest.approx(0.5 * 10**-decimals), claim.id


def test_the_record_names_each_kind_of_difference():
    def build(**values):
        rows = [("p", name, value, 0.01, False) for name, value in values.items()]
        return pd.DataFrame(rows, columns=["paper", "id", "value", "uncertainty", "stochastic"])

    record = record_of(build(near=1, far=1, lost=1, dropped=1, none=math.nan))
    found = differences(build(near=1.009, far=1.02, lost=math.nan, new=1, none=math.nan), record)
    assert sorted(line.split()[1] for line in found) == ["dropped", "far", "lost", "new"]


def test_text_stays_text_in_every_format():
    table = pd.DataFrame({"a_b": ["<b>|x| & 5% \\input{y}"]})
    assert table_rows(result_tables.markdown(table)) == [["a_b"], [table.iloc[0, 0]]]
    assert r"\& 5\% \textbackslash{}input\{y\}" in result_tables.latex(table)
    assert prose("<b>x_A</b> long_run") == "&lt;b&gt;x<sub>A</sub>&lt;/b&gt; long_run"


@pytest.mark.parametrize(
    ("value", "uncertainty", "text"),
    [
        (0.295858, 0.000198, "0.2959 ± 0.0003"),
        (38.99545, 0.021, "39 ± 0.03"),
        (math.pi, 1e-13, "3.14159 ± 3e-06"),
        (math.nan, 1, "none"),
    ],
)
def test_digits_follow_the_uncertainty(value, uncertainty, text):
    assert result_tables.plus_minus(value, uncertainty) == text
