import json

import pytest
import xarray as xr

pytestmark = [pytest.mark.workflow, pytest.mark.slow]
TINY = {
    "critical_predator": {
        "durations": [30],
        "map_duration": 20,
        "thetas": [0.5],
        "tails": [4],
        "probe_times": [10],
        "precision": 0.1,
    },
    "masting_generations": {"generations": 16, "spacing": 10, "levels": [0.4]},
    "pinning": {"strengths": [0.5, 0.95], "omegas": [1, 2], "generations": 40, "precision": 0.1},
    "three_components": {
        "taus": [0, 2],
        "germination_rates": [0.2],
        "duration": 100,
        "spacing": 1.5,
    },
}


def test_the_report_shows_the_studies_once_built_and_never_rebuilds_them(built_copy):
    report, config = built_copy.results / "report.html", {"studies": TINY}
    built_copy.snakemake("studies", config=config)
    for name in TINY:
        assert all(
            (built_copy.results / f"studies/{name}.{each}").exists()
            for each in ("nc", "pdf", "png")
        )
        assert f"Rule <code>studies_{name}</code>" in report.read_text(encoding="utf-8")
    assert "out of date" not in report.read_text(encoding="utf-8")
    assert built_copy.planned("studies", config=config) == set()
    stored = json.loads(xr.load_dataset(built_copy.results / "studies/pinning.nc").parameters)
    assert (stored["louvega2013.r"], stored["studies.pinning.generations"]) == (2.75, 40)
    table = built_copy.table("studies/quantities.csv").set_index("id")
    assert table.unit["speed.gaussian.none"] == "m"
    assert table.computed_by["stop.omega1"] == "scripts/studies/model/pinning.py:stop"

    assert built_copy.planned() == {"report"}
    built_copy.snakemake()
    assert "out of date: made with another config" in report.read_text(encoding="utf-8")

    built_copy.edit("scripts/louvega2013/model/parameters.py", "import ", "import  ")
    rerun = built_copy.planned("studies_quantities", config=config)
    assert rerun == {"studies_data_pinning", "studies_quantities"}
    built_copy.edit("scripts/louvega2013/model/parameters.py", "import  ", "import ")
    built_copy.edit("scripts/studies/model/pinning.py", "import ", "import  ")
    assert built_copy.planned(config=config) == {"report"}
    built_copy.snakemake(config=config)
    assert report.read_text(encoding="utf-8").count("out of date") == 1
    assert "out of date: made by other code" in report.read_text(encoding="utf-8")
