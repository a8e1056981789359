"""Tables of counts, bins, traps, matrices and censuses, as a config names them."""

import math

import pytest
from tables import KERNEL, columns, question, stop

from seedwave import ConfigError, load_config
from seedwave.species.notes import Code

BINS = "from,to,seeds\n0,1,50\n1,2,30\n2,5,12\n5,,3\n"
TRAPS = "distance,seedNumber,trapNumber\n1,90,2\n2,40,2\n4,9,4\n8,1,8\n16,0,8\n"
STAGES = {"survival": [[0, 0], [0.5, 0.1]], "fecundity": [[0, 9], [0, 0]]}


@pytest.mark.parametrize("word", ["none", "false", False])
def test_there_are_several_ways_to_say_that_nothing_is_counted(tmp_path, word):
    table = "dist,n\n1,90\n2,40\n3,9\n5,0\n8,1\n"
    assert columns(tmp_path, table, count=word) == {"distance": [1, 2, 3, 5, 8]}


def test_traps_that_are_taken_for_distances_are_told_what_to_write(tmp_path):
    assert "give the table as `traps`" in stop(tmp_path, TRAPS)
    assert "distance: distance, count: seedNumber" in stop(tmp_path, TRAPS, count="seedNumber")
    for area, expected in ("trapNumber", [2, 2, 4, 8, 8]), ("0.5", [0.5] * 5):
        found = columns(
            tmp_path, TRAPS, "traps", distance="distance", count="seedNumber", area=area
        )
        assert (found["count"], found["area"]) == ([90, 40, 9, 1, 0], expected)


def test_a_blank_upper_end_is_an_open_bin(tmp_path):
    found = question(tmp_path, BINS, column="from", upper="to", count="seeds")
    origin = found.observations.origin
    assert (origin.columns["upper"].tolist(), origin.notes) == ([1, 2, 5, math.inf], [])
    assert "empirical" not in found.families and "which count 95 seeds" in origin.summary
    assert "upper ends as `upper`" in stop(tmp_path, BINS, column="from", count="seeds")


def test_binning_and_drift_are_told(tmp_path):
    table, line = {"dist": [-5, 0, 5, 10] * 15}, {"space": "line"}
    drift, binned = question(tmp_path, table, plant=line, direction="both").notes
    assert (binned.code, drift.code) == (Code.BINNED, Code.DRIFT) and "rounded_to: 5" in binned.text
    assert question(tmp_path, table, plant=line, direction="both", rounded_to=5).notes == [drift]


@pytest.mark.parametrize(
    ("content", "source", "cause"),
    [
        (BINS.replace("30", "2.5"), {}, "row 3, column seeds: a count is a whole number"),
        (BINS.replace("1,2", "1,1"), {}, "row 3, column to: a bin must end above"),
        (BINS.replace("0,1", "-1,1"), {}, "row 2, .* `space: line`"),
        (BINS, {"searched": 5}, "row 5, column from: a seed was found at 5"),
        (BINS, {"rounded_to": 1}, "either `upper` or `rounded_to`"),
        (BINS, {"count": "seed"}, "has no column seed. Did you mean seeds"),
        (BINS, {"searched": -1}, "searched must be a finite number"),
    ],
)
def test_a_mistake_is_named_with_its_row(tmp_path, content, source, cause):
    with pytest.raises(ConfigError, match=cause):
        question(tmp_path, content, **{"column": "from", "upper": "to", "count": "seeds"} | source)


