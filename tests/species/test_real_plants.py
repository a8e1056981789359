"""Wind, mixtures, directions and years, against independent values and closed forms."""

import math

import numpy as np
import pandas as pd
import pytest
from scipy import integrate, optimize, special, stats

import seedwave as sw
from seedwave.kernels.families import FAMILIES

U = np.array([[0.2, 0, 0], [0.3, 0.5, 0], [0, 0.2, 0.9]])
F = np.array([[0, 0, 6.0], [0, 0, 0], [0, 0, 0]])
L = np.array([[0, 0, 0], [0, 0, 0.8], [0, 0, 0]])
GAUSSIAN = {"family": "gaussian", "scale": 5}
WALD = {"family": "wald", "scale": 2.75, "shape": 5.13}
SHRUB = [
    {"family": "gaussian", "scale": 2, "share": 0.99},
    {"family": "exponential", "scale": 20, "share": 0.01},
]
YEARS = [{"survival": U, "fecundity": 3 * F}, {"survival": 0.7 * U, "fecundity": 0.2 * F}]
DRIFTING = [-3, -1, 0.5, 1, 2, 2.5, 4, 7]


def row(*distances, **options):
    return sw.forecast_spread(*distances, **options).iloc[0]


def wind(speed, **changes):
    traits = {"release_height": 0.9, "terminal_velocity": 0.75, "vegetation_height": 0.15}
    return {"wind": traits | {"measured_at": 1, "speed": speed} | changes}


def least(speed, highest):
    found = optimize.minimize_scalar(speed, bounds=(1e-6, highest), options={"xatol": 1e-10})
    return min(found.fun, speed(highest))


@pytest.mark.parametrize(
    ("options", "speed"),
    [
        ({"kernel": SHRUB, "growth": 3}, 26.77),
        ({"kernel": WALD, "growth": 3}, 4.723),
        ({"kernel": wind(2), "growth": 3}, 2.148),
        ({"kernel": wind([0.5, 1.5, 4]), "growth": 3}, 5.201),
        ({"kernel": GAUSSIAN, "stages": {"survival": U, "fecundity": F}}, 1.121),
        ({"kernel": GAUSSIAN, "stages": {"survival": U, "fecundity": F, "local": L}}, 1.199),
        ({"kernel": GAUSSIAN, "stages": {"survival": U, "fecundity": F + L}}, 1.392),
        ({"kernel": GAUSSIAN, "growth": {"years": [0.5, 2, 9]}, "survival": 0.3}, 3.691),
        ({"kernel": GAUSSIAN, "stages": {"years": YEARS}}, 0.878),
    ],
)
def test_speeds_agree_with_an_independent_calculation(options, speed):
    assert row(**options).speed == pytest.approx(speed, rel=0.005)


def test_traits_give_the_kernel_and_the_mean_year_is_forecast_too():
    found = row(kernel=wind(2), growth=3)
    assert (found.name, found.scale, found["shape"]) == (
        "wald",
        pytest.approx(1.550, abs=1e-3),
        pytest.approx(4.599, abs=1e-3),
    )
    varying = row(kernel=GAUSSIAN, stages={"years": YEARS})
    assert varying.speed_mean_year == pytest.approx(1.053, rel=0.005)


@pytest.mark.parametrize("ratio", [1e-6, 1e-3, 0.3, 5, 1e3, 1e6])
def test_the_wald_family_is_scipys_inverse_gaussian(ratio):
    family, shares = FAMILIES["wald"], np.array([1 - 1e-6, 0.9, 0.5, 1e-3, 1e-12])
    plain, t = stats.invgauss(1 / ratio, scale=ratio), family.log_quantiles(shares, ratio, 2)
    assert plain.sf(np.exp(t)) == pytest.approx(shares, rel=1e-5)
    assert family.log_density(t, ratio, 2) == pytest.approx(plain.logpdf(np.exp(t)) + t, rel=1e-6)
    far = family.log_quantiles(np.array([1e-300]), ratio, 2)
    assert family.log_tails(far, ratio, 2)[1] == pytest.approx(math.log(1e-300))


