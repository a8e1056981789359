import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import quad
from scipy.stats import norm

import seedwave
from scripts.doublet2023.model import kernels, origins
from scripts.doublet2023.model.lemmas import margins
from scripts.doublet2023.model.parameters import Kernels, Parameters

crops = st.lists(st.floats(1e-3, 1e3), min_size=1, max_size=12)


@settings(max_examples=300)
@given(crops, st.integers(0, 20), st.floats(1e-3, 1e3), st.floats(1e-6, 1))
def test_lemmas_hold_for_any_positive_crops(yearly, diapause, pressure, density):
    for margin in margins(np.array(yearly), diapause, pressure, np.array([density])).values():
        assert margin > -1e-12


@settings(max_examples=300)
@given(crops.flatmap(lambda r: st.tuples(st.just(r), st.permutations(r))), st.floats(1e-3, 1e3))
def test_lemmas_hold_for_any_permutation_in_place_of_the_diapause(pair, pressure):
    yearly, earlier = map(np.array, pair)

    a = np.array([0.2, 1])
    years = [
        seedwave.viable_seeds_per_plant(
            a, np.ones_like, theta=pressure * before / crop, crops=[crop]
        )
        for crop, before in zip(yearly, earlier, strict=True)
    ]
    masting, steady = np.mean(years, axis=0), yearly.mean() * a / (a + pressure)
    assert np.mean(yearly**2 / earlier) > yearly.mean() * (1 - 1e-12)
    assert (masting > steady * (1 - 1e-12)).all()
    assert 1 - 1e-12 < masting[1] / masting[0] < steady[1] / steady[0] * (1 + 1e-12)


def test_two_years_by_hand():
    found = seedwave.viable_seeds_per_plant(0.5, np.sqrt, theta=2, crops=[1, 3], diapause=1)
    predators = 2 * np.sqrt(0.5)
    assert found == pytest.approx((0.5 / (0.5 + 3 * predators) + 4.5 / (1.5 + predators)) / 2)


@pytest.mark.parametrize(
    "kernel",
    [
        *kernels.named_kernels(Kernels()).values(),
        kernels.blunt_fat_kernel(0.3, 20),
        seedwave.exponential_power_kernel(3, 0.7),
        seedwave.exponential_power_kernel(3, 4),
    ],
)
def test_kernel_has_mass_one_and_its_stated_mean_distance(kernel):
    def moment(power):
        pieces = (0, kernel.junction), (kernel.junction, np.inf)
        return 2 * sum(quad(lambda x: x**power * kernel(x), *piece)[0] for piece in pieces)

    assert (moment(0), moment(1)) == pytest.approx((1, kernel.mean_distance), rel=1e-7)


def test_gaussian_seeds_and_kernel_give_gaussian_origins():
    y = np.linspace(-20, 220, 50)
    found = seedwave.seed_origins(kernels.gaussian_kernel(3), norm(0, 4).logpdf, [0, 5, 300], y)
    exact = [norm(x * 16 / 25, 12 / 5).pdf(y) for x in (0, 5, 300)]
    assert found.values == pytest.approx(np.array(exact), rel=1e-7, abs=1e-300)


def test_uncertainties_cover_the_closed_forms_without_predation():
    config = seedwave.load_config({"doublet2023.plants.decay_length": 7})
    lag = seedwave.compute_quantity("doublet2023", "lag_at_100.none", config)
    assert abs(lag.value - 15**2 / 7) < lag.uncertainty
    reach = seedwave.compute_quantity("doublet2023", "mode_reach.none", config)
    assert abs(reach.value - 10 - 15**2 / 7) < reach.uncertainty

    # With both exponential, eq. 9 is elementary. Each piece is relative to J(100).
    k, a = 1 / 12, 1 / 10
    core, left = 2 * np.sinh(10 * k) / k, np.exp(-10 * k) / (k + a)
    right = np.exp(10 * k) * (-np.expm1(90 * (k - a)) / (a - k) + np.exp(90 * (k - a)) / (k + a))
    share = origins.share_from_core(
        100, seedwave.exponential_power_kernel(12, 1), "none", Parameters()
    )
    assert abs(share - core / (left + core + right)) < origins.QUADRATURE_ERROR


def test_the_predator_free_front_moves_at_the_speed_of_its_tail():
    def position(time):
        config = seedwave.load_config({"doublet2023.invasion": {"duration": time, "birth": 2.3}})
        return seedwave.compute_quantity("doublet2023", "front_position.none", config)

    early, late = position(30), position(50)
    error = late.value - early.value - 20 * (0.1 * 2 + 1.3 / 2)
    assert abs(error) < early.uncertainty + late.uncertainty < 0.01


def computed(name, **changes):
    return seedwave.compute_quantity("doublet2023", name, {"doublet2023": changes})


def test_the_mean_crop_over_whole_years_has_its_closed_form():
    mean = 1 / (7 * np.tan(np.pi / 14))
    assert computed("mean_sine").value == pytest.approx(mean)
    assert computed("mean_sine.with_epsilon").value == pytest.approx(mean + 0.01)


def test_the_cores_share_outside_it_agrees_with_plain_euler_steps():
    step, time_step = 0.05, 0.002
    x = np.arange(step / 2, 50, step)
    densities = np.array([np.exp(-2 * np.maximum(x - 10, 0)), x < 10])
    for _ in range(round(40 / time_step)):
        curvature = np.diff(np.pad(densities, ((0, 0), (1, 1)), "edge"), 2) / step**2
        densities += time_step * (0.1 * curvature + densities * (1 - densities[0]))
    plants, core = densities
    expected = {
        "each_place": np.interp(12, x, core / plants),
        "all_plants": core[x > 10].sum() / plants[x > 10].sum(),
        "front": (core / plants)[plants > 0.1][-1],
    }
    for outside, share in expected.items():
        found = computed("outer_share.none", invasion={"outside": outside})
        assert found.value == pytest.approx(share, rel=5e-3, abs=1e-7)


def test_each_measure_of_the_dip_follows_from_the_peaked_kernels_formula():
    def share(x):
        return 1 / (1 + np.exp(np.sqrt(x / 2) - np.sqrt(abs(x - 20) / 2) - 1))

    for dip, x in {"minimum": 100, "hollow": 30, "sharp_point": 22}.items():
        found = computed("dip_left.fat1", probes={"dip": dip})
        assert found.value == pytest.approx(share(x) - share(20))
