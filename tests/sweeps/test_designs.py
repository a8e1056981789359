"""Ranges, samples and tables of points."""

import numpy as np
import pytest

from seedwave import ConfigError, load_config

QUANTITY = {"doublet2023": "pi_a_limit.none", "velazquez2017": "half_survival.null"}


def checked(paper="doublet2023", seed=1, **design):
    sweep = {"paper": paper, "quantities": QUANTITY.get(paper)} | design
    return load_config({"sweeps": {"mine": sweep}, "seed": seed}).sweeps["mine"]


def span(low, high, **more):
    return {"from": low, "to": high, **more}


def table(tmp_path, text, **options):
    (tmp_path / "points.csv").write_text(text, encoding="utf-8")
    return {"file": tmp_path / "points.csv", **options}


@pytest.mark.parametrize(
    ("key", "given", "expected"),
    [
        ("theta", span(0.1, 0.5, count=5), (0.1, 0.2, 0.3, 0.4, 0.5)),
        ("theta", span("2", "0,5", count="4"), (2.0, 1.5, 1.0, 0.5)),
        ("theta", span(0.25, 2, count=4, log="true"), (0.25, 0.5, 1.0, 2.0)),
        ("theta", span(1e-6, 1e6, count=3, log=True), (1e-6, 1.0, 1e6)),
        ("theta", span(3, 3, count=1), (3.0,)),
        ("masting.period", span(2, 9, count=4), (2, 4, 7, 9)),
        ("masting.period", span(1, 3, count=10), (1, 2, 3)),
        ("masting.period", span(1, 10, count=8, log=True), (1, 2, 3, 4, 5, 7, 10)),
        ("seed", span(5, 8), (5, 6, 7, 8)),
    ],
)
def test_a_range_gives_the_values_that_one_would_type(key, given, expected):
    values = checked(vary={key: given}).vary[key]
    assert values == expected
    assert {type(value) for value in values} == {type(expected[0])}


@pytest.mark.parametrize("log", [False, True])
def test_a_finer_range_has_exactly_the_values_of_a_coarser_one(log):
    coarse, fine = (
        checked(vary={"theta": span(0.13, 7.7, count=count, log=log)}).vary["theta"]
        for count in (8, 22)
    )
    assert fine[::3] == coarse
    assert fine == pytest.approx((np.geomspace if log else np.linspace)(0.13, 7.7, 22), rel=1e-12)


@pytest.mark.parametrize("method", ["latin_hypercube", "sobol"])
def test_a_sample_fills_each_keys_range_evenly_and_follows_its_seed(method):
    vary = {
        "mu": span(0.1, 0.2),
        "beta": span(1, 100, log=True),
        "grid_side": span(11, 14),
        "settlement": ["adult_first", "four_neighbours"],
    }

    def drawn(seed=1, own=()):
        sample = {"method": method, "points": 64, **dict(own)}
        return checked("velazquez2017", seed, vary=vary, sample=sample).columns

    columns = drawn()
    for shares in (np.array(columns["mu"]) - 0.1) / 0.1, np.log10(columns["beta"]) / 2:
        assert sorted((64 * shares).astype(int)) == list(range(64))
    assert sorted(columns["grid_side"]) == sorted([11, 12, 13, 14] * 16)
    assert columns["settlement"].count("adult_first") == 32
    assert drawn() == columns != drawn(seed=2)
    assert drawn(seed=2) == drawn(seed=7, own={"seed": 2})


def test_a_larger_sobol_sample_starts_with_the_smaller_one():
    vary = {"theta": span(1, 2), "mu": span(0, 1)}
    few, more = (checked(vary=vary, sample={"method": "sobol", "points": n}) for n in (20, 100))
    assert {key: values[:20] for key, values in more.columns.items()} == few.columns


SOBOL = {"method": "sobol", "points": 32}


