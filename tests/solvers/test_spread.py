"""Spreading speeds in one call, against closed forms."""

from math import inf, log, sqrt

import numpy as np
import pytest
from scipy import stats
from scipy.optimize import minimize_scalar

from seedwave import NoAnswer, linear_spreading_speed, simulate_spread


def laplace_speed(growth, survival=0):
    def speed(rate):
        return log(survival + growth / (1 - rate**2)) / rate

    return minimize_scalar(speed, bounds=(0.01, 0.999), options={"xatol": 1e-10}).fun


@pytest.mark.parametrize("unit", [1e-6, 1, 3e5])
@pytest.mark.parametrize("growth", [1.05, 3, 1e4])
def test_the_gaussian_and_laplace_speeds(growth, unit):
    for kernel, exact in (
        (stats.norm, sqrt(2 * log(growth))),
        (stats.laplace, laplace_speed(growth)),
    ):
        value, uncertainty, _ = linear_spreading_speed(kernel(0, unit).pdf, growth)
        assert abs(value - exact * unit) < uncertainty < 1e-4 * value


def test_survival_and_wind():
    found = linear_spreading_speed(stats.laplace.pdf, 0.8, survival=0.6)
    assert found.value == pytest.approx(laplace_speed(0.8, 0.6), rel=1e-6)
    speeds = [linear_spreading_speed(stats.norm(2).pdf, 2, side=s).value for s in ("left", "right")]
    assert speeds == pytest.approx([2 - sqrt(2 * log(2)), 2 + sqrt(2 * log(2))], rel=1e-6)


@pytest.mark.parametrize(
    "kernel",
    [
        stats.cauchy(),
        stats.t(15),
        stats.t(30),
        stats.t(200),
        stats.gennorm(0.5),
        stats.gennorm(0.95),
    ],
)
def test_a_fat_tail_accelerates(kernel):
    value, _, reason = linear_spreading_speed(kernel.pdf, 2)
    assert value == inf and "accelerates" in reason
    assert simulate_spread(lambda n: 2 / (1 + n), kernel=kernel.pdf).kind == "accelerating"


def test_no_front_is_pulled_by_a_population_that_shrinks():
    with pytest.raises(NoAnswer, match="does not grow"):
        linear_spreading_speed(stats.norm.pdf, 0.5, survival=0.4)


@pytest.mark.parametrize("a", [0, 1.8, 2.2, 8])
def test_the_front_turns_from_pulled_to_pushed_at_a_of_two(a):
    """Hadeler and Rothe (1975)."""
    found = simulate_spread(lambda u: (1 - u) * (1 + a * u), diffusivity=1)
    exact = 2 if a <= 2 else sqrt(a / 2) + sqrt(2 / a)
    assert (found.kind, found.linear_speed) == ("pulled" if a < 2 else "pushed", pytest.approx(2))
    assert abs(found.speed - exact) < found.uncertainty < 0.02


@pytest.mark.parametrize("threshold", [0.2, 0.7])
def test_a_bistable_front_in_other_units_and_either_direction(threshold):
    found = simulate_spread(
        lambda u: 1e-3 * (1 - u / 500) * (u / 500 - threshold), diffusivity=4e4, side="left"
    )
    exact = -sqrt(40 / 2) * (1 - 2 * threshold)
    assert found.kind == "pushed" and np.isnan(found.linear_speed)
    assert abs(found.speed - exact) < found.uncertainty < 1e-3 * abs(exact)


def test_growth_that_jumps_at_a_threshold():
    """McKean (1970): the rate is H(u − θ) − u."""
    found = simulate_spread(lambda u: 1 / u - 1 if u > 0.3 else -1, diffusivity=1)
    assert abs(found.speed - 0.4 / sqrt(0.3 * 0.7)) < found.uncertainty < 0.1


@pytest.mark.parametrize(
    ("kernel", "exact"), [(stats.norm, sqrt(2 * log(3))), (stats.laplace, laplace_speed(3))]
)
def test_a_pulled_front_of_seeds(kernel, exact):
    found = simulate_spread(lambda n: 3 / (1 + n), kernel=kernel.pdf)
    assert (found.kind, found.linear_speed) == ("pulled", pytest.approx(exact, rel=1e-6))
    assert abs(found.speed - exact) < found.uncertainty < 0.02 * exact


def test_a_threshold_pushes_a_front_by_a_quantile_of_the_kernel():
    found = simulate_spread(lambda n: 1 / n if n > 0.2 else 0, kernel=stats.norm.pdf)
    assert found.kind == "pushed"
    assert abs(found.speed - stats.norm.isf(0.2)) < found.uncertainty < 0.2


@pytest.mark.parametrize(
    ("growth", "reason"), [(lambda u: -1 - u, "declines"), (lambda u: 1, "without limit")]
)
def test_growth_without_a_capacity_has_no_front(growth, reason):
    with pytest.raises(NoAnswer, match=reason):
        simulate_spread(growth, diffusivity=1)


@pytest.mark.slow
def test_growth_that_nears_its_limit_slowly_has_its_linear_speed():
    spread = simulate_spread(lambda u: 1 - u**0.1, diffusivity=1)
    assert spread.linear_speed == pytest.approx(2, abs=1e-8)
    assert abs(spread.speed - 2) <= spread.uncertainty
