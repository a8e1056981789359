"""Forecasts on a line, with intervals of R and θ, with stages, and of whole individuals."""

import numpy as np
import pandas as pd
import pytest
from scipy.optimize import minimize_scalar

import seedwave as sw

LAPLACE = {"kernel": {"family": "exponential", "scale": 1}, "space": "line"}
U = np.array([[0.2, 0, 0], [0.3, 0.4, 0], [0, 0.3, 0.1]])
F = np.array([[0, 0, 25.0], [0, 0, 1], [0, 0, 0]])


def row(*distances, **options):
    return sw.forecast_spread(*distances, **options).iloc[0]


def of_counts(counts, **options):
    binned = {"count": counts, "rounded_to": 1, "space": "line", "families": "empirical"}
    return row(range(len(counts)), direction="both", **binned, **options)


def plain_speed(survival, fecundity):
    """With the Laplace kernel, whose M(λ) is 1/(1 − λ²)."""

    def speed(rate):
        return np.log(max(abs(np.linalg.eigvals(survival + fecundity / (1 - rate**2))))) / rate

    return minimize_scalar(speed, bounds=(0.01, 0.99), options={"xatol": 1e-10}).fun


def test_a_line_has_its_own_moments():
    expected = plain_speed(np.array([[0.0]]), np.array([[3.0]]))
    assert row(**LAPLACE, growth=3).speed == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize("predation", [0.03, 0.2])
def test_a_pushed_front_in_a_row_of_patches_is_that_of_a_plain_run(predation):
    kernel = np.array([1, 10, 25, 2 * 40, 25, 10, 1]) / 152
    density, totals = 1.0 * (np.arange(600) < 20), []
    for _ in range(300):
        seeds = density**2 / (density + predation)
        density = np.convolve(np.pad(3 * seeds / (1 + 2 * seeds), 3, "edge"), kernel, "valid")
        totals.append(density.sum() / density[0])
    found = of_counts([40, 25, 10, 1], growth=3, predation=predation)
    assert found.speed == pytest.approx((totals[-1] - totals[-101]) / 100, rel=0.003)


@pytest.mark.parametrize("key", ["growth", "predation"])
def test_an_interval_is_lognormal_and_the_forecast_is_at_its_median(key):
    life, ends = {"growth": 6, "predation": 0.1}, {"growth": (4, 9), "predation": (0.05, 0.2)}[key]
    found = row(**LAPLACE, **life | {key: dict(zip(("low", "high"), ends, strict=True))})
    speeds = sorted(row(**LAPLACE, **life | {key: each}).speed for each in ends)
    assert found.speed == pytest.approx(row(**LAPLACE, **life).speed)
    assert [found.speed_low, found.speed_high] == pytest.approx(speeds, rel=0.02)
    assert found[f"span_by_{key}"] == pytest.approx(speeds[1] - speeds[0], rel=1e-3)


def test_a_population_that_may_die_out_has_an_interval_from_zero():
    found = row(**LAPLACE, growth={"low": 0.5, "high": 4})
    assert found.speed_low == 0 < found.speed < found.speed_high < np.inf
    assert "dies out" in found.note


def test_stages_give_the_speed_and_the_elasticities_of_their_formula():
    table = sw.forecast_spread(**LAPLACE, stages={"survival": U, "fecundity": F, "names": [*"abc"]})
    assert table.speed.item() == pytest.approx(plain_speed(U, F), rel=1e-6)
    found = pd.DataFrame(table.attrs["elasticities"]).pivot(
        index="to", columns="from", values="elasticity"
    )
    for entry in np.ndindex(U.shape):
        factors = np.ones(U.shape)
        factors[entry] = np.exp(1e-5)
        change = np.log(
            plain_speed(factors * U, factors * F) / plain_speed(U / factors, F / factors)
        )
        assert found.to_numpy()[entry] == pytest.approx(change / 2e-5, abs=1e-5)


