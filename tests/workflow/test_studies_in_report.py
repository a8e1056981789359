import pytest

pytestmark = pytest.mark.workflow
TINY = {
    "critical_predator": {
        "durations": [30],
        "map_duration": 20,
        "thetas": [0.5],
        "tails": [4],
        "precision": 0.1,
    },
    "masting_generations": {"generations": 16, "spacing": 10},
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
    assert "built with another config" not in report.read_text(encoding="utf-8")
    assert built_copy.planned("studies", config=config) == set()

    assert built_copy.planned() == {"report"}
    built_copy.snakemake()
    assert "built with another config" in report.read_text(encoding="utf-8")
