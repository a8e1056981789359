"""A fit in the plane, as the solvers on a line take it."""

import math

import numpy as np
import pytest
from scipy import special, stats
from scipy.integrate import quad

import seedwave as sw

X = np.array([0, 1e-9, 0.01, -0.7, 3, 10, -25, 140])


@pytest.mark.parametrize(
    ("family", "shape", "exact"),
    [
        ("gaussian", None, stats.norm(scale=10 / math.sqrt(2)).pdf),
        ("weibull", 2, stats.norm(scale=10 / math.sqrt(2)).pdf),
        ("2dt", 1.5, stats.t(3, scale=10 / math.sqrt(3)).pdf),
        ("2dt", 0.5, stats.cauchy(scale=10).pdf),
        (
            "exponential",
            math.nan,
            lambda x: (r := abs(x) + 1e-20) * special.k1(r / 10) / 100 / np.pi,
        ),
    ],
)
def test_it_is_the_known_marginal_even_far_out_in_the_tail(family, shape, exact):
    np.testing.assert_allclose(sw.line_kernel(family, 10, shape)(X), exact(X), rtol=1e-8)


@pytest.mark.parametrize(
    ("family", "shape"),
    [("exponential_power", 0.7), ("weibull", 0.8), ("weibull", 40), ("lognormal", 0.9), ("2dt", 2)],
)
def test_its_mass_is_one_and_its_mean_distance_is_the_stated_one(family, shape):
    kernel = sw.line_kernel(family, 10, shape)
    log_x = np.linspace(-40, 14, 20_001)
    x = np.exp(log_x)
    weighted = 2 * x * kernel(x)
    assert np.trapezoid(weighted, log_x) == pytest.approx(1, rel=1e-6)
    assert np.trapezoid(x * weighted, log_x) == pytest.approx(kernel.mean_distance, rel=1e-6)


def test_the_same_scale_and_shape_carry_seeds_further_in_the_plane_than_on_a_line():
    def moment(power):
        return quad(lambda r: r**power * math.exp(-((r / 10) ** 0.7)), 0, math.inf)[0]

    fitted = sw.line_kernel("exponential_power", 10, 0.7).mean_distance
    assert fitted == pytest.approx(2 / math.pi * moment(2) / moment(1))
    assert sw.exponential_power_kernel(10, 0.7).mean_distance == pytest.approx(
        moment(1) / moment(0)
    )


@pytest.mark.parametrize(
    ("family", "shape"),
    [
        ("exponential", None),
        ("exponential_power", 1.4),
        ("exponential_power", 0.7),
        ("weibull", 5),
        ("lognormal", 0.5),
        ("2dt", 3),
        ("weibull", 0.98),
        ("2dt", 1000),
        ("lognormal", 0.01),
    ],
)
def test_the_solvers_give_it_the_forecasts_speed(family, shape):
    forecast = sw.forecast_spread(kernel={"family": family, "scale": 10, "shape": shape}, growth=3)
    speed = sw.linear_spreading_speed(sw.line_kernel(family, 10, shape), growth=3)
    assert speed.value == pytest.approx(forecast.speed.item(), rel=1e-3)


@pytest.mark.parametrize("side", ["left", "right"])
def test_a_tail_that_is_only_just_fat_accelerates(side):
    for kernel in sw.line_kernel("weibull", 10, 0.98), sw.exponential_power_kernel(10, 0.98):
        spread = sw.simulate_spread(lambda n: 3 / (1 + n), kernel=kernel, side=side)
        assert spread.kind == "accelerating"


def test_the_unit_of_length_does_not_matter():
    tiny, usual = sw.line_kernel("gaussian", 1e-199), sw.line_kernel("gaussian", 10)
    np.testing.assert_allclose(1e-200 * tiny(1e-200 * X), usual(X), rtol=1e-9)


def test_a_wrong_family_or_shape_is_named():
    with pytest.raises(ValueError, match="family must be one of"):
        sw.line_kernel("empirical", 10)
    with pytest.raises(ValueError, match=r"^kernel needs a shape"):
        sw.line_kernel("weibull", 10)
