"""Any table, with empty cells anywhere, reads back as it was written."""

import csv
import io

from hypothesis import given
from hypothesis import strategies as st

from seedwave import load_config
from seedwave.tables.table import read_table

CELLS = st.sampled_from(["", "", "1", "2.5", "-3e2", "2,5", "A", "é", "north plot", "a;b", "1 2"])
NAMES = ["plot", "distance", "mass", "seed mass", "dry, g", "théta"]


@given(
    header=st.lists(st.sampled_from(NAMES), min_size=2, max_size=5, unique=True),
    rows=st.lists(st.lists(CELLS, min_size=5, max_size=5), min_size=1, max_size=6),
    separator=st.sampled_from("\t;,| "),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
    newline=st.sampled_from(["\n", "\r\n", "\r"]),
    wanted=st.integers(0, 4),
)
def test_a_table_reads_back(tmp_path_factory, header, rows, separator, encoding, newline, wanted):
    rows = [row[: len(header)] for row in rows if any(row[: len(header)])] or [["1"] * len(header)]
    if separator == " ":  # between spaces, an empty cell cannot be written
        rows = [[cell or "NA" for cell in row] for row in rows]
    text = io.StringIO()
    csv.writer(text, delimiter=separator, lineterminator=newline).writerows([header, *rows])
    path = tmp_path_factory.getbasetemp() / "table.txt"
    path.write_bytes(text.getvalue().encode(encoding))
    table = read_table(path, [header[wanted % len(header)]])
    assert (table.header, [*map(list, zip(*table.columns, strict=True))]) == (header, rows)


def test_an_empty_cell_between_tabs_does_not_shift_the_next_column(tmp_path):
    (tmp_path / "a.txt").write_text("plot\tdistance\tmass\nA\t\t1\n" + "A\t2.5\t1\n" * 5)
    plant = {"growth": 2, "distances": {"file": str(tmp_path / "a.txt")}}
    measured = load_config({"species": {"a": plant}}).species["a"].question.observations.origin
    assert (list(measured.columns["distance"]), measured.missing) == ([2.5] * 5, 1)