@pytest.mark.parametrize("space", ["plane", "line"])
@pytest.mark.parametrize("growth", [0.9, 1.01, 6, 500])
def test_one_stage_gives_the_unstaged_forecast(space, growth):
    options = {"space": space, "families": ["empirical", "exponential", "lognormal"]}
    options["direction"] = "both" if space == "line" else None
    distances = [0, 0.3, 1.1, 2.7, 3.9, 4.2]
    stages = {"survival": [[0.4]], "fecundity": [[0.6 * growth]]}
    staged = sw.forecast_spread(distances, stages=stages, **options)
    plain = sw.forecast_spread(distances, growth=growth, survival=0.4, **options)
    assert list(staged.front) == list(plain.front)
    for column in "speed", "speed_low", "speed_high":
        assert list(staged[column]) == pytest.approx(list(plain[column]), rel=1e-5, nan_ok=True)


def test_a_biennial_spreads_half_as_fast_as_an_annual():
    stages = {"survival": [[0, 0], [0.5, 0]], "fecundity": [[0, 12], [0, 0]]}
    assert row(**LAPLACE, stages=stages).speed == pytest.approx(row(**LAPLACE, growth=6).speed / 2)


TREE = np.array([[0.3, 0, 2], [0.1, 0.8, 0], [0, 0.05, 0.97]])


def test_the_survival_of_a_seeding_stage_is_not_scattered_as_seed():
    stages = {"names": ["seedling", "sapling", "tree"], "projection": TREE, "seeding": "tree"}
    with pytest.raises(ValueError, match=r"the stage tree seems to survive.*`newborn`"):
        row(**LAPLACE, stages=stages)
    seeds = TREE * (TREE == 2)
    found = row(**LAPLACE, stages=stages | {"newborn": "seedling"})
    assert found.speed == pytest.approx(plain_speed(TREE - seeds, seeds), rel=1e-6)


def test_clones_stay_and_are_no_chances_of_survival():
    clones = np.diag([0, 0.9, 0])
    found = row(**LAPLACE, stages={"survival": U, "fecundity": F, "local": clones})
    assert found.speed == pytest.approx(plain_speed(U + clones, F), rel=1e-6)
    with pytest.raises(ValueError, match="such as clones, into `local`"):
        row(**LAPLACE, stages={"survival": U + clones, "fecundity": F})
    without_seeds = {"survival": U, "fecundity": 0 * F, "local": clones}
    assert row(**LAPLACE, stages=without_seeds).speed == 0


def plain_run(random, founders, capacity, steps, growth, survival, predation, scale):
    """Each plant is a place in a list."""
    plants = np.zeros(founders, int)
    for _ in range(steps):
        cells, counts = np.unique(plants, return_counts=True)
        s = (counts / capacity) ** 2 / (counts / capacity + predation)
        made = random.poisson(capacity * (1 - survival) * growth * s / (1 + (growth - 1) * s))
        moves = np.rint(random.normal(0, scale / 2**0.5, made.sum())).astype(int)
        plants = np.append(
            plants[random.random(plants.size) < survival], np.repeat(cells, made) + moves
        )
    return plants.max() / steps if plants.size else np.nan


@pytest.mark.parametrize(("founders", "capacity", "predation"), [(1, 3, 0), (30, 60, 0.05)])
def test_whole_plants_agree_with_a_plain_simulation(founders, capacity, predation):
    random = np.random.default_rng(1)
    runs = np.array(
        [plain_run(random, founders, capacity, 6, 3, 0.3, predation, 2) for _ in range(3000)]
    )
    alive = runs[~np.isnan(runs)]
    found = row(
        kernel={"family": "gaussian", "scale": 20},
        growth=3,
        survival=0.3,
        predation=predation,
        individuals={"founders": founders, "capacity": capacity, "steps": 6, "cell": 10},
    )
    error = np.hypot(alive.std() / alive.size**0.5, found.realised_speed_uncertainty / 10)
    assert found.realised_speed / 10 == pytest.approx(alive.mean(), abs=4 * error)
    ends = np.array([found.realised_low, found.realised_high]) / 10
    assert ends == pytest.approx(np.quantile(alive, [0.025, 0.975]), abs=0.17)
    assert found.extinction == pytest.approx(np.isnan(runs).mean(), abs=0.02)


