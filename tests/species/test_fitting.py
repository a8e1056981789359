"""The fits against scipy.stats, and against the parameters that made the samples."""

import numpy as np
import pytest
from scipy import optimize, stats

import seedwave as sw

DISTRIBUTIONS = {
    "gaussian": lambda a, b: stats.rayleigh(scale=a / np.sqrt(2)),
    "exponential": lambda a, b: stats.gamma(2, scale=a),
    "exponential_power": lambda a, b: stats.gengamma(2 / b, b, scale=a),
    "2dt": lambda a, b: stats.burr12(2, b, scale=a),
    "weibull": lambda a, b: stats.weibull_min(b, scale=a),
    "lognormal": lambda a, b: stats.lognorm(b, scale=a),
}


@pytest.mark.parametrize("shape", [0.7, 2.5])
@pytest.mark.parametrize("family", DISTRIBUTIONS)
def test_a_sample_gives_back_its_parameters_and_no_neighbour_is_likelier(family, shape):
    distances = DISTRIBUTIONS[family](30, shape).rvs(20_000, random_state=1)
    fit = sw.fit_kernels(distances).loc[family].to_dict()
    has_shape = family not in ("gaussian", "exponential")
    assert fit["scale"] == pytest.approx(30, rel=0.08)
    assert fit["shape"] == pytest.approx(shape if has_shape else np.nan, rel=0.06, nan_ok=True)

    def misfit(parameters):
        return -DISTRIBUTIONS[family](*parameters).logpdf(distances).sum()

    best = fit["scale"], fit["shape"] if has_shape else 1
    assert fit["log_likelihood"] == pytest.approx(-misfit(best), abs=1e-6)
    assert fit["aic"] == pytest.approx(2 * misfit(best) + (4 if has_shape else 2))
    assert optimize.minimize(misfit, best, method="Nelder-Mead").fun > misfit(best) - 1e-4
    assert not fit["note"]


@pytest.mark.parametrize("unit", [1e-9, 0.3048, 1e12])
def test_a_fit_is_the_same_in_any_unit_and_order_and_leaves_out_zeros_and_gaps(unit):
    distances = stats.lognorm(1.2).rvs(80, random_state=2)
    plain = sw.fit_kernels(distances)
    other = sw.fit_kernels([0, np.nan, *(unit * distances[::-1]), 0])
    assert list(other.scale / unit) == pytest.approx(list(plain.scale), rel=1e-5)
    other.loc["wald", "shape"] /= unit  # the only shape that is a length
    assert list(other["shape"]) == pytest.approx(list(plain["shape"]), rel=1e-5, nan_ok=True)
    assert list(other.log_likelihood + 80 * np.log(unit)) == pytest.approx(
        list(plain.log_likelihood)
    )


def test_a_fit_at_the_edge_of_its_range_says_so():
    fits = sw.fit_kernels(np.sqrt(np.arange(1, 201)))  # an even disc
    assert list(fits.index[fits.note.str.contains("edge")]) == ["exponential_power", "2dt"]
    assert fits.log_likelihood["2dt"] == pytest.approx(fits.log_likelihood["gaussian"], abs=0.2)


def test_equal_distances_have_no_shape_and_the_other_families_go_on():
    fits = sw.fit_kernels([4.0] * 12)
    assert list(fits.scale.dropna().items()) == [("gaussian", 4), ("exponential", 2)]
    assert fits.note[2:].str.contains("cannot be fitted").all()


@pytest.mark.parametrize(
    "distances, cause",
    [
        ([1, 2, -3, 4, 5, 6], "position 2: a distance cannot be negative, as -3 is"),
        ([0, 0, 1, 2, 3, 4], "2 are zero. A fit needs 5 distances above zero"),
        ([1, 2, 3, 4, np.inf], "only finite"),
        ([1, 2, 3, 4, 1e40], "position 4: a distance is 0, or from"),
        (np.arange(9) > 2, "not True and False"),
        ("far", "a list of numbers"),
    ],
)
def test_bad_distances_are_refused(distances, cause):
    with pytest.raises(ValueError, match=cause):
        sw.fit_kernels(distances)
