"""Each kind of table that would be misread is stopped, and tables that only resemble it pass.

The tables are drawn from seeds. A stop is only for what chance would not explain, so among many
clean tables a few in a thousand may be stopped, and no more.
"""

import unicodedata

import numpy as np
import pytest
from scipy.stats import rankdata
from tables import columns, distances, question, stop

seeded = pytest.mark.parametrize("seed", range(8))
LINE = {"space": "line"}
CENSUS = {"key": "observed", "time": "year", "position": "edge"}


def clean_table(random):
    """Single seeds, beside columns that count nothing, and in any order."""
    count = int(random.choice([8, 20, 60, 300]))
    found = distances(random, count, int(random.integers(4))) * random.choice([1, 10, 100])
    found = np.round(np.sort(found) if random.random() < 0.3 else found, 3)
    plots = random.integers(1, 7, count)
    others = {
        "seed": range(1, count + 1),
        "rank": rankdata(-found, random.choice(["min", "dense", "ordinal"])).astype(int),
        "tag": 1000 + rankdata(-found, "ordinal").astype(int),
        "plot": np.sort(plots),
        "mother": [f"m{each}" for each in plots],
        "year": 2000 + plots,
        "seeds in the fruit": random.poisson(4, count),
        "mass": np.rint(900 * random.lognormal(0, 0.2, count) / (1 + found / found.max() / 2)),
        "sex": random.choice(["m", "f"], count),
        "notes": random.choice(["", "", "", "cached", "eaten"], count),
    }
    chosen = {name: others[name] for name in random.choice(list(others), 3, replace=False)}
    return {"distance": [f"{each:g}" for each in found]} | chosen


def test_clean_tables_pass(tmp_path):
    tables = (clean_table(np.random.default_rng(seed)) for seed in range(300))
    stops = [text for table in tables if (text := stop(tmp_path, table, column="distance"))]
    assert len(stops) <= 2, stops


@pytest.mark.parametrize(
    "series",
    [
        np.arange(1, 42),
        np.linspace(0, 10, 7),
        1.37 * np.arange(1, 9),
        np.linspace(1, 50, 41).round(2),
        [25, 50, 75, 150, 300, 600],
        [0.5, 1, 1.5, 3, 6, 12],
        [0, 33, 66, 99, 132, 165],
        [f"{1.37**power:.3f}" for power in range(12)],
    ],
)
def test_a_chosen_series_is_no_coincidence(tmp_path, series):
    assert not stop(tmp_path, {"distance": series})


@seeded
@pytest.mark.parametrize("shape", ["falling", "gaussian", "humped", "sparse", "classes"])
def test_counts_stop_the_run_whatever_their_name(tmp_path, seed, shape):
    random = np.random.default_rng(seed)
    places = np.arange(1.0, 9) * 5 if shape == "classes" else random.uniform(0.5, 45, 50).round(2)
    means = {
        "gaussian": 100 * np.exp(-((places / 20) ** 2)),
        "humped": 30 * places * np.exp(-places / 7),
        "sparse": 8 * np.exp(-places / 10),
    }.get(shape, 240 * np.exp(-places / 8))
    table = {"distance": places, "Eicheln": (counts := random.poisson(means))}
    assert "add `count: Eicheln`" in stop(tmp_path, table)
    assert sum(columns(tmp_path, table, count="Eicheln")["count"]) == counts.sum()
    for settled in {"count": "none"}, {"as_written": True}:
        assert list(columns(tmp_path, table, **settled)) == ["distance"]


@seeded
@pytest.mark.parametrize("transects", [1, 4])
def test_counts_at_chosen_distances_stop_the_run(tmp_path, seed, transects):
    random, places = np.random.default_rng(seed), np.tile([1, 2, 5, 10, 20, 50], transects)
    counts = random.poisson(60 * np.exp(-places / 6) * random.gamma(8, 1 / 8, places.size))
    assert "add `count: x`" in stop(tmp_path, {"distance": places, "x": counts})


@seeded
def test_a_rank_a_tag_or_a_plot_that_falls_with_the_distance_is_no_count(tmp_path, seed):
    random = np.random.default_rng(seed)
    found = np.sort(distances(random, 60))
    plots = np.sort(random.choice(200, 6, replace=False))[::-1]
    others = [
        range(60, 0, -1),
        np.sort(random.choice(900, 60, replace=False))[::-1],
        [*range(530, 500, -1), *range(30, 0, -1)],
        np.repeat(range(6, 0, -1), 10),
        np.repeat(plots, 10),
        np.repeat([4, 3, 2, 1], [5, 10, 15, 30]),
    ]
    for other in others:
        assert not stop(tmp_path, {"distance": found, "count": other})


