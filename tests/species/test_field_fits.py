"""Fits to counts, bins, truncated samples and traps, against SciPy's distributions."""

import numpy as np
import pandas as pd
import pytest
from scipy import stats
from tables import observations

import seedwave as sw
from seedwave.kernels.families import FAMILIES
from seedwave.species.maximum_likelihood import maximum_likelihood

SCALE = 3.0
TRUTHS = {
    ("gaussian", "plane"): (np.nan, stats.rayleigh(scale=SCALE / 2**0.5)),
    ("gaussian", "line"): (np.nan, stats.halfnorm(scale=SCALE / 2**0.5)),
    ("exponential", "plane"): (np.nan, stats.gamma(2, scale=SCALE)),
    ("exponential", "line"): (np.nan, stats.expon(scale=SCALE)),
    ("exponential_power", "plane"): (1.5, stats.gengamma(2 / 1.5, 1.5, scale=SCALE)),
    ("exponential_power", "line"): (0.8, stats.halfgennorm(0.8, scale=SCALE)),
    ("2dt", "plane"): (1.5, stats.burr12(2, 1.5, scale=SCALE)),
    ("2dt", "line"): (0.5, stats.halfcauchy(scale=SCALE)),
    ("weibull", "line"): (1.4, stats.weibull_min(1.4, scale=SCALE)),
    ("lognormal", "plane"): (0.8, stats.lognorm(0.8, scale=SCALE)),
}
each_family = pytest.mark.parametrize(("family", "space"), TRUTHS)


def parameters(fits, family):
    return list(fits.loc[family, ["scale", "shape"]])


def near(family, space, rel):
    return pytest.approx([SCALE, TRUTHS[family, space][0]], rel=rel, nan_ok=True)


@each_family
def test_each_distribution_is_scipys(family, space):
    shape, truth = TRUTHS[family, space]
    ours, ends = sw.line_kernel(family, SCALE, shape, space=space), np.geomspace(0.01, 15, 9)
    assert ours.log_distance_density(np.log(ends)) == pytest.approx(truth.logpdf(ends))
    between = ours.log_share_between(np.log(ends[:-1]), np.log(ends[1:]))
    assert np.exp(between) == pytest.approx(-np.diff(truth.sf(ends)), rel=1e-8)
    shares = np.array([0.999, 0.5, 1e-6])
    assert ours.distances_exceeded_by(shares) == pytest.approx(truth.isf(shares), rel=1e-6)
    along_axis = 1 if space == "line" else 2 / np.pi
    assert ours.mean_distance == pytest.approx(along_axis * truth.mean())


def test_a_bin_far_beyond_underflow_keeps_its_probability():
    kernel = sw.line_kernel("gaussian", 1.0, space="line")
    found = kernel.log_share_between(np.log([40.0]), np.array([np.inf]))
    assert found == pytest.approx(np.log(2) + stats.norm.logsf(40 * 2**0.5), abs=1e-5)


@each_family
@pytest.mark.parametrize("searched", [None, 9])
def test_the_expected_counts_of_bins_give_the_kernel_back(family, space, searched):
    edges = np.array([0, 1, 2, 4, 6, searched or np.inf])
    shares = np.diff(TRUTHS[family, space][1].cdf(edges))
    counts = np.rint(1e7 * shares)
    fits = sw.fit_kernels(edges[:-1], upper=edges[1:], count=counts, space=space, searched=searched)
    assert parameters(fits, family) == near(family, space, 1e-3)
    assert fits.log_likelihood[family] == pytest.approx(counts @ np.log(shares / shares.sum()))


@each_family
def test_a_truncated_sample_gives_the_whole_kernel_back(family, space):
    truth = TRUTHS[family, space][1]
    seeds = truth.ppf((np.arange(3000) + 0.5) / 3000)
    found = seeds[seeds < truth.ppf(0.8)]
    fits = sw.fit_kernels(found, space=space, searched=truth.ppf(0.8))
    assert parameters(fits, family) == near(family, space, 0.01)
    expected = (truth.logpdf(found) - np.log(0.8)).sum()
    assert fits.log_likelihood[family] == pytest.approx(expected, abs=0.01)


@each_family
def test_traps_give_the_kernel_back(family, space):
    distances, areas = np.geomspace(0.5, 12, 12), np.linspace(1, 30, 12)
    ring = 2 * np.pi * distances if space == "plane" else 2
    means = 1e7 * areas * TRUTHS[family, space][1].pdf(distances) / ring
    traps = pd.DataFrame({"distance": distances, "count": np.rint(means), "area": areas})
    fits = sw.fit_kernels(traps=traps, space=space)
    assert parameters(fits, family) == near(family, space, 1e-3)
    expected = stats.poisson.logpmf(traps["count"], means).sum()
    assert fits.log_likelihood[family] == pytest.approx(expected, abs=0.5)


def test_counts_stand_for_rows_and_signs_do_not_count_on_a_line():
    distances, counts = np.array([0, 1.37, -2.513, 4.19, -7.01, 3.3]), [3, 9, 5, 2, 1, 0]
    options = {
        "growth": 3,
        "space": "line",
        "direction": "both",
        "families": ["empirical", "weibull"],
    }
    listed = sw.forecast_spread(np.abs(np.repeat(distances, counts)), **options)
    assert sw.forecast_spread(distances, count=counts, **options).equals(listed)


