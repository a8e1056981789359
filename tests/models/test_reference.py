"""Eighty values from a calculation that shares no code with this one."""

import csv
from pathlib import Path

import pytest

import seedwave

with (Path(__file__).parent / "reference.csv").open() as file:
    REFERENCE = list(csv.DictReader(file))


@pytest.mark.parametrize("row", REFERENCE, ids=lambda row: f"{row['paper']}-{row['id']}")
def test_quantity_agrees_with_the_independent_calculation(row):
    found = seedwave.compute_quantity(row["paper"], row["id"])
    assert found.value == pytest.approx(float(row["value"]), abs=float(row["tolerance"]))