@seeded
@pytest.mark.parametrize("label", [None, "", "Summe", "A"])
@pytest.mark.parametrize("at_top", [False, True])
def test_a_sum_is_named_by_its_row(tmp_path, seed, label, at_top):
    found = distances(np.random.default_rng(seed), 30, seed % 3)
    order = slice(None, None, -1 if at_top else 1)
    table = {"distance": [*found, round(found.sum(), 2)][order]}
    table |= {} if label is None else {"plot": [*"A" * 30, label][order]}
    assert f"row {2 if at_top else 32}, column distance" in stop(tmp_path, table)
    assert len(columns(tmp_path, table, as_written=True)["distance"]) == 31


@seeded
@pytest.mark.parametrize(("label", "decimals"), [(None, 5), ("Moyenne", 2), ("", 2)])
def test_a_mean_is_named_by_its_row(tmp_path, seed, label, decimals):
    found = distances(np.random.default_rng(seed), 31)
    table = {"distance": [*found, round(found.mean(), decimals)]}
    table |= {} if label is None else {"seed": [*range(31), label]}
    assert "row 33, column distance" in stop(tmp_path, table, column="distance")


@seeded
@pytest.mark.parametrize("summary", [np.sum, np.mean])
@pytest.mark.parametrize("labels", ["none", "same", "own"])
def test_subtotals_are_found(tmp_path, seed, summary, labels):
    blocks = distances(np.random.default_rng(seed), 50).reshape(5, 10)
    table = {"distance": [v for block in blocks for v in (*block, summary(block).round(2))]}
    if labels != "none":
        table["plot"] = [v for p in "ABCDE" for v in (*p * 10, p if labels == "same" else "all")]
    assert f"is the {summary.__name__} of 10 other rows" in stop(tmp_path, table)


def test_a_bin_that_sums_up_the_others_is_named(tmp_path):
    table = {"a": [0, 5, 10, 20, 0], "b": [5, 10, 20, 80, 80], "n": [90, 50, 20, 8, 168]}
    assert "row 6, column n: 168 is the sum" in stop(
        tmp_path, table, column="a", upper="b", count="n"
    )


def fronts(random, plots=3):
    edges = random.gamma(4, 1, (plots, 6)).cumsum(axis=1).round(1)
    return edges, {"plot": np.repeat([*"ABCDE"[:plots]], 6), "year": [*range(2001, 2007)] * plots}


@seeded
@pytest.mark.parametrize("summary", [np.sum, np.mean])
def test_a_replicate_that_sums_up_the_others_is_named(tmp_path, seed, summary):
    edges, table = fronts(np.random.default_rng(seed), 4)
    assert not stop(tmp_path, table | {"edge": edges.ravel()}, group="plot", **CENSUS)
    edges[seed % 4] = summary(np.delete(edges, seed % 4, axis=0), axis=0).round(2)
    said = stop(tmp_path, table | {"edge": edges.ravel()}, group="plot", **CENSUS)
    assert f"the edge of {'ABCD'[seed % 4]} is the {summary.__name__} of 3 others" in said


@pytest.mark.parametrize(("last", "is_stopped"), [("C", False), ("Total", True)])
def test_exact_lines_are_one_coincidence_unless_their_label_stands_out(tmp_path, last, is_stopped):
    table = {"plot": np.repeat(["A", "B", last], 8), "year": [*range(8)] * 3}
    table["edge"] = np.outer([1, 2, 3], range(8)).ravel()
    assert bool(stop(tmp_path, table, group="plot", **CENSUS)) == is_stopped


def test_a_transect_of_totals_among_traps_is_named(tmp_path):
    counts = np.random.default_rng(1).poisson([90, 40, 20, 9, 3], (3, 5))
    table = {"side": np.repeat([*"NESW"], 5), "r": [1, 2, 4, 8, 16] * 4}
    table["n"] = [*counts.ravel(), *counts.sum(axis=0)]
    said = stop(tmp_path, table, "traps", distance="r", count="n", area=1)
    assert "row 17, column side" in said and "sum of 3 others" in said