def test_the_realised_speed_nears_that_of_the_density():
    gaussian = {"kernel": {"family": "gaussian", "scale": 4}, "growth": 3}
    ratios = []
    for capacity, steps in (10, 5), (1e3, 20), (1e8, 100):
        individuals = {"founders": 10, "capacity": capacity, "steps": steps, "cell": 1}
        found = row(**gaussian, individuals=individuals)
        ratios.append(found.realised_speed / found.speed)
    assert ratios == sorted(ratios) and ratios[0] < 0.95 and 0.97 < ratios[-1] < 1.005


def test_a_fat_tail_has_a_finite_reach_and_the_seed_fixes_it():
    options = {"kernel": {"family": "2dt", "scale": 1, "shape": 3}, "growth": 2}
    options["individuals"] = {"founders": 1, "capacity": 5, "steps": 3, "cell": 1}
    first, again, other = (row(**options, seed=seed) for seed in (1, 1, 2))
    assert first.front == "accelerating" and 0 < first.realised_speed < first.realised_high < 9
    assert first.equals(again) and first.realised_speed != other.realised_speed


@pytest.mark.parametrize(
    ("kernel", "cell"),
    [({"family": "gaussian", "scale": 1}, 1e-9), ({"family": "2dt", "scale": 1, "shape": 0.2}, 1)],
)
def test_a_run_that_is_too_large_is_refused_with_its_keys(kernel, cell):
    individuals = {"founders": 10, "capacity": 100, "steps": 100, "cell": cell}
    with pytest.raises(ValueError, match=r"too large.*individuals\.steps"):
        row(kernel=kernel, growth=5, individuals=individuals)


@pytest.mark.parametrize(
    ("counts", "growth", "start", "speed", "realised"),
    [
        ([2675, 48, 3], 3.16, (20, 300, 4), 0.491, 0.380),
        ([458, 555, 285, 23], 2.45, (50, 200, 6), 1.550, 1.692),
    ],
)
def test_two_invasions_agree_with_an_independent_calculation(
    counts, growth, start, speed, realised
):
    individuals = dict(zip(("founders", "capacity", "steps"), start, strict=True)) | {"cell": 1}
    found = of_counts(counts, growth=growth, individuals=individuals)
    assert found.speed == pytest.approx(speed, rel=0.005)
    assert found.realised_speed == pytest.approx(realised, rel=0.02)


def test_replicates_give_the_mean_of_their_slopes_with_a_t_interval():
    observed = {"time": [0, 2] * 3, "position": [0, 2, 5, 9, 1, 7], "group": [*"aabbcc"]}
    found = row(**LAPLACE, growth=2, observed=observed)
    half_width = 4.3027 / 3**0.5
    assert [found.observed_speed, found.observed_high] == pytest.approx([2, 2 + half_width], 1e-4)


@pytest.mark.parametrize("count", [4, 7, 14])
@pytest.mark.parametrize("noise", ["measurement", "chance"])
def test_the_interval_from_few_censuses_covers_the_speed(count, noise):
    random, times = np.random.default_rng(count), 1990 + np.arange(count) ** 1.2
    errors = random.normal(size=(400, count))
    if noise == "chance":
        errors = (errors * np.sqrt(np.diff(times, prepend=times[0]))).cumsum(axis=1)
    found = [sw.front_speed(times, 3 * times + each) for each in errors]
    assert np.mean([abs(each.value - 3) <= each.uncertainty for each in found]) > 0.92
    assert "not the long-time speed" in found[0].reason
