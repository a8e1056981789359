"""Each study, at a small size, against a limit whose answer is known."""

from math import log, sqrt

import pytest

from scripts.studies.model import critical_predator, masting_generations, pinning, three_components
from seedwave.paper.catalogue import measures_of
from seedwave.quantity import attempt

SMALL = {
    "critical_predator": {
        "durations": [60, 120],
        "map_duration": 60,
        "thetas": [0.25],
        "tails": [4],
        "precision": 0.02,
    },
    "masting_generations": {"generations": 24, "spacing": 4},
    "pinning": {
        "strengths": [0.3, 0.75, 0.95],
        "omegas": [1, 14],
        "generations": 200,
        "precision": 0.002,
    },
    "three_components": {
        "taus": [0, 3, 24],
        "germination_rates": [0.2, 0.6],
        "duration": 300,
        "spacing": 1.4,
    },
}


def parameters(study, **changes):
    return study.Parameters(study=SMALL[study.__name__.rpartition(".")[2]] | changes)


def quantities(study):
    p = parameters(study)
    measures = {each.id: each for each in measures_of(study, p=p)}
    return lambda name: attempt(measures[name].compute, p, 0)


def test_critical_predator():
    q = quantities(critical_predator)
    assert q("free_speed_ratio").value == pytest.approx(1, abs=1e-3)
    assert q("tail_bound").value == pytest.approx(0.35)
    assert 0.3 < q("critical_mobility").value < 0.4
    assert q("critical_mobility.theta0.25").value > q("critical_mobility.t60").value
    assert q("predator_peak.t200").value < q("predator_peak.t40").value / 4
    assert q("core_share_kept").value < 1e-5
    assert "keeps a share even" in q("critical_mobility.tail4").reason


def test_masting_generations():
    q = quantities(masting_generations)
    value, uncertainty, _ = q("speed.gaussian.none")
    assert abs(value - 15 * sqrt(2 * log(6))) < uncertainty < 1
    assert "accelerates" in q("speed.fat1.none").reason
    none, masting, steady = (
        q(f"kept_share.gaussian.{s}").value for s in ("none", "masting", "homogeneous")
    )
    assert none < 0.01 < masting < steady < 1


def test_a_domain_that_ran_out_is_not_called_an_extinction(monkeypatch):
    monkeypatch.setattr(masting_generations, "MOST_CELLS", 1000)
    data = masting_generations.dataset(parameters(masting_generations, generations=16, spacing=5))
    outrun = data.sel(kernel="fat1", scenario="none")
    assert outrun.front.isnull().all()
    assert "edge of the domain" in outrun.front_reason.item()
    assert "died out" not in " ".join(data.front_reason.values.flat)
    assert ((data.front_reason == "") == data.front.notnull().all("generation")).all()


def test_an_extinction_is_called_one():
    p = parameters(masting_generations, generations=16, spacing=5).changed({"theta": 50})
    assert "died out" in attempt(masting_generations.speed, p, "gaussian", "homogeneous").reason


def test_pinning():
    q = quantities(pinning)
    assert q("stop.homogenized").value == pytest.approx(q("maxwell.homogenized").value, abs=0.002)
    assert q("stop.omega14").value == pytest.approx(q("maxwell.fine_landscape").value, abs=0.004)
    assert q("stop.omega1").value < q("stop.omega14").value
    assert q("stop.exact.omega1").value == pytest.approx(0.775, abs=0.005)
    assert q("retreat.exact").value == pytest.approx(0.8, abs=0.01)
    masses = [q(f"mass_of_kernel.{each}").value for each in ("least", "greatest")]
    assert masses == pytest.approx([0.63, 1.52], abs=0.01)


def test_three_components():
    q = quantities(three_components)
    value, uncertainty, _ = q("pulled_speed_ratio")
    assert abs(value - 1) < uncertainty < 0.005
    assert q("speed.g0.2.tau0").reason == q("speed.g0.6.tau3").reason == "the front stalls"
    assert q("speed_fall.g0.2").value > 10 * q("speed_fall.g0.2").uncertainty