@pytest.mark.parametrize("growth", [1.2, 3, 1000])
def test_a_wald_speed_is_that_of_its_moments_even_where_they_end(growth):
    """For a great R the least speed lies at the last λ that has a mean."""
    plain, last = stats.invgauss(2.75 / 5.13, scale=5.13), 5.13 / (2 * 2.75**2)

    def speed(rate):
        def weighed(r):
            return math.exp(plain.logpdf(r) + rate * r) * special.i0e(rate * r)

        return math.log(growth * integrate.quad(weighed, 0, np.inf, limit=200)[0]) / rate

    assert row(kernel=WALD, growth=growth).speed == pytest.approx(least(speed, last), rel=1e-5)


@pytest.mark.parametrize("recorded", [{}, {"rounded_to": 0.5}, {"searched": 8}])
def test_a_wald_kernel_is_recovered_from_its_own_draws(recorded):
    distances = np.random.default_rng(1).wald(2.75, 5.13, 4000)
    distances = distances[distances < recorded.get("searched", np.inf)]
    if step := recorded.get("rounded_to"):
        distances = step * np.rint(distances / step)
    fits = sw.fit_kernels(distances, **recorded)
    assert fits.aic.idxmin() == "wald"
    assert list(fits.loc["wald", ["scale", "shape"]]) == pytest.approx([2.75, 5.13], rel=0.06)


def test_the_interval_of_a_fitted_wald_holds_its_true_speed():
    found = row(np.random.default_rng(2).wald(2.75, 5.13, 500), growth=3, families="wald")
    assert found.front == "pulled" and found.speed_low < 4.723 < found.speed_high < 7


def test_a_calm_is_a_seed_that_stays():
    """Staying seeds count as survival does: 1.5 of 3 offspring stay, and 1.5 leave."""
    stages = {"survival": [[0.0]], "fecundity": [[1.5]], "local": [[1.5]]}
    expected = row(kernel=wind(2), stages=stages).speed
    assert row(kernel=wind([0, 2]), growth=3).speed == pytest.approx(expected, rel=1e-6)


def test_many_winds_are_pooled_without_moving_the_speed(monkeypatch):
    winds = np.random.default_rng(1).weibull(2, 400) * 3
    pooled = row(kernel=wind(winds), growth=1.3).speed
    monkeypatch.setattr("seedwave.species.data.winds.MOST_SPEEDS", 1000)
    assert pooled == pytest.approx(row(kernel=wind(winds), growth=1.3).speed, rel=1e-3)


@pytest.mark.parametrize("predation", [0, 0.1])
def test_a_mixture_of_one_or_of_equals_gives_the_plain_forecast(predation):
    life = {"growth": 4, "predation": predation}
    plain = row(kernel=WALD, **life)
    assert row(kernel=[WALD | {"share": 1}], **life).equals(plain)
    twice = row(kernel=[WALD | {"share": share} for share in (0.3, 0.7)], **life)
    assert (twice.name, twice.speed) == ("mixture", pytest.approx(plain.speed, rel=1e-6))


def test_one_fat_part_makes_a_mixture_accelerate_unless_its_share_is_zero():
    def front(share):
        fat = {"family": "2dt", "scale": 1, "shape": 3, "share": share}
        return row(kernel=[GAUSSIAN | {"share": 1 - share}, fat], growth=2).front

    assert (front(1e-6), front(0)) == ("accelerating", "pulled")


def test_signed_distances_give_a_speed_to_each_side():
    options = {"space": "line", "direction": "signed", "growth": 1.5}
    found = row(DRIFTING, **options)
    assert [found.speed, found.speed_back] == pytest.approx([4.248, 0.803], rel=0.005)
    mirrored = row(-np.array(DRIFTING), **options)
    assert [mirrored.speed_back, mirrored.speed] == pytest.approx([found.speed, found.speed_back])


