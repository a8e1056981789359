"""Other readings and measures of the papers, against values from independent calculations."""

import math

import numpy as np
import pytest

import seedwave
from scripts.doublet2023.model import lemmas
from scripts.velazquez2017.model.parameters import Parameters as Velazquez
from seedwave.solvers.lattice import torus_distances

UNWRAPPED = {"masting": {"wraps": False}}
DELAYED = {"delayed_ripening": True}


def value_of(paper, name, changes):
    return seedwave.compute_quantity(paper, name, {paper: changes}).value


@pytest.mark.parametrize(
    ("paper", "name", "changes", "value", "tolerance"),
    [
        ("doublet2023", "pi_a_limit.masting", UNWRAPPED, 0.7746, 5e-5),
        ("doublet2023", "lag_at_100.masting", UNWRAPPED, 22.68, 5e-3),
        ("doublet2023", "core_share_at_100.fat1.masting", UNWRAPPED, 0.4790, 5e-5),
        ("doublet2023", "sparse_seeds_per_plant.masting", UNWRAPPED, 0.2758, 5e-5),
        ("doublet2023", "pi_a_limit.homogeneous", UNWRAPPED, 0.8104, 5e-5),
        ("doublet2023", "least_pi_a.fat2", {}, 0.206, 5e-4),
        ("doublet2023", "least_pi_a_place.fat2", {}, 25.7, 0.05),
        ("louvega2013", "share_between_sites.omega5", {}, 0.338, 5e-4),
        ("louvega2013", "share_between_sites.omega15", {}, 0.304, 5e-4),
        ("louvega2013", "plane_error.appendix", {}, 0.134, 5e-4),
        ("louvega2013", "plane_error.printed", {}, 0.125, 5e-4),
        ("louvega2013", "stasis.few_seeds", {}, 0.625, 1e-9),
        ("louvega2013", "stasis.many_seeds", {}, 0, 1e-9),
        ("roques2012", "differentiation.kpp", {"pattern_start": -21}, 0.343, 5e-4),
        ("roques2012", "differentiation.weak", {"pattern_start": 10}, 0.002, 5e-4),
        # The continuous spectrum of eq. 11 starts at −c²/4, and a heat kernel spreads as √t.
        ("roques2012", "relaxation_rate.strong", {}, 0.25, 0.002),
        ("roques2012", "wake_backflow_exponent.weak", {}, 0.5, 0.03),
        ("kazimierski2018", "lag_sensitivity", DELAYED, 0.30, 5e-3),
        ("kazimierski2018", "lag.long_delay", DELAYED, 8.6, 0.05),
    ],
)
def test_a_quantity_has_its_independent_value(paper, name, changes, value, tolerance):
    assert value_of(paper, name, changes) == pytest.approx(value, abs=tolerance)


@pytest.mark.parametrize("period", [1, 2, 7, 10])
@pytest.mark.parametrize("diapause", [0, 1, 3, 7, 12])
def test_masting_that_does_not_wrap_agrees_with_a_plain_sum(period, diapause):
    crops = {k: abs(math.sin(math.pi * k / period)) + 0.01 for k in range(1, period + 1)}

    def seeds(a):
        return sum(
            (r * a) ** 2 / (r * a + 0.5 * crops.get(k - diapause, 0)) for k, r in crops.items()
        )

    cycle = {"period": period, "diapause": diapause, "wraps": False}
    share = value_of("doublet2023", "pi_a_limit.masting", {"masting": cycle})
    assert share == pytest.approx(seeds(1) / (seeds(1) + seeds(math.exp(-1))))
    per_plant = seedwave.viable_seeds_per_plant(
        0.3, lambda a: 1, theta=0.5, crops=[*crops.values()], diapause=diapause, wraps=False
    )
    assert per_plant == pytest.approx(seeds(0.3) / (0.3 * period))
    margins = lemmas.margins(
        np.array([*crops.values()]), diapause, 0.5, np.array([0.3]), wraps=False
    )
    assert all(np.isfinite(each).all() and np.min(each) > -1e-9 for each in margins.values())


def test_a_forecast_has_no_predators_if_they_never_follow_a_crop():
    plant = {"kernel": {"family": "gaussian", "scale": 3}, "growth": 4}
    late = {"period": 3, "diapause": 3, "wraps": False}
    free = seedwave.forecast_spread(**plant)
    spared = seedwave.forecast_spread(**plant, predation=0.2, masting=late)
    assert float(spared.speed.squeeze()) == pytest.approx(float(free.speed.squeeze()))


def test_delayed_ripening_as_a_key_gives_the_speed_of_the_second_panel():
    speed = value_of("kazimierski2018", "speed_heterogeneous", DELAYED)
    assert speed == value_of("kazimierski2018", "speed_delayed_ripening", {})
    assert speed < 0.9 * value_of("kazimierski2018", "speed_heterogeneous", {})


def test_a_sum_that_ends_early_is_the_short_run_estimator():
    early = {"estimator": {"ends_early": True}}
    speed = value_of("louvega2013", "table_speed.oscillating.gamma0.3", early)
    assert speed == value_of("louvega2013", "speed_oscillating_short_run.gamma0.3", {})
    assert speed != value_of("louvega2013", "speed_oscillating_as_printed.gamma0.3", early)


@pytest.mark.parametrize(("name", "sites"), [("up_to", 12), ("under", 8), ("whole_part", 24)])
def test_each_neighbourhood_has_its_number_of_sites(name, sites):
    assert (torus_distances(50) <= Velazquez(neighbourhood=name).short_radius).sum() - 1 == sites