@pytest.mark.parametrize(
    ("design", "words"),
    [
        ({"vary": {"theta": span(1, 2)}}, ["vary.theta.count is missing"]),
        ({"vary": {"theta": {"to": 2, "count": 3}}}, ["vary.theta.from is missing"]),
        ({"vary": {"theta": span(1, 2, step=0.5)}}, ["theta.step", "from, to, count, log"]),
        ({"vary": {"theta": {"start": 1, "stop": 2}}}, ["A range is written"]),
        ({"vary": {"theta": span(1, 2, count=1)}}, ["both ends"]),
        ({"vary": {"theta": span(1, 2, count=2.5)}}, ["count must be a whole number"]),
        ({"vary": {"theta": span(1, "inf", count=3)}}, ["theta.to must be a finite"]),
        ({"vary": {"theta": span(1, 2, count=3, log="ten")}}, ["true or false"]),
        ({"vary": {"theta": span(1, 2, count=10**12)}}, ["limits.sweep_points"]),
        ({"vary": {"theta": span(-1, 2, count=3)}}, ["vary.theta must be", "at least"]),
        ({"vary": {"mu": span(0, 2, count=3, log=True)}}, ["above 0"]),
        ({"vary": {"masting.period": span(1.5, 9, count=3)}}, ["whole numbers"]),
        ({"vary": {"theta": span(1, 2, count=3)}, "sample": SOBOL}, ["takes no count"]),
        ({"vary": {"theta": span(1, 2)}, "sample": {"points": 9}}, ["sample.method is missing"]),
        ({"vary": {"theta": [1]}, "sample": SOBOL | {"method": "lhs"}}, ["latin_hypercube, sobol"]),
        ({"vary": {"theta": [1]}, "sample": "sobol"}, ["sample must be a section", "method"]),
        ({"vary": {"theta": [1]}, "sample": SOBOL | {"points": 1e9}}, ["limits.sweep_points"]),
        ({"vary": {"sources.a": span(0, 30)}, "sample": SOBOL}, ["sources needs a < b"]),
        ({"vary": {"theta": [1]}, "table": "points.csv"}, ["neither `vary` nor `sample`"]),
        ({"vary": {"theta": {}, "mu": [1]}}, ["vary.theta lists no values"]),
        ({"table": {"sheet": "One"}}, ["table.file is missing"]),
    ],
)
def test_a_faulty_design_is_refused(design, words):
    with pytest.raises(ConfigError) as caught:
        checked(**design)
    assert all(word in str(caught.value) for word in ["sweeps.mine", *words]), caught.value


def test_a_table_gives_a_point_for_each_row(tmp_path):
    text = "Site;doublet2023.theta;Masting period;seed\nA;0,5;3,0;1\nB;2;4;2\nB;2;4;2\n"
    sweep = checked(table=table(tmp_path, text, labels="site"))
    assert sweep.columns == {"theta": (0.5, 2, 2), "masting.period": (3, 4, 4), "seed": (1, 2, 2)}
    assert sweep.labels == {"site": ["A", "B", "B"]}


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("theta,mu\n1,1\n\n-1,1\n", ["row 4: theta must be", "not -1"]),
        ("masting.period\n2.5\n", ["row 2: masting.period must be a whole number"]),
        ("sources.a,sources.b\n1,2\n3,2\n", ["row 3: sources needs a < b"]),
        ("theta,nu\n1,1\n", ["column nu", "`labels`"]),
        ("theta,\n1,1\n2,x\n", ["row 2 has 2 cells, and the header has 1"]),
        ("theta,doublet2023.theta\n1,1\n", ["two columns for theta"]),
    ],
)
def test_a_faulty_table_is_refused_at_its_cell(tmp_path, text, words):
    with pytest.raises(ConfigError) as caught:
        checked(table=table(tmp_path, text))
    assert all(word in str(caught.value) for word in ["points.csv", *words]), caught.value


def test_a_table_is_sought_beside_its_config_and_then_in_the_working_folder(tmp_path, monkeypatch):
    config = tmp_path / "configs/mine.yaml"
    config.parent.mkdir()
    config.write_text("sweeps: {a: {paper: doublet2023, table: t.csv, quantities: mean_sine}}")
    monkeypatch.chdir(tmp_path)
    with pytest.raises(ConfigError, match=r"configs/t\.csv cannot be read"):
        load_config(config)
    for theta, folder in enumerate([tmp_path, config.parent], 1):
        (folder / "t.csv").write_text(f"theta\n{theta}\n")
        assert load_config(config).sweeps["a"].columns == {"theta": (theta,)}


@pytest.mark.parametrize("design", ["grid", "sample", "table"])
def test_a_point_that_is_too_large_is_refused_though_the_corners_are_not(tmp_path, design):
    """A step is no longer than the delay, unless there is none."""

    def with_delays(*taus):
        designs = {
            "grid": {"vary": {"tau": taus}},
            "sample": {"vary": {"tau": taus}, "sample": SOBOL},
            "table": {"table": table(tmp_path, "\n".join(["tau", *map(str, taus)]))},
        }
        return checked("kazimierski2018", quantities="speed_simulated", **designs[design])

    with_delays(0, 2)
    with pytest.raises(ConfigError, match=r"the point tau = 1e-08 .* limits\.updates"):
        with_delays(0, 1e-8, 2)