@seeded
@pytest.mark.parametrize("code", [-999, 9999, -99, 999.9, 8888])
def test_a_code_stops_the_run_until_it_is_listed(tmp_path, seed, code):
    random = np.random.default_rng(seed)
    found = distances(random, 40) * random.choice([-1, 1], 40)
    table = {"distance": [*found[:9], *[code] * (1 + seed % 3), *found[9:]]}
    said = stop(tmp_path, table, plant=LINE)
    assert "row 11, column distance" in said and f"`missing: [{code}]`" in said
    assert columns(tmp_path, table, plant=LINE, missing=code)["distance"] == sorted(found)
    assert code in columns(tmp_path, table, plant=LINE, as_written=True)["distance"]


@seeded
def test_a_999_among_its_like_is_a_distance_unless_it_recurs(tmp_path, seed):
    found = np.random.default_rng(seed).lognormal(6.5, 0.7, 100).round()
    found = found[found != 999]
    assert not stop(tmp_path, {"distance": [*found, 999]})
    assert "999 looks like a code" in stop(tmp_path, {"distance": [*found, *[999] * 6]})


def test_codes_are_found_in_any_column_that_is_read_and_may_be_words(tmp_path):
    table = {"r": [1, 2, 4, 8, 16, 32], "n": [90, 41, 9999, 12, "lost", 0]}
    source = {"key": "traps", "distance": "r", "count": "n", "area": 1}
    assert "'lost' is not a number" in stop(tmp_path, table, **source)
    assert "row 4, column n: 9999" in stop(tmp_path, table, missing="Lost", **source)
    assert columns(tmp_path, table, missing=["lost", 9999], **source)["count"] == [90, 41, 12, 0]


@pytest.mark.parametrize(
    "name",
    ["distance_cm", "distCm", "distcm", "Distance [CM]", "distance in centimetres", "путь, см"],
)
@pytest.mark.parametrize("unit", ["m", "Meters", "mètres", "feet", "pots"])
def test_a_unit_against_the_columns_stops_the_run(tmp_path, name, unit):
    table = {name: distances(np.random.default_rng(1), 9)}
    assert "says cm" in stop(tmp_path, table, plant={"unit": unit})
    assert question(tmp_path, table, plant={"unit": "Zentimeter"}).unit == "Zentimeter"
    assert question(tmp_path, table).unit == "cm"


@seeded
def test_two_units_in_a_table_stop_the_run(tmp_path, seed):
    random = np.random.default_rng(seed)
    units = [*random.choice(["m", "metres", "M"], 19 + seed), random.choice(["cm", "Inches"])]
    table = {"u": units, "distance": distances(random, len(units))}
    assert f"column u in row {len(units) + 1}" in stop(tmp_path, table, as_written=True)
    assert not stop(tmp_path, table, where={"u": "metres"}) or units.count("metres") < 5
    of_height = {"height_unit": units, "height": range(len(units)), "distance": table["distance"]}
    assert not stop(tmp_path, of_height)
    males = {"sex": ["m"] * len(units), "distance_cm": table["distance"]}
    assert question(tmp_path, males).unit == "cm"


@pytest.mark.parametrize("labels", ["m", "M", "in", "MI", "KM MM"])
def test_labels_that_look_like_units_are_none(tmp_path, labels):
    table = {"dist_cm": distances(np.random.default_rng(1), 12), "x": np.resize(labels.split(), 12)}
    assert question(tmp_path, table).unit == "cm"


@pytest.mark.parametrize(
    ("more", "cause"),
    [
        ({"area": [0.25] * 7 + [9999]}, "9999 looks like a code"),
        ({"area": [0.25, "", 0.5, "", 1, "", 2, ""]}, "row 3, column area: the cell above"),
        ({"area": [2500] * 4 + [1] * 4, "in": ["cm2"] * 4 + ["m²"] * 4}, "in cm² and m²"),
    ],
)
def test_the_areas_of_traps_are_checked_too(tmp_path, more, cause):
    table = {"r": [1, 1, 2, 2, 4, 4, 8, 8], "n": [90, 81, 40, 52, 9, 14, 0, 2]} | more
    assert cause in stop(tmp_path, table, "traps", distance="r", count="n", area="area")


def test_a_measured_front_must_have_the_species_unit(tmp_path):
    table = {"year": range(5), "edge (km)": [0, 2.1, 3.9, 6.5, 8]}
    source = CENSUS | {"position": "edge (km)"}
    assert "says km" in stop(tmp_path, table, plant={"unit": "metres"}, **source)


@seeded
def test_points_that_may_mark_thousands_stop_the_run(tmp_path, seed):
    whole = [*np.rint(np.random.default_rng(seed).lognormal(6.5, 1, 12)).astype(int), 85, 1250]
    table = {"distance": [f"{each:,}".replace(",", ".") for each in whole]}
    assert "may mark thousands" in stop(tmp_path, table)
    assert 1.25 in columns(tmp_path, table, as_written=True)["distance"]
    for decimal in "0.125", "2.5":
        assert not stop(tmp_path, {"distance": [*table["distance"], decimal]})


