"""Spreading speeds in one call, against closed forms."""

from math import exp, inf, log, sqrt

import numpy as np
import pytest
from scipy import stats
from scipy.optimize import minimize_scalar

from seedwave import NoAnswer, exponential_power_kernel, linear_spreading_speed, simulate_spread
from seedwave.solvers import spread_experiments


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
    assert abs(found.speed - 0.4 / sqrt(0.3 * 0.7)) < found.uncertainty < 0.02 * found.speed


@pytest.mark.parametrize(
    ("kernel", "exact"), [(stats.norm, sqrt(2 * log(3))), (stats.laplace, laplace_speed(3))]
)
@pytest.mark.parametrize("facilitation", [0, 0.3])
def test_a_pulled_front_of_seeds(kernel, exact, facilitation):
    """With facilitation no theorem says that it is pulled, so it is simulated."""
    found = simulate_spread(lambda n: 3 * (1 + facilitation * n) / (1 + n * n), kernel=kernel.pdf)
    assert (found.kind, found.linear_speed) == ("pulled", pytest.approx(exact, rel=1e-6))
    assert abs(found.speed - exact) < found.uncertainty < (0.02 if facilitation else 1e-5) * exact


def step_growth(threshold):
    return lambda n: (n > threshold) / np.maximum(n, threshold)


@pytest.mark.parametrize(
    ("growth", "threshold", "kernel"),
    [
        (step_growth(0.45), 0.45, stats.laplace),
        (step_growth(0.001), 0.001, stats.laplace),
        (step_growth(0.7), 0.7, stats.norm(0.2)),
        (step_growth(0.2), 0.2, stats.t(3)),
        (lambda n: 1 / n if n > 0.2 else 0, 0.2, stats.norm),
        (lambda n: [0, 1][int(n > 0.2)] / max(n, 0.2), 0.2, stats.norm),
    ],
)
def test_a_threshold_pushes_a_front_by_a_quantile_of_the_kernel(growth, threshold, kernel):
    found, exact = simulate_spread(growth, kernel=kernel.pdf), kernel.isf(threshold)
    assert found.kind == "pushed"
    assert abs(found.speed - exact) < found.uncertainty < 0.02 * abs(found.speed)


def test_the_bar_narrows_to_the_tolerance_or_there_is_no_answer(monkeypatch):
    found = simulate_spread(step_growth(0.45), kernel=stats.laplace.pdf, tolerance=0.003)
    assert abs(found.speed + log(0.9)) < found.uncertainty < 0.003 * found.speed
    monkeypatch.setattr(spread_experiments, "MOST_PRODUCTS", 1e8)
    with pytest.raises(NoAnswer, match="not within the tolerance"):
        simulate_spread(step_growth(0.45), kernel=stats.laplace.pdf, tolerance=0.003)


def test_a_front_at_its_maxwell_point_stands_still():
    found = simulate_spread(lambda n: 1 + 0.5 * (1 - n) * (n - 0.5), kernel=stats.norm.pdf)
    assert abs(found.speed) <= found.uncertainty < 1e-4


def budworm(u):
    return 0.56 * (1 - u / 10) - u / (1 + u * u)


@pytest.mark.parametrize("facilitation", [0, 2.3])
def test_the_spruce_budworm_just_past_its_fold(facilitation):
    """The outbreak lags far behind the front, which leaves the ghost of a refuge in its wake."""
    found = simulate_spread(lambda u: budworm(u) * (1 + facilitation * u), diffusivity=1)
    assert (found.kind, found.speed) == ("pulled", pytest.approx(2 * sqrt(0.56)))


@pytest.mark.parametrize("factor", [0.9, 1.1])
def test_a_run_that_contradicts_the_linear_speed_is_not_believed(monkeypatch, factor):
    """The front counts as pulled, but its positions are misread."""
    true = spread_experiments.front_position
    monkeypatch.setattr(spread_experiments, "front_position", lambda *a: factor * true(*a))
    monkeypatch.setattr(spread_experiments, "MOST_UPDATES", 1e7)
    monkeypatch.setattr("seedwave.solvers.spread._lag", lambda *_: 1.5)
    with pytest.raises(NoAnswer, match="against the linear speed"):
        simulate_spread(lambda u: (1 - u) * (1 + 1.2 * u), diffusivity=1)


@pytest.mark.parametrize(
    ("power", "kernel"), [(0.25, exponential_power_kernel(1, 0.5)), (0.4, stats.t(3).pdf)]
)
def test_a_fat_tail_with_neutral_growth_is_left_undecided(power, kernel):
    with pytest.raises(NoAnswer, match="just replaces itself"):
        simulate_spread(lambda n: 1 + n**power * (1 - n), kernel=kernel)