@pytest.mark.parametrize(
    "content",
    [
        "0,9\n0.5,0\n",
        "young,old\n0,9\n0.5,0\n",
        "to,young,old\nyoung,0,9\nold,0.5,0\n",
        ";young;old\nyoung;0;9\nold;0,5;0\n",
        '"young" "old"\n"young" 0 9\n"old" 0.5 0\n',
        '"","V1","V2"\n"1",0,9\n"2",0.5,0\n',
        ",0,1\n0,0,9\n1,0.5,0\n",
        "young\t0\t9\nold\t0.5\t0\n",
        "Table 2, of 1977\n\nto,young,old\nyoung,0,9\nold,0.5,0\nAfter Werner\n",
        "A projection matrix\n0,9\n0.5,0\n",
    ],
)
def test_a_matrix_is_read_beside_its_config_however_it_was_saved(tmp_path, content):
    (tmp_path / "a.txt").write_text(content)
    (tmp_path / "c.yaml").write_text(
        "species: {a: {kernel: {family: gaussian, scale: 1},"
        " stages: {names: [young, old], projection: a.txt, seeding: old}}}"
    )
    found = load_config(tmp_path / "c.yaml").species["a"].question.life
    assert found.names == ("young", "old")
    assert [found.survival.tolist(), found.fecundity.tolist()] == [
        [[0, 0], [0.5, 0]],
        [[0, 9], [0, 0]],
    ]


@pytest.mark.parametrize("entry", ["x", "", "-1", "1e99"])
def test_a_bad_entry_of_a_matrix_is_named_by_its_row_and_column(tmp_path, entry):
    (file := tmp_path / "a.csv").write_text(
        f"Teasel\nto,a,b,c\na,0,0,9\nb,0.5,{entry},0\nc,0,0.5,0\n"
    )
    with pytest.raises(ConfigError, match=r"a\.csv, row 4, column b"):
        load_config(
            {"species": {"a": KERNEL | {"stages": {"projection": str(file), "seeding": "c"}}}}
        )


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ({"stages": STAGES | {"survival": [[0, 9], [0.5, 0]]}}, "stage 2 add up to 9"),
        ({"stages": STAGES | {"fecundity": [[1]]}}, "fecundity has 1 stages"),
        ({"stages": STAGES | {"fecundity": [[1, 2]]}}, "as many rows as columns"),
        (
            {"stages": STAGES | {"fecundity": [[0, -1], [0, 0]]}},
            "row 1, column 2 must be a number from 0",
        ),
        ({"stages": STAGES | {"fecundity": [[0, 9], [0.5, 0.1]]}}, "as a whole projection does"),
        ({"stages": STAGES | {"fecundity": [[0, 0], [9, 0]]}}, "no seed ever grows"),
        ({"stages": STAGES | {"names": ["a"]}}, "2 different names"),
        ({"stages": STAGES | {"fecundity": "lost.csv"}}, "lost.csv cannot be read"),
        ({"stages": STAGES, "growth": 2}, "in place of `growth`"),
        ({"stages": STAGES, "predation": 0.1}, "together with `predation`"),
        ({"growth": {"low": 3, "high": 2}}, "`growth` as a number, or as"),
        ({"growth": {"low": 3}}, "`growth` as a number, or as"),
        ({"growth": 2, "individuals": {"founders": 1}}, "individuals.capacity is missing"),
        ({"growth": 2, "observed": {"speed": 1}}, "or else `speed` and `standard_error`"),
        (
            {
                "growth": 5,
                "individuals": {"founders": 9, "capacity": 9, "steps": 999, "cell": 1e-4},
            },
            "too large. Lower `individuals.steps`",
        ),
    ],
)
def test_a_mistake_in_the_life_history_is_named(entry, cause):
    with pytest.raises(ConfigError, match=cause):
        load_config({"species": {"a": KERNEL | entry}})


def test_censuses_are_put_in_order_and_too_few_are_refused(tmp_path):
    table, names = "t,x\n2003,9\n2000,0\n2001,NA\n2002,5\n", {"time": "t", "position": "x"}
    found = question(tmp_path, table + "2005,12\n", "observed", **names).censuses
    assert (list(found.times), list(found.positions)) == ([2000, 2002, 2003, 2005], [0, 5, 9, 12])
    with pytest.raises(ConfigError, match="needs censuses at 4 different times"):
        question(tmp_path, table, "observed", **names)
