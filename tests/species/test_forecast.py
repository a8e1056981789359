"""Forecasts against closed forms, and their intervals against the truth."""

import numpy as np
import pytest
from scipy import optimize, special, stats
from tables import observations

import seedwave as sw


def given(family, scale, shape=None, **life):
    kernel = {"family": family, "scale": scale, "shape": shape}
    return sw.forecast_spread(kernel=kernel, **life).loc[family]


def least_speed(moments, steepest, growth, survival):
    def speed(rate):
        return np.log(survival + (1 - survival) * growth * moments(rate)) / rate

    return optimize.minimize_scalar(speed, bounds=(1e-9, steepest), options={"xatol": 1e-12}).fun


@pytest.mark.parametrize("growth, survival", [(1.01, 0), (6, 0.5), (1e5, 0.99)])
@pytest.mark.parametrize(
    "family, shape, moments, steepest",
    [
        ("gaussian", None, lambda k: np.exp(k**2 / 4), 20),
        ("exponential", None, lambda k: (1 - k**2) ** -1.5, 1),
        ("exponential_power", 1, lambda k: (1 - k**2) ** -1.5, 1),
        ("exponential_power", 2, lambda k: np.exp(k**2 / 4), 20),
        ("weibull", 1, lambda k: (1 - k**2) ** -0.5, 1),
    ],
)
def test_pulled_speeds_meet_the_closed_forms(family, shape, moments, steepest, growth, survival):
    row = given(family, 7e-5, shape, growth=growth, survival=survival)
    exact = 7e-5 * least_speed(moments, steepest, growth, survival)
    assert (row.front, row.core_share) == ("pulled", 0)
    assert abs(row.speed - exact) <= row.speed_uncertainty < 2e-3 * exact
    assert np.isnan([row.speed_low, row.speed_high, row.founding_width]).all()


def test_the_empirical_speed_counts_the_seeds_that_stay_and_its_interval_has_no_upper_end():
    distances = np.array([0, 0, 0, 1, 2, 2, 3, 5, 40])
    row = sw.forecast_spread(distances, growth=3, survival=0.4, families="empirical").iloc[0]
    exact = least_speed(lambda k: special.i0(k * distances).mean(), 5, 3, 0.4)
    assert abs(row.speed - exact) <= row.speed_uncertainty < 2e-3 * exact
    assert row.speed_low < row.speed < row.speed_high == np.inf
    assert "no upper end" in row.note
    eaten = sw.forecast_spread(distances, growth=3, predation=0.1, families="empirical").iloc[0]
    assert eaten.speed_low < eaten.speed < eaten.speed_high < 40


@pytest.mark.parametrize(
    "family, shape",
    [("exponential_power", 0.999), ("weibull", 0.999), ("2dt", 1000), ("lognormal", 0.01)],
)
def test_a_fat_tail_has_a_finite_speed_only_with_predation(family, shape):
    row = given(family, 1, shape, growth=2)
    assert (row.front, row.speed) == ("accelerating", np.inf)
    row = given(family, 1, shape, growth=2, predation=0.1)
    assert row.front == "pushed" and 0 < row.speed < 1 and 0 < row.core_share < 1


@pytest.mark.parametrize(
    "life, front",
    [
        ({"growth": 0.8}, "none"),
        ({"growth": 1}, "none"),
        ({"growth": 5, "predation": 1.0001}, "none"),  # a plateau needs θ ≤ (R − 1)/4
        ({"growth": 5, "predation": 0.9999}, "retreating"),
    ],
)
def test_a_population_that_cannot_spread_says_how(life, front):
    row = given("exponential", 1, **life)
    assert row.front == front and np.isnan(row.founding_width)
    assert np.isnan(row.speed) if front == "none" else row.speed < 0


def test_a_barren_year_lets_a_lone_plant_multiply():
    """The crop of year 2 then meets no predators."""
    crops = np.sin(np.pi * np.arange(7) / 7)
    life = {"growth": 20, "predation": 2, "masting": {"epsilon": 0}}
    row, lone = given("gaussian", 1, **life), 20 * crops[2] / crops.sum()
    assert row.front == "pulled" and row.speed == pytest.approx(np.sqrt(np.log(lone)), rel=1e-3)
    assert given("2dt", 1, 3, **life).front == "accelerating"
    row = given("gaussian", 1, **life | {"growth": 6, "predation": 0.1})
    assert row.front == "pushed" and row.speed > 2 * np.sqrt(np.log(6 / 20 * lone))


def test_the_upper_end_is_infinite_if_enough_resamples_accelerate():
    shares = (np.arange(100) + 0.5) / 100
    doubtful, thin = (
        sw.forecast_spread(stats.weibull_min(b).ppf(shares), growth=3, families="weibull").iloc[0]
        for b in (1.05, 1.6)
    )
    assert doubtful.speed_low < doubtful.speed < doubtful.speed_high == np.inf
    assert 0.1 < doubtful.share_accelerating < 0.5
    assert thin.speed_high < np.inf and thin.share_accelerating == 0


def test_a_forecast_depends_on_its_seed_but_not_on_the_unit_or_the_order():
    distances = np.append(stats.lognorm(0.8).rvs(40, random_state=3), [0, 0])
    options = {"growth": 4, "predation": 0.1, "families": ["lognormal"]}
    lengths = ["speed", "speed_low", "speed_high", "founding_width"]
    metres = sw.forecast_spread(distances, **options).iloc[0]
    microns = sw.forecast_spread(1e6 * distances[::-1], **options).iloc[0]
    assert list(microns[lengths] / 1e6) == pytest.approx(list(metres[lengths]), rel=1e-6)
    assert microns.core_share == pytest.approx(metres.core_share, abs=1e-6)
    first, second = (
        sw.forecast_spread(distances, growth=4, families="gaussian", seed=seed) for seed in (1, 2)
    )
    assert first.speed.equals(second.speed) and not first.speed_low.equals(second.speed_low)