@pytest.mark.parametrize(
    "growth",
    [
        lambda n: 3 * (1 - np.exp(-n)) / n,
        lambda n: 3e4 * (1 - exp(-n / 1e4)) / n,
        lambda n: 3 * np.exp(-n),
        lambda n: 3 - 2 * n,
    ],
)
def test_neither_rounding_nor_overcompensation_hides_a_pulled_front(growth):
    found = simulate_spread(growth, kernel=stats.norm.pdf)
    assert (found.kind, found.speed) == ("pulled", pytest.approx(sqrt(2 * log(3)), rel=1e-6))


def with_far_seeds(share, distance):
    norm = stats.norm.pdf
    return lambda x: (1 - share) * norm(x) + share / 2 * (norm(x, distance) + norm(x, -distance))


@pytest.mark.parametrize("share", [5e-5, 1e-9])
def test_a_few_seeds_that_go_very_far_set_the_speed(share):
    def speed(rate):
        return (log(3 * (1 - share + share * np.cosh(5000 * rate))) + rate**2 / 2) / rate

    exact = minimize_scalar(speed, bounds=(1e-4, 0.02), options={"xatol": 1e-12}).fun
    kernel = with_far_seeds(share, 5000)
    assert linear_spreading_speed(kernel, 3).value == pytest.approx(exact, rel=1e-5)
    assert simulate_spread(lambda n: 3 / (1 + n), kernel=kernel).speed == pytest.approx(exact, 1e-5)


@pytest.mark.parametrize(
    "kernel", [with_far_seeds(1e-7, 1.2345e6), lambda x: 0.8 * stats.norm.pdf(x)]
)
def test_seeds_that_are_not_found_leave_no_speed(kernel):
    with pytest.raises(NoAnswer, match="seeds was not found"):
        linear_spreading_speed(kernel, 3)
    with pytest.raises(NoAnswer, match="seeds was not found"):
        simulate_spread(lambda n: 3 / (1 + n), kernel=kernel)


@pytest.mark.parametrize(("share", "scale"), [(1e-6, 1000), (1e-10, 100), (0.01, 20)])
def test_a_faint_second_exponential_tail(share, scale):
    def kernel(x):
        return (1 - share) * stats.laplace.pdf(x) + share * stats.laplace.pdf(x, 0, scale)

    gaps = np.geomspace(1e-12, 0.9, 200_000)
    rates = (1 - gaps) / scale
    moments = (1 - share) / (1 - rates**2) + share / (gaps * (2 - gaps))
    value, uncertainty, _ = linear_spreading_speed(kernel, 2)
    assert abs(value - (np.log(2 * moments) / rates).min()) < uncertainty < 1e-3 * value


def test_far_seeds_are_found_beside_a_core_that_already_has_a_mass_of_one():
    def kernel(x):
        return stats.norm.pdf(x) + 1e-5 * stats.norm.pdf(x, 5000)

    rates = np.linspace(1e-4, 0.01, 10_000)
    exact = (np.log(2 + 2e-5 * np.exp(5000 * rates)) / rates + rates / 2).min()
    assert linear_spreading_speed(kernel, 2).value == pytest.approx(exact, rel=1e-5)


def test_a_table_that_ends_is_named_as_the_cause():
    with pytest.raises(ValueError, match="keep its last value"):
        simulate_spread(lambda u: [1, -1][int(u)], diffusivity=1)


def test_seeds_that_a_pole_hides_from_the_quadrature_are_explained():
    def speed(rate):
        return log(3 * ((1 - rate) ** -0.1 + (1 + rate) ** -0.1) / 2) / rate

    exact = minimize_scalar(speed, bounds=(0.01, 0.9999), options={"xatol": 1e-10}).fun
    assert linear_spreading_speed(stats.dgamma(0.1).pdf, 3).value == pytest.approx(exact, rel=1e-3)


def test_growth_that_reads_the_whole_grid_has_no_speed_of_its_own():
    with pytest.raises(ValueError, match="local density"):
        simulate_spread(lambda u: 1 - u.mean(), diffusivity=1)


@pytest.mark.parametrize(
    ("growth", "reason"), [(lambda u: -1 - u, "declines"), (lambda u: 1, "without limit")]
)
def test_growth_without_a_capacity_has_no_front(growth, reason):
    with pytest.raises(NoAnswer, match=reason):
        simulate_spread(growth, diffusivity=1)


@pytest.mark.parametrize("power", [0.05, 0.2])
def test_growth_that_nears_its_limit_slowly_has_its_linear_speed(power):
    spread = simulate_spread(lambda u: 1 - u**power, diffusivity=1)
    assert abs(spread.speed - 2) <= spread.uncertainty < 1e-3


def test_a_last_digit_in_which_arrays_differ_is_no_second_meaning_at_a_root():
    def growth(u):
        return 1 - np.sqrt(u) * (1 + 3e-16 * np.ndim(u))

    assert simulate_spread(growth, diffusivity=1, formulas=False).speed == pytest.approx(2, 1e-3)
