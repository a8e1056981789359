"""The config on its way through Snakemake, and results at valid but extreme parameters."""

import json

import pytest
import xarray as xr
from support import SMALL_LATTICE

pytestmark = [pytest.mark.workflow, pytest.mark.slow]


@pytest.mark.parametrize(
    ("arguments", "text", "words"),
    [
        (
            [],
            "doublet2023: {thetta: 1}",
            "doublet2023.thetta is not a known key. Did you mean theta?",
        ),
        ([], "seed: 1\nseed: 2", "seed is given twice"),
        (["--config", "seed=1,000"], None, "ambiguous"),
        (["--config", "velazquez2017={grid_side: 40000}"], None, "raise limits.cells"),
    ],
)
def test_a_mistake_stops_the_run_before_any_job(built_copy, arguments, text, words):
    before = built_copy.digests()
    output = built_copy.snakemake(*arguments, config=text, fails=True)
    assert words in output
    assert "Traceback" not in output
    assert len(output.splitlines()) < 6
    assert built_copy.digests() == before


def test_each_source_overrides_the_one_before_it(workspace):
    own = "doublet2023:\r\n  theta: 0,7  # θ\r\n  mu: 3\r\n  masting: {period: 4}\r\n"
    (workspace.folder / "config.yaml").write_bytes(own.encode("utf-16"))
    override = "\ufeffdoublet2023:\r\n  mu: 2e-1\r\n  plants:\r\n  masting: {period: 5}\r\n"
    last = "doublet2023={masting: {period: 6, epsilon: 1e-3}}"
    workspace.snakemake("doublet2023_data_allee", "--config", last, config=override)
    data = xr.load_dataset(workspace.results / "doublet2023/data/allee.nc")
    used = json.loads(data.parameters)
    assert [used[key] for key in ("theta", "mu", "masting.period", "masting.epsilon")] == [
        0.7,
        0.2,
        6,
        1e-3,
    ]
    assert data.departures.split() == ["theta", "mu", "masting.period", "masting.epsilon"]


def test_snakemake_itself_refuses_a_configfile_in_utf_16(workspace):
    """docs/configuration.md gives this error, and its cure."""
    assert "UnicodeDecodeError" in workspace.snakemake(
        "-n", config="seed: 2".encode("utf-16"), fails=True
    )


EXTREME = {
    "doublet2023": {"mu": 0, "masting": {"period": 1}, "invasion": {"birth": 0.5}},
    "louvega2013": {
        "s": 2,
        "gammas": [0.3],
        "allee_strengths": [0.8],
        "omegas": [2],
        "long_run": 100,
    },
    "velazquez2017": SMALL_LATTICE | {"beta": 0.15},
    "roques2012": {
        "rho": {"strong": 0.499},
        "start": {"left_end": -2, "first_boundary": -1},
        "limits": {"kpp_duration": 20, "relaxations": 8},
    },
    "kazimierski2018": {
        "taus": [0],
        "tau": 0,
        "bs": [1],
        "scan": {"bs": [1], "ripening_rates": [1]},
    },
}


def test_the_build_finishes_at_extremes_and_says_what_happened(workspace):
    workspace.snakemake(config=EXTREME)
    for paper, quantity, words in [
        ("doublet2023", "front_position.fast", "died out"),
        ("louvega2013", "carrying_capacity", "dies out"),
        ("louvega2013", "speed_oscillating", "died out"),
        ("velazquez2017", "half_survival.null.mu0.1", "no threshold"),
        ("velazquez2017", "threshold_mean_field.null", "no threshold"),
        ("roques2012", "front_position.strong", "died out"),
    ]:
        table = workspace.table(f"{paper}/quantities.csv").set_index("id")
        assert words in table.reason[quantity]
        assert (table.reason[table.value.isna()] != "").all()
    speeds = workspace.table("kazimierski2018/quantities.csv").set_index("id").value
    assert speeds["speed_simulated.tau0"] == pytest.approx(2 * 5**0.5, rel=1e-3)
    report = (workspace.results / "report.html").read_text(encoding="utf-8")
    assert "r = 2.75, q = 0.82 and s = 2." in report
    assert "departs from the default config" in report


def test_a_pinned_front_and_one_at_the_edge_are_reported(workspace):
    config = {
        "louvega2013": {
            "s": 0.85,
            "omega": 1,
            "gammas": [0.3],
            "long_run": 200,
            "start": {"half_width": 9},
        },
        "doublet2023": {"invasion": {"half_width": 30}},
    }
    workspace.snakemake("louvega2013_data_speeds", "doublet2023_fig8", config=config)
    speed = xr.load_dataset(workspace.results / "louvega2013/data/speeds.nc").sel(
        quantity="speed_oscillating"
    )
    assert (speed.value, speed.reason) == (0, "the front is pinned")
    front = xr.load_dataset(workspace.results / "doublet2023/data/predators.nc").sel(
        quantity="front_position.none"
    )
    assert front.value.isnull()
    assert "edge" in front.reason.item()
