import pytest

from seedwave.paper.section import Setting
from seedwave.review.claims import Check
from seedwave.review.evidence import course
from seedwave.review.wording import Glossary, full_criterion, with_bar


@pytest.mark.parametrize(
    ("value", "uncertainty", "text"),
    [
        (36.43769, 1e-4, "36.4377 ± 0.0002"),
        (11.96827, 1e-12, "11.9683 ± 0.00004"),
        (12, 7e-13, "12 ± 10⁻¹²"),
        (-8.04e-9, 6e-10, "−8 × 10⁻⁹ ± 7 × 10⁻¹⁰"),
        (float("nan"), float("nan"), "none"),
    ],
)
def test_a_number_with_its_bar(value, uncertainty, text):
    assert with_bar(value, uncertainty) == text


def test_an_expression_in_words_with_its_unit():
    table = {
        "lag.a": {"meaning": "Lag at x = `far` (no predation)", "unit": "m"},
        "lag.b": {"meaning": "Lag at x = `far` (masting)", "unit": "m"},
        "reach": {"meaning": "Reach of the core", "unit": "m"},
    }
    glossary = Glossary(table, {"far": Setting("far", 70, 100, "", True, ())})
    assert (
        glossary.meaning("lag.a - lag.b") == "Lag at x = 70 (no predation), less the same (masting)"
    )
    assert glossary.meaning("lag.b / reach").endswith("(masting), divided by reach of the core")
    assert [glossary.unit(f"lag.a {join} reach") for join in "-/"] == ["m", ""]


def test_a_criterion_counts_its_cases():
    over = {"a": [1, 2, 3], "b": [1, 2]}
    bounded = Check(quantity="q{a}{b}", over=over, below=-1e-9)
    assert full_criterion(bounded, "m").endswith("must lie below −10⁻⁹ m, in each of 6 cases.")
    trend = Check(quantity="q{a}{b}", over=over, trend="falls")
    assert full_criterion(trend, "").endswith("by 1 % in all, in each of 3 cases.")


def test_a_long_series_keeps_the_values_at_which_it_turns():
    assert course([1, 2, 3]) == "1 → 2 → 3"
    assert course([1, 2, 3, 4, 5]) == "1 → … → 5"
    assert course([1, 2, 3, 6, 5, 4]) == "1 → … → 6 → … → 4"
