"""Tables of counts, bins, traps, matrices and censuses, as a config names them."""

import pytest

from seedwave import ConfigError, load_config

BINS = "from,to,seeds\n0,1,50\n1,2,30\n2,5,12\n5,,3\n"
TRAPS = "distance,seedNumber,trapNumber\n1,90,2\n2,40,2\n4,9,4\n8,0,8\n"
KERNEL = {"kernel": {"family": "gaussian", "scale": 1}}
STAGES = {"survival": [[0, 0], [0.5, 0.1]], "fecundity": [[0, 9], [0, 0]]}


def plant(tmp_path, content, key="distances", space="plane", **source):
    (tmp_path / "table.csv").write_text(content)
    entry = {"growth": 2, "space": space, key: {"file": str(tmp_path / "table.csv"), **source}}
    return load_config({"species": {"a": entry | (KERNEL if key == "observed" else {})}}).species[
        "a"
    ]


@pytest.mark.parametrize(
    "name",
    ["numseeds", "Seedlings", "total_count", "seedNumber", "No. of seeds", "n", "Freq", "Calluna"],
)
def test_a_likely_column_of_counts_stops_the_run_until_the_config_mentions_it(tmp_path, name):
    table = f"dist,{name}\n1,90\n2,40\n3,9\n5,0\n8,1\n"
    with pytest.raises(ConfigError, match=f"(?s)count: {name}\n.*count: none"):
        plant(tmp_path, table)
    assert plant(tmp_path, table, count=name).measured.counts == [90, 40, 9, 0, 1]
    for word in "none", "false", False:
        assert plant(tmp_path, table, count=word).measured.counts == [1] * 5


@pytest.mark.parametrize("other", ["seed number", "count", "num_foragers", "mass"])
def test_other_columns_do_not(tmp_path, other):
    values = {"seed number": range(1, 6), "count": [1] * 5}.get(other, [9, 7, 4, 3, 2])
    rows = (f"{d},{n}\n" for d, n in zip([1.37, 2.913, 2.2, 7, 9], values, strict=True))
    assert not plant(tmp_path, f"dist,{other}\n" + "".join(rows)).measured.doubts


def test_a_few_rising_distances_beside_whole_numbers_get_a_warning(tmp_path):
    (doubt,) = plant(tmp_path, "dist,oak\n1.2,12\n2.5,40\n4,77\n6.1,60\n9.4,31\n").measured.doubts
    assert "`count: oak`" in doubt


def test_traps_that_are_taken_for_distances_are_told_what_to_write(tmp_path):
    with pytest.raises(
        ConfigError, match="distance: distance, count: seedNumber, area: trapNumber"
    ):
        plant(tmp_path, TRAPS)
    assert "give them as `traps`" in plant(tmp_path, TRAPS, count="seedNumber").measured.doubts[0]
    for area, expected in ("trapNumber", [2, 2, 4, 8]), ("0.5", [0.5] * 4):
        found = plant(tmp_path, TRAPS, "traps", distance="distance", count="seedNumber", area=area)
        assert found.measured.columns == {"count": [90, 40, 9, 0], "area": expected}


def test_a_blank_upper_end_is_an_open_bin(tmp_path):
    found = plant(tmp_path, BINS, column="from", upper="to", count="seeds").measured
    assert (found.columns["upper"], found.doubts) == ([1, 2, 5, None], [])
    assert not found.has_empirical_kernel and "which count 95 seeds" in found.summary()
    assert (
        "add `upper: to`" in plant(tmp_path, BINS, column="from", count="seeds").measured.doubts[0]
    )


def test_binning_drift_and_groups_are_told_until_they_are_declared(tmp_path):
    table = "dist,mother\n" + "".join(f"{d},m{n % 12}\n" for n, d in enumerate([-5, 0, 5, 10] * 15))
    doubts = plant(tmp_path, table, space="line").measured.doubts
    for doubt, words in zip(doubts, ["rounded_to: 5", "drift", "group: mother"], strict=True):
        assert words in doubt
    found = plant(tmp_path, table, space="line", rounded_to=5, group="mother").measured
    assert found.doubts == doubts[1:2] and "in 12 groups" in found.summary()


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
        plant(tmp_path, content, **{"column": "from", "upper": "to", "count": "seeds"} | source)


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
    ],
)
def test_a_matrix_is_read_beside_its_config_however_it_was_saved(tmp_path, content):
    (tmp_path / "a.txt").write_text(content)
    (tmp_path / "c.yaml").write_text(
        "species: {a: {kernel: {family: gaussian, scale: 1},"
        " stages: {names: [young, old], projection: a.txt, seeding: old}}}"
    )
    found = load_config(tmp_path / "c.yaml").species["a"].matrices
    assert found == (["young", "old"], [[0, 0], [0.5, 0]], [[0, 9], [0, 0]])


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ({"stages": STAGES | {"survival": [[0, 9], [0.5, 0]]}}, "stage 2 add up to 9"),
        ({"stages": STAGES | {"fecundity": [[1]]}}, "fecundity has 1 stages"),
        ({"stages": STAGES | {"fecundity": [[1, 2]]}}, "as many rows as columns"),
        ({"stages": STAGES | {"fecundity": [[0, -1], [0, 0]]}}, "numbers from 0"),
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
    found = plant(tmp_path, table + "2005,12\n", "observed", **names).censuses
    assert (found["time"], found["position"]) == ([2000, 2002, 2003, 2005], [0, 5, 9, 12])
    with pytest.raises(ConfigError, match="needs censuses at 4 different times"):
        plant(tmp_path, table, "observed", **names)