def test_rounded_distances_are_bins_and_zero_is_the_first():
    counts = [40, 50, 20, 5]
    rounded = sw.fit_kernels([0, 2, 4, 6], count=counts, rounded_to=2)
    assert rounded.equals(sw.fit_kernels([0, 1, 3, 5], count=counts, upper=[1, 3, 5, 7]))


@pytest.mark.parametrize("family", ["exponential_power", "2dt", "weibull", "lognormal"])
def test_a_resamples_quick_fit_is_the_full_one(family):
    rounded = np.rint(stats.lognorm(0.7, scale=4).rvs(300, random_state=1))
    best = maximum_likelihood(FAMILIES[family], sample := observations(rounded, rounded_to=1))
    for resample in sample.resamples(4, seed=1):
        quick, full = (maximum_likelihood(best.family, resample, near) for near in (best, None))
        assert quick.parameters == pytest.approx(full.parameters, 0.01)


def test_seeds_that_stay_are_a_share_of_all_seeds_and_not_of_those_found():
    truth = stats.expon()
    seeds = truth.ppf((np.arange(2000) + 0.5) / 2000)
    options = {"growth": 3, "space": "line", "direction": "both", "families": "exponential"}
    whole = sw.forecast_spread([*seeds, *[0] * 2000], **options)
    cut = sw.forecast_spread([*seeds[seeds < 1], *[0] * 2000], searched=1, **options)
    assert cut.speed.item() == pytest.approx(whole.speed.item(), rel=0.005)


def test_copies_of_a_group_do_not_narrow_the_interval():
    mothers = stats.gamma(2).rvs(40, random_state=2)
    options = {"growth": 3, "families": "exponential", "resamples": 1000}
    single = sw.forecast_spread(mothers, **options).iloc[0]
    copies = np.repeat(mothers, 25)
    grouped, naive = (
        sw.forecast_spread(copies, group=g, **options).iloc[0] for g in (copies, None)
    )
    width = single.speed_high - single.speed_low
    assert grouped.speed_high - grouped.speed_low == pytest.approx(width, rel=0.15)
    assert naive.speed_high - naive.speed_low == pytest.approx(width / 5, rel=0.15)


def test_the_interval_from_traps_allows_for_counts_that_scatter():
    random, distances = np.random.default_rng(3), np.repeat(np.linspace(0.5, 6, 12), 5)
    true = sw.forecast_spread(kernel={"family": "gaussian", "scale": 3}, growth=3).speed.item()
    covered = 0
    for _ in range(10):
        means = 2000 * np.exp(-((distances / 3) ** 2)) * random.gamma(4, 1 / 4, distances.size)
        traps = {"distance": distances, "count": random.poisson(means), "area": 1}
        row = sw.forecast_spread(traps=traps, growth=3, families=["empirical", "gaussian"]).iloc[0]
        covered += row.speed_low <= true <= row.speed_high
    assert covered >= 8


def test_a_kernel_that_the_data_do_not_fix_gets_no_speed():
    rising = np.linspace(0.01, 1, 100) ** 0.3
    row = sw.forecast_spread(rising, searched=1, growth=3, families="gaussian").iloc[0]
    assert np.isnan(row.speed) and "do not fix" in row.note


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ({"distances": [5, 10, 15, 20] * 9}, "binned, in steps of 5"),
        ({"distances": [0.5, 1.5, 3.7, 15], "count": [9, 7, 4, 1]}, "just 4 different values"),
        ({"distances": np.linspace(-1, 9, 50), "space": "line"}, "drift"),
    ],
)
def test_what_is_not_declared_gives_a_warning(data, message):
    with pytest.warns(sw.AccuracyWarning, match=message):
        sw.fit_kernels(**data)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"count": [1, 2]}, "count must have one value for each"),
        ({"count": [1, 2, 0.5, 4, 5]}, "count, position 2: a count is a whole number"),
        ({"upper": [2, 3, 3, 5, 6]}, "upper, position 2: a bin must end above"),
        ({"upper": [2, 3, 4, 5, 6], "rounded_to": 1}, "either `upper` or `rounded_to`"),
        ({"searched": 4.5}, "`searched` is 4.5"),
        ({"space": "sphere"}, "space must be one of"),
        ({"traps": {"distance": [1]}}, "either distances or traps"),
    ],
)
def test_a_mistake_is_named(arguments, message):
    with pytest.raises(ValueError, match=message):
        sw.fit_kernels([1, 2, 3, 4, 5], **arguments)


def test_series_in_different_orders_are_not_paired_by_position():
    distances, counts = pd.Series([1.3, 2.1, 4.7]), pd.Series([9, 5, 1])
    with pytest.raises(ValueError, match="different orders"):
        sw.fit_kernels(distances, count=counts[::-1])


def test_a_fit_on_a_line_is_its_own_kernel():
    kernel = sw.line_kernel("exponential", 2, space="line")
    assert kernel.log_density(np.array([-3, 0, 1.0])) == pytest.approx(
        stats.laplace(scale=2).logpdf([-3, 0, 1])
    )