def test_the_interval_is_that_of_all_resamples_solved_in_full():
    distances = stats.gamma(2).rvs(30, random_state=4)
    row = sw.forecast_spread(distances, growth=4, predation=0.1, families="exponential").iloc[0]
    resamples = observations(distances).resamples(200, 1)
    means = [np.average(each.distances, weights=each.counts) for each in resamples]
    expected = np.sort(means)[[4, 195]] / distances.mean() * row.speed  # speed ∝ scale
    assert [row.speed_low, row.speed_high] == pytest.approx(expected, rel=1e-3)


def test_many_distances_are_resampled_in_classes_without_bias():
    distances = stats.gamma(2).rvs(200_000, random_state=5)
    row = sw.forecast_spread(distances, growth=4, families="exponential").iloc[0]
    half_width = 1.96 * stats.sem(distances) / distances.mean()
    ends = row.speed_low / row.speed - 1, row.speed_high / row.speed - 1
    assert ends == pytest.approx((-half_width, half_width), rel=0.25)


@pytest.mark.slow
@pytest.mark.parametrize(
    "family, shape, truth, predation, trials",
    [
        ("gaussian", None, stats.rayleigh(scale=0.5**0.5), 0, 40),
        ("exponential", None, stats.gamma(2), 0, 40),
        ("exponential_power", 1.5, stats.gengamma(2 / 1.5, 1.5), 0, 20),
        ("weibull", 1.4, stats.weibull_min(1.4), 0, 20),
        ("2dt", 1.5, stats.burr12(2, 1.5), 0.2, 12),
        ("lognormal", 0.8, stats.lognorm(0.8), 0.2, 12),
    ],
)
def test_the_intervals_cover_the_true_speed(family, shape, truth, predation, trials):
    """They must also be as wide as they scatter. benchmarks/coverage.py has more trials."""
    life = {"growth": 5, "survival": 0.3, "predation": predation}
    speed = given(family, 1, shape, **life).speed
    samples = (truth.rvs(200, random_state=seed) for seed in range(trials))
    rows = (sw.forecast_spread(each, families=family, **life).iloc[0] for each in samples)
    ends = np.log([[row.speed_low, row.speed_high] for row in rows])
    covered = ((ends[:, 0] <= np.log(speed)) & (np.log(speed) <= ends[:, 1])).sum()
    assert covered >= stats.binom.ppf(0.01, trials, 0.95)
    assert 0.5 < np.median(np.diff(ends)) / (2 * 1.96 * ends[:, 0].std(ddof=1)) < 2.5


@pytest.mark.parametrize("space", ["plane", "line"])
@pytest.mark.parametrize("predation", [0, 0.1])
def test_a_kernel_of_the_library_lies_along_the_axis_whatever_the_space(space, predation):
    life = {"growth": 3, "predation": predation}
    laplace = sw.Kernel(lambda x: -abs(x) / 8 - np.log(16))
    found = sw.forecast_spread(kernel=laplace, space=space, **life).iloc[0]
    expected = given("exponential", 8, space="line", **life)
    assert found.front == expected.front and found.speed == pytest.approx(expected.speed, rel=2e-3)
    marginal = sw.forecast_spread(kernel=sw.line_kernel("weibull", 8, 1.3), space=space, **life)
    assert marginal.speed.item() == pytest.approx(given("weibull", 8, 1.3, **life).speed)


def test_a_kernel_that_is_lopsided_or_lacks_mass_is_refused():
    for log_density, cause in (stats.norm(1).logpdf, "symmetric"), (lambda x: -(x**2), "mass 1"):
        with pytest.raises(ValueError, match=cause):
            sw.forecast_spread(kernel=sw.Kernel(log_density), growth=3)


def test_resamples_that_put_all_seeds_at_the_source_are_the_slowest():
    """Without the few far traps, the fit of a fat tail runs towards a point."""
    distances = np.geomspace(0.6, 80, 16)
    counts = np.random.default_rng(3).poisson(2000 * (distances / 0.6) ** -2.9 * (1 + distances))
    traps = {"distance": distances, "count": counts, "area": 1 + distances}
    row = sw.forecast_spread(traps=traps, growth=3, predation=0.05, families="2dt").iloc[0]
    assert 0 <= row.speed_low < row.speed_high < np.inf, row


@pytest.mark.parametrize(
    "kernel, life, speeds, share, width",
    [
        (("gaussian", 230.8), (6, 0.5, 0.2), (247.2, 80.77), 0.217, None),
        (("weibull", 94.69, 0.9424), (6, 0.5, 0.2), (np.inf, 43.62), 0.332, None),
        (("gaussian", 126.0), (4, 0, 0.1), (148.3, 73.31), 0.223, 14.6),
        (("exponential", 45.38), (4, 0, 0.1), (154.3, 62.24), 0.276, 11.7),
    ],
)
def test_an_independent_calculation_agrees(kernel, life, speeds, share, width):
    """The kernels are fits to the distances of Thompson et al. (2014), and of Ruzi and Suarez."""
    free, eaten = (
        given(*kernel, growth=life[0], survival=life[1], predation=p) for p in (0, life[2])
    )
    assert (free.speed, eaten.speed) == pytest.approx(speeds, rel=1e-3)
    assert eaten.core_share == pytest.approx(share, abs=1e-3)
    assert width is None or eaten.founding_width == pytest.approx(width, rel=5e-3)