@pytest.mark.parametrize(("growth", "survival"), [(1.5, 0), (1.5, 0.4), (50, 0)])
def test_an_edge_is_washed_away_if_all_seeds_go_one_way(growth, survival):
    distances = np.array([1, 2, 2.5, 4, 7, 9.5])

    def speed(rate):
        seeds = (1 - survival) * growth * np.exp(-rate * distances).mean()
        return math.log(survival + seeds) / rate

    found = row(distances, space="line", direction="signed", growth=growth, survival=survival)
    expected = -1 if growth > distances.size else least(speed, 100)
    assert found.speed_back == pytest.approx(expected, rel=1e-5) and expected < 0


def test_seeds_from_one_side_count_twice_but_are_no_further_evidence():
    options = {"space": "line", "rounded_to": 1, "growth": 125}
    options["families"] = ["empirical", "exponential"]
    counts = np.array([4262, 695, 50, 8, 1])
    one = sw.forecast_spread(range(5), count=counts, direction="one_side", **options)
    both = sw.forecast_spread(range(5), count=counts * [1, 2, 2, 2, 2], direction="both", **options)
    assert list(one.speed) == pytest.approx(list(both.speed))
    assert one.speed["empirical"] == pytest.approx(2.844, rel=0.005)
    widths = [(each.speed_high - each.speed_low)["exponential"] for each in (one, both)]
    assert widths[0] > 1.15 * widths[1]
    assert one.log_likelihood["exponential"] > both.log_likelihood["exponential"]


def test_equal_years_give_the_plain_forecast():
    runs = {
        "kernel": GAUSSIAN,
        "individuals": {"founders": 2, "capacity": 3, "steps": 2, "cell": 2},
    }
    assert row(growth={"years": [3, 3]}, **runs).equals(row(growth=3, **runs))
    steady = {"survival": U, "fecundity": F}
    assert row(stages={"years": [steady] * 3}, **runs).equals(row(stages=steady, **runs))


def test_years_that_scale_the_whole_matrix_have_a_closed_form():
    """Each year multiplies the population by its factor, so Λ gains their mean logarithm."""
    factors = np.array([1.05, 0.6, 0.9])
    years = [{"survival": k * U, "fecundity": k * 5 * F} for k in factors]
    typical = np.exp(np.log(factors).mean())
    steady = {"survival": typical * U, "fecundity": typical * 5 * F}
    found, exact = (
        sw.forecast_spread(kernel=GAUSSIAN, stages=s) for s in ({"years": years}, steady)
    )
    assert found.speed.item() == pytest.approx(exact.speed.item(), rel=1e-4)
    ours, theirs = (pd.DataFrame(t.attrs["elasticities"]).elasticity for t in (found, exact))
    assert list(ours) == pytest.approx(list(theirs), abs=1e-3)


def test_the_elasticity_under_years_is_the_change_of_the_speed():
    def with_seeds(factor):
        years = [year | {"fecundity": factor * year["fecundity"]} for year in YEARS]
        return sw.forecast_spread(kernel=GAUSSIAN, stages={"years": years})

    change = math.log(with_seeds(1.01).speed.item() / with_seeds(1 / 1.01).speed.item())
    entries = pd.DataFrame(with_seeds(1).attrs["elasticities"]).set_index(["from", "to"])
    assert entries.elasticity["3", "1"] == pytest.approx(change / (2 * math.log(1.01)), rel=0.01)


@pytest.mark.parametrize(
    "life",
    [
        {"growth": {"years": [0.1, 5]}},
        {"growth": {"years": [0, 500]}},
        {"stages": {"years": [YEARS[0] | {"fecundity": 99 * F}, dict.fromkeys(YEARS[0], 0 * U)]}},
    ],
)
def test_bad_years_can_end_a_population_whose_mean_year_spreads(life):
    found = row(kernel=GAUSSIAN, **life)
    assert found.front == "none" and math.isnan(found.speed) and found.speed_mean_year > 0


def test_many_stages_give_the_speed_of_the_few_that_they_lump_into():
    def split(matrix):
        return np.kron(matrix, np.full((15, 15), 1 / 15))

    found = row(kernel=WALD, stages={"survival": split(U), "fecundity": split(F)})
    expected = row(kernel=WALD, stages={"survival": U, "fecundity": F})
    assert found.speed == pytest.approx(expected.speed, rel=1e-6)