@seeded
def test_labels_that_differ_only_in_case_stop_the_run(tmp_path, seed):
    random = np.random.default_rng(seed)
    labels = random.permutation(["aa", "AA", "b"] * 8)
    table = {"genotype": labels, "distance": distances(random, 24)}
    for source in {"where": {"genotype": "aa"}}, {"group": "genotype"}:
        assert "labels AA and aa differ only in case" in stop(tmp_path, table, **source)
    exact = columns(tmp_path, table, where={"genotype": "aa"}, as_written=True)
    assert exact["distance"] == sorted(table["distance"][labels == "aa"])
    assert len(columns(tmp_path, table, where={"genotype": ["aa", "AA"]})["distance"]) == 16
    assert len(columns(tmp_path, table, where={"genotype": "B"})["distance"]) == 8


def test_accents_match_in_either_form(tmp_path):
    forms = [unicodedata.normalize(form, "Doñana") for form in ("NFC", "NFD")]
    table = {forms[1]: forms * 5, "distance": distances(np.random.default_rng(1), 10)}
    for name in forms:
        assert len(columns(tmp_path, table, where={name: name})["distance"]) == 10


@seeded
@pytest.mark.parametrize("blank", ["", '"'])
def test_a_label_written_once_for_a_block_stops_the_run(tmp_path, seed, blank):
    random = np.random.default_rng(seed)
    sizes = random.integers(2, 9, 12)
    labels = [v for n, size in enumerate(sizes) for v in (["oak", "elm"][n % 2], *[blank] * size)]
    table = {"tree": labels, "distance": distances(random, len(labels))}
    for source in {"where": {"tree": "oak"}}, {"group": "tree"}:
        assert "row 3, column tree: the cell above" in stop(tmp_path, table, **source)
    assert len(columns(tmp_path, table, where={"tree": "oak"}, as_written=True)["distance"]) == 6
    lost = np.where(
        random.random(len(labels)) < 0.1, "", np.sort(random.choice([*"ab"], len(labels)))
    )
    assert not stop(tmp_path, table | {"tree": lost}, where={"tree": "a"})


def test_a_distance_written_once_for_its_traps_stops_the_run(tmp_path):
    table = {"r": [1, "", 2, "", 4, "", 8, ""], "n": [90, 81, 40, 52, 9, 14, 0, 2]}
    assert "row 3, column r" in stop(tmp_path, table, "traps", distance="r", count="n", area=1)


@seeded
def test_several_rows_for_one_census_stop_the_run(tmp_path, seed):
    edges, table = fronts(np.random.default_rng(seed))
    table["edge"] = edges.ravel()
    assert "row 8, column year" in (said := stop(tmp_path, table, **CENSUS))
    assert "add `group: plot`" in said
    pooled = question(tmp_path, table, as_written=True, **CENSUS).censuses.speed()
    assert pooled.value == pytest.approx(np.polyfit(range(6), edges.mean(axis=0), 1)[0])
    twice = {name: [*cells, cells[7]] for name, cells in table.items()}
    assert "the plot B has several rows at 2002" in stop(tmp_path, twice, group="plot", **CENSUS)


@seeded
def test_labels_that_explain_the_distances_are_resampled(tmp_path, seed):
    random = np.random.default_rng(seed)
    nests = random.permutation(np.repeat(range(12), 8))
    found = (random.lognormal(2, 1, 12)[nests] * random.lognormal(0, 0.3, 96)).round(2)
    table = {
        "colour": random.choice([*"rgb"], 96),
        "class": np.where(found < np.median(found), "near", "far"),
        "metres": np.rint(found),
        "Nest": [f"n{each}" for each in nests],
        "distance": found,
    }
    assert question(tmp_path, table).observations.origin.grouped_by == "Nest"
    assert columns(tmp_path, table) == columns(tmp_path, table, group="Nest")
    assert "group" not in columns(tmp_path, table, group="none")
    assert "group" not in columns(tmp_path, table | {"Nest": random.permutation(table["Nest"])})


def test_all_doubts_are_told_at_once_so_that_as_written_hides_none(tmp_path):
    table = {"g": ["a", "A"] * 10, "distance": [*distances(np.random.default_rng(1), 19), 9999]}
    first, second, last = stop(tmp_path, table, group="g").splitlines()
    assert "in case" in first and "a code" in second and "`as_written: true`" in last