LINE = {"space": "line", "growth": 2}
RUNS = {"founders": 1, "capacity": 2, "steps": 2, "cell": 1}
STAGED = {"kernel": GAUSSIAN, "stages": YEARS[0]}


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (LINE | {"distances": [0, 1, 2.2, 3, 4, 5]}, "one sign.*direction: one_side"),
        (LINE | {"distances": [-1.5, *np.geomspace(1, 9, 30)]}, "drift.*direction: signed"),
        (LINE | {"distances": DRIFTING, "direction": "one_side"}, "on both sides"),
        (LINE | {"distances": DRIFTING, "direction": "signed", "families": "wald"}, "symmetric"),
        (
            LINE | {"distances": DRIFTING, "direction": "signed", "predation": 1},
            "predation.*signed",
        ),
        (
            {"distances": [1, 2, 3, 4, 6], "direction": "both", "growth": 2},
            "only with `space: line`",
        ),
        ({"kernel": GAUSSIAN, "growth": {"years": [1, 9]}, "predation": 1}, "predation.*years"),
        ({"kernel": GAUSSIAN, "growth": {"years": []}}, "years.*a list"),
        ({"kernel": GAUSSIAN, "growth": {"years": [2, -1]}}, "from 0"),
        ({"kernel": SHRUB[:1] * 2, "growth": 2}, "add up to 1, and not to 1.98"),
        ({"kernel": [GAUSSIAN, WALD], "growth": 2}, "needs its `share`"),
        ({"kernel": [SHRUB[0], SHRUB[1] | {"scale": -1}], "growth": 2}, r"kernel\[2\].scale"),
        (LINE | {"kernel": wind(2)}, "in the plane"),
        ({"kernel": wind(0), "growth": 2}, "no wind above 0"),
        ({"kernel": wind([2, -999]), "growth": 2}, "from 0 to 90 m/s"),
        ({"kernel": wind(2, vegetation_height=2), "growth": 2}, "release_height must be above 1.6"),
        ({"kernel": wind(2, measured_at=0.1), "growth": 2}, "measured_at must be above"),
        (
            {"kernel": GAUSSIAN, "stages": {"years": [YEARS[0], {"survival": U}]}},
            r"years\[2\] needs",
        ),
        (
            STAGED | {"individuals": RUNS | {"crowding": "seeds"}},
            "`stages` together with `crowding",
        ),
        (STAGED | {"individuals": RUNS | {"capacity": 2.5}}, "whole number"),
        (STAGED | {"individuals": RUNS | {"habitat": [0, 0]}}, "not all 0"),
        (STAGED | {"individuals": RUNS | {"habitat": [1, 2]}}, "at most 1"),
    ],
)
def test_what_cannot_be_forecast_is_refused_by_name(options, message):
    with pytest.raises(ValueError, match=message):
        sw.forecast_spread(**options)


def speed_from(tmp_path, text, **source):
    (tmp_path / "winds.csv").write_text(text, encoding="utf-8")
    table = {"file": str(tmp_path / "winds.csv"), "column": text.split(",")[0]} | source
    return row(kernel=wind(table), growth=3).speed


def test_a_table_of_winds_gives_the_forecast_of_their_list(tmp_path):
    found = speed_from(tmp_path, "wind,hours\n0.5,0.25\n4,0.5\nNA,3\n9,0\n1.5,0.25", count="hours")
    assert found == pytest.approx(row(kernel=wind([0.5, 1.5, 4, 4]), growth=3).speed)
    with_calms = speed_from(tmp_path, "wind,hours\nCalm,2\n4,1", count="hours")
    assert with_calms == pytest.approx(row(kernel=wind([0, 0, 4]), growth=3).speed)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("wind,hours\n1,30\n2,20\n5,1", "count: hours"),
        ("wind (km/h),site\n10,a\n20,a", "m/s"),
        ("wind,site\n1.2,a\n2.7,a\n3.1,a\n999,a", "code"),
    ],
)
def test_a_table_of_winds_that_would_be_misread_stops_the_run(tmp_path, text, message):
    with pytest.raises(ValueError, match=message):
        speed_from(tmp_path, text)
